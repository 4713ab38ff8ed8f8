//! Build the suffix automaton of one input, and stream the others through it.
//!
//! The suffix automaton is the smallest deterministic automaton that accepts a text's suffixes; its
//! paths from the start spell exactly the substrings. A state stands for the substrings that end at
//! the same set of positions. They are suffixes of one another, and the state's *suffix link* leads
//! to the next shorter one.
//!
//! Streaming another input through it keeps the longest substring that ends at the current symbol
//! and occurs in the text: follow a transition to lengthen it, or suffix links to shorten it. For
//! more than two inputs, each state keeps the least, over the inputs, of its best match.
//!
//! With N inputs of length L the time is O(N·L). Only the shortest input is indexed, so memory is
//! O(L): at most 2L − 1 states and 3L − 4 transitions. A state holds its likeliest transitions
//! itself, which for DNA is all of them. Any others go into a hash table, so with a large alphabet
//! the bounds hold on average, and a step may cost one more cache miss.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_suffix_automaton::ViaSuffixAutomaton;
//!
//! assert_eq!(ViaSuffixAutomaton.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod all;
mod automaton;
mod common;
mod index;
mod repeat;
mod search;
mod state;
mod walk;

pub use common::ViaSuffixAutomaton;
pub use index::SuffixAutomaton;
