use super::solver::solver;
use super::{Cost, ListRequest, Query, Solver};
use crate::{Error, Match, Probe, Symbol};

/// Finds which of many inputs share a passage with each other.
pub trait Pairs: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves, reporting its work to `probe`. An input may be empty.
    fn solve_pairs<S: Symbol>(
        inputs: &[&[S]],
        second_side: Option<usize>,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error>;

    /// A match for each two inputs whose longest common substring has at least `min_length` symbols. It
    /// is that substring, and it tells how much of the two inputs is [covered](Match::covered). The
    /// longest come first, and equals are ordered by the inputs' numbers. With a `limit`, only so many
    /// are given.
    ///
    /// With `second_side`, the inputs from that number on are compared only with those before it.
    fn pairs<S: Symbol>(
        &self,
        inputs: &[&[S]],
        min_length: usize,
        second_side: Option<usize>,
        limit: Option<usize>,
    ) -> Result<Vec<Match>, Error> {
        Solver::pairs::<Self>().ask(&Query::Pairs { min_length, second_side, limit }, inputs)
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::Pairs`].
    pub const fn pairs<A: Pairs>() -> Self {
        solver!(A::cost, Pairs { min_length, second_side, limit }, |inputs, limits, probe| {
            let request = ListRequest::new(A::cost(), inputs, *min_length, *limit, limits);
            A::solve_pairs(inputs, *second_side, request, probe)
        })
    }
}
