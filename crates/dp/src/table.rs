use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::cell::{Cell, fits_narrow_cells};
use crate::recurrence::{fill_row, longest};
use crate::{Event, cost};

/// `dp-table`: the recurrence with the whole table kept, as textbooks first show it. It refuses a
/// table of more than 4 GiB.
#[derive(Clone, Copy, Debug, Default)]
pub struct DpTable;

impl Algorithm for DpTable {
    fn description(&self) -> Description {
        cost::TABLE
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_table(shape)
    }

    fn check_shape(&self, shape: &Shape) -> Result<(), Error> {
        cost::check_table_size(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        if fits_narrow_cells(problem.first().len()) {
            Ok(tabulate::<S, i16>(problem, probe))
        } else {
            Ok(tabulate::<S, i32>(problem, probe))
        }
    }
}

fn tabulate<S: Symbol, C: Cell>(problem: Problem<S>, probe: &mut impl Probe) -> Option<Match> {
    let first = problem.first();
    let mut ending_at = vec![i32::MAX; first.len()];
    for other in problem.others() {
        let width = other.len() + 1;
        let mut table = vec![C::ZERO; (first.len() + 1) * width];
        for (i, &symbol) in first.iter().enumerate() {
            let (above, row) = table[i * width..(i + 2) * width].split_at_mut(width);
            let largest = fill_row(symbol, other, above, row);
            probe.steps(other.len());
            probe.event(|| Event::row(row));
            ending_at[i] = ending_at[i].min(largest.into());
        }
    }
    probe.event(|| Event::EndingAt(ending_at.clone()));
    longest(problem, &ending_at)
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::{Find, Limits};

    use super::*;

    #[test]
    fn the_first_input_may_outgrow_narrow_cells() {
        let first = [&[b'z'; 32_768][..], b"owl"].concat();
        assert_eq!(DpTable.find(&[&first[..], b"fowl"]), Ok(Some(Match::new(3, [32_768, 1]))));
    }

    #[test]
    fn a_table_beyond_4_gib_is_refused_by_the_check_as_by_the_run() {
        let run = [b'z'; 32_768];
        let refusal = Error::out_of_memory("dp-table", 32_769 * 32_769 * 4, 1 << 32);
        assert_eq!(DpTable.check_limits(&[&run, &run], Limits::default()), Err(refusal.clone()));
        assert_eq!(DpTable.find(&[&run, &run]), Err(refusal));
    }
}
