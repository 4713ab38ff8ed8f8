//! The INPUTS of a command.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Result, anyhow, bail, ensure};
use clap::{
    Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, ValueEnum, ValueHint, value_parser,
};
use lcsubstr::Limits;
use lcsubstr::query::QueryKind;
use lcsubstr_input::{Cause, Format, Inputs, Molecule, Options, Source, Unit};
use same_file::Handle;

use crate::progress;
use crate::terminal::note;

#[derive(Args, Clone)]
#[command(next_help_heading = "Inputs")]
pub(crate) struct InputArgs {
    #[command(flatten)]
    sources: Sources,

    /// What one symbol is
    #[arg(long, value_enum, default_value_t = UnitArg::Char)]
    unit: UnitArg,

    /// The format of the files [default: by name or by content]
    #[arg(long, value_enum)]
    format: Option<FormatArg>,

    /// What sequence files hold [default: a guess from all of them]
    #[arg(long, value_enum)]
    molecule: Option<MoleculeArg>,

    /// The encoding of files that are not UTF-8, such as latin-1 or gbk [default: a guess]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,

    /// Ignore case, in all of Unicode
    #[arg(short, long)]
    ignore_case: bool,

    /// Ignore line wrapping, extra spaces, ligatures, soft hyphens, and the kind of quote or dash
    #[arg(long)]
    loose: bool,

    /// Take each line that is not empty as an input
    #[arg(long)]
    per_line: bool,

    /// Let DNA and RNA after the first input, or after the pattern, match in reverse complement too
    #[arg(long)]
    pub(crate) both_strands: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum UnitArg {
    /// A character of the decoded, normalised text
    Char,
    /// A byte of the file; nothing is decoded, unpacked or parsed
    Byte,
    /// A word; spaces and punctuation are ignored
    Word,
    /// A whole line
    Line,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatArg {
    Text,
    Fasta,
    Fastq,
    Genbank,
    #[value(alias = "uniprot")]
    Embl,
}

#[derive(Clone, Copy, ValueEnum)]
enum MoleculeArg {
    /// DNA or RNA: U equals T, and N and X match nothing
    #[value(alias = "rna")]
    Dna,
    /// Amino acids: X matches nothing
    Protein,
}

impl InputArgs {
    pub(crate) fn sources(&self) -> &[Source] {
        &self.sources.0
    }

    /// The same, with `more` sources.
    pub(crate) fn with(&self, more: Vec<Source>) -> Self {
        Self { sources: Sources([self.sources(), &more].concat()), ..self.clone() }
    }

    /// What the flags say about reading for a query of this `kind`.
    pub(crate) fn options(&self, kind: QueryKind, limits: Limits) -> Options {
        let mut options = Options::for_query(kind);
        options.unit = match self.unit {
            UnitArg::Char => Unit::Char,
            UnitArg::Byte => Unit::Byte,
            UnitArg::Word => Unit::Word,
            UnitArg::Line => Unit::Line,
        };
        options.format = self.format.map(|format| match format {
            FormatArg::Text => Format::Text,
            FormatArg::Fasta => Format::Fasta,
            FormatArg::Fastq => Format::Fastq,
            FormatArg::Genbank => Format::Genbank,
            FormatArg::Embl => Format::Embl,
        });
        options.molecule = self.molecule.map(|molecule| match molecule {
            MoleculeArg::Dna => Molecule::Dna,
            MoleculeArg::Protein => Molecule::Protein,
        });
        options.loose = self.loose;
        options.encoding.clone_from(&self.encoding);
        options.ignore_case = self.ignore_case;
        options.per_line = self.per_line;
        options.both_strands = self.both_strands;
        options.max_bytes = limits.max_bytes();
        options
    }

    /// Reads the inputs, under the options as `adjust` leaves them, and tells the user of any guesses.
    pub(crate) fn load(
        &self,
        kind: QueryKind,
        limits: Limits,
        adjust: impl FnOnce(&mut Options),
    ) -> Result<Inputs> {
        let mut options = self.options(kind, limits);
        adjust(&mut options);

        let load = || Inputs::load(&self.sources.0, &options);
        let is_typed = self.sources.0.contains(&Source::Stdin) && io::stdin().is_terminal();
        let inputs = if is_typed { load() } else { progress::while_doing("reading", load) };
        let inputs = inputs.map_err(|error| match &error.cause {
            Cause::Io(cause) if cause.kind() == io::ErrorKind::NotFound => {
                let is_input = self.sources().contains(&Source::File(error.name.clone().into()));
                let advice =
                    if is_input { "; to give the text itself, put -s before it" } else { "" };
                anyhow!("{}: there is no such file{advice}", error.name)
            }
            _ => error.into(),
        })?;
        inputs.notes().iter().for_each(|text| note(&format!("note: {text}")));
        Ok(inputs)
    }

    /// Whether `file` is one of the inputs: by name, through a link, in a directory, or as standard input.
    pub(crate) fn include(&self, file: &Path) -> bool {
        let holds_it = |source: &Source| match (source, file.canonicalize()) {
            (Source::File(path), Ok(file)) => {
                path.canonicalize().is_ok_and(|path| file.starts_with(path))
            }
            _ => false,
        };
        if file.is_file() && self.sources.0.iter().any(holds_it) {
            return true;
        }
        let Some(file) = regular_file(file) else { return false };
        self.sources.0.iter().filter_map(source_file).any(|input| input == file)
    }

    /// Whether an input comes through a pipe, and so could be the contents of any file.
    pub(crate) fn include_a_pipe(&self) -> bool {
        let is_pipe = |source: &Source| match source {
            Source::Text(_) => false,
            Source::File(path) if path.is_dir() => false,
            Source::Stdin if io::stdin().is_terminal() => false,
            _ => source_file(source).is_none(),
        };
        self.sources.0.iter().any(is_pipe)
    }
}

/// The regular file that `source` is read from, if there is one.
fn source_file(source: &Source) -> Option<Handle> {
    match source {
        Source::File(path) => regular_file(path),
        Source::Stdin => Handle::stdin()
            .ok()
            .filter(|stdin| stdin.as_file().metadata().is_ok_and(|it| it.is_file())),
        _ => None,
    }
}

pub(crate) fn regular_file(path: &Path) -> Option<Handle> {
    // Opening a named pipe would wait for a writer.
    path.is_file().then(|| Handle::from_path(path).ok()).flatten()
}

/// Refuses a single input, with a message that says how to give more.
pub(crate) fn require_two_or_more(inputs: &Inputs) -> Result<()> {
    if inputs.count() < 2 {
        bail!(
            "at least two inputs are needed, and {} given; name several files or a folder, use -s TEXT for a \
             string or - for standard input, or give one file with --per-line or one FASTA file of \
             several records",
            if inputs.count() == 0 { "none was" } else { "one was" }
        );
    }
    Ok(())
}

pub(crate) fn check_at_least(wanted: usize, inputs: &Inputs) -> Result<()> {
    let count = inputs.count();
    ensure!(
        (1..=count).contains(&wanted),
        "--at-least takes a number from 1 to {count}, the number of inputs, not {wanted}"
    );
    Ok(())
}

/// The source that a file's name on the command line stands for.
pub(crate) fn file_source(name: OsString) -> Source {
    if name == "-" { Source::Stdin } else { Source::File(name.into()) }
}

/// Evaluates `$body` with `$symbols` bound to the inputs' symbols, whichever type they have.
macro_rules! with_symbols {
    ($inputs:expr, |$symbols:ident| $body:expr) => {
        match &$inputs.symbols() {
            lcsubstr_input::Symbols::Narrow($symbols) => $body,
            lcsubstr_input::Symbols::Wide($symbols) => $body,
        }
    };
}
pub(crate) use with_symbols;

/// Files and strings in command-line order. clap's derive would put them in two separate lists.
#[derive(Clone)]
struct Sources(Vec<Source>);

impl Args for Sources {
    fn augment_args(command: Command) -> Command {
        let list =
            |id| Arg::new(id).action(ArgAction::Append).value_parser(value_parser!(OsString));
        let files = list("files")
            .value_name("FILE")
            .help("Text or sequences, compressed or not, or a folder of them; - is standard input");
        let strings = list("string").short('s').long("string").value_name("TEXT");
        command
            .arg(files.value_hint(ValueHint::AnyPath))
            .arg(strings.allow_hyphen_values(true).help("An input given directly"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Sources {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let numbered = |id| {
            let values = matches.get_many::<OsString>(id).into_iter().flatten().cloned();
            matches.indices_of(id).into_iter().flatten().zip(values)
        };
        let mut sources =
            Vec::from_iter(numbered("files").map(|(index, name)| (index, file_source(name))));
        sources.extend(numbered("string").map(|(index, text)| (index, Source::Text(text))));
        sources.sort_by_key(|&(index, _)| index);
        Ok(Self(sources.into_iter().map(|(_, source)| source).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|sources| *self = sources)
    }
}
