//! Dynamic programming over pairs of prefixes.
//!
//! The cell `(i, j)` holds the length of the longest common suffix of `a[..i]` and `b[..j]`: one
//! more than the cell `(i − 1, j − 1)` if the two last symbols are equal, and 0 if not.
//!
//! ```text
//!       b a b x b a
//!   x   0 0 0 1 0 0
//!   a   0 1 0 0 0 1
//!   b   1 0 2 0 1 0
//!   x   0 0 0 3 0 0      the answer, abx, ends at the largest cell, not at the last one
//!   a   0 1 0 0 0 1
//! ```
//!
//! The largest cell of row `i` is the longest substring that ends at `a[i − 1]` and occurs in `b`.
//! With more inputs, the least of those over all the others is what every input holds.
//!
//! With N inputs of length L, every input costs O(N·L²) time, whatever its alphabet. [`DpTable`]
//! keeps the whole table. [`Dp`] keeps only the row that the next one needs, which stays in the
//! cache; its inner loop has no branch and compiles to vector instructions, so it wins on short
//! inputs.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_dp::Dp;
//!
//! assert_eq!(Dp.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod recurrence;
mod rolling;
mod table;

pub use rolling::Dp;
pub use table::DpTable;
