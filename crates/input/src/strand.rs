//! The reverse complement of DNA and RNA.

use std::ops::Range;

use lcsubstr_core::layout::strands;

use crate::allowance::Allowance;
use crate::codes::{Code, Codes};
use crate::file::{Content, File, Input, View};
use crate::{Cause, Molecule};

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

pub(crate) fn is_nucleotide(content: &Content) -> bool {
    let belongs = |&byte: &u8| strands::is_base(byte) || byte.is_ascii_whitespace() || byte == b'-';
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
            let records = |position| record_around(file, input, position);
            strands::append_reverse(&mut codes, start, C::from_code(blank), records);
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
    let records = |position| record_around(file, input, position);
    match strands::reverse_to_forward(symbols, input.part.len(), records) {
        Some(forward) => (start + forward.start..start + forward.end, Strand::Reverse),
        None => (start + symbols.start..end.min(start + symbols.end), Strand::Forward),
    }
}

/// The record that `position` of `input` lies in. Both count from the start of the input.
fn record_around(file: &File, input: &Input, position: usize) -> Range<usize> {
    let origin = input.part.start;
    let sequences = file.content.sequences();
    let record = sequences.and_then(|all| all.records.get(all.record_at(origin + position)?));
    let Range { start, end } = record.map_or(&input.part, |record| &record.residues);
    start - origin..end - origin
}
