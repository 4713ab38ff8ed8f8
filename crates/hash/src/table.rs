use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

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
        let buckets = (shape.shortest * 8.0 / 7.0 + 8.0).log2().ceil().exp2();
        Estimate::new(12.0 * shape.total * rounds, 17.0 * buckets + 64.0 * shape.inputs)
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

pub(crate) type Table<V> = HashMap<Hash, V, BuildHasherDefault<Spread>>;

pub(crate) struct TableTally(Table<u32>);

impl TableTally {
    pub(crate) fn new(capacity: usize) -> Self {
        Self(HashMap::with_capacity_and_hasher(capacity, BuildHasherDefault::new()))
    }
}

impl Tally for TableTally {
    fn reset(&mut self, hashes: impl Iterator<Item = Hash>, probe: &mut impl Probe) {
        self.0.clear();
        for hash in hashes {
            probe.step();
            self.0.insert(hash, 1);
        }
    }

    #[inline]
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32> {
        probe.step();
        self.0.get_mut(&hash)
    }
}

/// The keys are hashes already, and only need their 61 bits spread over 64.
#[derive(Default)]
pub(crate) struct Spread(u64);

impl Hasher for Spread {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, key: u64) {
        self.0 = (self.0 ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(26);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
