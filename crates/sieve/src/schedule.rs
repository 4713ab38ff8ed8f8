//! Chooses the threshold of each round.
//!
//! A round at a high threshold takes few samples, but finds nothing if the answer is shorter. So the
//! threshold starts high and falls. It should not fall far below the *chance length*, the length that
//! unrelated inputs of these sizes share anyway, because below that nearly everything matches.

use crate::grid::Planner;

/// What the rounds so far have shown about the answer's length.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// The answer is known to be at least this long, so no threshold needs to be lower.
    pub(crate) at_least: usize,
    /// The threshold of the last round, which found too little.
    failed: Option<usize>,
    /// The length of the shortest input.
    shortest: usize,
    chance_length: usize,
    /// Whether the threshold falls by only an eighth a round, once it is below the chance length.
    ///
    /// Down there, lowering it by one symbol multiplies the number of matches by about the size of the
    /// alphabet. That is harmless if the first match ends the search. It is not if a round must keep
    /// its matches, as it must with more than two inputs, or when the matches are themselves wanted.
    lowers_slowly: bool,
}

impl Schedule {
    pub(crate) fn new<S>(inputs: &[&[S]], match_chance: f32) -> Self {
        /// The chance length is the one at which 2³ matches are expected, so that a round at that
        /// length seldom finds none.
        const MARGIN_BITS: f32 = 3.0;

        // There are 2^start_bits ways to choose a start in every input. Each further symbol that
        // must be equal at all those starts divides the number that match by 2^bits_per_symbol.
        let start_bits: f32 = inputs.iter().map(|input| (input.len() as f32).log2()).sum();
        let bits_per_symbol = -match_chance.log2() * (inputs.len() - 1) as f32;
        // A round at threshold 1 pairs up all equal symbols, which is slow. So try 2 first if even
        // one match of that length is expected.
        let least = if start_bits >= 2.0 * bits_per_symbol { 2 } else { 0 };
        Self {
            at_least: 0,
            failed: None,
            shortest: inputs.iter().map(|input| input.len()).min().unwrap_or(0),
            chance_length: least.max(((start_bits - MARGIN_BITS) / bits_per_symbol) as usize),
            lowers_slowly: inputs.len() > 2,
        }
    }

    pub(crate) fn chance_length(&self) -> usize {
        self.chance_length.max(1)
    }

    /// Aims at many matches of `min_length` or more, instead of the one longest.
    pub(crate) fn aim_at_matches_from(&mut self, min_length: usize, wants_all: bool) {
        (self.at_least, self.lowers_slowly) = (min_length, true);
        if wants_all {
            // No higher threshold finds them all, so go on as if those had been tried.
            (self.failed, self.chance_length) = (Some(min_length + 1), min_length);
        }
    }

    pub(crate) fn failed_at(&mut self, threshold: usize, at_least: usize) {
        (self.failed, self.at_least) = (Some(threshold), self.at_least.max(at_least));
    }

    /// Whether the rounds should go on after a flood at `threshold`. In a few pages of prose the chance
    /// length is easily estimated too low, and a round at twice that length is far quicker than narrowing.
    pub(crate) fn retries_after_flood_at(&mut self, threshold: usize) -> bool {
        const LOW: usize = 8;

        let retries =
            threshold <= LOW && threshold == self.chance_length && self.failed > Some(2 * LOW);
        if retries {
            self.chance_length = 2 * threshold;
        }
        retries
    }

    /// The next threshold, or `None` if the inputs share nothing.
    ///
    /// Normally it is a regular step below the last. But a round at the length that the answer is known or
    /// expected to reach would probably be the last round, so the schedule jumps there if that costs
    /// at most `max_jump_cost` times as much as the regular round.
    pub(crate) fn next(
        &self,
        planner: &Planner,
        lengths: [usize; 2],
        max_jump_cost: f32,
    ) -> Option<usize> {
        let regular = match self.failed {
            None => self.shortest / 2,
            Some(1) => return None,
            // The cost of a round is proportional to 1/√threshold. Dividing by 4 doubles it, so all
            // rounds together cost twice as much as the last.
            Some(failed) if failed > self.chance_length => (failed / 4).max(self.chance_length),
            Some(failed) if self.lowers_slowly => failed - failed.div_ceil(8),
            Some(failed) => failed / if failed > 64 { 4 } else { 2 },
        };
        let regular = regular.max(self.at_least).max(1);

        let is_below_chance = self.failed.is_some_and(|failed| failed <= self.chance_length);
        if is_below_chance && self.lowers_slowly {
            return Some(regular);
        }
        let jump = self.at_least.max(if is_below_chance { 0 } else { self.chance_length }).max(1);
        let cost = |threshold| planner.plan(threshold, lengths).cost;
        Some(if jump < regular && cost(jump) <= max_jump_cost * cost(regular) {
            jump
        } else {
            regular
        })
    }
}
