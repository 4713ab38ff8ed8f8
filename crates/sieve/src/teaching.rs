use lcsubstr_core::layout::Codes;
use lcsubstr_core::query::Ties;
use lcsubstr_core::{Algorithm, Description, Error, Limits, Match, Probe, Problem, Symbol};

use crate::tuning::Tuning;
use crate::{Sieve, engine};

/// The sieve as it treats long inputs, on ones short enough to draw. It serves `lcsubstr explain`, and
/// is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default)]
pub struct SieveByPasses;

impl Algorithm for SieveByPasses {
    fn description(&self) -> Description {
        Sieve.description()
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let tuning = Tuning {
            diagonals_up_to: 0,
            max_jump_cost: 0.0,
            pairs_per_sample_for_runs: usize::MAX,
            base_allowance: 1e9,
            reports_details: true,
            ..Tuning::default()
        };
        let solve =
            |codes: Codes| engine::solve(codes, Ties::First, Limits::default(), &tuning, probe);
        Ok(S::with_codes(problem.inputs(), solve)?.first)
    }
}
