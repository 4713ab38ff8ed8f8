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

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;
