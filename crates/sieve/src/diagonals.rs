//! Short inputs need no table: one bit stands for each diagonal of the comparison matrix.
//!
//! Row `i` has a bit for each symbol of the other input that equals symbol `i` of the first. Rotated
//! by `i`, each diagonal becomes a column, so a stretch of the first input occurs in the other
//! exactly if the AND of its rows is not zero. A spare column of zeros stops a match from wrapping.

use std::array::from_fn;

use lcsubstr_core::Match;
use lcsubstr_core::query::Ties;

use crate::Unit;
use crate::engine::Found;
use crate::kernels::{BLOCK, Kernels};

/// The longest input that fits.
pub(crate) const MAX_LENGTH: usize = 5 * BLOCK - 1;

/// This many of the answer's rows leave few places where it could stand.
const SCREENING_ROWS: usize = 8;

/// The answer for inputs of at most `longest` symbols.
pub(crate) fn solve<U: Unit>(
    inputs: &[&[U]],
    longest: usize,
    ties: Ties,
    kernels: Kernels,
) -> Found {
    match longest {
        ..=16 => solve_in::<U, 1, 16>(inputs, ties, kernels),
        17..64 => solve_in::<U, 1, 64>(inputs, ties, kernels),
        64..128 => solve_in::<U, 2, 128>(inputs, ties, kernels),
        128..192 => solve_in::<U, 3, 192>(inputs, ties, kernels),
        _ => solve_in::<U, 5, MAX_LENGTH>(inputs, ties, kernels),
    }
}

fn solve_in<U: Unit, const WORDS: usize, const ROWS: usize>(
    inputs: &[&[U]],
    ties: Ties,
    kernels: Kernels,
) -> Found {
    let (first, others) = (inputs[0], &inputs[1..]);
    let (mut rows, mut reach) = ([[0; WORDS]; ROWS], [u16::MAX; ROWS]);
    let (rows, reach) = (&mut rows[..first.len()], &mut reach[..first.len()]);
    for other in others {
        fill_rows(first, other, rows, kernels);
        shorten_reach(rows, reach);
    }

    let length = usize::from(reach.iter().copied().max().unwrap_or(0).max(1));
    let rows = &mut rows[..length.min(SCREENING_ROWS)];
    let mut start_of = |tie: &[U], input: &[U]| {
        let start = if ROWS <= 2 * SCREENING_ROWS {
            input.windows(length).position(|window| window.iter().eq(tie))
        } else {
            fill_rows(&tie[..rows.len()], input, rows, kernels);
            let candidates = rows.iter().copied().fold([u64::MAX; WORDS], and);
            set_bits(candidates).find(|&start| input[start..].starts_with(tie))
        };
        start.expect("a tie occurs in every input")
    };
    let mut found = Found::default();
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

#[inline(always)]
fn fill_rows<U: Unit, const WORDS: usize>(
    symbols: &[U],
    other: &[U],
    rows: &mut [[u64; WORDS]],
    kernels: Kernels,
) {
    let mut blocks = [[U::zeroed(); BLOCK]; WORDS];
    blocks.as_flattened_mut()[..other.len()].copy_from_slice(other);
    let mut within_other: [u64; WORDS] =
        from_fn(|word| !u64::MAX.unbounded_shl(other.len().saturating_sub(word * BLOCK) as u32));

    // Rotating the blocks once for 64 rows leaves each row less than a word to turn.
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

fn set_bits<const WORDS: usize>(row: [u64; WORDS]) -> impl Iterator<Item = usize> {
    row.into_iter().enumerate().flat_map(|(index, word)| {
        let without_lowest = |&word: &u64| Some(word & word.wrapping_sub(1));
        let words = std::iter::successors(Some(word), without_lowest).take_while(|&word| word != 0);
        words.map(move |word| index * BLOCK + word.trailing_zeros() as usize)
    })
}
