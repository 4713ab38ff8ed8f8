use super::solver::solver;
use super::{Cost, Query, Solver};
use crate::{Error, Limits, Match, Probe, Symbol};

/// Finds the longest substring that occurs twice in one text.
pub trait Repeat: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves for a `text` that is not empty, reporting its work to `probe`.
    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error>;

    /// The same, for a solver that can use threads or that checks its memory as it goes. Others need not
    /// implement this.
    fn solve_repeat_within<S: Symbol>(
        text: &[S],
        _limits: Limits,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        Self::solve_repeat(text, probe)
    }

    /// The earliest of the longest repeats, with its first two occurrences, which may overlap.
    fn longest_repeat<S: Symbol>(&self, text: &[S]) -> Result<Option<Match>, Error> {
        Ok(Solver::repeat::<Self>().ask(&Query::Repeat, &[text])?.pop())
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::Repeat`].
    pub const fn repeat<A: Repeat>() -> Self {
        solver!(A::cost, Repeat {}, |inputs, limits, probe| match inputs[0] {
            [] => Ok(Vec::new()),
            text => A::solve_repeat_within(text, limits, probe).map(Vec::from_iter),
        })
    }
}
