//! The claimed bounds, and the estimates by which a hopeless run is refused.
//!
//! The times are rough figures for a current processor. Tests hold them to the steps that are counted,
//! and the memory to the heap that is used.

use lcsubstr_core::{Bound, Description, Error, Estimate, Growth, Shape};

use crate::cell::fits_narrow_cells;

/// Two rows stay in the processor's cache, while a whole table has to be written out to memory.
const NANOS_PER_CELL_OF_A_ROW: f64 = 0.15;
const NANOS_PER_CELL_OF_A_TABLE: f64 = 0.8;

const BYTES_PER_WIDE_CELL: f64 = 4.0;

/// A length must fit in a wide cell.
const MAX_SYMBOLS: u64 = i32::MAX as u64;

/// The table outgrows any machine long before its indices overflow, so its limit is on memory.
const MAX_TABLE_BYTES: u64 = 4 << 30;

const TIME: Bound = Bound::new("O(N·L²)", Growth::Quadratic);

pub(crate) const ROLLING: Description =
    Description::new("dp", TIME, Bound::new("O(L)", Growth::Linear)).with_max_symbols(MAX_SYMBOLS);

pub(crate) const TABLE: Description =
    Description::new("dp-table", TIME, Bound::new("O(L²)", Growth::Quadratic))
        .with_max_symbols(MAX_SYMBOLS)
        .into_variant_of("dp");

pub(crate) fn estimate_rolling(shape: &Shape) -> Estimate {
    let two_rows = 2.0 * BYTES_PER_WIDE_CELL * shape.longest;
    Estimate::new(NANOS_PER_CELL_OF_A_ROW * shape.pairs(), two_rows + other_bytes(shape))
}

pub(crate) fn estimate_table(shape: &Shape) -> Estimate {
    let bytes = table_bytes(shape) as f64 + other_bytes(shape);
    Estimate::new(NANOS_PER_CELL_OF_A_TABLE * shape.pairs(), bytes)
}

pub(crate) fn check_table_size(shape: &Shape) -> Result<(), Error> {
    match table_bytes(shape) {
        ..=MAX_TABLE_BYTES => Ok(()),
        bytes => Err(Error::out_of_memory(TABLE.name(), bytes, MAX_TABLE_BYTES)),
    }
}

/// Both forms keep a length for each position of the first input.
fn other_bytes(shape: &Shape) -> f64 {
    BYTES_PER_WIDE_CELL * shape.first + shape.answer_bytes()
}

fn table_bytes(shape: &Shape) -> u64 {
    let is_narrow = fits_narrow_cells(shape.first as usize);
    let cell = if is_narrow { BYTES_PER_WIDE_CELL / 2.0 } else { BYTES_PER_WIDE_CELL };
    (cell * (shape.first + 1.0) * (shape.longest_other + 1.0)) as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_widen_when_the_first_input_outgrows_them() {
        assert_eq!(table_bytes(&Shape::from_lengths([32_767, 9])), 32_768 * 10 * 2);
        assert_eq!(table_bytes(&Shape::from_lengths([32_768, 9, 9])), 32_769 * 10 * 4);
    }

    #[test]
    fn a_table_of_exactly_4_gib_is_accepted() {
        assert_eq!(check_table_size(&Shape::from_lengths([32_767, 65_535])), Ok(()));
        assert!(check_table_size(&Shape::from_lengths([32_767, 65_536])).is_err());
    }
}
