//! FASTA, parsed in place so that a genome is in memory only once.

use std::ops::Range;
use std::path::Path;

use crate::Problem;
use crate::buffer::Buffer;

/// Stands between records. It is no residue, so it can be replaced by a symbol that matches nothing.
pub(crate) const GAP: u8 = b'\n';

/// How much of a file decides what it is.
const SAMPLE: usize = 64 << 10;

#[derive(Debug)]
pub(crate) struct Fasta {
    /// The residues of all records in upper case, with [`GAP`] between records.
    pub(crate) residues: Buffer,
    pub(crate) records: Vec<Record>,
    /// The runs of `residues` that were stored in lower case.
    lower_case: Vec<Range<usize>>,
    pub(crate) is_nucleotide: bool,
}

#[derive(Debug)]
pub(crate) struct Record {
    /// The first word of the header.
    pub(crate) name: String,
    pub(crate) residues: Range<usize>,
}

/// The extension of `path` in lower case, behind any `.gz`, if it is one of FASTA's.
pub(crate) fn extension(path: &Path) -> Option<&'static str> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    let (_, extension) = name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?;
    ["fa", "fasta", "fna", "faa", "fas"].into_iter().find(|&known| known == extension)
}

/// Whether `text` starts with a header and sequence lines, and not with a quoted e-mail.
pub(crate) fn is_recognised(text: &[u8]) -> bool {
    let sample = text[..text.len().min(SAMPLE)].trim_ascii_start();
    let lines = sample.split(|byte| b"\r\n".contains(byte)).map(<[u8]>::trim_ascii);
    let residues = Vec::from_iter(lines.filter(|line| !is_annotation(line)).flatten().copied());
    let is_long = residues.len() >= 20;
    let is_protein = !sample.starts_with(b"> ")
        && (is_long || !residues.iter().any(u8::is_ascii_lowercase))
        || is_long && !residues.iter().any(u8::is_ascii_lowercase);
    sample.starts_with(b">")
        && residues.iter().any(u8::is_ascii_alphabetic)
        && residues.iter().all(|&byte| is_residue(byte) && byte != b'.')
        && (share_of_bases(&residues) >= 0.9 || is_protein)
}

fn is_annotation(line: &[u8]) -> bool {
    matches!(line.first(), Some(b'>' | b';'))
}

fn is_residue(byte: u8) -> bool {
    byte.is_ascii_alphabetic() | matches!(byte, b'*' | b'-' | b'.')
}

fn share_of_bases(residues: &[u8]) -> f64 {
    let letters = residues.iter().filter(|byte| byte.is_ascii_alphabetic());
    let bases = letters.clone().filter(|byte| b"ACGTUN".contains(&byte.to_ascii_uppercase()));
    bases.count() as f64 / letters.count().max(1) as f64
}

impl Fasta {
    /// Parses the UTF-8 in `buffer` from `start` on.
    pub(crate) fn parse(
        buffer: Buffer,
        start: usize,
        extension: Option<&str>,
    ) -> Result<Self, Problem> {
        let mut fasta = Self {
            residues: buffer,
            records: Vec::new(),
            lower_case: Vec::new(),
            is_nucleotide: false,
        };
        let (mut read, mut written, mut line_number) = (start, 0, 0);
        while read < fasta.residues.len() {
            line_number += 1;
            let rest = &fasta.residues[read..];
            let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
            let next = read + length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
            written = fasta
                .take_line(read..read + length, written)
                .map_err(|why| Problem::Fasta(line_number, why))?;
            read = next;
        }
        fasta.residues.truncate(written);

        let sample = &fasta.residues[..written.min(SAMPLE)];
        let only_in_proteins = sample.iter().any(|byte| b"EFIJLOPQZ*".contains(byte));
        fasta.is_nucleotide = match extension {
            Some("faa") => false,
            Some("fna") => true,
            _ => share_of_bases(sample) >= if only_in_proteins { 0.9 } else { 0.5 },
        };
        Ok(fasta)
    }

    /// Moves the residues of `line` down to `written`, and returns where they end.
    fn take_line(&mut self, line: Range<usize>, mut written: usize) -> Result<usize, String> {
        // Files joined with `cat` keep their byte-order marks.
        let text = &self.residues[line.clone()];
        let trimmed = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text).trim_ascii();
        if let Some(header) = trimmed.strip_prefix(b">") {
            let name =
                String::from_utf8_lossy(header).split_whitespace().next().unwrap_or("").to_owned();
            if !self.records.is_empty() {
                self.residues[written] = GAP;
                written += 1;
            }
            self.records.push(Record { name, residues: written..written });
            return Ok(written);
        }
        if trimmed.is_empty() || is_annotation(trimmed) {
            return Ok(written);
        }
        let Some(record) = self.records.last_mut() else {
            return Err("a record must start with a > header".to_owned());
        };

        // A fold, unlike `all`, has no early exit and so runs in vector registers.
        if text.iter().fold(true, |all, byte| all & byte.is_ascii_uppercase()) {
            self.residues.copy_within(line.clone(), written);
            written += line.len();
        } else {
            for at in line.clone() {
                let byte = self.residues[at];
                if byte.is_ascii_whitespace() {
                    continue;
                }
                if !is_residue(byte) {
                    let rest = String::from_utf8_lossy(&self.residues[at..line.end.min(at + 4)]);
                    return Err(format!(
                        "{:?} is not a residue",
                        rest.chars().next().unwrap_or('?')
                    ));
                }
                if byte.is_ascii_lowercase() {
                    match self.lower_case.last_mut() {
                        Some(run) if run.end == written => run.end += 1,
                        _ => self.lower_case.push(written..written + 1),
                    }
                }
                self.residues[written] = byte.to_ascii_uppercase();
                written += 1;
            }
        }
        record.residues.end = written;
        Ok(written)
    }

    /// The record that `position` of the residues lies in.
    pub(crate) fn record_at(&self, position: usize) -> Option<&Record> {
        self.records[..self.records.partition_point(|record| record.residues.start <= position)]
            .last()
    }

    /// Some residues in the case that they were stored in.
    pub(crate) fn as_stored(&self, range: Range<usize>) -> String {
        let mut text = self.residues[range.clone()].to_vec();
        let first = self.lower_case.partition_point(|run| run.end <= range.start);
        for run in self.lower_case[first..].iter().take_while(|run| run.start < range.end) {
            let (start, end) = (run.start.max(range.start), run.end.min(range.end));
            text[start - range.start..end - range.start].make_ascii_lowercase();
        }
        // What matches nothing can be shown only if it is the whole of a single input.
        text.into_iter().map(|byte| if byte.is_ascii() { char::from(byte) } else { 'N' }).collect()
    }
}
