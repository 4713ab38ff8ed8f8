use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::cell::Cell;
use crate::recurrence::{fill_row, longest};
use crate::{Event, cost};

/// `dp`: the recurrence with a rolling row.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dp;

impl Algorithm for Dp {
    fn description(&self) -> Description {
        cost::ROLLING
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_rolling(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let first = problem.first();
        // For each position of the first input, the longest match that ends there and that all inputs
        // so far have.
        let mut ending_at = vec![i32::MAX; first.len()];
        for other in problem.others() {
            // Start with narrow cells, and go on with wide ones if a match outgrows them.
            let mut row = vec![0i16; other.len() + 1];
            let filled = roll(first, other, &mut row, &mut ending_at, probe);
            if filled < first.len() {
                let mut row = Vec::from_iter(row.into_iter().map(i32::from));
                roll(&first[filled..], other, &mut row, &mut ending_at[filled..], probe);
            }
        }
        probe.event(|| Event::EndingAt(ending_at.clone()));
        Ok(longest(problem, &ending_at))
    }
}

/// Fills a row for each of `symbols`, each from the one `above`, which it then replaces. A row's largest
/// cell is the longest match with `other` that ends at its symbol, so `ending_at` is lowered to that.
///
/// Returns the number of rows filled. It stops early once a cell is as large as its type allows.
fn roll<S: Symbol, C: Cell>(
    symbols: &[S],
    other: &[S],
    above: &mut Vec<C>,
    ending_at: &mut [i32],
    probe: &mut impl Probe,
) -> usize {
    let mut row = above.clone();
    for (i, &symbol) in symbols.iter().enumerate() {
        let largest = fill_row(symbol, other, above, &mut row);
        probe.steps(other.len());
        probe.event(|| Event::row(&row));
        ending_at[i] = ending_at[i].min(largest.into());
        std::mem::swap(above, &mut row);
        if largest == C::MAX {
            return i + 1;
        }
    }
    symbols.len()
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::Find;

    use super::*;

    #[test]
    fn an_answer_may_be_longer_than_a_narrow_cell_holds() {
        let run = [b'z'; i16::MAX as usize + 3];
        assert_eq!(Dp.find(&[&run, &run]), Ok(Some(Match::new(run.len(), [0, 0]))));
    }
}
