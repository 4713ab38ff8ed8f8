use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::bisect::{MAX_SYMBOLS, Tally, longest_common};
use crate::windows::{Hash, MERSENNE_61};

/// `hash`: the windows' hashes are intersected in a hash table.
#[derive(Clone, Copy, Debug, Default)]
pub struct RollingHash;

impl Algorithm for RollingHash {
    fn description(&self) -> Description {
        let time = Bound::new("expected O(N·L·log L)", Growth::LinearLog);
        Description::new("hash", time, Bound::new("O(L)", Growth::Linear))
            .with_max_symbols(MAX_SYMBOLS)
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let rounds = (shape.shortest + 1.0).log2();
        Estimate::new(8.0 * shape.total * rounds, 24.0 * shape.shortest + 64.0 * shape.inputs)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let mut tally = TableTally::new(problem.inputs()[problem.shortest()].len());
        Ok(longest_common::<S, MERSENNE_61>(problem, &mut tally, probe))
    }
}

/// A hash table with chaining: the entries of each bucket form a linked list.
///
/// Its time goes to waiting for memory, so it is laid out to read little. Entries are appended one
/// after another, and most look-ups end at the small array of buckets.
pub(crate) struct TableTally {
    buckets: Vec<Bucket>,
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
struct Bucket {
    /// Each hash in the list has set two of these bits. A hash whose bits are not both set cannot be in
    /// the list, so the list need not be read.
    summary: u32,
    first: EntryIndex,
}

struct Entry {
    hash: Hash,
    count: u32,
    next: EntryIndex,
}

type EntryIndex = u32;

/// The end of a list. No entry has this index.
const END: EntryIndex = EntryIndex::MAX;

impl TableTally {
    pub(crate) fn new(capacity: usize) -> Self {
        Self { buckets: Vec::with_capacity(capacity), entries: Vec::with_capacity(capacity) }
    }

    /// The bucket of `hash`, and its bits in that bucket's summary.
    #[inline]
    fn place(&self, hash: Hash) -> (usize, u32) {
        let mixed = scramble(hash);
        // This scales the upper half down to the number of buckets, without a division.
        let bucket = ((mixed >> 32) * self.buckets.len() as u64) >> 32;
        (bucket as usize, 1 << (mixed >> 27 & 31) | 1 << (mixed >> 22 & 31))
    }

    /// The index of the entry of `hash`.
    #[inline]
    fn find(&self, hash: Hash) -> Option<usize> {
        let (bucket, bits) = self.place(hash);
        let Bucket { summary, first } = self.buckets[bucket];
        if summary & bits != bits {
            return None;
        }
        let mut index = first as usize;
        while self.entries.get(index)?.hash != hash {
            index = self.entries[index].next as usize;
        }
        Some(index)
    }
}

impl Tally for TableTally {
    fn reset(&mut self, hashes: impl ExactSizeIterator<Item = Hash>, probe: &mut impl Probe) {
        self.entries.clear();
        self.buckets.clear();
        self.buckets.resize(hashes.len(), Bucket { summary: 0, first: END });
        for hash in hashes {
            probe.step();
            if self.find(hash).is_none() {
                let (bucket, bits) = self.place(hash);
                let Bucket { summary, first } = self.buckets[bucket];
                self.buckets[bucket] =
                    Bucket { summary: summary | bits, first: self.entries.len() as EntryIndex };
                self.entries.push(Entry { hash, count: 1, next: first });
            }
        }
    }

    #[inline]
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32> {
        probe.step();
        self.find(hash).map(|index| &mut self.entries[index].count)
    }
}

/// Spreads a hash over all 64 bits. That of a short window is a small number.
#[inline]
pub(crate) fn scramble(hash: Hash) -> u64 {
    hash.wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
