//! Files of DNA, RNA or protein sequences.
//!
//! Each format has a file that fills in a [`SequenceFormat`], and a place in [`ALL`]. It only has to say
//! what each line of a file is. From that, `parse` makes the same [`Sequences`] for every format, and
//! `molecule` then guesses whether they are nucleotides or proteins.

mod embl;
mod fasta;
mod fastq;
mod genbank;
pub(crate) mod molecule;
mod parse;
mod sequences;

use std::path::Path;

pub(crate) use self::sequences::{RECORD_END, Record, Sequences};
use crate::{Format, Molecule, compression, tokens};

const ALL: [&SequenceFormat; 4] = [&fasta::FASTA, &fastq::FASTQ, &genbank::GENBANK, &embl::EMBL];

pub(crate) struct SequenceFormat {
    pub(crate) format: Format,
    /// The name in messages.
    pub(crate) name: &'static str,
    /// The extensions that name this format, each with the molecule that it stands for, if any.
    extensions: &'static [(&'static str, Option<Molecule>)],
    /// Whether a file of this format could have this as its first line that is not empty.
    starts: fn(&[u8]) -> bool,
    /// How sure it is that a whole file which starts so has this format.
    evidence: fn(&[u8]) -> Evidence,
    grammar: fn() -> Box<dyn Grammar>,
}

/// Follows a file line by line. An error says what is wrong, in words.
trait Grammar {
    /// `line` has no white space at its end.
    fn classify<'a>(&mut self, line: &'a [u8]) -> Result<Line<'a>, String>;

    /// Checks that the file may end here.
    fn end(&self) -> Result<(), String>;
}

enum Line<'a> {
    /// It starts a record with this header, and may state the molecule.
    Header(&'a [u8], Option<Molecule>),
    Residues,
    /// It holds no data.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Evidence {
    No,
    /// The file is taken for text, with a note.
    Unlikely,
    /// The file is taken for the format, with a note.
    Likely,
    /// If the file then breaks the format, that is an error.
    Certain,
}

/// The format that `text` resembles, and how closely. `path` is its file, if it has one.
pub(crate) fn recognise(
    text: &[u8],
    path: Option<&Path>,
) -> Option<(&'static SequenceFormat, Evidence)> {
    let first = lines(text).find(|line| !line.is_empty()).unwrap_or_default();
    let named = path.and_then(by_extension).map(|(format, _)| format);
    // What a file holds counts for more than its name: `reads.fa` may well be FASTQ.
    let others = ALL.into_iter().filter(|one| named.is_none_or(|named| named.format != one.format));
    let by_content =
        others.filter(|one| (one.starts)(first)).map(|one| (one, (one.evidence)(text)));
    let least =
        |evidence| evidence == Evidence::Certain || named.is_none() && evidence != Evidence::No;
    by_content
        .into_iter()
        .find(|&(_, evidence)| least(evidence))
        .or(named.map(|one| (one, Evidence::Certain)))
}

/// Whether [`recognise`] might find a format in the file at `path`, of which `start` is some whole lines.
pub(crate) fn may_be(start: &[u8], path: &Path) -> bool {
    let first = lines(start).find(|line| !line.is_empty());
    by_extension(path).is_some()
        || first.is_none_or(|first| ALL.iter().any(|one| (one.starts)(first)))
}

/// The sequence format that `format` is, unless it is text.
pub(crate) fn named(format: Format) -> Option<&'static SequenceFormat> {
    ALL.into_iter().find(|one| one.format == format)
}

/// What the extension of `path` says, behind that of any compression.
pub(crate) fn by_extension(path: &Path) -> Option<(&'static SequenceFormat, Option<Molecule>)> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    let (_, extensions) = name.split_once('.')?;
    let extension = extensions.rsplit('.').find(|&one| !compression::is_extension(one))?;
    ALL.into_iter().find_map(|format| {
        let &(_, molecule) = format.extensions.iter().find(|&&(known, _)| known == extension)?;
        Some((format, molecule))
    })
}

/// The lines of `text`, as a [`Grammar`] gets them.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    tokens::lines(text).map(|line| trimmed(&text[line]))
}

/// Files that were joined with `cat` keep their byte-order marks.
fn trimmed(line: &[u8]) -> &[u8] {
    line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(line).trim_ascii_end()
}

fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

fn is_number(word: &[u8]) -> bool {
    word.iter().all(u8::is_ascii_digit)
}

/// Whether `byte` may stand in a sequence: a letter, a stop, or a gap of an alignment.
fn is_residue(byte: u8) -> bool {
    byte.is_ascii_alphabetic() | matches!(byte, b'*' | b'-' | b'.')
}

/// Whether at least nine in ten of `bytes` are bases or gaps.
fn is_mostly_bases<'a>(bytes: impl IntoIterator<Item = &'a u8>) -> bool {
    let (mut bases, mut all) = (0usize, 0);
    for byte in bytes {
        bases += usize::from(b"ACGTUN-.".contains(&byte.to_ascii_uppercase()));
        all += 1;
    }
    10 * bases >= 9 * all
}

/// The molecule that a line such as `LOCUS X 30 bp DNA` or `ID X; 110 AA.` states after a length.
fn stated_molecule(line: &[u8]) -> Option<Molecule> {
    let mut after_numbers =
        words(line).zip(words(line).skip(1)).filter(|(word, _)| is_number(word));
    after_numbers.find_map(|(_, unit)| match unit {
        b"bp" | b"BP." => Some(Molecule::Dna),
        b"aa" | b"AA." => Some(Molecule::Protein),
        _ => None,
    })
}
