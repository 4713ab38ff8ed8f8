//! The window need not cover every input, and each run of rows that qualifies is one tie.

use lcsubstr_core::query::{AllTies, AtLeast, Cost, Ties};
use lcsubstr_core::{Error, Match, Probe, Problem, Symbol};

use crate::sort::Construction;
use crate::{Position, SuffixArray, ViaSuffixArray};

impl AtLeast for ViaSuffixArray {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let array = SuffixArray::build(problem.inputs(), Construction::SaIs, probe)?;
        let length = array.common_length_by_window(holders, probe);
        if length == 0 {
            return Ok(Vec::new());
        }
        let mut runs = Vec::from_iter(array.common_runs(length, holders, probe));
        runs.sort_by_cached_key(|run| run.iter().copied().min());
        let to_match = |run: &[Position]| array.text.first_occurrences(length, run.iter().copied());
        Ok(runs.into_iter().take(ties.limit()).map(to_match).collect())
    }
}

impl AllTies for ViaSuffixArray {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        Self::solve_at_least(problem, problem.inputs().len(), Ties::All, probe)
    }
}
