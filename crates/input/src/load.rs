//! The way from sources to their contents: read, unpack, recognise, decode and parse.

use crate::allowance::Allowance;
use crate::buffer::Buffer;
use crate::codes::Codes;
use crate::decode::Decoding;
use crate::file::{Content, File};
use crate::sequence::{self, Evidence, SequenceFormat, Sequences, molecule};
use crate::{Cause, Error, Molecule, Options, Source, Unit, container, guess};

pub(crate) struct Loader<'a> {
    pub(crate) options: &'a Options,
    pub(crate) allowance: Allowance,
    /// The unit that was asked for, until a file turns out to be binary.
    pub(crate) unit: Unit,
    pub(crate) notes: Vec<String>,
}

struct Stored<'a> {
    source: &'a Source,
    name: String,
    bytes: Buffer,
}

/// How a file is to be read.
enum Reading {
    Bytes,
    Text(Decoding),
    /// A sequence file needs decoding only if it is UTF-16. Otherwise it may have headers in any encoding.
    Sequences(&'static SequenceFormat, Option<Buffer>),
}

impl<'a> Loader<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        let allowance = Allowance::new(options.max_bytes);
        Self { options, allowance, unit: options.unit, notes: Vec::new() }
    }

    /// A file for each source, and then one for the pattern, if there is one.
    pub(crate) fn load(&mut self, sources: &[Source]) -> Result<Vec<File>, Error> {
        self.options.check()?;
        self.options.declared_encoding()?;
        if sources.iter().filter(|&source| *source == Source::Stdin).count() > 1 {
            return Err(Cause::StdinTwice.in_file("-"));
        }
        let pattern = self.options.pattern.clone().map(Source::Text);
        let named = sources.iter().enumerate().map(|(index, source)| (source, source.name(index)));
        let mut stored = Vec::new();
        for (source, name) in named.chain(pattern.iter().map(|one| (one, "(the pattern)".into()))) {
            let bytes = source.read(self.unit, &mut self.allowance);
            stored.push(Stored { source, bytes: bytes.map_err(|why| why.in_file(&name))?, name });
        }

        let readings = self.choose_readings(&stored)?;
        let files = stored.into_iter().zip(readings).map(|(one, reading)| self.parse(one, reading));
        let mut files = files.collect::<Result<Vec<_>, _>>()?;
        self.settle_molecule(&mut files)?;
        Ok(files)
    }

    /// If one file is binary, all are read as bytes. So nothing is parsed until all have been looked at.
    fn choose_readings(&mut self, stored: &[Stored]) -> Result<Vec<Reading>, Error> {
        let (earlier_notes, mut readings) = (self.notes.len(), Vec::new());
        for one in stored.iter().filter(|_| self.options.unit != Unit::Byte) {
            let reading = self.choose_reading(one)?;
            if let Reading::Bytes = reading {
                if self.options.both_strands && container::recognise(&one.bytes).is_none() {
                    return Err(Cause::NotNucleotide.in_file(&one.name));
                }
                self.unit = Unit::Byte;
                self.notes.truncate(earlier_notes);
                if container::recognise(&one.bytes).is_none() {
                    self.notes.push(guess::note_on_binary(&one.name, &one.bytes));
                }
                break;
            }
            readings.push(reading);
        }
        self.note_containers(stored)?;
        if self.unit == Unit::Byte && matches!(self.options.unit, Unit::Word | Unit::Line) {
            let asked = self.options.unit.name();
            self.notes.push(format!("lengths therefore count bytes, not {asked}s; to compare {asked}s, leave that file out"));
        }
        if self.unit == Unit::Byte {
            readings.drain(..).for_each(|reading| reading.release(&mut self.allowance));
            readings.resize_with(stored.len(), || Reading::Bytes);
        }
        Ok(readings)
    }

    fn choose_reading(&mut self, stored: &Stored) -> Result<Reading, Error> {
        let may_be_utf16 = guess::may_be_utf16(&stored.bytes);
        if !may_be_utf16 && let Some(format) = self.sequence_format(stored, &stored.bytes) {
            return Ok(Reading::Sequences(format, None));
        }
        let declared = self.options.declared_encoding()?;
        let decoding = Decoding::of(&stored.bytes, declared, &mut self.allowance);
        let Some(decoding) = decoding.map_err(|cause| cause.in_file(&stored.name))? else {
            return Ok(Reading::Bytes);
        };
        if decoding.is_guess {
            let (name, guess) = (&stored.name, decoding.encoding.name());
            self.notes.push(format!(
                "{name} is not UTF-8; reading it as {guess} (--encoding overrides this)"
            ));
        }
        let format =
            may_be_utf16.then(|| self.sequence_format(stored, decoding.utf8(&stored.bytes)));
        Ok(match format.flatten() {
            Some(format) => Reading::Sequences(format, decoding.converted),
            None => Reading::Text(decoding),
        })
    }

    /// The format to read `text` in, unless it is to be plain text. Any doubt gets a note.
    fn sequence_format(&mut self, stored: &Stored, text: &[u8]) -> Option<&'static SequenceFormat> {
        if let Source::Text(_) = stored.source {
            return None;
        }
        if let Some(format) = self.options.format {
            return sequence::named(format);
        }
        let (format, evidence) = sequence::recognise(text, stored.source.path())?;
        let (name, kind, flag) = (&stored.name, format.name, format.format.name());
        let (note, is_taken) = match (evidence, self.options.rival_of_sequences()) {
            (Evidence::Certain, None) => return Some(format),
            (Evidence::Certain, Some(rival)) => {
                (format!("{name} is {kind}, but {rival} reads it as text, headers too"), false)
            }
            (Evidence::Likely, None) => (
                format!(
                    "{name} may be {kind} or text; reading it as {kind} (--format text overrides this)"
                ),
                true,
            ),
            (Evidence::Unlikely, None) => (
                format!(
                    "{name} may be {kind} or text; reading it as text (--format {flag} overrides this)"
                ),
                false,
            ),
            _ => return None,
        };
        self.notes.push(note);
        is_taken.then_some(format)
    }

    fn note_containers(&mut self, stored: &[Stored]) -> Result<(), Error> {
        let is_asked_for = self.options.unit == Unit::Byte;
        for one in
            stored.iter().filter(|one| !is_asked_for && !matches!(one.source, Source::Text(_)))
        {
            let Some(container) = container::recognise(&one.bytes) else { continue };
            let (kind, advice) = (container.kind, container.advice);
            if self.options.both_strands {
                return Err(Cause::Unreadable { kind, advice }.in_file(&one.name));
            }
            let outcome = match self.unit {
                Unit::Byte => "all inputs are compared as bytes",
                _ => "it is compared as it is stored",
            };
            self.notes.push(format!(
                "{} is {kind}, which lcsubstr cannot read, so {outcome}; {advice}",
                one.name
            ));
        }
        Ok(())
    }

    fn parse(
        &mut self,
        Stored { source, name, bytes }: Stored,
        reading: Reading,
    ) -> Result<File, Error> {
        let content = match reading {
            Reading::Bytes => Content::Raw(bytes),
            Reading::Text(decoding) => Content::Text(bytes, decoding),
            Reading::Sequences(format, converted) => {
                let text = match converted {
                    Some(text) => {
                        bytes.release(&mut self.allowance);
                        text
                    }
                    None => bytes,
                };
                let parsed =
                    format.parse(text, self.options.declared_encoding()?, &mut self.allowance);
                let mut sequences = parsed.map_err(|cause| cause.in_file(&name))?;
                let by_name = source.path().and_then(sequence::by_extension);
                sequences.molecule =
                    sequences.molecule.or(by_name.and_then(|(_, molecule)| molecule));
                self.notes.extend(note_on_empty_records(&name, &sequences));
                Content::Sequences(sequences)
            }
        };
        Ok(File { name, content, codes: Codes::InPlace })
    }

    fn settle_molecule(&mut self, files: &mut [File]) -> Result<(), Error> {
        let contents = files.iter().map(|file| &file.content);
        if contents.clone().all(|content| content.sequences().is_none()) {
            if self.options.molecule.is_some() {
                self.notes.push(
                    "--molecule changes nothing, as no input is read as a sequence file".into(),
                );
            }
            return Ok(());
        }
        let molecule = self.options.molecule.unwrap_or_else(|| {
            let guess = molecule::guess(contents, self.options.both_strands);
            let (taken, other) = match guess.molecule {
                Molecule::Dna => ("DNA, in which N matches nothing", "protein"),
                Molecule::Protein => ("protein", "dna"),
            };
            self.notes.extend(guess.is_doubtful.then(|| {
                format!("the sequences may be DNA or protein; reading them as {taken} (--molecule {other} overrides this)")
            }));
            guess.molecule
        });
        for File { name, content, .. } in files {
            if let Content::Sequences(sequences) = content {
                sequences
                    .read_as(molecule, &mut self.allowance)
                    .map_err(|why| why.in_file(name))?;
            }
        }
        Ok(())
    }
}

impl Reading {
    fn release(self, allowance: &mut Allowance) {
        match self {
            Self::Text(decoding) => decoding.release(allowance),
            Self::Sequences(_, Some(converted)) => converted.release(allowance),
            _ => {}
        }
    }
}

fn note_on_empty_records(name: &str, sequences: &Sequences) -> Option<String> {
    let mut empty = (1..).zip(&sequences.records).filter(|(_, record)| record.residues.is_empty());
    let (number, first) = empty.next()?;
    let others = match empty.count() {
        0 => String::new(),
        more => format!(", and so it is with {more} more"),
    };
    Some(format!(
        "{name}: record {number} ({}) has no sequence, so nothing can match it{others}",
        sequences.header(first)
    ))
}
