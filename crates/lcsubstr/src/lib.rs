//! The exact longest common substring of any number of inputs.
//!
//! ```
//! let found = lcsubstr::find_str(&["a naïve approach", "the naïve answer"])?.unwrap();
//! assert_eq!(found.as_str(), " naïve a");
//! assert_eq!(found.byte_range(1), Some(3..12));
//!
//! let found = lcsubstr::find_bytes(&[&b"GATTACA"[..], b"TTACG", b"ATTAC"])?.unwrap();
//! assert_eq!((found.length(), found.range(0)), (4, Some(2..6)));
//!
//! let words = |text: &'static str| text.split(' ').collect::<Vec<_>>();
//! let found = lcsubstr::find_items(&[words("to be or not to be"), words("or not to go")])?.unwrap();
//! assert_eq!(found.range(0), Some(2..5));
//! # Ok::<(), lcsubstr::Error>(())
//! ```
//!
//! Those three calls run the [fastest] algorithm. All algorithms give [the same
//! answer](lcsubstr_core#the-answer), positions and ties included. To choose one, name its type or
//! look it up in the [registry](algorithms):
//!
//! ```
//! use lcsubstr::{Find, ViaSuffixTree};
//!
//! let inputs: [&[u8]; 2] = [b"xabxac", b"abcabxabcd"];
//! assert_eq!(ViaSuffixTree.find(&inputs)?, lcsubstr::algorithm("dp")?.find(&inputs)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The module [`query`] has the other questions: all ties, some of the inputs, search, repeats,
//! palindromes, maximal matches, and the pairs among many inputs that share a passage.
//!
//! # Features
//!
//! `libsais`, on by default, needs a C compiler. Without it, [`Sieve`] falls back on
//! [`ViaSuffixArray`] for very repetitive inputs: the same answers, in more time and memory.
//!
//! # Map of the source
//!
//! Each algorithm lives in a crate of its own, and this crate only gathers them. `registry.rs` lists
//! the algorithms, and `query.rs` the solvers of the other questions. `one_call.rs` and `text.rs` have
//! the three functions above, and `machine/` asks the system for its threads and its free memory.

#![forbid(unsafe_code)]

mod machine;
mod one_call;
pub mod query;
mod registry;
mod text;

pub use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, EventLog, Find, Growth, Limits, Match, NoProbe,
    Occurrence, Probe, Problem, Shape, StepCounter, Symbol,
};
pub use lcsubstr_dp::{Dp, DpTable};
pub use lcsubstr_ext_kmp::ExtKmp;
pub use lcsubstr_hash::{RollingHash, SortedHash};
pub use lcsubstr_manacher::Manacher;
pub use lcsubstr_naive::Naive;
pub use lcsubstr_sieve::Sieve;
pub use lcsubstr_suffix_array::{
    SuffixArray, ViaSuffixArray, ViaSuffixArrayDc3, ViaSuffixArrayDoubling,
};
pub use lcsubstr_suffix_automaton::{SuffixAutomaton, ViaSuffixAutomaton};
pub use lcsubstr_suffix_tree::{SuffixTree, ViaSuffixTree};

pub use crate::machine::{machine_limits, machine_limits_with_threads};
pub use crate::one_call::{find_bytes, find_items};
pub use crate::registry::{UnknownAlgorithm, algorithm, algorithms, fastest};
pub use crate::text::{TextMatch, find_str};
