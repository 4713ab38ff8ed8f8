use std::ffi::OsString;

/// What one symbol is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// A Unicode scalar value of the text in NFC, with every kind of line break read as LF.
    #[default]
    Char,
    /// A byte of the file. Nothing is decoded, unzipped or parsed.
    Byte,
}

impl Unit {
    /// The name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Char => "char",
            Self::Byte => "byte",
        }
    }
}

/// How a file's text is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// All of it is data.
    Text,
    /// Records, each a `>` header and then sequence lines.
    Fasta,
}

/// How to read the sources.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What one symbol is.
    pub unit: Unit,
    /// The format of all files; without it, each is recognised by name or by content.
    pub format: Option<Format>,
    /// The label of the encoding of files that are not UTF-8; without it, each is guessed.
    pub encoding: Option<String>,
    /// The most bytes that all files may hold, once unzipped.
    pub max_bytes: Option<u64>,
    /// Whether a FASTA file given alone is one input too.
    pub whole_files: bool,
    /// Text to turn into the same symbols as the inputs, without being one.
    pub pattern: Option<OsString>,
}
