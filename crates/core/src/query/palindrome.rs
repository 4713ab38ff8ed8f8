use super::solver::{Answer, Method};
use super::{Cost, Query, QueryKind, Solver};
use crate::{Error, Limits, Match, Probe, Symbol};

/// Finds the longest substring that reads the same in both directions.
pub trait Palindrome: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves for a `text` that is not empty, reporting its work to `probe`.
    fn solve_palindrome<S: Symbol>(
        text: &[S],
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error>;

    /// The leftmost of the longest palindromes, or `None` if `text` is empty.
    fn longest_palindrome<S: Symbol>(&self, text: &[S]) -> Result<Option<Match>, Error> {
        Ok(Solver::palindrome::<Self>().ask(&Query::Palindrome, &[text])?.pop())
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::Palindrome`].
    pub const fn palindrome<A: Palindrome>() -> Self {
        Self::new::<By<A>>()
    }
}

struct By<A>(A);

impl<A: Palindrome> Method for By<A> {
    const KIND: QueryKind = QueryKind::Palindrome;

    fn cost() -> Cost {
        A::cost()
    }

    fn answer<S: Symbol + TryFrom<u32>>(
        query: &Query,
        inputs: &[&[S]],
        _limits: Limits,
        probe: &mut impl Probe,
    ) -> Option<Answer> {
        (*query == Query::Palindrome).then(|| match inputs[0] {
            [] => Ok(Vec::new()),
            text => A::solve_palindrome(text, probe).map(Vec::from_iter),
        })
    }
}
