//! The one speed-up of this crate: cells of 16 bits, for as long as the lengths fit in them.
//!
//! The compiler fills several cells with one vector instruction, and the narrower they are, the more
//! it fills. Cells of 16 bits are about four times as fast as cells of 32. Both types are signed,
//! because baseline x86-64 has vector comparisons for signed numbers only.

use std::ops::Add;

/// A length in the table.
pub(crate) trait Cell: Copy + Ord + Add<Output = Self> + Into<i32> {
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;
}

impl Cell for i16 {
    const ZERO: Self = 0;
    const ONE: Self = 1;
    const MAX: Self = i16::MAX;
}

impl Cell for i32 {
    const ZERO: Self = 0;
    const ONE: Self = 1;
    const MAX: Self = i32::MAX;
}

/// Whether `i16` is sure to do for a table of so many rows. No cell exceeds the number of its row.
pub(crate) fn fits_narrow_cells(rows: usize) -> bool {
    rows <= i16::MAX as usize
}
