//! The vocabulary that every `lcsubstr` algorithm shares.
//!
//! Implement [`Algorithm`]; call it through [`Find`]. A [`Probe`] lets the same code be timed,
//! counted and narrated. The module [`query`] has the traits for other questions.
//!
//! # The answer
//!
//! Every algorithm returns the same [`Match`], so results compare with `==`.
//!
//! - It is the longest sequence that occurs contiguously in all inputs, or `None` if they share no
//!   symbol. With one input it is that input; with none it is an [`Error`].
//! - Among ties, the one that starts earliest in the first input wins.
//! - Its position in each input is its first occurrence there.
//! - Every symbol value is legal data. Callers never supply a separator or a terminator.

#![forbid(unsafe_code)]

mod algorithm;
mod answer;
mod description;
mod error;
mod estimate;
mod find;
#[doc(hidden)]
pub mod layout;
mod limits;
mod probe;
mod problem;
pub mod query;
mod symbol;

pub use algorithm::Algorithm;
pub use answer::{Match, Occurrence};
pub use description::{Bound, Description, Growth};
pub use error::Error;
pub use estimate::{Estimate, Shape};
pub use find::Find;
pub use limits::Limits;
pub use probe::{EventLog, NoProbe, Probe, StepCounter};
pub use problem::Problem;
#[doc(hidden)]
pub use symbol::Codes;
pub use symbol::Symbol;
