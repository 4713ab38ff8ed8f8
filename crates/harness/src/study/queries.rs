//! The sweep over the other queries.

use std::time::Instant;

use lcsubstr_core::query::{QueryKind, Solver};
use lcsubstr_core::{Match, Shape};

use super::attempt::{effort, out_of_time, settle, too_slow};
use super::points::{doubling, point_of};
use super::{Error, Study};
use crate::Failure;
use crate::measure::measure_query;
use crate::question::Question;
use crate::record::{Measurement, Point, Status, Sweep};
use crate::samples::slices;
use crate::workload::Workload;

/// The inputs of every query in a report.
pub const QUERY_WORKLOAD: Workload = Workload::Mutated;

impl Study<'_> {
    pub(super) fn query_points(&self) -> Vec<(QueryKind, usize)> {
        let is_wanted = |kind: &&QueryKind| self.solvers_for(**kind).next().is_some();
        let at = |size| QueryKind::ALL.iter().filter(is_wanted).map(move |&kind| (kind, size));
        doubling(32, self.plan.long_size).step_by(2).flat_map(at).collect()
    }

    pub(super) fn measure_queries(
        &self,
        deadline: Instant,
        announce: &mut impl FnMut(&Point),
    ) -> Result<Vec<Measurement>, Error> {
        let mut measurements = Vec::new();
        for (kind, size) in self.query_points() {
            let question = Question::new(kind, QUERY_WORKLOAD, size, self.plan.seed);
            let inputs = slices(&question.inputs);
            let shape = question.query.shape(&inputs);
            let point = point_of(Sweep::Query, kind.name(), &shape);
            announce(&point);

            let (mut statuses, mut answers) = (Vec::new(), Vec::new());
            let disagreement = || {
                let solvers =
                    Vec::from_iter(self.solvers.iter().copied().filter(|s| s.kind() == kind));
                self.locate(Failure::among_solvers(&solvers, &question.query, &inputs), &point)
            };
            for solver in self.solvers_for(kind) {
                let (status, answer) =
                    self.attempt(solver, &question, &shape, deadline).ok_or_else(disagreement)?;
                statuses.push((solver.name(), status));
                answers.extend(answer);
            }
            if let [_] = answers[..] {
                let alone = statuses.iter_mut().find(|(_, status)| matches!(status, Status::Ok(_)));
                if let Some((name, status)) = alone {
                    match self.second_answer(name, &question, &shape) {
                        Some(answer) => answers.push(answer),
                        None => {
                            *status = Status::Skipped("no other solver could confirm it".into());
                        }
                    }
                }
            }
            if answers.iter().any(|answer| *answer != answers[0]) {
                return Err(disagreement().into());
            }
            measurements.extend(statuses.into_iter().map(|(name, status)| Measurement {
                algorithm: name.to_owned(),
                point: point.clone(),
                status,
            }));
        }
        Ok(measurements)
    }

    fn solvers_for(&self, kind: QueryKind) -> impl Iterator<Item = Solver> {
        let solvers = self.solvers.iter().copied().filter(move |solver| solver.kind() == kind);
        solvers.filter(move |solver| self.is_selected(solver.name(), kind.name()))
    }

    /// How it went, and the answer if there is one; `None` if the solver is at fault.
    fn attempt(
        &self,
        solver: Solver,
        question: &Question,
        shape: &Shape,
        deadline: Instant,
    ) -> Option<(Status, Option<Vec<Match>>)> {
        let (predicted, limit) = (solver.estimate(shape).time(), 3 * self.run_limit(false));
        if predicted > limit {
            return Some((too_slow(predicted, limit), None));
        }
        if Instant::now() >= deadline {
            return Some((out_of_time(), None));
        }
        let (inputs, effort) = (slices(&question.inputs), effort(&self.plan, 4 * limit));
        self.calm.wait();
        let measured = measure_query(solver, &question.query, &inputs, self.limits, effort);
        settle(measured, |answer| answer.first().map_or(0, Match::length)).ok()
    }

    fn second_answer(&self, alone: &str, question: &Question, shape: &Shape) -> Option<Vec<Match>> {
        let is_other = |one: &&Solver| one.kind() == question.query.kind() && one.name() != alone;
        let referee =
            self.solvers.iter().filter(is_other).min_by_key(|one| one.estimate(shape).time());
        let referee = referee.filter(|one| one.estimate(shape).time() <= self.run_limit(true))?;
        referee.ask_within(&question.query, &slices(&question.inputs), self.limits).ok()
    }
}
