//! Storage that several crates share. The suffix structures keep theirs here, so that their crates hold
//! only the algorithm.
//!
//! This module serves the crates of this workspace and is not part of the public API.

mod alphabet;
mod graph;
mod joined;
pub mod strands;
mod symbols;
mod tables;

pub use alphabet::{Alphabet, Letter};
pub use graph::Graph;
pub use joined::{Joined, Letters, joined_length};
pub use symbols::{Codes, Symbols};

/// Makes room for `more` items. It grows by an eighth, where doubling would waste up to half of a
/// structure that fills most of memory.
#[inline]
pub fn reserve_tightly<T>(items: &mut Vec<T>, more: usize) {
    if items.capacity() - items.len() < more {
        items.reserve_exact(more.max(items.len() / 8).max(16));
    }
}
