//! The reverse complement of DNA and RNA.

use std::ops::Range;

use crate::allowance::Allowance;
use crate::codes::{Code, Codes};
use crate::file::{Content, File, Input, View};
use crate::{Cause, Molecule};

/// The IUPAC codes, each above its complement.
const BASES: [&[u8; 16]; 2] = [b"ACGTURYKMBVDHSWN", b"TGCAAYRMKVBHDSWN"];

/// Which strand an occurrence lies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strand {
    /// The sequence as it is stored.
    Forward,
    /// Its reverse complement.
    Reverse,
}

impl Strand {
    /// `+` or `-`.
    pub fn sign(self) -> char {
        match self {
            Self::Forward => '+',
            Self::Reverse => '-',
        }
    }
}

/// The complement of each byte, in the same case. What is no base is its own.
pub(crate) fn complements(is_rna: bool) -> &'static [u8; 256] {
    const fn table(is_rna: bool) -> [u8; 256] {
        let (mut table, mut index) = ([0; 256], 0);
        while index < table.len() {
            table[index] = index as u8;
            index += 1;
        }
        index = 0;
        while index < BASES[0].len() {
            let (base, other) = (BASES[0][index], BASES[1][index]);
            let other = if is_rna && other == b'T' { b'U' } else { other };
            table[base as usize] = other;
            table[base.to_ascii_lowercase() as usize] = other.to_ascii_lowercase();
            index += 1;
        }
        table
    }
    if is_rna { &const { table(true) } } else { &const { table(false) } }
}

pub(crate) fn is_nucleotide(content: &Content) -> bool {
    let is_base = |byte: &u8| BASES[0].contains(&byte.to_ascii_uppercase());
    let belongs = |byte: &u8| is_base(byte) || byte.is_ascii_whitespace() || *byte == b'-';
    match content {
        Content::Raw(_) => false,
        Content::Text(..) => content.bytes().iter().all(belongs),
        Content::Sequences(sequences) => {
            sequences.molecule == Some(Molecule::Dna) || sequences.residues.is_empty()
        }
    }
}

/// Whether the first T or U is a U, if there is either.
pub(crate) fn is_rna(content: &Content) -> Option<bool> {
    if let Content::Sequences(sequences) = content {
        return sequences.is_rna();
    }
    let first = content.bytes().iter().find(|byte| b"TUtu".contains(byte))?;
    Some(first.eq_ignore_ascii_case(&b'U'))
}

/// Stores each of `file`'s `inputs` anew: its forward strand and, if it `is_wanted`, a blank and its
/// reverse strand.
pub(crate) fn add_reverse(
    file: &mut File,
    inputs: &mut [Input],
    is_wanted: impl Fn(usize) -> bool,
    allowance: &mut Allowance,
) -> Result<(), Cause> {
    let codes = match file.view() {
        View::Narrow(all) => Codes::Narrow(lay_out(file, all, inputs, is_wanted, allowance)?),
        View::Wide(all) => Codes::Wide(lay_out(file, all, inputs, is_wanted, allowance)?),
    };
    file.codes.replace(codes, allowance);
    Ok(())
}

fn lay_out<C: Code>(
    file: &File,
    forward: &[C],
    inputs: &mut [Input],
    is_wanted: impl Fn(usize) -> bool,
    allowance: &mut Allowance,
) -> Result<Vec<C>, Cause> {
    let mut codes = Vec::new();
    allowance.reserve(&mut codes, inputs.iter().map(|input| 2 * input.part.len() + 1).sum())?;
    for (index, input) in inputs.iter_mut().enumerate() {
        let (start, symbols) = (codes.len(), &forward[input.part.clone()]);
        codes.extend_from_slice(symbols);
        if let Some(blank) = input.blank.filter(|_| is_wanted(index) && !symbols.is_empty()) {
            // The symbols have T for U.
            let table = complements(false);
            let complement =
                |&code: &C| table.get(code.into() as usize).map_or(code, |&other| C::from(other));
            codes.push(C::from_code(blank));
            let reverse = codes.len();
            codes.extend(symbols.iter().map(complement));
            // Record by record, so that the records keep their order on both strands.
            let mut position = input.part.start;
            while position < input.part.end {
                let record = record_around(file, input, position);
                codes[reverse + record.start - input.part.start..][..record.len()].reverse();
                position = record.end + 1;
            }
        }
        input.stored = start..codes.len();
    }
    Ok(codes)
}

/// Which symbols of the file `symbols` of `input` are, and on which strand.
pub(crate) fn resolve(
    file: &File,
    input: &Input,
    symbols: &Range<usize>,
) -> (Range<usize>, Strand) {
    assert!(symbols.start <= symbols.end && symbols.end <= input.stored.len(), "out of bounds");
    let Range { start, end } = input.part;
    let Some(offset) = symbols.start.checked_sub(input.part.len() + 1) else {
        return (start + symbols.start..end.min(start + symbols.end), Strand::Forward);
    };
    let record = record_around(file, input, start + offset);
    let last = record.end - (start + offset - record.start);
    (last.saturating_sub(symbols.len()).max(record.start)..last, Strand::Reverse)
}

fn record_around(file: &File, input: &Input, position: usize) -> Range<usize> {
    let record = file.content.sequences().and_then(|all| all.records.get(all.record_at(position)?));
    record.map_or(&input.part, |record| &record.residues).clone()
}
