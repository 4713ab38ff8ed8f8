//! The last step of DC3: merging the sorted sample with the sorted rest.
//!
//! A comparison needs the first letters of two suffixes, and the ranks that follow them. Those lie all
//! over memory. If each were read when its turn comes, the processor would wait for one read after
//! another. So they are read for a block of suffixes at a time, and the waits overlap.

use crate::Position;

const BLOCK: usize = 1024;

/// What a comparison must know about one position. Cells stand side by side, so that one read from
/// memory brings all those of a suffix.
#[derive(Clone, Copy)]
struct Cell {
    letter: u32,
    /// The rank of the suffix within the sample, from 1. It is 0 outside the sample, and past the end.
    rank: u32,
}

/// Merges two sorted lists, which together hold every suffix of the text that `letter` reads.
pub(super) fn merge(
    mut sampled: &[Position],
    mut rest: &[Position],
    letter: impl Fn(Position) -> usize,
) -> Vec<Position> {
    let length = sampled.len() + rest.len();
    let unranked = |at| Cell { letter: letter(at) as u32, rank: 0 };
    let mut cells = Vec::from_iter((0..length as Position + 2).map(unranked));
    for (rank, &at) in (1..).zip(sampled) {
        cells[at as usize].rank = rank;
    }

    let mut sa = Vec::with_capacity(length);
    // The first three cells of the next suffixes of each list.
    let (mut sampled_cells, mut rest_cells) = (Vec::new(), Vec::new());
    while !sampled.is_empty() && !rest.is_empty() {
        fill_block(&mut sampled_cells, sampled, &cells);
        fill_block(&mut rest_cells, rest, &cells);
        let (mut i, mut j) = (0, 0);
        while i < sampled_cells.len() && j < rest_cells.len() {
            // After this many letters, both suffixes go on in the sample.
            let letters = sampled[i] as usize % 3;
            let is_smaller = key(&sampled_cells[i], letters) < key(&rest_cells[j], letters);
            sa.push(if is_smaller { sampled[i] } else { rest[j] });
            (i, j) = (i + usize::from(is_smaller), j + usize::from(!is_smaller));
        }
        (sampled, rest) = (&sampled[i..], &rest[j..]);
        sampled_cells.drain(..i);
        rest_cells.drain(..j);
    }
    sa.extend(sampled.iter().chain(rest));
    sa
}

/// Tops up `block`, which holds the cells of the first few of `suffixes`.
fn fill_block(block: &mut Vec<[Cell; 3]>, suffixes: &[Position], cells: &[Cell]) {
    let missing = &suffixes[block.len()..suffixes.len().min(BLOCK)];
    let first_three = |&at: &Position| cells[at as usize..].first_chunk().expect("it is padded");
    block.extend(missing.iter().map(first_three));
}

/// One or two `letters` of a suffix and the rank of what follows them, as one number to compare.
fn key(cells: &[Cell; 3], letters: usize) -> u128 {
    let second = if letters == 2 { cells[1].letter } else { 0 };
    u128::from(cells[0].letter) << 64 | u128::from(second) << 32 | u128::from(cells[letters].rank)
}
