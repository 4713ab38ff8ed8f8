use std::borrow::Cow;
use std::ops::Range;

use crate::buffer::Buffer;
use crate::codes::Codes;
use crate::decode::Decoding;
use crate::fasta::Fasta;
use crate::{Error, Options, Source, Unit};

/// The symbols of all inputs, in the narrowest type that holds them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbols<'a> {
    /// A byte each.
    Narrow(Vec<&'a [u8]>),
    /// Four bytes each.
    Wide(Vec<&'a [u32]>),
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
    /// The symbol that stands for what matches nothing.
    pub(crate) blank: Option<u32>,
}

impl Input {
    pub(crate) fn new(file: usize, part: Range<usize>) -> Self {
        Self { file, part, codes: Codes::InPlace, blank: None }
    }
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
    pub(crate) pattern: Vec<u32>,
    pub(crate) notes: Vec<String>,
}

impl Inputs {
    /// Reads `sources`. Each is one input, except that a FASTA file given alone has one for each
    /// record, unless [`Options::whole_files`] is set.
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

    /// The codes of [`Options::pattern`], numbered as the symbols are.
    pub fn pattern(&self) -> &[u32] {
        &self.pattern
    }

    /// The parts of `input` between what matches nothing: unknown bases, and the ends of records.
    /// Those differ from the symbols of every other input, but not from each other.
    pub fn stretches(&self, input: usize) -> Vec<Range<usize>> {
        fn split<T: Copy + Into<u32>>(symbols: &[T], blank: Option<u32>) -> Vec<Range<usize>> {
            let mut end = 0;
            let parts = symbols.split(|&symbol| Some(symbol.into()) == blank).map(|part| {
                end += part.len() + 1;
                end - 1 - part.len()..end - 1
            });
            parts.filter(|part| !part.is_empty()).collect()
        }
        let Input { file, part, codes, blank } = &self.inputs[input];
        match codes {
            Codes::InPlace => split(&self.files[*file].1.bytes()[part.clone()], *blank),
            Codes::Narrow(codes) => split(codes, *blank),
            Codes::Wide(codes) => split(codes, *blank),
        }
    }
}
