use super::solver::{Answer, Method};
use super::{Cost, Query, QueryKind, Solver};
use crate::{Error, Limits, Match, Occurrence, Probe, Symbol};

/// Finds a pattern in any number of inputs.
pub trait Search: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// The occurrences of `pattern`, which is not empty, in any order.
    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error>;

    /// Every occurrence of `pattern`, overlapping ones too, or `None` if it has none.
    fn search<S: Symbol>(&self, pattern: &[S], inputs: &[&[S]]) -> Result<Option<Match>, Error> {
        Ok(Solver::search::<Self>().ask(&Query::search(pattern), inputs)?.pop())
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::Search`].
    pub const fn search<A: Search>() -> Self {
        Self::new::<By<A>>()
    }
}

struct By<A>(A);

impl<A: Search> Method for By<A> {
    const KIND: QueryKind = QueryKind::Search;

    fn cost() -> Cost {
        A::cost()
    }

    fn answer<S: Symbol + TryFrom<u32>>(
        query: &Query,
        inputs: &[&[S]],
        _limits: Limits,
        probe: &mut impl Probe,
    ) -> Option<Answer> {
        let Query::Search { pattern } = query else { return None };
        let Ok(pattern) =
            pattern.iter().map(|&code| S::try_from(code)).collect::<Result<Vec<S>, _>>()
        else {
            return Some(Ok(Vec::new()));
        };
        Some(A::solve_search(&pattern, inputs, probe).map(|places| {
            Vec::from_iter((!places.is_empty()).then(|| Match::at(pattern.len(), places)))
        }))
    }
}
