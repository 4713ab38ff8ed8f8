//! Copies the rows that a list needs, for the classic code that makes it.

use std::ops::Range;

use lcsubstr_core::layout::joined_length;
use lcsubstr_core::{Error, Occurrence};
use lcsubstr_suffix_array::SharedRows;

use super::sorted::{AnySorted, Entry, Sorted};
use super::{check_memory, least_bytes, parts_bytes};
use crate::NAME;
use crate::job::Job;
use crate::kernels::prefetch;
use crate::parts::Parts;
use crate::raw_symbol::{RawSymbol, total_length};

/// Which blocks a list needs. A *block* is some neighbouring rows that start with the same substring of the least length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Blocks {
    All,
    /// Those whose suffixes do not all follow the same symbol. Only there can a maximal match or a maximal
    /// repeat start, and in repetitive text they are few.
    LeftMaximal,
}

/// Guesses of how long the shortest match in a list of `limit` is, from the highest guess down. All are above
/// `threshold`.
///
/// If the rows for a guess fill the list, the far more numerous rows of shorter matches are never copied.
/// If they do not, the guess has cost one scan, and the next is tried.
pub(super) fn thresholds(sorted: &AnySorted, threshold: usize, limit: usize) -> Vec<usize> {
    match sorted {
        AnySorted::Narrow(sorted) => thresholds_from(&sorted.plcp, threshold, limit),
        AnySorted::Wide(sorted) => thresholds_from(&sorted.plcp, threshold, limit),
    }
}

/// The memory that [`thresholds`] takes for a text of `length` symbols.
pub(super) fn thresholds_bytes(length: usize) -> u64 {
    ((class_of(length) + 1) * size_of::<usize>()) as u64
}

fn thresholds_from<E: Entry>(plcp: &[E], threshold: usize, limit: usize) -> Vec<usize> {
    // Along a match, the Height falls by one from each position to the next. So a match starts wherever it
    // does not fall. Count those starts by their lengths.
    let mut counts = vec![0; class_of(plcp.len()) + 1];
    for &[before, height] in plcp.array_windows() {
        if height >= before && height.index() > threshold {
            counts[class_of(height.index())] += 1;
        }
    }
    // Not every start gives a match for the list, so the first guess has twice as many as the limit. Each
    // further one has eight times as many as the one before.
    let (mut thresholds, mut starts, mut enough) = (Vec::new(), 0, limit.saturating_mul(2));
    for (class, count) in counts.into_iter().enumerate().rev() {
        starts += count;
        if starts >= enough && least_of(class) > threshold {
            thresholds.push(least_of(class));
            enough = starts.saturating_mul(8);
        }
    }
    // A long periodic stretch has only one such start, but a repeat for each of its greatest Heights. So a
    // Height that about one position in a thousand reaches comes first. The very first positions are left
    // out, as their Heights are the greatest, and too few rows reach those.
    let sample = plcp.iter().step_by(plcp.len() / 1000 + 1).skip(2);
    let top = sample.max().map_or(0, |height| height.index());
    if top > thresholds.first().copied().unwrap_or(threshold) {
        thresholds.insert(0, top);
    }
    thresholds
}

/// Lengths that agree in their leading 1 and this many bits after it are counted together.
const CLASS_BITS: u32 = 8;

fn class_of(length: usize) -> usize {
    let shift = (length | 1).ilog2().saturating_sub(CLASS_BITS);
    ((shift as usize) << CLASS_BITS) + (length >> shift)
}

fn least_of(class: usize) -> usize {
    let shift = (class >> CLASS_BITS).saturating_sub(1);
    (class - (shift << CLASS_BITS)) << shift
}

/// The rows of those `blocks` that share at least `least` symbols, and the memory that is then in use.
pub(super) fn shared<S: RawSymbol>(
    job: &mut Job<S>,
    sorted: &AnySorted,
    parts: &Parts,
    least: usize,
    blocks: Blocks,
) -> Result<(SharedRows, u64), Error> {
    match sorted {
        AnySorted::Narrow(sorted) => copy(job, sorted, parts, least, blocks),
        AnySorted::Wide(sorted) => copy(job, sorted, parts, least, blocks),
    }
}

fn copy<S: RawSymbol, E: Entry>(
    job: &mut Job<S>,
    sorted: &Sorted<E>,
    parts: &Parts,
    least: usize,
    blocks: Blocks,
) -> Result<(SharedRows, u64), Error> {
    /// The loads for this many rows are started together, so that their cache misses overlap.
    const BATCH: usize = 64;

    let (inputs, suffixes) = (job.inputs, &sorted.sa);
    let place = |suffix: &E| parts.occurrence(suffix.index());
    let before = |suffix: &E| {
        let place = place(suffix);
        place.start().checked_sub(1).map(|index| inputs[place.input()][index])
    };
    // A suffix at the start of an input has no symbol before it, and so cannot be extended to the left.
    let is_needed = |rows: &Range<usize>| {
        let first = before(&suffixes[rows.start]);
        blocks == Blocks::All
            || first.is_none()
            || suffixes[rows.clone()].iter().any(|one| before(one) != first)
    };
    // `pairs` and `exclude`, which need all blocks, also mark up every input symbol by symbol.
    let marks = match blocks {
        Blocks::All => total_length(inputs) * SharedRows::BYTES_PER_SYMBOL,
        Blocks::LeftMaximal => 0,
    };
    let fixed_bytes = least_bytes(parts.length(), job.tuning)
        + parts_bytes(job, parts)
        + (marks + inputs.len() * SharedRows::BYTES_PER_INPUT) as u64;
    let bytes_for = |rows: usize| fixed_bytes + (rows * SharedRows::BYTES_PER_ROW) as u64;
    let (mut needed, mut count) = (Vec::new(), 0);
    for rows in sorted.blocks(least).filter(is_needed) {
        count += rows.len();
        // Beyond the limit the rows are still counted, so that the error can name the whole need.
        if bytes_for(count) <= job.max_bytes() {
            needed.push(rows);
        }
    }
    check_memory(job, bytes_for(count))?;
    job.probe.steps(suffixes.len());
    if count == 0 {
        return Ok((SharedRows::with_capacity(inputs, least, 0), fixed_bytes));
    }

    // The classic code counts rows, and the symbols of an input, in 32 bits.
    joined_length(&parts.texts(inputs), NAME, u32::MAX.into())?;
    for input in inputs {
        joined_length(&[input], NAME, u32::MAX.into())?;
    }

    let mut shared = SharedRows::with_capacity(inputs, least, count);
    let (mut rows, mut batch) = (needed.into_iter().flatten(), Vec::<(Occurrence, usize)>::new());
    loop {
        batch.clear();
        for suffix in rows.by_ref().take(BATCH).map(|row| suffixes[row]) {
            let place = place(&suffix);
            prefetch(&sorted.plcp, suffix.index());
            prefetch(inputs[place.input()], place.start().saturating_sub(1));
            batch.push((place, suffix.index()));
        }
        if batch.is_empty() {
            return Ok((shared, bytes_for(count)));
        }
        batch.iter().for_each(|&(place, position)| {
            shared.push(inputs, place, sorted.plcp[position].index());
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_class_starts_at_its_least_length() {
        for length in (1..5000).chain([1 << 40, usize::MAX]) {
            let least = least_of(class_of(length));
            assert!(least <= length && length - least <= length / 256, "{length}");
            assert_eq!(class_of(least - 1) + 1, class_of(least));
        }
    }
}
