//! Copies the rows that share a least length with a neighbour, for the classic code that makes lists.

use lcsubstr_core::Error;
use lcsubstr_suffix_array::SharedRows;

use super::sorted::{AnySorted, Entry, Sorted};
use super::{check_memory, least_bytes};
use crate::NAME;
use crate::job::Job;
use crate::parts::Parts;
use crate::raw_symbol::{RawSymbol, total_length};

/// Least lengths above `threshold` that keep about 1/1024, 1/64 and 1/8 of the rows. Under a limit, the
/// first that gives a full list spares the work on all other rows.
pub(super) fn thresholds(sorted: &AnySorted, threshold: usize) -> Vec<usize> {
    fn sample<E: Entry>(sorted: &Sorted<E>) -> Vec<usize> {
        sorted.plcp.iter().step_by(sorted.plcp.len() / 4096 + 1).map(|one| one.index()).collect()
    }
    let mut heights = match sorted {
        AnySorted::Narrow(sorted) => sample(sorted),
        AnySorted::Wide(sorted) => sample(sorted),
    };
    heights.sort_unstable_by(|a, b| b.cmp(a));
    let quantiles =
        [1024, 64, 8].into_iter().filter_map(|share| heights.get(heights.len() / share));
    let mut thresholds = Vec::from_iter(quantiles.copied().filter(|&height| height > threshold));
    thresholds.dedup();
    thresholds
}

pub(super) fn shared<S: RawSymbol>(
    job: &mut Job<S>,
    sorted: &AnySorted,
    parts: &Parts,
    least: usize,
) -> Result<SharedRows, Error> {
    match sorted {
        AnySorted::Narrow(sorted) => copy(job, sorted, parts, least),
        AnySorted::Wide(sorted) => copy(job, sorted, parts, least),
    }
}

fn copy<S: RawSymbol, E: Entry>(
    job: &mut Job<S>,
    sorted: &Sorted<E>,
    parts: &Parts,
    least: usize,
) -> Result<SharedRows, Error> {
    // Each row that reaches the length may bring the row above with it.
    let reaching = sorted.plcp.iter().filter(|height| height.index() >= least).count();
    let rows = sorted.sa.len().min(2 * reaching);
    if rows == 0 {
        return Ok(SharedRows::with_capacity(job.inputs, least, 0));
    }
    // The classic code counts rows, and the symbols of an input, in 32 bits.
    Error::check_size(&parts.texts(job.inputs), NAME, u32::MAX.into())?;
    for input in job.inputs {
        Error::check_size(&[input], NAME, u32::MAX.into())?;
    }
    let bytes =
        rows * SharedRows::BYTES_PER_ROW + total_length(job.inputs) * SharedRows::BYTES_PER_SYMBOL;
    check_memory(job, least_bytes(parts.length(), job.tuning) + bytes as u64)?;
    job.probe.steps(sorted.sa.len());

    let mut shared = SharedRows::with_capacity(job.inputs, least, rows);
    let mut height = 0;
    for row in 0..sorted.sa.len() {
        let next_height = if row + 1 < sorted.sa.len() { sorted.height(row + 1) } else { 0 };
        if height.max(next_height) >= least {
            shared.push(job.inputs, parts.occurrence(sorted.sa[row].index()), height);
        }
        height = next_height;
    }
    Ok(shared)
}
