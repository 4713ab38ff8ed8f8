//! GenBank, and GenPept for proteins: a record runs from `LOCUS` to `//`, and its residues follow `ORIGIN`.

use super::{Evidence, Grammar, Line, SequenceFormat, lines, stated_molecule, words};
use crate::Format;

pub(super) const GENBANK: SequenceFormat = SequenceFormat {
    format: Format::Genbank,
    name: "GenBank",
    extensions: &[("gb", None), ("gbk", None), ("gbff", None), ("genbank", None), ("gpff", None)],
    starts: |line| keyword(line) == b"LOCUS" || is_release_title(line),
    evidence,
    grammar: || Box::new(Genbank::BetweenRecords),
};

#[derive(Clone, Copy)]
enum Genbank {
    /// The files of NCBI's releases have a few lines of titles before their first record.
    InTitles,
    BetweenRecords,
    InAnnotation,
    InResidues,
}

impl Grammar for Genbank {
    fn classify<'a>(&mut self, line: &'a [u8]) -> Result<Line<'a>, String> {
        let kind;
        (*self, kind) = match (*self, keyword(line)) {
            (Self::InTitles | Self::BetweenRecords, b"LOCUS") => {
                let name = words(line).nth(1).unwrap_or_default();
                (Self::InAnnotation, Line::Header(name, stated_molecule(line)))
            }
            (_, b"LOCUS") => return Err("a record starts before the last has ended with //".into()),
            (Self::BetweenRecords, _) if is_release_title(line) => (Self::InTitles, Line::Other),
            (Self::BetweenRecords, _) if !line.is_empty() => {
                return Err("a record must start with LOCUS".into());
            }
            (_, b"//") => (Self::BetweenRecords, Line::Other),
            (Self::InAnnotation, b"ORIGIN") => (Self::InResidues, Line::Other),
            (Self::InResidues, _) => (*self, Line::Residues),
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

/// The word at the very start of `line`. An indented line has none.
fn keyword(line: &[u8]) -> &[u8] {
    line.split(u8::is_ascii_whitespace).next().unwrap_or_default()
}

fn is_release_title(line: &[u8]) -> bool {
    line.ends_with(b"Genetic Sequence Data Bank")
}

/// Prose may have one of the signs of a record by chance, but not two.
fn evidence(text: &[u8]) -> Evidence {
    let mut signs = [false; 4];
    for line in lines(text) {
        match keyword(line) {
            b"LOCUS" => signs[0] |= stated_molecule(line).is_some(),
            b"DEFINITION" | b"ACCESSION" | b"FEATURES" => {
                signs[1] |= line.get(10..12) == Some(b"  ");
            }
            b"ORIGIN" => signs[2] |= line == b"ORIGIN" || line.starts_with(b"ORIGIN  "),
            b"//" => signs[3] |= signs[2],
            _ => continue,
        }
        if signs.iter().filter(|&&sign| sign).count() >= 2 {
            return Evidence::Certain;
        }
    }
    if signs.contains(&true) { Evidence::Unlikely } else { Evidence::No }
}
