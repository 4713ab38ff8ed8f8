use super::solver::solver;
use super::{Cost, ListRequest, Query, Solver};
use crate::{Error, Match, Probe, Symbol};

/// Finds the parts of the inputs that come from a *template*, such as a licence header or the questions
/// of an exam. [`Masked`](super::Masked) then hides those parts from any other query.
pub trait Exclude: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves for `inputs` that are templates from number `first_template` on, reporting its work to
    /// `probe`. Any of them may be empty.
    fn solve_excluded<S: Symbol>(
        inputs: &[&[S]],
        first_template: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error>;

    /// The symbols of `inputs` that lie in a substring of `min_length` symbols that one of `templates`
    /// holds too. Each unbroken stretch of such symbols is a match with one occurrence. They are
    /// ordered by input, and then by start.
    fn excluded<S: Symbol>(
        &self,
        inputs: &[&[S]],
        templates: &[&[S]],
        min_length: usize,
    ) -> Result<Vec<Match>, Error> {
        let query = Query::Exclude { min_length, first_template: inputs.len() };
        Solver::exclude::<Self>().ask(&query, &[inputs, templates].concat())
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::Exclude`].
    pub const fn exclude<A: Exclude>() -> Self {
        solver!(A::cost, Exclude { min_length, first_template }, |inputs, limits, probe| {
            let request = ListRequest::new(A::cost(), inputs, *min_length, None, limits);
            A::solve_excluded(inputs, *first_template, request, probe)
        })
    }
}
