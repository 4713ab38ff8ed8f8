//! The binary search and the verification, for either way of intersecting hashes.

use lcsubstr_core::{Match, Probe, Problem, Symbol};

use crate::Event;
use crate::windows::{Hash, Windows};

/// The hashes of one input's windows, each with a count of the inputs that have it.
pub(crate) trait Tally {
    /// Starts over with these hashes, each counted once.
    fn reset(&mut self, hashes: impl ExactSizeIterator<Item = Hash>, probe: &mut impl Probe);

    /// The count of `hash`, if it is among them.
    fn count(&mut self, hash: Hash, probe: &mut impl Probe) -> Option<&mut u32>;
}

/// The counts are 32 bits wide.
pub(crate) const MAX_SYMBOLS: u64 = u32::MAX as u64;

pub(crate) fn longest_common<S: Symbol, const MODULUS: u64>(
    problem: Problem<S>,
    tally: &mut impl Tally,
    probe: &mut impl Probe,
) -> Option<Match> {
    let mut best = None;
    // The inputs share a substring of length `shared`, and none of length `too_long`.
    let (mut shared, mut too_long) = (0, problem.inputs()[problem.shortest()].len() + 1);
    while too_long - shared > 1 {
        let length = shared.midpoint(too_long);
        probe.event(|| Event::Guess { shared, too_long, length });
        match common_window::<S, MODULUS>(problem, length, tally, probe) {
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
    tally: &mut impl Tally,
    probe: &mut impl Probe,
) -> Option<Match> {
    let windows = Windows::<MODULUS>::of_length(length);
    let (inputs, shortest) = (problem.inputs(), problem.shortest());
    let hashed = |input: usize| Event::Hashed(input, windows.hashes(inputs[input]).collect());

    tally.reset(windows.hashes(inputs[shortest]), probe);
    probe.event(|| hashed(shortest));
    let mut counted = 1;
    for input in (1..inputs.len()).filter(|&input| input != shortest) {
        let mut survivors = 0;
        for hash in windows.hashes(inputs[input]) {
            // Only a hash that every earlier input had advances, and only once for this input.
            if let Some(count) = tally.count(hash, probe).filter(|count| **count == counted) {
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

    probe.event(|| hashed(0));
    for (window, hash) in problem.first().windows(length).zip(windows.hashes(problem.first())) {
        if tally.count(hash, probe).is_some_and(|count| *count == counted) {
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
    use lcsubstr_core::{Algorithm, Description, Error, Find};
    use lcsubstr_harness::conformance;

    use super::*;
    use crate::RollingHash;
    use crate::sorted::SortedTally;
    use crate::table::TableTally;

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
            let by_table = longest_common::<S, MODULUS>(problem, &mut TableTally::new(0), probe);
            let by_sorting = longest_common::<S, MODULUS>(problem, &mut SortedTally::new(0), probe);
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
