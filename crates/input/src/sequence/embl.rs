//! EMBL, and UniProt's text format for proteins: each line starts with a code of two letters. A record runs
//! from `ID` to `//`, and its residues follow `SQ`.

use super::{Evidence, Grammar, Line, SequenceFormat, lines, stated_molecule, words};
use crate::Format;

pub(super) const EMBL: SequenceFormat = SequenceFormat {
    format: Format::Embl,
    name: "EMBL",
    extensions: &[("embl", None)],
    starts: |line| code(line) == Some(b"ID"),
    evidence,
    grammar: || Box::new(Embl::BetweenRecords),
};

#[derive(Clone, Copy)]
enum Embl {
    BetweenRecords,
    InAnnotation,
    InResidues,
}

impl Grammar for Embl {
    fn classify<'a>(&mut self, line: &'a [u8]) -> Result<Line<'a>, String> {
        let kind;
        (*self, kind) = match (*self, code(line)) {
            (Self::BetweenRecords, Some(b"ID")) => {
                let name = words(line).nth(1).unwrap_or_default();
                let name = name.strip_suffix(b";").unwrap_or(name);
                (Self::InAnnotation, Line::Header(name, stated_molecule(line)))
            }
            (_, Some(b"ID")) => {
                return Err("a record starts before the last has ended with //".into());
            }
            (Self::BetweenRecords, _) if !line.is_empty() => {
                return Err("a record must start with ID".into());
            }
            (_, Some(b"//")) => (Self::BetweenRecords, Line::Other),
            (Self::InAnnotation, Some(b"SQ")) => (Self::InResidues, Line::Other),
            (Self::InResidues, None) => (*self, Line::Residues),
            _ => (*self, Line::Other),
        };
        Ok(kind)
    }

    fn end(&self) -> Result<(), String> {
        match self {
            Self::BetweenRecords => Ok(()),
            _ => Err("the file ends before the record's //, so it may be cut off".into()),
        }
    }
}

/// A code stands alone, or before three spaces.
fn code(line: &[u8]) -> Option<&[u8; 2]> {
    let (code, rest) = line.split_first_chunk()?;
    let is_code = code == b"//" || code.iter().all(u8::is_ascii_uppercase);
    (is_code && (rest.is_empty() || rest.starts_with(b"   "))).then_some(code)
}

/// Prose, or a table with a column `ID`, may have one of the signs of a record by chance, but not two.
fn evidence(text: &[u8]) -> Evidence {
    let mut signs = [false; 4];
    for line in lines(text) {
        match code(line) {
            Some(b"ID") => signs[0] |= stated_molecule(line).is_some(),
            Some(b"XX" | b"AC" | b"DE") => signs[1] |= signs[0],
            Some(b"SQ") => signs[2] = true,
            Some(b"//") => signs[3] |= signs[2],
            _ => continue,
        }
        if signs.iter().filter(|&&sign| sign).count() >= 2 {
            return Evidence::Certain;
        }
    }
    if signs.contains(&true) { Evidence::Unlikely } else { Evidence::No }
}
