//! Extend each pair of starts that cannot be extended to the left.

use lcsubstr_core::query::{Cost, MaximalMatches, Ranking};
use lcsubstr_core::{Error, Probe, Problem, Symbol};

use crate::{Naive, common_prefix, cost};

impl MaximalMatches for Naive {
    fn cost() -> Cost {
        cost::matches()
    }

    fn solve_matches<S: Symbol>(
        problem: Problem<S>,
        ranking: &mut Ranking,
        probe: &mut impl Probe,
    ) -> Result<(), Error> {
        let (a, b) = (problem.first(), problem.others()[0]);
        for i in 0..a.len() {
            probe.steps(b.len());
            for j in (0..b.len()).filter(|&j| i == 0 || j == 0 || a[i - 1] != b[j - 1]) {
                ranking.offer(common_prefix(&a[i..], &b[j..], probe), [i, j])?;
            }
        }
        Ok(())
    }
}
