use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::bisect::{MAX_SYMBOLS, Tally, longest_common};
use crate::windows::{Hash, MERSENNE_61};

/// `hash-sorted`: the windows' hashes are sorted, and intersected by binary search.
#[derive(Clone, Copy, Debug, Default)]
pub struct SortedHash;

impl Algorithm for SortedHash {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L·log² L)", Growth::LinearLogSquared);
        Description::new("hash-sorted", time, Bound::new("O(L)", Growth::Linear))
            .with_max_symbols(MAX_SYMBOLS)
            .into_variant_of("hash")
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let log = (shape.shortest + 1.0).log2();
        Estimate::new(2.0 * shape.total * log * log, 12.0 * shape.shortest + 64.0 * shape.inputs)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let mut tally = SortedTally::new(problem.inputs()[problem.shortest()].len());
        Ok(longest_common::<S, MERSENNE_61>(problem, &mut tally, probe))
    }
}

pub(crate) struct SortedTally {
    /// Ascending and distinct.
    hashes: Vec<Hash>,
    counts: Vec<u32>,
}

impl SortedTally {
    pub(crate) fn new(capacity: usize) -> Self {
        Self { hashes: Vec::with_capacity(capacity), counts: Vec::with_capacity(capacity) }
    }

    /// The comparisons that it takes to place one hash among the others.
    fn depth(&self) -> usize {
        (usize::BITS - self.hashes.len().leading_zeros()) as usize
    }
}

impl Tally for SortedTally {
    fn reset(&mut self, hashes: impl ExactSizeIterator<Item = Hash>, probe: &mut impl Probe) {
        self.hashes.clear();
        self.hashes.extend(hashes);
        // Counted by formula, since the library's sort may change from one compiler to the next.
        probe.steps(self.hashes.len() * self.depth());
        self.hashes.sort_unstable();
        self.hashes.dedup();
        self.counts.clear();
        self.counts.resize(self.hashes.len(), 1);
    }

    #[inline]
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32> {
        probe.steps(self.depth());
        self.hashes.binary_search(&hash).ok().map(|index| &mut self.counts[index])
    }
}
