//! Files to symbols, and positions back to the files.
//!
//! Each source is read, unzipped, decoded to UTF-8, and then either parsed as FASTA or normalised as
//! text. Bytes and plain ASCII are compared where they were read, with no conversion.
//!
//! ```
//! use lcsubstr_input::{Inputs, Options, Place, Source};
//!
//! let inputs = Inputs::load(&[Source::Text("é\r\n..tulip".into())], &Options::default())?;
//! assert_eq!(inputs.places(&[(0, 4..9)]), [Place::Text { bytes: 6..11, line: 2, column: 3 }]);
//! # Ok::<(), lcsubstr_input::Error>(())
//! ```

#![forbid(unsafe_code)]

mod buffer;
mod codes;
pub mod corpus;
mod decode;
mod error;
mod fasta;
mod inputs;
mod load;
mod locate;
mod options;
mod source;
mod text;

pub use error::{Error, Problem};
pub use inputs::{Inputs, Symbols};
pub use locate::{Place, Span};
pub use options::{Format, Options, Unit};
pub use source::Source;
