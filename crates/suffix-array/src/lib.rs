//! Sort all suffixes; those that share a prefix then stand together.
//!
//! Join the inputs, with a separator of its own after each. Three arrays describe the result:
//!
//! - *SA* lists the suffixes in ascending order, one a row;
//! - *Rank* is its inverse: the row of each suffix;
//! - *Height* is the length of the prefix that a row shares with the row above.
//!
//! The prefix that a range of rows shares is the least Height inside it. So the answer belongs to
//! the range that holds a suffix of every input and has the largest least Height.
//!
//! | Algorithm | Sorts by | Then | Time, for N inputs of length L |
//! |---|---|---|---|
//! | [`ViaSuffixArray`] | SA-IS | slides a window | O(N·L) |
//! | [`ViaSuffixArrayDc3`] | DC3 | slides a window | O(N·L) |
//! | [`ViaSuffixArrayDoubling`] | prefix doubling | binary search on the length | O(N·L·log(N·L)) |
//!
//! A large alphabet costs a bucket a symbol, and four bytes a letter instead of one. Symbol codes
//! larger than the inputs' length are first ranked by sorting. Finding the input that a row belongs
//! to is a binary search, O(log N).
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_suffix_array::ViaSuffixArray;
//!
//! assert_eq!(ViaSuffixArray.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod algorithms;
mod array;
mod at_least;
mod common;
mod matches;
mod range_min;
mod repeat;
mod search;
mod sort;

pub use algorithms::{ViaSuffixArray, ViaSuffixArrayDc3, ViaSuffixArrayDoubling};
pub use array::SuffixArray;

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;

/// An index into SA and Height.
type Row = u32;
