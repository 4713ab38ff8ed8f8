use super::solver::solver;
use super::{Cost, ListRequest, Query, Solver};
use crate::{Error, Match, Probe, Symbol};

/// Finds what is duplicated in any number of inputs.
///
/// A *maximal repeat* is a substring that occurs at least twice, in one input or in several, and that
/// would lose an occurrence if it were extended to the left or to the right. In `banana`, `ana` is one.
/// `an` is not, because an `a` follows it both times.
pub trait MaximalRepeats: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves for `holders` from 1 to the number of inputs, reporting its work to `probe`. An input may
    /// be empty.
    fn solve_maximal_repeats<S: Symbol>(
        inputs: &[&[S]],
        holders: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error>;

    /// The maximal repeats of at least `min_length` symbols that occur in at least `holders` different
    /// inputs, each with all its occurrences. The longest come first, and among equals the one that
    /// occurs first. With a `limit`, only so many are given.
    fn maximal_repeats<S: Symbol>(
        &self,
        inputs: &[&[S]],
        min_length: usize,
        holders: usize,
        limit: Option<usize>,
    ) -> Result<Vec<Match>, Error> {
        let query = Query::MaximalRepeats { min_length, holders, limit };
        Solver::maximal_repeats::<Self>().ask(&query, inputs)
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::MaximalRepeats`].
    pub const fn maximal_repeats<A: MaximalRepeats>() -> Self {
        solver!(A::cost, MaximalRepeats { min_length, holders, limit }, |inputs, limits, probe| {
            let request = ListRequest::new(A::cost(), inputs, *min_length, *limit, limits);
            A::solve_maximal_repeats(inputs, *holders, request, probe)
        })
    }
}
