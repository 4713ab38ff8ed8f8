//! Chooses the threshold of each round.

use crate::grid::Planner;

/// What the rounds so far have shown about the answer's length.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    /// Something this long is common to all inputs.
    pub(crate) at_least: usize,
    /// The threshold of the last round, which found nothing.
    pub(crate) failed: Option<usize>,
    shortest: usize,
    /// The length that random inputs of these sizes would very likely share.
    by_chance: usize,
    is_pair: bool,
}

impl Schedule {
    pub(crate) fn new<U>(inputs: &[&[U]], shared_prefix: usize, agreement: f32) -> Self {
        /// Aim for 2³ matches by chance, so that the round seldom finds none.
        const MARGIN: f32 = 3.0;

        let placings: f32 = inputs.iter().map(|input| (input.len() as f32).log2()).sum();
        let bits_per_symbol = -agreement.log2() * (inputs.len() - 1) as f32;
        Self {
            at_least: shared_prefix,
            failed: None,
            shortest: inputs.iter().map(|input| input.len()).min().unwrap_or(0),
            by_chance: ((placings - MARGIN) / bits_per_symbol) as usize,
            is_pair: inputs.len() == 2,
        }
    }

    pub(crate) fn by_chance(&self) -> usize {
        self.by_chance.max(1)
    }

    /// Learns from a flood at `threshold` that chance gives more, and so aims higher.
    pub(crate) fn flooded_at(&mut self, threshold: usize) {
        let above = self.failed.unwrap_or(self.shortest + 1);
        let between = (above as f64 * threshold as f64).sqrt() as usize;
        self.by_chance = self.by_chance.max(between.min(above - 1));
    }

    /// The next threshold, or `None` if the inputs share nothing.
    pub(crate) fn next(&self, planner: &Planner, lengths: [usize; 2]) -> Option<usize> {
        /// Take a round that should settle the answer, if it costs at most this many plain ones.
        const WORTH: f32 = 4.0;

        let plain = match self.failed {
            None => self.shortest / 2,
            Some(1) => return None,
            // A round costs 1/√T, so this doubles the cost, and all rounds cost twice the last.
            Some(failed) if failed > self.by_chance => (failed / 4).max(self.by_chance),
            Some(failed) if self.is_pair => failed / 2,
            // Below chance, two of many inputs share very much more with each symbol less.
            Some(failed) => failed - failed.div_ceil(8),
        };
        let plain = plain.max(self.at_least).max(1);
        let likely = self.at_least.max(self.by_chance).max(1);
        let cost = |threshold| planner.plan(threshold, lengths).cost;
        Some(if likely < plain && cost(likely) <= WORTH * cost(plain) { likely } else { plain })
    }
}
