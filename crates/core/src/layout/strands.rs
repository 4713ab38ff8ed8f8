//! How an input of DNA or RNA is stored with both its strands.
//!
//! The forward strand comes first, then a symbol that matches nothing, and then the reverse complement.
//! An input may consist of several records, with one symbol between each two. Each record is reversed in
//! its own place, so that the records keep their order on both strands. The functions here learn of the
//! records from `record_around`, which gives the range of the one that a forward position lies in.

use std::ops::Range;

use crate::query::QueryKind;

/// The IUPAC codes, each above its complement.
const BASES: [&[u8; 16]; 2] = [b"ACGTURYKMBVDHSWN", b"TGCAAYRMKVBHDSWN"];

/// Whether a query of this `kind` gives its first input a reverse strand too. The other queries compare all
/// inputs with the first, so reversing that as well would only find each match a second time.
pub fn reverses_first(kind: QueryKind) -> bool {
    matches!(kind, QueryKind::Search | QueryKind::MaximalRepeats | QueryKind::Pairs)
}

/// Whether `byte` is one of IUPAC's codes for a base, in either case.
pub fn is_base(byte: u8) -> bool {
    BASES[0].contains(&byte.to_ascii_uppercase())
}

/// The complement of each byte, in the same case. What is no base is its own.
pub fn complements(is_rna: bool) -> &'static [u8; 256] {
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

/// Appends `separator` and the reverse complement of the forward strand, which is `codes[from..]` and has T for U.
pub fn append_reverse<C: Copy + From<u8> + Into<u32>>(
    codes: &mut Vec<C>,
    from: usize,
    separator: C,
    record_around: impl Fn(usize) -> Range<usize>,
) {
    let table = complements(false);
    let length = codes.len() - from;
    codes.push(separator);
    let start = codes.len();
    codes.extend_from_within(from..from + length);
    for code in &mut codes[start..] {
        *code = table.get((*code).into() as usize).map_or(*code, |&base| base.into());
    }
    let mut position = 0;
    while position < length {
        let record = record_around(position);
        position = record.end + 1;
        codes[start..][record].reverse();
    }
}

/// The range of the forward strand that `symbols` are the reverse complement of, or `None` if they lie
/// on the forward strand themselves. That strand has this `length`.
pub fn reverse_to_forward(
    symbols: &Range<usize>,
    length: usize,
    record_around: impl Fn(usize) -> Range<usize>,
) -> Option<Range<usize>> {
    let position = symbols.start.checked_sub(length + 1)?;
    let record = record_around(position);
    let end = record.end - (position - record.start);
    Some(end.saturating_sub(symbols.len()).max(record.start)..end)
}
