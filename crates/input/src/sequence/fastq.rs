//! FASTQ: each record is a header that starts with `@`, lines of bases, a line that starts with `+`, and
//! then one quality for each base.
//!
//! A line of qualities may start with `@` or `+` too, so only counting them shows where a record ends.

use super::{Evidence, Grammar, Line, SequenceFormat, is_mostly_bases, is_residue, lines};
use crate::Format;

pub(super) const FASTQ: SequenceFormat = SequenceFormat {
    format: Format::Fastq,
    name: "FASTQ",
    extensions: &[("fq", None), ("fastq", None)],
    starts: |line| line.starts_with(b"@"),
    evidence,
    grammar: || Box::new(Fastq::BetweenRecords),
};

#[derive(Clone, Copy, PartialEq)]
enum Fastq {
    BetweenRecords,
    InBases { bases: usize },
    InQualities { missing: usize },
}

impl Grammar for Fastq {
    fn classify<'a>(&mut self, line: &'a [u8]) -> Result<Line<'a>, String> {
        let awaiting = |missing| match missing {
            0 => Self::BetweenRecords,
            _ => Self::InQualities { missing },
        };
        let kind;
        (*self, kind) = match (*self, line) {
            (_, []) => (*self, Line::Other),
            (Self::BetweenRecords, [b'@', header @ ..]) => {
                (Self::InBases { bases: 0 }, Line::Header(header, None))
            }
            (Self::BetweenRecords, _) => return Err("a record must start with an @ header".into()),
            (Self::InBases { bases }, [b'+', ..]) => (awaiting(bases), Line::Other),
            (Self::InBases { bases }, _) => {
                (Self::InBases { bases: bases + line.len() }, Line::Residues)
            }
            (Self::InQualities { missing }, _) => match missing.checked_sub(line.len()) {
                Some(missing) => (awaiting(missing), Line::Other),
                None => return Err("the record does not have one quality for each base".into()),
            },
        };
        Ok(kind)
    }

    fn end(&self) -> Result<(), String> {
        match self {
            Self::BetweenRecords => Ok(()),
            _ => Err("the file ends within a record, so it may be cut off".into()),
        }
    }
}

/// Prose hardly ever has the form of a whole record, so this looks only as far as it has to.
fn evidence(text: &[u8]) -> Evidence {
    /// This many bases are no word.
    const MANY: usize = 10;

    let (mut grammar, mut residues) = (Fastq::BetweenRecords, Vec::new());
    let (mut has_plus, mut is_whole) = (false, true);
    for line in lines(text) {
        match grammar.classify(line) {
            Ok(Line::Residues) if line.iter().all(|&byte| is_residue(byte)) => {
                residues.extend(line.iter().take(1000usize.saturating_sub(residues.len())));
            }
            Ok(Line::Residues) | Err(_) => {
                is_whole = false;
                break;
            }
            Ok(_) => has_plus |= line.starts_with(b"+"),
        }
        if has_plus && residues.len() >= MANY && is_mostly_bases(&residues) {
            return Evidence::Certain;
        }
    }
    let are_bases = !residues.is_empty() && is_mostly_bases(&residues);
    if !is_whole || grammar.end().is_err() {
        let may_be_cut_off = are_bases && (has_plus || residues.len() >= MANY);
        if may_be_cut_off { Evidence::Unlikely } else { Evidence::No }
    } else if are_bases {
        Evidence::Certain
    } else if residues.iter().any(u8::is_ascii_lowercase) {
        Evidence::Unlikely
    } else {
        Evidence::Likely
    }
}
