//! The two ways to store the hashes of one input's windows, each with a count of the inputs that have it.

use lcsubstr_core::Probe;

use crate::cheap_hasher::HashTable;
use crate::windows::Hash;

pub(crate) trait Counts {
    /// No hashes yet, with room for this many.
    fn with_room_for(windows: usize) -> Self;

    /// Starts over with these hashes, each counted once.
    fn reset(&mut self, hashes: impl Iterator<Item = Hash>, probe: &mut impl Probe);

    /// The count of `hash`, if it is among them.
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32>;
}

impl Counts for HashTable<u32> {
    fn with_room_for(windows: usize) -> Self {
        Self::with_capacity_and_hasher(windows, Default::default())
    }

    fn reset(&mut self, hashes: impl Iterator<Item = Hash>, probe: &mut impl Probe) {
        self.clear();
        for hash in hashes {
            probe.step();
            self.insert(hash, 1);
        }
    }

    #[inline]
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32> {
        probe.step();
        self.get_mut(&hash)
    }
}

pub(crate) struct SortedList {
    /// Ascending and distinct.
    hashes: Vec<Hash>,
    counts: Vec<u32>,
}

impl SortedList {
    /// The comparisons that it takes to place one hash among the others. They are counted by this
    /// formula, since the library's sort may change from one compiler to the next.
    fn comparisons_per_hash(&self) -> usize {
        (usize::BITS - self.hashes.len().leading_zeros()) as usize
    }
}

impl Counts for SortedList {
    fn with_room_for(windows: usize) -> Self {
        Self { hashes: Vec::with_capacity(windows), counts: Vec::with_capacity(windows) }
    }

    fn reset(&mut self, hashes: impl Iterator<Item = Hash>, probe: &mut impl Probe) {
        self.hashes.clear();
        self.hashes.extend(hashes);
        probe.steps(self.hashes.len() * self.comparisons_per_hash());
        self.hashes.sort_unstable();
        self.hashes.dedup();
        self.counts.clear();
        self.counts.resize(self.hashes.len(), 1);
    }

    #[inline]
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32> {
        probe.steps(self.comparisons_per_hash());
        self.hashes.binary_search(&hash).ok().map(|index| &mut self.counts[index])
    }
}
