//! Binary search on the answer's length, with rolling hashes to test each length.
//!
//! If the inputs share a substring of length K, they share one of every smaller length. To test one
//! K, hash every window of K symbols, each in O(1) from the one before, and keep the hashes that
//! all inputs have. Equal hashes only suggest equal windows, so a candidate is then compared symbol
//! by symbol. The first that passes ends the test, which keeps verification linear even when every
//! window matches.
//!
//! With N inputs of length L, [`RollingHash`] intersects in a hash table, in expected O(N·L·log L)
//! time. [`SortedHash`] sorts and binary-searches instead, in O(N·L·log² L). Both take O(L) memory
//! however many inputs there are, and neither depends on the alphabet.
//!
//! The base is fixed, so that step counts repeat. An input crafted against it can make a run slow,
//! but never wrong.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_hash::RollingHash;
//!
//! assert_eq!(RollingHash.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod at_least;
mod bisect;
mod sorted;
mod table;
mod windows;

pub use sorted::SortedHash;
pub use table::RollingHash;
