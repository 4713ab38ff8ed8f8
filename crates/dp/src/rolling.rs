use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::Event;
use crate::recurrence::{Cell, MAX_SYMBOLS, fill_row, longest};

/// `dp`: the recurrence with a rolling row.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dp;

impl Algorithm for Dp {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L²)", Growth::Quadratic);
        Description::new("dp", time, Bound::new("O(L)", Growth::Linear))
            .with_max_symbols(MAX_SYMBOLS)
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let bytes = 4.0 * shape.first + 8.0 * shape.longest + 48.0 * shape.inputs;
        Estimate::new(0.15 * shape.pairs(), bytes)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let mut ending_at = vec![i32::MAX; problem.first().len()];
        for other in problem.others() {
            let mut rows_left = problem.first().iter().zip(&mut ending_at);
            // Narrow cells are about four times as fast, and few inputs share enough to overflow them.
            let last_row = roll(&mut rows_left, other, vec![0i16; other.len() + 1], probe);
            if rows_left.len() > 0 {
                let widened = Vec::from_iter(last_row.into_iter().map(i32::from));
                roll(&mut rows_left, other, widened, probe);
            }
        }
        probe.event(|| Event::EndingAt(ending_at.clone()));
        Ok(longest(problem, &ending_at))
    }
}

/// Fills a row for each symbol of `rows`, starting below the row `above`, and lowers the length beside
/// the symbol to the row's largest cell. It stops early if the next row could overflow a cell, and
/// returns the last row that it filled.
fn roll<'a, S: Symbol, C: Cell>(
    rows: &mut impl Iterator<Item = (&'a S, &'a mut i32)>,
    other: &[S],
    mut above: Vec<C>,
    probe: &mut impl Probe,
) -> Vec<C> {
    let mut row = above.clone();
    for (&symbol, shared) in rows {
        let largest = fill_row(symbol, other, &above, &mut row);
        probe.steps(other.len());
        probe.event(|| Event::row(&row));
        *shared = (*shared).min(largest.into());
        std::mem::swap(&mut above, &mut row);
        if largest == C::MAX {
            break;
        }
    }
    above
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
