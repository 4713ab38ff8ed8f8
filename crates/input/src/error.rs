use bytesize::ByteSize;

/// A source that cannot be read as asked.
#[derive(Debug, thiserror::Error)]
#[error("{name}: {cause}")]
#[non_exhaustive]
pub struct Error {
    /// The file, or the option, at fault.
    pub name: String,
    /// What is wrong with it.
    pub cause: Cause,
}

/// The cause of an [`Error`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The system refused.
    #[error("{0}")]
    Io(#[from] std::io::Error),
    /// No longer returned: a directory stands for its files.
    #[error("it is a directory; name the files in it")]
    Directory,
    /// The file starts like gzip, and does not unzip.
    #[error("the gzip data is damaged or cut short ({0})")]
    Gzip(std::io::Error),
    /// The inputs outgrow this many bytes.
    #[error("the inputs do not fit in the memory limit of {}", ByteSize(*.0))]
    TooLarge(u64),
    /// The distinct symbols cannot all be numbered.
    #[error("the inputs have more than 2³² distinct symbols")]
    TooManySymbols,
    /// `-` stands twice.
    #[error("standard input can be read only once")]
    StdinTwice,
    /// The option contradicts this other one.
    #[error("it cannot be combined with {0}")]
    Conflict(String),
    /// The label names no encoding.
    #[error("no encoding has this label; try utf-16le, windows-1252, gbk or shift_jis")]
    UnknownEncoding,
    /// The bytes are not in this encoding.
    #[error("it is not valid {0}; name its encoding with --encoding, or use --unit byte")]
    Undecodable(&'static str),
    /// The file has a UTF-32 byte-order mark.
    #[error("it is UTF-32, which is not supported; save it as UTF-8, or use --unit byte")]
    Utf32,
    /// This line breaks the FASTA format in this way.
    #[error("line {0} is not FASTA: {1}; use --format text to compare the file as it is")]
    Fasta(usize, String),
    /// A reverse complement was asked of something that has none.
    #[error("it is not DNA or RNA, so it has no reverse complement; leave out --both-strands")]
    NotNucleotide,
    /// A corpus file is malformed in this way.
    #[error("{0}")]
    Corpus(String),
    /// The directory has no file to read.
    #[error("the directory holds no files, or only hidden ones")]
    EmptyDirectory,
    /// The file starts like this compressed format, and does not unpack. For gzip, see [`Gzip`](Self::Gzip).
    #[error("the {0} data is damaged or cut short ({1})")]
    Compressed(&'static str, std::io::Error),
    /// The file has the byte-order mark of this encoding, but is not in it throughout.
    #[error(
        "it is marked as {0}, but is damaged or cut off within a character; get a whole copy, or use \
         --unit byte"
    )]
    DamagedText(&'static str),
    /// A line breaks a sequence format. For FASTA, see [`Fasta`](Self::Fasta).
    #[error(
        "line {line} is not {format}: {problem}; use --format text to compare the file as it is"
    )]
    #[non_exhaustive]
    Malformed {
        /// The format's name.
        format: &'static str,
        /// The line, from 1.
        line: usize,
        /// What is wrong with it.
        problem: String,
    },
    /// The options need the file's sequences, and its format is not one that can be read.
    #[error("it is {kind}, which lcsubstr cannot read; {advice}")]
    #[non_exhaustive]
    Unreadable {
        /// What the file is.
        kind: &'static str,
        /// What to do about it.
        advice: &'static str,
    },
}

impl Cause {
    pub(crate) fn in_file(self, name: &str) -> Error {
        Error { name: name.to_owned(), cause: self }
    }
}
