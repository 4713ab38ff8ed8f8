#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod algorithms;
mod array;
mod at_least;
mod common;
mod event;
mod matches;
mod range_min;
mod repeat;
mod search;
mod sort;

pub use algorithms::{ViaSuffixArray, ViaSuffixArrayDc3, ViaSuffixArrayDoubling};
pub use array::SuffixArray;
pub use event::Event;

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;

/// An index into SA and Height.
type Row = u32;
