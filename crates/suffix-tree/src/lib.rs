#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod at_least;
mod common;
mod event;
mod index;
mod marks;
mod node;
mod palindrome;
mod repeat;
mod search;
#[cfg(test)]
mod tests;
mod tree;
mod ukkonen;

pub use common::ViaSuffixTree;
pub use event::Event;
pub use index::SuffixTree;
use lcsubstr_core::{Error, Probe};

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;

/// Builds the tree of `text` only so that `probe` sees the events. It serves `lcsubstr explain`,
/// and is not part of the public API.
#[doc(hidden)]
pub fn trace_construction(text: &[u32], probe: &mut impl Probe) -> Result<(), Error> {
    ukkonen::build(&[text], probe).map(drop)
}

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod suffix_tree;
}
