//! Chooses the threshold of each round.

use crate::grid::Planner;

/// What the rounds so far have shown about the answer's length.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// No threshold needs to be lower.
    pub(crate) at_least: usize,
    /// The threshold of the last round, which found too little.
    failed: Option<usize>,
    shortest: usize,
    /// The length that random inputs of these sizes would very likely share.
    by_chance: usize,
    /// Whether each symbol below chance multiplies the matches that a round must keep.
    is_steep: bool,
    /// After a flood, a low threshold is a risk, so no round is skipped.
    has_flooded: bool,
}

impl Schedule {
    pub(crate) fn new<U>(inputs: &[&[U]], agreement: f32) -> Self {
        /// Aim for 2³ matches by chance, so that the round seldom finds none.
        const MARGIN: f32 = 3.0;

        let placings: f32 = inputs.iter().map(|input| (input.len() as f32).log2()).sum();
        let bits_per_symbol = -agreement.log2() * (inputs.len() - 1) as f32;
        // A round at 1 pairs up all equal symbols, so even one match by chance is worth trying for.
        let least = if placings >= 2.0 * bits_per_symbol { 2 } else { 0 };
        Self {
            at_least: 0,
            failed: None,
            shortest: inputs.iter().map(|input| input.len()).min().unwrap_or(0),
            by_chance: least.max(((placings - MARGIN) / bits_per_symbol) as usize),
            is_steep: inputs.len() > 2,
            has_flooded: false,
        }
    }

    pub(crate) fn by_chance(&self) -> usize {
        self.by_chance.max(1)
    }

    /// Aims at many matches of `min_length` or more, instead of the one longest.
    pub(crate) fn gather_from(&mut self, min_length: usize, wants_all: bool) {
        (self.at_least, self.is_steep) = (min_length, true);
        if wants_all {
            (self.failed, self.by_chance) = (Some(min_length + 1), min_length);
        }
    }

    pub(crate) fn failed_at(&mut self, threshold: usize, at_least: usize) {
        (self.failed, self.at_least) = (Some(threshold), self.at_least.max(at_least));
    }

    /// Learns from a flood at `threshold` that chance gives more, and so aims higher.
    pub(crate) fn flooded_at(&mut self, threshold: usize) {
        self.has_flooded = true;
        let above = self.failed.unwrap_or(self.shortest + 1);
        let between = (above as f64 * threshold as f64).sqrt() as usize;
        self.by_chance = self.by_chance.max(between.min(above - 1));
    }

    /// The next threshold, or `None` if the inputs share nothing.
    pub(crate) fn next(&self, planner: &Planner, lengths: [usize; 2], worth: f32) -> Option<usize> {
        let plain = match self.failed {
            None => self.shortest / 2,
            Some(1) => return None,
            // A round costs 1/√T, so this doubles the cost, and all rounds cost twice the last.
            Some(failed) if failed > self.by_chance => (failed / 4).max(self.by_chance),
            Some(failed) if self.is_steep => failed - failed.div_ceil(8),
            Some(failed) => failed / if failed > 64 { 4 } else { 2 },
        };
        let plain = plain.max(self.at_least).max(1);
        if self.has_flooded {
            return Some(plain);
        }
        let is_refuted = self.failed.is_some_and(|failed| failed <= self.by_chance);
        let likely = self.at_least.max(if is_refuted { 0 } else { self.by_chance }).max(1);
        let cost = |threshold| planner.plan(threshold, lengths).cost;
        Some(
            if likely < plain
                && !(is_refuted && self.is_steep)
                && cost(likely) <= worth * cost(plain)
            {
                likely
            } else {
                plain
            },
        )
    }
}
