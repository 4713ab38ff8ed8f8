#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod algorithms;
mod array;
mod at_least;
mod common;
mod event;
mod lists;
mod repeat;
mod search;
mod sort;

pub use algorithms::{ViaSuffixArray, ViaSuffixArrayDc3, ViaSuffixArrayDoubling};
pub use array::SuffixArray;
pub use event::Event;
use lcsubstr_core::{Error, Probe};
#[doc(hidden)]
pub use lists::SharedRows;
#[doc(hidden)]
pub use sort::Construction;

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;

/// An index into SA and Height.
type Row = u32;

/// Builds the arrays of `text` only so that `probe` sees the events. It serves `lcsubstr explain`,
/// and is not part of the public API.
#[doc(hidden)]
pub fn trace_construction(
    text: &[u32],
    construction: Construction,
    probe: &mut impl Probe,
) -> Result<(), Error> {
    SuffixArray::build(&[text], construction, probe).map(drop)
}

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod dc3;
    pub mod sa_is;
    pub mod suffix_array;
}
