//! Solves short inputs with operations on bits, and with no hashing or allocation.
//!
//! Picture a matrix with a bit at (i, j) if symbol `i` of the first input equals symbol `j` of the other.
//! A common substring is a diagonal line of set bits. Rotating row `i` by `i` bits turns every diagonal
//! into a column. So a stretch of the first input occurs in the other exactly if the AND of its rows is
//! not zero, and one AND tests 64 diagonals. A row has at least one more bit than the other input has
//! symbols, and that zero stops a match from wrapping around.

use std::array::from_fn;

use lcsubstr_core::Match;
use lcsubstr_core::query::Ties;

use crate::kernels::{BLOCK, Kernels};
use crate::raw_symbol::RawSymbol;
use crate::ties::TieList;

/// The longest input that fits.
pub(crate) const MAX_LENGTH: usize = 5 * BLOCK - 1;

/// To locate the answer, the rows of this many of its first symbols are combined. That leaves few
/// starts, and only those are compared in full.
const SCREENING_ROWS: usize = 8;

/// The answer for inputs of at most `longest` symbols.
pub(crate) fn solve<S: RawSymbol>(
    inputs: &[&[S]],
    longest: usize,
    ties: Ties,
    kernels: Kernels,
) -> TieList {
    match longest {
        ..=16 => solve_in::<S, 1, 16>(inputs, ties, kernels),
        17..64 => solve_in::<S, 1, 64>(inputs, ties, kernels),
        64..128 => solve_in::<S, 2, 128>(inputs, ties, kernels),
        128..192 => solve_in::<S, 3, 192>(inputs, ties, kernels),
        _ => solve_in::<S, 5, MAX_LENGTH>(inputs, ties, kernels),
    }
}

/// Each of the `ROWS` rows has `WORDS` words. `reach[start]` is the length of the longest stretch from
/// `start` of the first input that all inputs so far hold.
fn solve_in<S: RawSymbol, const WORDS: usize, const ROWS: usize>(
    inputs: &[&[S]],
    ties: Ties,
    kernels: Kernels,
) -> TieList {
    let (first, others) = (inputs[0], &inputs[1..]);
    let (mut rows, mut reach) = ([[0; WORDS]; ROWS], [u16::MAX; ROWS]);
    let (rows, reach) = (&mut rows[..first.len()], &mut reach[..first.len()]);
    for other in others {
        fill_rows(first, other, rows, kernels);
        shorten_reach(rows, reach);
    }

    let length = usize::from(reach.iter().copied().max().unwrap_or(0).max(1));
    let rows = &mut rows[..length.min(SCREENING_ROWS)];
    let mut start_of = |tie: &[S], input: &[S]| {
        let start = if ROWS <= 2 * SCREENING_ROWS {
            input.windows(length).position(|window| window.iter().eq(tie))
        } else {
            fill_rows(&tie[..rows.len()], input, rows, kernels);
            let candidates = rows.iter().copied().fold([u64::MAX; WORDS], and);
            set_bits(candidates).find(|&start| input[start..].starts_with(tie))
        };
        start.expect("a tie occurs in every input")
    };
    let mut found = TieList::default();
    for start in (0..first.len()).filter(|&start| usize::from(reach[start]) == length) {
        let tie = &first[start..start + length];
        if found.first.is_none() || start_of(tie, first) == start {
            let starts =
                (0..inputs.len()).map(|i| if i == 0 { start } else { start_of(tie, inputs[i]) });
            found.push(Match::new(length, starts));
        }
        if ties == Ties::First {
            break;
        }
    }
    found
}

/// Fills `rows` with the rotated rows of the matrix that compares `symbols` with `other`.
#[inline(always)]
fn fill_rows<S: RawSymbol, const WORDS: usize>(
    symbols: &[S],
    other: &[S],
    rows: &mut [[u64; WORDS]],
    kernels: Kernels,
) {
    let mut blocks = [[S::zeroed(); BLOCK]; WORDS];
    blocks.as_flattened_mut()[..other.len()].copy_from_slice(other);
    let mut within_other: [u64; WORDS] =
        from_fn(|word| !u64::MAX.unbounded_shl(other.len().saturating_sub(word * BLOCK) as u32));

    // Rotating by a whole word is done on the blocks, once for 64 rows. A row then has fewer than 64
    // bits left to rotate.
    for (symbols, rows) in symbols.chunks(BLOCK).zip(rows.chunks_mut(BLOCK)) {
        kernels.equality_masks(symbols, &blocks, rows);
        for (bits, row) in rows.iter_mut().enumerate() {
            *row = rotate_right(and(*row, within_other), bits);
        }
        blocks = from_fn(|word| blocks[(word + 1) % WORDS]);
        within_other = from_fn(|word| within_other[(word + 1) % WORDS]);
    }
}

/// Lowers `reach[start]` to the most rows from `start` whose AND is not zero.
///
/// The window `start..end` only moves right. AND cannot be undone, so the window is kept in two
/// parts: before `middle`, each row holds the AND from itself to `middle`; `back` has the rest.
fn shorten_reach<const WORDS: usize>(rows: &mut [[u64; WORDS]], reach: &mut [u16]) {
    let all = [u64::MAX; WORDS];
    let (mut middle, mut end, mut back) = (0, 0, all);
    for (start, reach) in reach.iter_mut().enumerate() {
        if start >= middle {
            end = end.max(start);
            (middle, back) = (end, all);
            let mut behind = all;
            for row in rows[start..middle].iter_mut().rev() {
                behind = and(behind, *row);
                *row = behind;
            }
        }
        let front = if start < middle { rows[start] } else { all };
        while let Some(&row) = rows.get(end)
            && and(front, and(back, row)).iter().fold(0, |any, word| any | word) != 0
        {
            back = and(back, row);
            end += 1;
        }
        *reach = (*reach).min((end - start) as u16);
    }
}

#[inline]
fn and<const WORDS: usize>(a: [u64; WORDS], b: [u64; WORDS]) -> [u64; WORDS] {
    from_fn(|word| a[word] & b[word])
}

#[inline]
fn rotate_right<const WORDS: usize>(row: [u64; WORDS], bits: usize) -> [u64; WORDS] {
    from_fn(|word| row[word] >> bits | row[(word + 1) % WORDS] << 1 << (BLOCK - 1 - bits))
}

pub(crate) fn set_bits<const WORDS: usize>(row: [u64; WORDS]) -> impl Iterator<Item = usize> {
    row.into_iter().enumerate().flat_map(|(index, word)| {
        let without_lowest = |&word: &u64| Some(word & word.wrapping_sub(1));
        let words = std::iter::successors(Some(word), without_lowest).take_while(|&word| word != 0);
        words.map(move |word| index * BLOCK + word.trailing_zeros() as usize)
    })
}
