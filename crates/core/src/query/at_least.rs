use std::collections::HashMap;

use super::solver::{Answer, solver};
use super::{Cost, Query, Solver, Ties};
use crate::{Error, Limits, Match, Occurrence, Probe, Problem, Symbol};

/// Finds the longest substring that some number of the inputs hold. An input counts once, however
/// often it repeats the substring.
pub trait AtLeast: Sized {
    /// The name, the bounds and the estimate for this query.
    fn cost() -> Cost;

    /// Solves for substrings that `holders` different inputs have, reporting its work to `probe`. That
    /// number is from 2 to the number of inputs.
    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error>;

    /// The longest substrings in at least `holders` inputs, each with its first occurrence in every
    /// input that holds it.
    fn find_at_least<S: Symbol>(
        &self,
        inputs: &[&[S]],
        holders: usize,
        ties: Ties,
    ) -> Result<Vec<Match>, Error> {
        Solver::at_least::<Self>().ask(&Query::AtLeast { holders, ties }, inputs)
    }
}

impl Solver {
    /// `A`'s way to answer [`Query::AtLeast`].
    pub const fn at_least<A: AtLeast>() -> Self {
        solver!(A::cost, AtLeast { holders, ties }, |inputs, limits, probe| {
            answer::<A, _>(*holders, *ties, inputs, limits, probe)
        })
    }
}

fn answer<A: AtLeast, S: Symbol>(
    holders: usize,
    ties: Ties,
    inputs: &[&[S]],
    limits: Limits,
    probe: &mut impl Probe,
) -> Answer {
    if holders == 1 {
        return Ok(longest_inputs(inputs, ties));
    }
    // A problem has no empty input, so leave those out, and number the others back afterwards.
    let numbers = Vec::from_iter((0..inputs.len()).filter(|&input| !inputs[input].is_empty()));
    let non_empty = Vec::from_iter(numbers.iter().map(|&input| inputs[input]));
    let renumber = |found: Match| {
        let place = |at: &Occurrence| Occurrence::new(numbers[at.input()], at.start());
        Match::at(found.length(), found.occurrences().iter().map(place))
    };
    match Problem::new(&non_empty, limits) {
        Some(problem) if non_empty.len() >= holders => {
            let found = A::solve_at_least(problem, holders, ties, probe)?;
            Ok(found.into_iter().map(renumber).collect())
        }
        _ => Ok(Vec::new()),
    }
}

/// The answer if one input is enough: the longest input, and any that are equally long.
fn longest_inputs<S: Symbol>(inputs: &[&[S]], ties: Ties) -> Vec<Match> {
    let length = inputs.iter().map(|input| input.len()).max().unwrap_or(0).max(1);
    let mut copies: HashMap<&[S], Vec<Occurrence>> = HashMap::new();
    for (number, input) in inputs.iter().enumerate().filter(|(_, input)| input.len() == length) {
        copies.entry(input).or_default().push(Occurrence::new(number, 0));
    }
    let mut copies = Vec::from_iter(copies.into_values());
    copies.sort_unstable();
    copies.into_iter().take(ties.limit()).map(|places| Match::at(length, places)).collect()
}
