use std::ops::Range;

use crate::equivalence::Equivalence;
use crate::file::{File, Input, View};
use crate::load::Loader;
use crate::{Error, Options, Source, Unit, directory};

/// How many of the files, which stand in this order, have each role. A pattern comes after them.
#[derive(Clone, Copy)]
pub(crate) struct Roles {
    pub(crate) first_side: usize,
    pub(crate) second_side: usize,
    pub(crate) templates: usize,
}

/// The symbols of all inputs, in the narrowest type that holds them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbols<'a> {
    /// A byte each.
    Narrow(Vec<&'a [u8]>),
    /// Four bytes each.
    Wide(Vec<&'a [u32]>),
}

/// Sources, read and turned into symbols.
///
/// Methods that take an input's number or a range of its symbols panic, as slices do, if it is out
/// of bounds.
#[derive(Debug)]
pub struct Inputs {
    pub(crate) unit: Unit,
    pub(crate) equivalence: Equivalence,
    pub(crate) has_both_strands: bool,
    pub(crate) files: Vec<File>,
    /// The templates follow the inputs proper.
    pub(crate) inputs: Vec<Input>,
    second_side: Option<usize>,
    first_template: usize,
    pattern: Vec<u32>,
    notes: Vec<String>,
    memory: u64,
}

impl Inputs {
    /// Reads `sources`, among which a directory stands for its files. Each file is one input, unless
    /// [`Options::per_line`] is set, or it is a sequence file alone on its side: that has one for each record,
    /// unless [`Options::whole_files`] is set.
    pub fn load(sources: &[Source], options: &Options) -> Result<Self, Error> {
        let mut loader = Loader::new(options);
        let mut expand = |sources| directory::expand(sources, &mut loader.notes);
        let by_role = [expand(sources)?, expand(&options.against)?, expand(&options.templates)?];
        let [first_side, second_side, templates] = by_role.each_ref().map(|sources| sources.len());
        let sources = by_role.concat();
        let mut files = loader.load(&sources)?;
        let inputs = loader.arrange(&mut files, Roles { first_side, second_side, templates })?;
        let first_input_from = |file| inputs.partition_point(|input| input.file < file);
        let first_template = first_input_from(first_side + second_side);
        let second_side = (second_side > 0).then(|| first_input_from(first_side));
        let pattern = match files.split_off(sources.len()).first().map(File::view) {
            None => Vec::new(),
            Some(View::Narrow(codes)) => codes.iter().map(|&code| code.into()).collect(),
            Some(View::Wide(codes)) => codes.to_vec(),
        };
        let Loader { unit, notes, allowance, .. } = loader;
        let (has_both_strands, memory) = (options.both_strands, allowance.used());
        let equivalence = Equivalence::of(options);
        Ok(Self {
            unit,
            equivalence,
            has_both_strands,
            files,
            inputs,
            second_side,
            first_template,
            pattern,
            notes,
            memory,
        })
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
        self.first_template
    }

    /// The number of the first input that comes from [`Options::against`], if that names any source.
    pub fn second_side(&self) -> Option<usize> {
        self.second_side
    }

    /// The number of symbols of `input`, without its reverse strand.
    pub fn length(&self, input: usize) -> usize {
        self.inputs[input].part.len()
    }

    /// The name of the source that `input` comes from.
    pub fn name(&self, input: usize) -> &str {
        &self.files[self.inputs[input].file].name
    }

    /// The [`name`](Self::name), and if `input` is one record or line of several, which it is.
    pub fn label(&self, input: usize) -> String {
        let (name, file) = (self.name(input), self.inputs[input].file);
        let neighbours = [input.wrapping_sub(1), input + 1].map(|other| self.inputs.get(other));
        if neighbours.into_iter().flatten().all(|other| other.file != file) {
            return name.to_owned();
        }
        let start = self.places(&[(input, 0..0)]).remove(0);
        match start.position {
            Some(position) => format!("{name}, line {}", position.line),
            None => format!("{name}, record {}", start.record.unwrap_or_default()),
        }
    }

    /// The symbols to compare. Their values mean nothing beyond being equal or not. An input's
    /// reverse strand, if it has one, follows its forward strand and a symbol that matches nothing.
    pub fn symbols(&self) -> Symbols<'_> {
        self.symbols_of(&self.inputs[..self.first_template])
    }

    /// The [`symbols`](Self::symbols) of the inputs, followed by those of each of [`Options::templates`].
    pub fn symbols_with_templates(&self) -> Symbols<'_> {
        self.symbols_of(&self.inputs)
    }

    fn symbols_of(&self, inputs: &[Input]) -> Symbols<'_> {
        let (mut narrow, mut wide) = (Vec::new(), Vec::new());
        for input in inputs {
            match self.files[input.file].view() {
                View::Narrow(codes) => narrow.push(&codes[input.stored.clone()]),
                View::Wide(codes) => wide.push(&codes[input.stored.clone()]),
            }
        }
        if wide.is_empty() { Symbols::Narrow(narrow) } else { Symbols::Wide(wide) }
    }

    /// The bytes of memory that the inputs take.
    pub fn memory(&self) -> u64 {
        self.memory
    }

    /// The codes of [`Options::pattern`], numbered as the symbols are.
    pub fn pattern(&self) -> &[u32] {
        &self.pattern
    }

    /// The parts of `input` between what matches nothing: unknown residues, and the ends of records and
    /// strands. Those differ from the symbols of every other input, but not from each other.
    pub fn stretches(&self, input: usize) -> impl Iterator<Item = Range<usize>> {
        let Input { file, stored, blank, .. } = &self.inputs[input];
        let parts = self.files[*file].view().split(stored.clone(), *blank);
        parts.map(|part| part.start - stored.start..part.end - stored.start)
    }
}
