use std::borrow::Cow;
use std::ops::Range;

use crate::buffer::Buffer;
use crate::codes::Codes;
use crate::decode::Decoding;
use crate::fasta::Fasta;
use crate::text::{line_and_column, span};
use crate::{Error, Options, Source, Unit};

/// The symbols of all inputs, in the narrowest type that holds them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbols<'a> {
    /// A byte each.
    Narrow(Vec<&'a [u8]>),
    /// Four bytes each.
    Wide(Vec<&'a [u32]>),
}

/// Where some symbols stand in their file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place<'a> {
    /// In text or raw bytes.
    Text {
        /// The bytes of the file as stored, after unzipping.
        bytes: Range<usize>,
        /// The line, from 1.
        line: usize,
        /// The symbol within the line, from 1.
        column: usize,
    },
    /// In FASTA.
    Record {
        /// The first word of the record's header.
        name: &'a str,
        /// The residue within the record, from 0.
        start: usize,
    },
}

#[derive(Debug)]
pub(crate) enum Content {
    Raw(Buffer),
    Text(Buffer, Decoding),
    Fasta(Fasta),
}

impl Content {
    /// The bytes that are the symbols, unless a conversion was needed.
    pub(crate) fn bytes(&self) -> &[u8] {
        match self {
            Self::Raw(stored) => stored,
            Self::Text(stored, decoding) => decoding.utf8(stored),
            Self::Fasta(fasta) => &fasta.residues,
        }
    }

    pub(crate) fn text(&self) -> Cow<'_, str> {
        str::from_utf8(self.bytes())
            .map_or_else(|_| String::from_utf8_lossy(self.bytes()), Cow::Borrowed)
    }
}

#[derive(Debug)]
pub(crate) struct Input {
    pub(crate) file: usize,
    /// The part of the file's [`Content::bytes`] that this input is: all, or one record.
    pub(crate) part: Range<usize>,
    pub(crate) codes: Codes,
}

/// Sources, read and turned into symbols.
///
/// Methods that take an input's number or a range of its symbols panic, as slices do, if it is out
/// of bounds.
#[derive(Debug)]
pub struct Inputs {
    pub(crate) unit: Unit,
    pub(crate) files: Vec<(String, Content)>,
    pub(crate) inputs: Vec<Input>,
    pub(crate) notes: Vec<String>,
}

impl Inputs {
    /// Reads `sources`. Each is one input, except that a FASTA file given alone has one for each
    /// record.
    pub fn load(sources: &[Source], options: &Options) -> Result<Self, Error> {
        crate::load::load(sources, options)
    }

    /// The unit in force, which is bytes if a file turned out to be binary.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// What was guessed or changed on the way, for the user to know.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The number of inputs.
    pub fn count(&self) -> usize {
        self.inputs.len()
    }

    /// The name of the source that `input` comes from.
    pub fn name(&self, input: usize) -> &str {
        &self.files[self.inputs[input].file].0
    }

    /// The symbols to compare. Their values mean nothing beyond being equal or not.
    pub fn symbols(&self) -> Symbols<'_> {
        let (mut narrow, mut wide) = (Vec::new(), Vec::new());
        for input in &self.inputs {
            match &input.codes {
                Codes::InPlace => {
                    narrow.push(&self.files[input.file].1.bytes()[input.part.clone()]);
                }
                Codes::Narrow(codes) => narrow.push(codes),
                Codes::Wide(codes) => wide.push(codes.as_slice()),
            }
        }
        if wide.is_empty() { Symbols::Narrow(narrow) } else { Symbols::Wide(wide) }
    }

    /// The bytes of memory that the inputs take.
    pub fn memory(&self) -> u64 {
        let stored = self.files.iter().map(|(_, content)| match content {
            Content::Text(stored, Decoding { converted: Some(text), .. }) => {
                stored.len() + text.len()
            }
            _ => content.bytes().len(),
        });
        let converted = self.inputs.iter().map(|input| match &input.codes {
            Codes::InPlace => 0,
            Codes::Narrow(codes) => codes.len(),
            Codes::Wide(codes) => size_of_val(codes.as_slice()),
        });
        stored.chain(converted).sum::<usize>() as u64
    }

    /// Where `symbols` of `input` stand in its file.
    pub fn place(&self, input: usize, symbols: Range<usize>) -> Place<'_> {
        let Input { file, part, codes } = &self.inputs[input];
        let content = &self.files[*file].1;
        if let Content::Fasta(fasta) = content {
            let position = part.start + symbols.start;
            let record = fasta.record_at(position);
            let start = position - record.map_or(0, |record| record.residues.start);
            return Place::Record { name: record.map_or("", |record| &record.name), start };
        }

        let (mut bytes, (line, column)) = match (content, codes) {
            (Content::Raw(_), _) | (_, Codes::InPlace) => {
                (symbols.clone(), line_and_column(content.bytes(), symbols.start))
            }
            _ => {
                let span = span(&content.text(), symbols);
                (span.bytes, (span.line, span.column))
            }
        };
        if let Content::Text(stored, decoding) = content {
            bytes = decoding.stored_offset(stored, bytes.start)
                ..decoding.stored_offset(stored, bytes.end);
        }
        Place::Text { bytes, line, column }
    }

    /// `symbols` of `input` as UTF-8, in their own case; with [`Unit::Byte`], the bytes as they are.
    pub fn excerpt(&self, input: usize, symbols: Range<usize>) -> Cow<'_, [u8]> {
        let Input { file, part, codes } = &self.inputs[input];
        match (&self.files[*file].1, codes) {
            (Content::Fasta(fasta), _) => fasta
                .as_stored(part.start + symbols.start..part.start + symbols.end)
                .into_bytes()
                .into(),
            (content @ Content::Raw(_), _) | (content, Codes::InPlace) => {
                content.bytes()[symbols].into()
            }
            (content, _) => span(&content.text(), symbols).text.into_bytes().into(),
        }
    }
}
