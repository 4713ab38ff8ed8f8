//! Three ways to sort the suffixes of a text. In all, a suffix precedes those that it is a prefix of.

mod dc3;
mod doubling;
mod sa_is;

use lcsubstr_core::Probe;

use crate::{Position, Row};

/// A letter of the text being sorted: a byte where the alphabet allows, to stay in the cache.
pub(crate) trait Code: Copy + Ord + Into<u32> {
    #[inline]
    fn index(self) -> usize {
        self.into() as usize
    }
}

impl Code for u8 {}
impl Code for u32 {}

/// A way to sort the suffixes.
#[derive(Clone, Copy, Debug)]
pub enum Construction {
    /// Induced sorting, in `sa_is.rs`.
    SaIs,
    /// The difference cover modulo 3, in `dc3.rs`.
    Dc3,
    /// Prefix doubling, in `doubling.rs`.
    Doubling,
}

impl Construction {
    /// The suffix array of `text`, which is not empty and whose letters are below `alphabet`.
    pub(crate) fn sort<C: Code>(
        self,
        text: &[C],
        alphabet: usize,
        probe: &mut impl Probe,
    ) -> Vec<Position> {
        match self {
            Self::SaIs => sa_is::sort(text, alphabet, probe),
            Self::Dc3 => dc3::sort(text, alphabet, probe),
            Self::Doubling => doubling::sort(text, alphabet, probe),
        }
    }
}

/// Rank from SA, or SA from Rank.
pub(crate) fn invert(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (index, &value) in (0..).zip(permutation) {
        inverse[value as usize] = index;
    }
    inverse
}

/// The first row of each key's bucket, and then the number of rows.
fn bucket_starts(keys: impl Iterator<Item = usize>, key_count: usize) -> Vec<Row> {
    let mut starts = vec![0; key_count + 1];
    keys.for_each(|key| starts[key + 1] += 1);
    for key in 0..key_count {
        starts[key + 1] += starts[key];
    }
    starts
}

/// One stable pass of a radix sort, by keys below `key_count`.
fn counting_sort(
    positions: &[Position],
    key_count: usize,
    key: impl Fn(Position) -> usize,
    probe: &mut impl Probe,
) -> Vec<Position> {
    probe.steps(positions.len() + key_count);
    // The keys lie all over memory. In a loop of their own, the waits for them overlap.
    let keys = Vec::from_iter(positions.iter().map(|&position| key(position) as u32));
    let mut next_row = bucket_starts(keys.iter().map(|&key| key as usize), key_count);
    let mut sorted = vec![0; positions.len()];
    for (&position, &key) in positions.iter().zip(&keys) {
        let row = &mut next_row[key as usize];
        sorted[*row as usize] = position;
        *row += 1;
    }
    sorted
}
