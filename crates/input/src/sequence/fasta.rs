//! FASTA: each record is a header that starts with `>`, and then lines of residues.
//!
//! A quoted e-mail starts with `>` too, so most of this file tells the two apart.

use super::{
    Evidence, Grammar, Line, SequenceFormat, is_mostly_bases, is_number, is_residue, lines, words,
};
use crate::Format;
use crate::Molecule::{Dna, Protein};

pub(super) const FASTA: SequenceFormat = SequenceFormat {
    format: Format::Fasta,
    name: "FASTA",
    extensions: &[
        ("fa", None),
        ("fas", None),
        ("fasta", None),
        ("fsa", None),
        ("mfa", None),
        ("afa", None),
        ("fna", Some(Dna)),
        ("ffn", Some(Dna)),
        ("frn", Some(Dna)),
        ("faa", Some(Protein)),
        ("mpfa", Some(Protein)),
        ("pep", Some(Protein)),
    ],
    starts: |line| matches!(line.trim_ascii_start(), [b'>' | b';' | b'#', ..]),
    evidence,
    grammar: || Box::new(Fasta::default()),
};

/// Few words are this long, so this many residues are not prose by chance.
const LONG: usize = 20;

#[derive(Default)]
struct Fasta {
    has_header: bool,
}

impl Grammar for Fasta {
    fn classify<'a>(&mut self, line: &'a [u8]) -> Result<Line<'a>, String> {
        match line.trim_ascii_start() {
            [] | [b';' | b'#', ..] => Ok(Line::Other),
            [b'>', header @ ..] => {
                self.has_header = true;
                Ok(Line::Header(header, None))
            }
            _ if self.has_header => Ok(Line::Residues),
            _ => Err("a record must start with a > header".to_owned()),
        }
    }

    fn end(&self) -> Result<(), String> {
        Ok(())
    }
}

/// What the lines of a file look like.
#[derive(Default)]
struct Tally {
    /// The bytes in lines that look like a sequence, and in the other lines below a header.
    in_sequence: usize,
    in_prose: usize,
    has_long_line: bool,
    has_non_bases: bool,
    has_lower_case: bool,
    /// Whether some line could not be a sequence in blocks even at a stretch.
    has_sentence: bool,
    has_spoken_header: bool,
}

fn evidence(text: &[u8]) -> Evidence {
    let (mut grammar, mut tally) = (Fasta::default(), Tally::default());
    for line in lines(text) {
        match grammar.classify(line) {
            Err(_) => return Evidence::No,
            Ok(Line::Header(header, _)) => tally.has_spoken_header |= is_spoken(header),
            Ok(Line::Residues) => tally.add(line),
            Ok(Line::Other) => {}
        }
    }
    tally.evidence()
}

impl Tally {
    fn add(&mut self, line: &[u8]) {
        // Nearly every line of real FASTA ends here. A fold, unlike `all`, runs in vector registers.
        if line.len() >= 2 * LONG && line.iter().fold(true, |all, &byte| all & is_residue(byte)) {
            // A line of dashes or stars is a rule in prose, and a gap in an alignment.
            let has_letter = line.iter().any(u8::is_ascii_alphabetic);
            self.in_sequence += if has_letter { line.len() } else { 0 };
            self.has_long_line |= has_letter;
            return;
        }
        let blocks = words(line).filter(|word| !is_number(word));
        let bytes = blocks.clone().flatten();
        let length = bytes.clone().count();
        let strays = bytes.clone().filter(|&&byte| !is_residue(byte)).count();
        let are_bases = is_mostly_bases(bytes.clone());
        let are_blocks = are_bases || are_even(blocks.clone()) && 20 * strays <= length;
        let is_word = !are_bases && length < LONG && blocks.clone().any(is_capitalised);

        self.has_sentence |= !are_blocks;
        if !are_blocks || is_word {
            self.in_prose += length;
        } else if bytes.clone().any(u8::is_ascii_alphabetic) {
            self.in_sequence += length;
            self.has_long_line |= length >= LONG;
            self.has_non_bases |= !are_bases;
            self.has_lower_case |= bytes.clone().any(u8::is_ascii_lowercase);
        }
    }

    fn evidence(&self) -> Evidence {
        let &Self { in_sequence, in_prose, .. } = self;
        let is_long = self.has_long_line || in_sequence >= LONG && !self.has_non_bases;
        if in_sequence + in_prose == 0 || in_prose > in_sequence && self.has_sentence {
            Evidence::No
        } else if 4 * in_prose > in_sequence {
            Evidence::Unlikely
        } else if is_long {
            if in_prose == 0 { Evidence::Certain } else { Evidence::Likely }
        } else if self.has_non_bases {
            // These are a few letters, which may be a peptide or a word.
            if self.has_spoken_header || self.has_lower_case {
                Evidence::Unlikely
            } else {
                Evidence::Likely
            }
        } else if self.has_spoken_header {
            // These are a few bases, but so are "cat" and "Anna".
            if in_sequence < LONG / 3 { Evidence::Unlikely } else { Evidence::Likely }
        } else {
            Evidence::Certain
        }
    }
}

/// Whether all `blocks` have one length, but for a shorter last one. The words of a sentence seldom do.
fn are_even<'a>(mut blocks: impl Iterator<Item = &'a [u8]> + Clone) -> bool {
    let Some(width) = blocks.next().map(<[u8]>::len) else { return true };
    let mut after_even = blocks.clone().skip_while(|block| block.len() == width);
    let is_even =
        after_even.next().is_none_or(|last| last.len() < width) && after_even.next().is_none();
    is_even && (width >= 10 || blocks.next().is_none())
}

fn is_capitalised(word: &[u8]) -> bool {
    matches!(word, [b'A'..=b'Z', rest @ ..] if !rest.is_empty() && !rest.iter().any(u8::is_ascii_uppercase))
}

/// Whether `header` reads like something that a person said, and not like the name of a sequence.
fn is_spoken(header: &[u8]) -> bool {
    let name = words(header).next().unwrap_or_default();
    let is_identifier = name.iter().any(|byte| byte.is_ascii_digit() || b"|_/".contains(byte));
    let is_sentence = words(header).nth(2).is_some() || matches!(header, [b' ' | b'>', ..]);
    matches!(header, [.., b'?' | b'!']) || !is_identifier && (is_sentence || header.ends_with(b"."))
}
