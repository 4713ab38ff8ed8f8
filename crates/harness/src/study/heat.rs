//! One heat: several algorithms on the same inputs, with their answers cross-checked.

use std::time::{Duration, Instant};

use lcsubstr_core::{Algorithm, Find, Limits, Match, Shape, Symbol};

use super::Plan;
use super::attempt::{effort, out_of_time, settle, too_slow};
use super::calm::Calm;
use super::points::Inputs;
use crate::Failure;
use crate::measure::{Unmeasured, count, measure};
use crate::record::Status;
use crate::samples::slices;

/// An algorithm and its answer.
type Opinion<'a> = (&'a dyn Algorithm, Option<Match>);

pub(super) struct Entrant<'a> {
    pub(super) algorithm: &'a dyn Algorithm,
    pub(super) predicted: Duration,
    pub(super) run_limit: Duration,
}

pub(super) struct Heat<'a> {
    pub(super) entrants: &'a [Entrant<'a>],
    /// Who may be asked for a second opinion, if only one entrant finishes.
    pub(super) referees: &'a [&'a dyn Algorithm],
    pub(super) plan: &'a Plan,
    pub(super) limits: Limits,
    pub(super) calm: &'a Calm,
    pub(super) deadline: Instant,
}

impl Heat<'_> {
    /// The status of each entrant, in order.
    pub(super) fn run(&self, inputs: &Inputs) -> Result<Vec<Status>, Failure> {
        match inputs {
            Inputs::Narrow(inputs) => self.run_on(&slices(inputs)),
            Inputs::Wide(inputs) => self.run_on(&slices(inputs)),
        }
    }

    fn run_on<S: Symbol + From<u8>>(&self, inputs: &[&[S]]) -> Result<Vec<Status>, Failure> {
        // The quickest go first, so that a deadline costs the fewest results.
        let mut order = Vec::from_iter(self.entrants.iter().enumerate());
        order.sort_by_key(|(_, entrant)| entrant.predicted);

        let mut statuses = vec![Status::Skipped(String::new()); order.len()];
        let mut answers: Vec<Opinion> = Vec::new();
        for (index, entrant) in order {
            let (status, answer) = self.measure(entrant, inputs)?;
            statuses[index] = status;
            answers.extend(answer.map(|answer| (entrant.algorithm, answer)));
        }

        if let [(alone, _)] = answers[..] {
            answers.extend(self.second_opinion(alone, inputs)?);
        }
        if answers.len() == 1 {
            for status in statuses.iter_mut().filter(|status| matches!(status, Status::Ok(_))) {
                *status =
                    Status::Skipped("no other algorithm could confirm the answer in time".into());
            }
        }
        match answers.iter().find(|(_, answer)| *answer != answers[0].1) {
            Some(&(dissenter, _)) => Err(Failure::among(&[answers[0].0, dissenter], inputs)),
            None => Ok(statuses),
        }
    }

    fn measure<S: Symbol + From<u8>>(
        &self,
        &Entrant { algorithm, predicted, run_limit }: &Entrant,
        inputs: &[&[S]],
    ) -> Result<(Status, Option<Option<Match>>), Failure> {
        if predicted > run_limit {
            return Ok((too_slow(predicted, run_limit), None));
        }
        // A share of what is left for each run, and a spare one in case the prediction is low.
        let affordable = self.time_left() / (self.plan.min_samples + 2);
        if predicted >= affordable {
            return Ok((out_of_time(), None));
        }

        let effort = effort(self.plan, (8 * run_limit).min(2 * affordable));
        self.calm.wait();
        let measured = measure(algorithm, inputs, self.limits, effort);
        settle(measured, |answer| answer.as_ref().map_or(0, Match::length))
            .map_err(|fault| Failure::of_fault(algorithm, fault, inputs))
    }

    fn second_opinion<S: Symbol + From<u8>>(
        &self,
        alone: &dyn Algorithm,
        inputs: &[&[S]],
    ) -> Result<Option<Opinion<'_>>, Failure> {
        let shape = Shape::of(inputs);
        let others = self.referees.iter().filter(|referee| referee.name() != alone.name());
        let Some(&referee) = others.min_by_key(|referee| referee.estimate(&shape).time()) else {
            return Ok(None);
        };
        let patience = self.time_left().max(Duration::from_millis(200));
        if referee.estimate(&shape).time() > patience {
            return Ok(None);
        }
        match count(referee, inputs, self.limits, Some(patience)) {
            Ok(counted) => Ok(Some((referee, counted.answer))),
            Err(Unmeasured::Faulty(fault)) => Err(Failure::of_fault(referee, fault, inputs)),
            Err(_) => Ok(None),
        }
    }

    fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }
}
