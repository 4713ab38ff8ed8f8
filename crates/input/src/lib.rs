//! Files to symbols, and positions back to the files.
//!
//! Each source is read, unzipped, decoded to UTF-8, and then either parsed as FASTA or normalised as
//! text. Bytes and plain ASCII are compared where they were read, with no conversion.
//!
//! ```
//! use lcsubstr_input::{Inputs, Options, Source};
//!
//! let inputs = Inputs::load(&[Source::Text("é\r\n..tulip".into())], &Options::default())?;
//! let tulip = inputs.places(&[(0, 4..9)]).remove(0).position.unwrap();
//! assert_eq!((tulip.bytes, tulip.line, tulip.column), (6..11, 2, 3));
//! # Ok::<(), lcsubstr_input::Error>(())
//! ```

#![forbid(unsafe_code)]

mod allowance;
mod arrange;
mod buffer;
mod case;
mod characters;
mod codes;
pub mod corpus;
mod decode;
mod error;
mod fasta;
mod file;
mod guess;
mod gzip;
mod inputs;
mod lexicon;
mod load;
mod locate;
mod marks;
mod normal;
mod options;
mod source;
mod strand;
mod tokens;

pub use error::{Cause, Error};
pub use inputs::{Inputs, Symbols};
pub use locate::{Place, Position, Span};
pub use options::{Format, Options, Unit};
pub use source::Source;
#[doc(hidden)]
pub use source::spell;
pub use strand::Strand;
