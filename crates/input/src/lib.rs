//! Files to symbols, and positions back to the files.
//!
//! Each source is read and unpacked, and then either parsed as a sequence file, such as FASTA, or decoded
//! and normalised as text. Bytes and plain ASCII are compared where they were read, with no conversion.
//!
//! ```
//! use lcsubstr_input::{Inputs, Options, Source};
//!
//! let inputs = Inputs::load(&[Source::Text("é\r\n..tulip".into())], &Options::default())?;
//! let tulip = inputs.places(&[(0, 4..9)]).remove(0).position.unwrap();
//! assert_eq!((tulip.bytes, tulip.line, tulip.column), (6..11, 2, 3));
//! # Ok::<(), lcsubstr_input::Error>(())
//! ```
//!
//! # Map of the source
//!
//! A *source* is a file, standard input or a string. An *input* is what an algorithm gets: a whole
//! source, or one record or line of it. A symbol's *code* is its number. A *blank* is a code that only
//! one input has, so that it matches nothing; it stands for an unknown residue or the end of a record.
//!
//! | Stage | Files |
//! |---|---|
//! | 1. Read and unpack, counting the memory | `given`, `directory`, `source`, `buffer`, `compression/`, `allowance` |
//! | 2. Tell what each file is | `load` asks `sequence/`, `guess`, `iso_2022` and `container`; `notes` says what may surprise |
//! | 3. Parse it, or decode it to UTF-8 | `sequence/`; `decode`, `label`; the result is a `file` |
//! | 4. Number the symbols | `characters`, `equivalence`; for words and lines `tokens`, `lexicon`; both use `normal`, `case` and `typography`; the result is `codes` |
//! | 5. Cut the files into inputs, and add reverse strands | `arrange`, `strand`; the result is `inputs` |
//! | 6. After a run, map positions back to the files | `locate`, `marks` |
//!
//! `plain_text` is a short cut past all of this, for counting a pattern in ordinary text files.

#![forbid(unsafe_code)]

mod allowance;
mod arrange;
mod buffer;
mod case;
mod characters;
mod codes;
mod compression;
mod container;
pub mod corpus;
mod decode;
mod directory;
mod equivalence;
mod error;
mod file;
mod given;
mod guess;
mod inputs;
mod iso_2022;
mod label;
mod lexicon;
mod load;
mod locate;
mod marks;
mod normal;
mod notes;
mod options;
#[doc(hidden)]
pub mod plain_text;
mod sequence;
mod source;
mod strand;
mod tokens;
mod typography;

pub use error::{Cause, Error};
pub use inputs::{Inputs, Symbols};
pub use locate::{Place, Position, Span};
pub use options::{Format, Molecule, Options, Unit};
pub use source::Source;
#[doc(hidden)]
pub use source::escape_invalid_utf8;
pub use strand::Strand;
