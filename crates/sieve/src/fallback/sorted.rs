//! The sorted suffixes. A *row* is an index into them, and its *Height* is the length of the prefix that it
//! shares with the row above.

use std::ops::Range;

use bytemuck::Zeroable;

use crate::kernels::prefetch;
use crate::parts::Parts;

/// How many rows ahead a Height is fetched.
const LOOKAHEAD: usize = 32;

/// An entry of libsais's arrays, which are signed but never negative.
pub(super) trait Entry: Copy + Ord + Zeroable + Into<i64> {
    /// `index` must fit.
    fn from_index(index: usize) -> Self;

    #[inline]
    fn index(self) -> usize {
        self.into() as usize
    }
}

impl Entry for i32 {
    fn from_index(index: usize) -> Self {
        index as Self
    }
}

impl Entry for i64 {
    fn from_index(index: usize) -> Self {
        index as Self
    }
}

pub(super) struct Sorted<E> {
    pub(super) sa: Vec<E>,
    /// Height, by the suffix's position instead of its row.
    pub(super) plcp: Vec<E>,
}

/// Sorted suffixes, with entries as wide as their number needs.
pub(super) enum AnySorted {
    Narrow(Sorted<i32>),
    #[cfg_attr(not(feature = "libsais"), expect(dead_code, reason = "only libsais sorts so many"))]
    Wide(Sorted<i64>),
}

impl AnySorted {
    pub(super) fn empty() -> Self {
        Self::Narrow(Sorted { sa: Vec::new(), plcp: Vec::new() })
    }

    /// One separator stands between all parts, so two suffixes may agree beyond it. This shortens
    /// their Height to the end of the part.
    pub(super) fn stop_at_separators(&mut self, parts: &Parts) {
        match self {
            _ if parts.count() <= 2 => {}
            Self::Narrow(sorted) => sorted.stop_at_separators(parts),
            Self::Wide(sorted) => sorted.stop_at_separators(parts),
        }
    }
}

impl<E: Entry> Sorted<E> {
    #[inline]
    pub(super) fn height(&self, row: usize) -> usize {
        if let Some(later) = self.sa.get(row + LOOKAHEAD) {
            prefetch(&self.plcp, later.index());
        }
        self.plcp[self.sa[row].index()].index()
    }

    /// The blocks of two or more rows that start with the same `length` symbols, which is at least 1.
    pub(super) fn blocks(&self, length: usize) -> impl Iterator<Item = Range<usize>> {
        // A bit for each position stays in the cache, where the Heights themselves do not.
        let to_bits = |heights: &[E]| match heights.iter().max() {
            Some(greatest) if greatest.index() < length => 0,
            _ => heights
                .iter()
                .rfold(0u64, |bits, height| bits << 1 | u64::from(height.index() >= length)),
        };
        let bits = Vec::from_iter(self.plcp.chunks(64).map(to_bits));
        let mut end = 0;
        std::iter::from_fn(move || {
            let continues =
                |suffix: &E| bits[suffix.index() / 64] >> (suffix.index() % 64) & 1 == 1;
            let top = end + self.sa.get(end + 1..)?.iter().position(continues)?;
            end =
                top + 1 + self.sa[top + 1..].iter().take_while(|suffix| continues(suffix)).count();
            Some(top..end)
        })
    }

    fn stop_at_separators(&mut self, parts: &Parts) {
        for (part, start) in parts.iter().take(parts.count() - 1) {
            let up_to_separator = &mut self.plcp[start..=start + part.range.len()];
            for (left, height) in up_to_separator.iter_mut().rev().enumerate() {
                *height = E::from_index(left).min(*height);
            }
        }
    }
}
