use super::solver::solver;
use super::{Cost, Query, Solver};
use crate::problem::trivial_answer;
use crate::{Error, Match, Probe, Problem, Symbol};

/// Finds every distinct longest common substring.
pub trait AllTies: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves, reporting its work to `probe`.
    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error>;

    /// The ties in the order of their starts in the first input, each with its first occurrence in
    /// every input.
    fn find_all<S: Symbol>(&self, inputs: &[&[S]]) -> Result<Vec<Match>, Error> {
        Solver::all::<Self>().ask(&Query::All, inputs)
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::All`].
    pub const fn all<A: AllTies>() -> Self {
        solver!(A::cost, All {}, |inputs, limits, probe| match Problem::new(inputs, limits) {
            Some(problem) => A::solve_all(problem, probe),
            None => Ok(Vec::from_iter(trivial_answer(inputs))),
        })
    }
}
