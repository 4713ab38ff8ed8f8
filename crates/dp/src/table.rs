use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::Event;
use crate::recurrence::{Cell, MAX_SYMBOLS, fill_row, longest};

const NAME: &str = "dp-table";

/// The table outgrows any machine long before its indices overflow, so its limit is on memory.
const MAX_TABLE_BYTES: u64 = 4 << 30;

/// `dp-table`: the recurrence with the whole table kept, as textbooks first show it. It refuses a
/// table of more than 4 GiB.
#[derive(Clone, Copy, Debug, Default)]
pub struct DpTable;

impl Algorithm for DpTable {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L²)", Growth::Quadratic);
        Description::new(NAME, time, Bound::new("O(L²)", Growth::Quadratic))
            .with_max_symbols(MAX_SYMBOLS)
            .into_variant_of("dp")
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let widest_other = shape.longest.min(shape.total - shape.first);
        let table = table_bytes(shape.first as usize, widest_other as usize) as f64;
        Estimate::new(0.8 * shape.pairs(), table + 4.0 * shape.first + 48.0 * shape.inputs)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let rows = problem.first().len();
        let columns = problem.others().iter().map(|other| other.len()).max().unwrap_or(0);
        check_table_size(rows, columns)?;
        if fits_narrow_cells(rows) {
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
        let mut table = vec![C::from(false); (first.len() + 1) * width];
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

/// Whether `i16` cells will do. No cell exceeds the length of the first input.
fn fits_narrow_cells(first_length: usize) -> bool {
    first_length <= i16::MAX as usize
}

fn check_table_size(rows: usize, columns: usize) -> Result<(), Error> {
    let bytes = table_bytes(rows, columns);
    if bytes > MAX_TABLE_BYTES {
        return Err(Error::out_of_memory(NAME, bytes, MAX_TABLE_BYTES));
    }
    Ok(())
}

fn table_bytes(rows: usize, columns: usize) -> u64 {
    let cell: u64 = if fits_narrow_cells(rows) { 2 } else { 4 };
    [rows, columns].iter().fold(cell, |bytes, &n| bytes.saturating_mul(n.saturating_add(1) as u64))
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::Find;

    use super::*;

    #[test]
    fn cells_widen_when_the_first_input_outgrows_them() {
        assert_eq!(table_bytes(32_767, 9), 32_768 * 10 * 2);
        assert_eq!(table_bytes(32_768, 9), 32_769 * 10 * 4);

        let first = [&[b'z'; 32_768][..], b"owl"].concat();
        assert_eq!(DpTable.find(&[&first[..], b"fowl"]), Ok(Some(Match::new(3, [32_768, 1]))));
    }

    #[test]
    fn a_table_beyond_4_gib_is_refused() {
        let run = [b'z'; 32_768];
        let refusal = Error::out_of_memory(NAME, 32_769 * 32_769 * 4, 1 << 32);
        assert_eq!(DpTable.find(&[&run, &run]), Err(refusal));
    }

    #[test]
    fn a_table_of_exactly_4_gib_is_accepted() {
        assert_eq!(check_table_size(32_767, 65_535), Ok(()));
        assert!(check_table_size(32_767, 65_536).is_err());
    }
}
