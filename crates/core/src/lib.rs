//! The traits and types that every `lcsubstr` algorithm shares. No algorithm lives here.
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
//!
//! # Map of the source
//!
//! A call to `find` (`find.rs`) answers trivial inputs itself, checks the algorithm's [`Estimate`]
//! against the [`Limits`], wraps the inputs as a [`Problem`], and calls [`Algorithm::solve`].
//!
//! | Files | Hold |
//! |---|---|
//! | `algorithm`, `find`, `problem` | The trait to implement, the trait to call, and what passes between them |
//! | `symbol`, `answer`, `error` | What goes in, and what comes out |
//! | `description`, `estimate`, `limits` | Claimed bounds, forecasts of time and memory, and what a run may use |
//! | `probe` | Counting the steps of a run, and recording its events |
//! | `query/` | A trait for each other question, and `Solver`, which calls any of them |
//! | `layout/` | How the other crates store symbols, strands and the suffix structures |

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
pub use symbol::Symbol;
