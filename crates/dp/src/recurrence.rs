//! What the table and the rolling row share: filling a row, and reading off the answer.

use std::ops::Add;

use lcsubstr_core::{Match, Problem, Symbol};

/// A length in the table. The narrower it is, the more cells one vector instruction fills. Signed,
/// because baseline x86-64 has vector comparisons for signed numbers only.
pub(crate) trait Cell: Copy + Ord + Add<Output = Self> + From<bool> + Into<i32> {
    const MAX: Self;
}

impl Cell for i16 {
    const MAX: Self = i16::MAX;
}

impl Cell for i32 {
    const MAX: Self = i32::MAX;
}

pub(crate) const MAX_SYMBOLS: u64 = i32::MAX as u64;

/// Fills the row for `symbol` from the row `above`, and returns its largest cell. Both rows start
/// with the cell for the empty prefix of `other`, which stays 0.
#[inline]
pub(crate) fn fill_row<S: Symbol, C: Cell>(
    symbol: S,
    other: &[S],
    above: &[C],
    row: &mut [C],
) -> C {
    let (zero, one) = (C::from(false), C::from(true));
    let mut largest = zero;
    for ((cell, &diagonal), &other_symbol) in row[1..].iter_mut().zip(above).zip(other) {
        *cell = if symbol == other_symbol { diagonal + one } else { zero };
        largest = largest.max(*cell);
    }
    largest
}

/// The answer, given for each position of the first input the longest common substring that ends
/// there.
pub(crate) fn longest<S: Symbol>(problem: Problem<S>, ending_at: &[i32]) -> Option<Match> {
    let length = *ending_at.iter().max()?;
    let end = ending_at.iter().position(|&shared| shared == length)? + 1;
    Match::locate(&problem.first()[end - length as usize..end], problem.inputs())
}
