//! The algorithm: a binary search on the length, a test of one length, and the check of a candidate.

use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::cheap_hasher::HashTable;
use crate::counts::{Counts, SortedList};
use crate::modulus::MERSENNE_61;
use crate::windows::{Hash, Windows};
use crate::{Event, cost};

/// `hash`: the windows' hashes are intersected in a hash table.
#[derive(Clone, Copy, Debug, Default)]
pub struct RollingHash;

impl Algorithm for RollingHash {
    fn description(&self) -> Description {
        cost::TABLE
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_table(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        Ok(longest_common::<S, HashTable<u32>, MERSENNE_61>(problem, probe))
    }
}

/// `hash-sorted`: the windows' hashes are sorted, and intersected by binary search.
#[derive(Clone, Copy, Debug, Default)]
pub struct SortedHash;

impl Algorithm for SortedHash {
    fn description(&self) -> Description {
        cost::SORTED
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_sorted(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        Ok(longest_common::<S, SortedList, MERSENNE_61>(problem, probe))
    }
}

fn longest_common<S: Symbol, C: Counts, const MODULUS: u64>(
    problem: Problem<S>,
    probe: &mut impl Probe,
) -> Option<Match> {
    let shortest = problem.inputs()[problem.shortest()].len();
    let mut counts = C::with_room_for(shortest);
    let mut best = None;
    // The inputs share a substring of length `shared`, and none of length `too_long`.
    let (mut shared, mut too_long) = (0, shortest + 1);
    while too_long - shared > 1 {
        let length = shared.midpoint(too_long);
        probe.event(|| Event::Guess { shared, too_long, length });
        match common_window::<S, MODULUS>(problem, length, &mut counts, probe) {
            Some(found) => (shared, best) = (length, Some(found)),
            None => too_long = length,
        }
    }
    best
}

/// The earliest window of `length` symbols in the first input that all the others have too.
fn common_window<S: Symbol, const MODULUS: u64>(
    problem: Problem<S>,
    length: usize,
    counts: &mut impl Counts,
    probe: &mut impl Probe,
) -> Option<Match> {
    let windows = Windows::<MODULUS>::of_length(length);
    let (inputs, shortest) = (problem.inputs(), problem.shortest());
    let hashed = |input: usize| Event::Hashed(input, windows.hashes(inputs[input]).collect());

    // Store the hashes of the shortest input, since it has the fewest.
    counts.reset(windows.hashes(inputs[shortest]), probe);
    probe.event(|| hashed(shortest));

    // Count the other inputs that have each hash. The first input is left for the last step.
    let mut counted = 1;
    for input in (1..inputs.len()).filter(|&input| input != shortest) {
        let mut survivors = 0;
        for hash in windows.hashes(inputs[input]) {
            // Only a hash that every earlier input had advances, and only once for this input.
            if let Some(count) = counts.count(hash, probe).filter(|count| **count == counted) {
                *count += 1;
                survivors += 1;
            }
        }
        probe.event(|| hashed(input));
        if survivors == 0 {
            return None;
        }
        counted += 1;
    }

    // Go through the first input in order, so that the earliest window wins a tie.
    probe.event(|| hashed(0));
    for (window, hash) in problem.first().windows(length).zip(windows.hashes(problem.first())) {
        if counts.count(hash, probe).is_some_and(|count| *count == counted) {
            // Equal hashes may be a collision, so compare the symbols.
            let verified = inputs.iter().map(|input| verify(window, hash, input, windows, probe));
            let starts: Option<Vec<usize>> = verified.collect();
            probe.event(|| Event::Verified(starts.clone()));
            if let Some(starts) = starts {
                return Some(Match::new(length, starts));
            }
        }
    }
    None
}

/// Where `window` first really occurs in `text`: the Rabin–Karp search.
pub(crate) fn verify<S: Symbol, const MODULUS: u64>(
    window: &[S],
    window_hash: Hash,
    text: &[S],
    windows: Windows<MODULUS>,
    probe: &mut impl Probe,
) -> Option<usize> {
    text.windows(window.len()).zip(windows.hashes(text)).position(|(candidate, hash)| {
        probe.steps(if hash == window_hash { window.len() } else { 1 });
        hash == window_hash && candidate == window
    })
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::Find;
    use lcsubstr_harness::conformance;

    use super::*;

    /// With so few hash values nearly every candidate is a collision; modulo 1, every one is.
    struct Colliding<const MODULUS: u64>;

    impl<const MODULUS: u64> Algorithm for Colliding<MODULUS> {
        fn description(&self) -> Description {
            RollingHash.description()
        }

        fn solve<S: Symbol>(
            &self,
            problem: Problem<S>,
            probe: &mut impl Probe,
        ) -> Result<Option<Match>, Error> {
            let by_table = longest_common::<S, HashTable<u32>, MODULUS>(problem, probe);
            let by_sorting = longest_common::<S, SortedList, MODULUS>(problem, probe);
            assert_eq!(by_table, by_sorting);
            Ok(by_table)
        }
    }

    #[test]
    fn a_collision_is_not_a_match() {
        let hash = |text: &[u8]| Windows::<3>::of_length(1).hashes(text).next();
        assert_eq!(hash(b"a"), hash(b"d"));
        assert_eq!(Colliding::<3>.find(&[b"a", b"d"]), Ok(None));
    }

    #[test]
    fn answers_stay_exact_under_a_tiny_modulus() {
        for algorithm in [&Colliding::<1> as &dyn Algorithm, &Colliding::<3>, &Colliding::<13>] {
            conformance::textbook_examples(algorithm);
            conformance::all_small_binary_inputs(algorithm);
            conformance::properties(algorithm);
        }
    }
}
