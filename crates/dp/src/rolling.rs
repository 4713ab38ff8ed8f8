use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::Event;
use crate::recurrence::{Cell, MAX_SYMBOLS, fill_row, fits_narrow_cells, longest};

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
        Ok(if fits_narrow_cells(problem.first().len()) {
            roll::<S, i16>(problem, probe)
        } else {
            roll::<S, i32>(problem, probe)
        })
    }
}

fn roll<S: Symbol, C: Cell>(problem: Problem<S>, probe: &mut impl Probe) -> Option<Match> {
    let mut ending_at = vec![i32::MAX; problem.first().len()];
    for other in problem.others() {
        let mut above = vec![C::from(false); other.len() + 1];
        let mut row = above.clone();
        for (&symbol, shared) in problem.first().iter().zip(&mut ending_at) {
            let largest = fill_row(symbol, other, &above, &mut row);
            probe.steps(other.len());
            probe.event(|| Event::row(&row));
            *shared = (*shared).min(largest.into());
            std::mem::swap(&mut above, &mut row);
        }
    }
    probe.event(|| Event::EndingAt(ending_at.clone()));
    longest(problem, &ending_at)
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::Find;

    use super::*;

    #[test]
    fn an_answer_may_be_longer_than_a_narrow_cell_holds() {
        let run = [b'z'; i16::MAX as usize + 1];
        assert_eq!(Dp.find(&[&run, &run]), Ok(Some(Match::new(run.len(), [0, 0]))));
    }
}
