//! Runs rounds at falling thresholds, until one finds the answer.

use lcsubstr_core::{Limits, Probe};

use crate::Event;
use crate::budget::{Budget, Flooded};
use crate::chance::match_chance;
use crate::context::Context;
use crate::grid::Planner;
use crate::raw_symbol::RawSymbol;
use crate::raw_symbol::total_length;
use crate::schedule::Schedule;
use crate::tuning::Tuning;

/// What a round at some threshold found.
pub(crate) enum Outcome<T> {
    Answer(T),
    /// The threshold was too high. The next one need not be lower than `at_least`.
    TooHigh {
        at_least: usize,
    },
}

pub(crate) struct ThresholdSearch<'a> {
    pub(crate) schedule: Schedule,
    planner: Planner,
    /// The lengths of the two inputs that each round compares first. That pass decides a round's cost.
    lengths: [usize; 2],
    context: Context<'a>,
}

impl<'a> ThresholdSearch<'a> {
    /// Each round starts by comparing `two_inputs`. `fallback_bytes` is the memory that the caller's fallback
    /// would need; if `limits` do not allow that, the passes get a larger budget.
    pub(crate) fn new<S: RawSymbol>(
        inputs: &[&[S]],
        two_inputs: [&[S]; 2],
        fallback_bytes: u64,
        limits: Limits,
        tuning: &'a Tuning,
        probe: &'a mut dyn Probe,
    ) -> Self {
        let planner = Planner::new::<S>(match_chance(two_inputs), tuning);
        let (schedule, lengths) =
            (Schedule::new(inputs, planner.match_chance), two_inputs.map(<[S]>::len));
        let [s, t] = planner.plan(schedule.chance_length(), lengths).steps;
        let chance_rate =
            (lengths[0] / s + lengths[1] / t) as f32 / (lengths[0] + lengths[1]) as f32;

        let max_bytes = limits.max_bytes().unwrap_or(u64::MAX);
        let budget = Budget::new(total_length(inputs), chance_rate, max_bytes, tuning);
        let budget = if fallback_bytes > max_bytes { budget.without_fallback() } else { budget };
        let context = Context { tuning, threads: limits.threads().get(), budget, probe };
        Self { schedule, planner, lengths, context }
    }

    /// The first answer that `round` gives, or `None` if even a threshold of 1 is too high.
    pub(crate) fn run<T>(
        mut self,
        mut round: impl FnMut(usize, &Planner, &mut Context) -> Result<Outcome<T>, Flooded>,
    ) -> Result<Option<T>, Flooded> {
        let max_jump_cost = self.context.tuning.max_jump_cost;
        while let Some(threshold) = self.schedule.next(&self.planner, self.lengths, max_jump_cost) {
            match round(threshold, &self.planner, &mut self.context) {
                Ok(Outcome::Answer(answer)) => return Ok(Some(answer)),
                Ok(Outcome::TooHigh { at_least }) => self.schedule.failed_at(threshold, at_least),
                Err(Flooded) => {
                    self.context.report(|| Event::Flooded);
                    if !self.schedule.retries_after_flood_at(threshold) {
                        return Err(Flooded);
                    }
                }
            }
        }
        Ok(None)
    }
}
