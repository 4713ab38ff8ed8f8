//! The same binary search, with a count of the inputs that have each hash.
//!
//! No one input must hold the answer, so the table takes the windows of all, and memory is O(N·L).

use lcsubstr_core::query::{AtLeast, Cost, Ties};
use lcsubstr_core::{Error, Match, Occurrence, Probe, Problem, Symbol};

use crate::binary_search::verify;
use crate::cheap_hasher::HashTable;
use crate::modulus::MERSENNE_61;
use crate::windows::{Hash, Windows};
use crate::{RollingHash, cost};

impl AtLeast for RollingHash {
    fn cost() -> Cost {
        cost::at_least()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        Ok(longest_shared::<S, MERSENNE_61>(problem.inputs(), holders, ties, probe))
    }
}

fn longest_shared<S: Symbol, const MODULUS: u64>(
    inputs: &[&[S]],
    holders: usize,
    ties: Ties,
    probe: &mut impl Probe,
) -> Vec<Match> {
    let count_hashes =
        |length, probe: &mut _| HashCounts::<S, MODULUS>::new(inputs, length, holders, probe);
    let longest = inputs.iter().map(|input| input.len()).max().unwrap_or(0);
    let (mut shared, mut too_long, mut best) = (0, longest + 1, None);
    while too_long - shared > 1 {
        let length = shared.midpoint(too_long);
        match count_hashes(length, probe).first_shared(probe) {
            Some(found) => (shared, best) = (length, Some(found)),
            None => too_long = length,
        }
    }
    match ties {
        Ties::All if shared > 0 => count_hashes(shared, probe).all_shared(probe),
        _ => Vec::from_iter(best),
    }
}

/// How many inputs have each hash, for the windows of one length.
struct HashCounts<'a, S, const MODULUS: u64> {
    /// The inputs that hold a window at all, with their numbers.
    inputs: Vec<(usize, &'a [S])>,
    length: usize,
    holders: usize,
    windows: Windows<MODULUS>,
    /// The count, and the last input that added to it.
    counts: HashTable<(u32, u32)>,
}

impl<'a, S: Symbol, const MODULUS: u64> HashCounts<'a, S, MODULUS> {
    fn new(inputs: &[&'a [S]], length: usize, holders: usize, probe: &mut impl Probe) -> Self {
        let is_long_enough = |(_, text): &(usize, &[S])| text.len() >= length;
        let inputs = Vec::from_iter(inputs.iter().copied().enumerate().filter(is_long_enough));
        let (windows, mut counts) = (Windows::of_length(length), HashTable::default());
        for &(input, text) in &inputs {
            probe.steps(text.len());
            for hash in windows.hashes(text) {
                let (count, last_input) = counts.entry(hash).or_insert((1, input as u32));
                *count += u32::from(*last_input != input as u32);
                *last_input = input as u32;
            }
        }
        Self { inputs, length, holders, windows, counts }
    }

    /// The windows whose hash enough inputs have, in order.
    fn candidates(&self) -> impl Iterator<Item = (Occurrence, &'a [S], Hash)> {
        let all = self.inputs.iter().flat_map(|&(input, text)| {
            let hashed = text.windows(self.length).zip(self.windows.hashes(text)).enumerate();
            hashed.map(move |(start, (window, hash))| (Occurrence::new(input, start), window, hash))
        });
        all.filter(|(_, _, hash)| self.counts[hash].0 as usize >= self.holders)
    }

    fn first_shared(&self, probe: &mut impl Probe) -> Option<Match> {
        self.candidates().find_map(|(_, window, hash)| {
            let places = Vec::from_iter(self.inputs.iter().filter_map(|&(input, text)| {
                Some(Occurrence::new(input, verify(window, hash, text, self.windows, probe)?))
            }));
            (places.len() >= self.holders).then(|| Match::at(self.length, places))
        })
    }

    /// Groups all candidates by their symbols, since one hash may stand for several substrings.
    fn all_shared(&self, probe: &mut impl Probe) -> Vec<Match> {
        let mut by_hash: HashTable<Vec<Substring<S>>> = HashTable::default();
        for (place, window, hash) in self.candidates() {
            let known = by_hash.entry(hash).or_default();
            if !known.iter_mut().any(|substring| substring.add_if_equal(place, window, probe)) {
                known.push(Substring {
                    symbols: window,
                    firsts: vec![place],
                    last: place,
                    period: 0,
                });
            }
        }
        let mut shared = Vec::from_iter(by_hash.into_values().flatten().map(|found| found.firsts));
        shared.retain(|firsts| firsts.len() >= self.holders);
        shared.sort_unstable();
        shared.into_iter().map(|firsts| Match::at(self.length, firsts)).collect()
    }
}

struct Substring<'a, S> {
    symbols: &'a [S],
    /// The first occurrence in each input so far.
    firsts: Vec<Occurrence>,
    last: Occurrence,
    /// The distance between the last two occurrences, or 0.
    period: usize,
}

impl<S: Symbol> Substring<'_, S> {
    /// Takes `place` as an occurrence, if its `window` is one.
    fn add_if_equal(&mut self, place: Occurrence, window: &[S], probe: &mut impl Probe) -> bool {
        let is_new_input = place.input() != self.last.input();
        let distance = if is_new_input { 0 } else { place.start() - self.last.start() };
        // If the last two occurrences were this far apart too, the substring has this period. Then the
        // part of the window that overlaps the last occurrence is known to be equal. Without this,
        // `aaa…a` would take quadratic time.
        let known = match distance {
            1.. if distance == self.period => window.len().saturating_sub(distance),
            _ => 0,
        };
        probe.steps(window.len() - known);
        if window[known..] != self.symbols[known..] {
            return false;
        }
        if is_new_input {
            self.firsts.push(place);
        }
        (self.last, self.period) = (place, distance);
        true
    }
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::query::Solver;
    use lcsubstr_harness::conformance::queries;

    use super::*;

    struct Colliding<const MODULUS: u64>;

    impl<const MODULUS: u64> AtLeast for Colliding<MODULUS> {
        fn cost() -> Cost {
            RollingHash::cost()
        }

        fn solve_at_least<S: Symbol>(
            problem: Problem<S>,
            holders: usize,
            ties: Ties,
            probe: &mut impl Probe,
        ) -> Result<Vec<Match>, Error> {
            Ok(longest_shared::<S, MODULUS>(problem.inputs(), holders, ties, probe))
        }
    }

    #[test]
    fn answers_stay_exact_under_a_tiny_modulus() {
        for solver in [Solver::at_least::<Colliding<1>>(), Solver::at_least::<Colliding<13>>()] {
            queries::known_answers(solver);
            queries::all_small_binary_inputs(solver);
        }
    }
}
