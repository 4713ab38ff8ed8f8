//! Build one suffix tree of all inputs, and find the deepest node that they all lie below.
//!
//! A suffix tree is a trie of all suffixes with its unbranching paths merged. The inputs are joined,
//! each followed by a separator of its own, so every suffix ends at a leaf and no inner node's string
//! crosses from one input into the next. An inner node spells a repeated substring, and the leaves
//! below it are its occurrences.
//!
//! Mark each node with the inputs below it: X, Y or XY for two inputs, and a count for any number.
//! The answer is the deepest node that all of them mark.
//!
//! With N inputs of length L, Ukkonen's construction takes O(N·L) time and memory. The marking adds
//! a factor of log N at most. A node holds its likeliest children itself, which for DNA is all of
//! them. Any others go into a hash table, so with a large alphabet the bounds hold on average, and a
//! step may cost one more cache miss.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_suffix_tree::ViaSuffixTree;
//!
//! assert_eq!(ViaSuffixTree.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod at_least;
mod common;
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
pub use index::SuffixTree;

/// An offset into the joined text, which also names the suffix that starts there.
type Position = u32;
