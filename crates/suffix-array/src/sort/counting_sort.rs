//! The counting sort that all three methods build on.

use lcsubstr_core::Probe;

use crate::{Position, Row};

/// The first row of each key's bucket, and then the number of rows.
pub(super) fn bucket_starts(keys: impl Iterator<Item = usize>, key_count: usize) -> Vec<Row> {
    let mut starts = vec![0; key_count + 1];
    keys.for_each(|key| starts[key + 1] += 1);
    for key in 0..key_count {
        starts[key + 1] += starts[key];
    }
    starts
}

/// One stable pass of a radix sort, by keys below `key_count`.
pub(super) fn counting_sort(
    positions: &[Position],
    key_count: usize,
    key: impl Fn(Position) -> usize,
    probe: &mut impl Probe,
) -> Vec<Position> {
    probe.steps(positions.len() + key_count);
    // The keys lie all over memory, and both loops below need them. Reading them only once makes prefix
    // doubling up to 1.4 times as fast on long inputs.
    let keys = Vec::from_iter(positions.iter().map(|&position| key(position) as u32));
    let mut next_row = bucket_starts(keys.iter().map(|&key| key as usize), key_count);
    let mut sorted = vec![0; positions.len()];
    for (&position, &key) in positions.iter().zip(&keys) {
        let row = &mut next_row[key as usize];
        sorted[*row as usize] = position;
        *row += 1;
    }
    sorted
}
