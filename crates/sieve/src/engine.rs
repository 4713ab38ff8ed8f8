//! Sends the inputs down the path that suits them.

use lcsubstr_core::query::Ties;
use lcsubstr_core::{Codes, Error, Limits, Match, Probe};

use crate::budget::Flooded;
use crate::round::round;
use crate::search::Search;
use crate::tuning::Tuning;
use crate::{Event, Unit, diagonals, fallback, total_length};

/// The longest common substrings of two or more inputs, none empty. Steps are reported in batches,
/// so a probe behind a pointer costs nothing, and the engine is compiled once.
pub(crate) fn solve(
    inputs: Codes,
    ties: Ties,
    limits: Limits,
    tuning: &Tuning,
    probe: &mut dyn Probe,
) -> Result<Found, Error> {
    match inputs {
        Codes::U8(inputs) => solve_units(inputs, ties, limits, tuning, probe),
        Codes::U32(inputs) => solve_units(inputs, ties, limits, tuning, probe),
    }
}

/// The ties, in order. The first stands apart, since on tiny inputs an allocation shows in the time.
#[derive(Debug, Default)]
pub(crate) struct Found {
    pub(crate) first: Option<Match>,
    rest: Vec<Match>,
}

impl Found {
    #[inline]
    pub(crate) fn push(&mut self, tie: Match) {
        match self.first {
            None => self.first = Some(tie),
            Some(_) => self.rest.push(tie),
        }
    }

    pub(crate) fn into_vec(self) -> Vec<Match> {
        self.first.into_iter().chain(self.rest).collect()
    }
}

impl FromIterator<Match> for Found {
    fn from_iter<I: IntoIterator<Item = Match>>(ties: I) -> Self {
        let mut ties = ties.into_iter();
        Self { first: ties.next(), rest: ties.collect() }
    }
}

fn solve_units<U: Unit>(
    inputs: &[&[U]],
    ties: Ties,
    limits: Limits,
    tuning: &Tuning,
    mut probe: &mut dyn Probe,
) -> Result<Found, Error> {
    let prefix = inputs[1..]
        .iter()
        .fold(inputs[0], |prefix, input| &prefix[..tuning.kernels.common_prefix(prefix, input)]);
    probe.steps(inputs.len() * (1 + prefix.len() / 32));
    if inputs.iter().any(|input| input.len() == prefix.len()) {
        Probe::event(&mut probe, || Event::Prefix);
        return Ok(Found::from_iter([Match::new(prefix.len(), inputs.iter().map(|_| 0))]));
    }

    let longest = inputs.iter().map(|input| input.len()).max().unwrap_or(0);
    if longest <= tuning.diagonals_up_to {
        Probe::event(&mut probe, || Event::Diagonals);
        probe.steps(inputs[0].len() * inputs.len());
        return Ok(diagonals::solve(inputs, longest, ties, tuning.kernels));
    }

    // The shortest input is the cheapest to compare, and rules out the most.
    let mut order: Vec<usize> = (1..inputs.len()).collect();
    order.sort_by_key(|&input| inputs[input].len());
    let (pair, fallback_bytes) =
        ([inputs[0], inputs[order[0]]], fallback::least_bytes(total_length(inputs), tuning));
    let mut search = Search::new(inputs, pair, fallback_bytes, limits, tuning, probe);
    search.schedule.at_least = prefix.len();
    match search
        .run(|threshold, planner, context| round(inputs, &order, threshold, ties, planner, context))
    {
        Ok(found) => Ok(found.into_iter().flatten().collect()),
        Err(Flooded) => {
            Probe::event(&mut probe, || Event::Fallback);
            fallback::solve(inputs, ties, limits.max_bytes().unwrap_or(u64::MAX), tuning, probe)
        }
    }
}
