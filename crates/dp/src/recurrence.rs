//! What the table and the rolling row share: filling a row, and reading off the answer.

use lcsubstr_core::{Match, Problem, Symbol};

use crate::cell::Cell;

/// Fills the row for `symbol` from the row `above`, and returns its largest cell. Both rows start
/// with the cell for the empty prefix of `other`, which stays 0.
#[inline]
pub(crate) fn fill_row<S: Symbol, C: Cell>(
    symbol: S,
    other: &[S],
    above: &[C],
    row: &mut [C],
) -> C {
    let mut largest = C::ZERO;
    for ((cell, &diagonal), &other_symbol) in row[1..].iter_mut().zip(above).zip(other) {
        *cell = if symbol == other_symbol { diagonal + C::ONE } else { C::ZERO };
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
