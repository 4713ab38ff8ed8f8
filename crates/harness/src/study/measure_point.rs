//! Measures several algorithms on the same inputs, and checks that their answers agree.

use std::time::{Duration, Instant};

use lcsubstr_core::{Limits, Match, Shape, Symbol};

use super::task::{Task, failure};
use crate::Failure;
use crate::measure::{Counted, Effort, Unmeasured};
use crate::record::{Figures, Status};

/// With a shorter time-out, a brief stall of the machine could stop a run that is fast enough.
const SHORTEST_TIMEOUT: Duration = Duration::from_millis(200);

/// A task, with the time that one run of it is expected to take and the time that it may take.
pub(super) struct PlannedRun<'a> {
    pub(super) task: Task<'a>,
    pub(super) predicted: Duration,
    pub(super) limit: Duration,
}

pub(super) struct PointMeasurer<'a> {
    pub(super) runs: &'a [PlannedRun<'a>],
    /// If only one run finishes, one of these confirms its answer. The filter does not apply to them.
    pub(super) all_tasks: &'a [Task<'a>],
    pub(super) effort: Effort,
    pub(super) limits: Limits,
    pub(super) deadline: Instant,
}

impl PointMeasurer<'_> {
    /// The status of each of the runs, in order, and the answer that they agree on.
    pub(super) fn measure<S: Symbol + From<u8>>(
        &self,
        inputs: &[&[S]],
    ) -> Result<(Vec<Status>, Vec<Match>), Failure> {
        // The quickest go first, so that a deadline costs the fewest results.
        let mut order = Vec::from_iter(self.runs.iter().enumerate());
        order.sort_by_key(|(_, run)| run.predicted);

        let mut statuses = vec![Status::Skipped(String::new()); order.len()];
        let mut answers = Vec::new();
        for (index, run) in order {
            let (status, answer) = self.measure_one(run, inputs)?;
            statuses[index] = status;
            answers.extend(answer.map(|answer| (run.task, answer)));
        }

        if let [(only, _)] = answers[..] {
            answers.extend(self.answer_of_another(only, inputs)?);
        }
        if answers.len() == 1 {
            for status in statuses.iter_mut().filter(|status| matches!(status, Status::Ok(_))) {
                *status =
                    Status::Skipped("no other algorithm could confirm the answer in time".into());
            }
        }
        match answers.iter().find(|(_, answer)| *answer != answers[0].1) {
            Some(&(differing, _)) => Err(failure(&[answers[0].0, differing], inputs)),
            None => Ok((statuses, answers.pop().map(|(_, answer)| answer).unwrap_or_default())),
        }
    }

    /// The status to record, and the answer if the run finished.
    fn measure_one<S: Symbol + From<u8>>(
        &self,
        &PlannedRun { task, predicted, limit }: &PlannedRun,
        inputs: &[&[S]],
    ) -> Result<(Status, Option<Vec<Match>>), Failure> {
        if predicted > limit {
            let reason = format!("a run would take about {predicted:.1?}; the limit is {limit:?}");
            return Ok((Status::Skipped(reason), None));
        }
        // The time left must cover the counted run, the timed runs, and one more in case the
        // prediction is too low.
        let time_per_run = self.time_left() / (self.effort.runs(predicted) + 1);
        if predicted >= time_per_run {
            return Ok((Status::Skipped("the study's time ran out".to_owned()), None));
        }

        // Stopping a run wastes all the time that it took, so it may overrun its limit by far.
        let timeout = (8 * limit).min(2 * time_per_run).max(SHORTEST_TIMEOUT);
        match task.measure(inputs, self.limits, self.effort.with_timeout(timeout)) {
            Ok((Counted { answer, steps, peak_bytes }, timing)) => {
                let length = answer.first().map_or(0, Match::length) as u64;
                Ok((Status::Ok(Figures { length, timing, peak_bytes, steps }), Some(answer)))
            }
            Err(Unmeasured::Refused(error)) => Ok((Status::Skipped(error.to_string()), None)),
            Err(late @ Unmeasured::TimedOut(_)) => Ok((Status::TimedOut(late.to_string()), None)),
            Err(Unmeasured::Faulty(fault)) => Err(failure(&[task], inputs).with_fault(fault)),
        }
    }

    /// The answer of the quickest task other than `task`, if it can be had in time.
    fn answer_of_another<S: Symbol + From<u8>>(
        &self,
        task: Task,
        inputs: &[&[S]],
    ) -> Result<Option<(Task<'_>, Vec<Match>)>, Failure> {
        let (shape, timeout) = (Shape::of(inputs), self.time_left().max(SHORTEST_TIMEOUT));
        let others = self.all_tasks.iter().filter(|other| other.name() != task.name());
        let quickest = others.min_by_key(|other| other.estimated_time(&shape));
        let Some(&other) = quickest.filter(|other| other.estimated_time(&shape) <= timeout) else {
            return Ok(None);
        };
        match other.answer(inputs, self.limits, timeout) {
            Ok(answer) => Ok(Some((other, answer))),
            Err(Unmeasured::Faulty(fault)) => Err(failure(&[other], inputs).with_fault(fault)),
            Err(_) => Ok(None),
        }
    }

    fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }
}
