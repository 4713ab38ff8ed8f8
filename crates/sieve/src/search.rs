//! Rounds at falling thresholds, until one settles the question.

use lcsubstr_core::{Limits, Probe};

use crate::agreement::agreement;
use crate::budget::{Budget, Flooded};
use crate::grid::Planner;
use crate::pass::Context;
use crate::schedule::Schedule;
use crate::tuning::Tuning;
use crate::{Event, Unit};

/// What a round at some threshold found.
pub(crate) enum Outcome<T> {
    Settled(T),
    /// A lower threshold is needed, though none below this.
    TooHigh {
        at_least: usize,
    },
}

pub(crate) struct Search<'a> {
    pub(crate) schedule: Schedule,
    planner: Planner,
    /// Those of the first pass of each round, which decide its cost.
    lengths: [usize; 2],
    context: Context<'a>,
}

impl<'a> Search<'a> {
    /// Each round starts by comparing `pair`. A flood will be followed by something that needs
    /// `fallback_bytes`.
    pub(crate) fn new<U: Unit>(
        inputs: &[&[U]],
        pair: [&[U]; 2],
        fallback_bytes: u64,
        limits: Limits,
        tuning: &'a Tuning,
        probe: &'a mut dyn Probe,
    ) -> Self {
        let planner = Planner::new::<U>(agreement(pair), tuning);
        let (schedule, lengths) = (Schedule::new(inputs, planner.agreement), pair.map(<[U]>::len));
        let [s, t] = planner.plan(schedule.by_chance(), lengths).steps;
        let chance_rate =
            (lengths[0] / s + lengths[1] / t) as f32 / (lengths[0] + lengths[1]) as f32;

        let max_bytes = limits.max_bytes().unwrap_or(u64::MAX);
        let budget = Budget::new(crate::total_length(inputs), chance_rate, max_bytes, tuning);
        let budget = if fallback_bytes > max_bytes { budget.for_last_resort() } else { budget };
        let context = Context { tuning, threads: limits.threads().get(), budget, probe };
        Self { schedule, planner, lengths, context }
    }

    /// What `round` settles on, or `None` if even a threshold of 1 is too high.
    pub(crate) fn run<T>(
        mut self,
        mut round: impl FnMut(usize, &Planner, &mut Context) -> Result<Outcome<T>, Flooded>,
    ) -> Result<Option<T>, Flooded> {
        let worth = self.context.tuning.worth_of_a_jump;
        while let Some(threshold) = self.schedule.next(&self.planner, self.lengths, worth) {
            match round(threshold, &self.planner, &mut self.context) {
                Ok(Outcome::Settled(answer)) => return Ok(Some(answer)),
                Ok(Outcome::TooHigh { at_least }) => self.schedule.failed_at(threshold, at_least),
                Err(Flooded) => {
                    self.context.report(|| Event::Flooded);
                    self.schedule.flooded_at(threshold);
                    self.planner = self.planner.with_longer_grams().ok_or(Flooded)?;
                }
            }
        }
        Ok(None)
    }
}
