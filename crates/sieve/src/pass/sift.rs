//! Drops the samples whose gram the other side lacks, which is nearly all of them.
//!
//! A table of every sample would take 16 bytes for each, and miss the cache. Instead, the sparser
//! side sets bits in a filter; the samples of the denser side that pass it make a second, tiny
//! filter; and the sparser side is read again against that.

use std::convert::Infallible;

use super::filter::Filter;
use super::{Context, Sample};
use crate::budget::{Flooded, SURVIVOR};
use crate::grams::Side;
use crate::{Unit, threads};

/// Each marking thread has a filter of its own, and those must be merged.
const MAX_MARKING_THREADS: usize = 4;

/// The samples of each side that may have a partner, by ascending start.
pub(super) fn sift<U: Unit>(
    sides: &[Side<U>; 2],
    context: &mut Context,
) -> Result<[Vec<Sample>; 2], Flooded> {
    let counts = sides.each_ref().map(Side::sample_count);
    // Hashing 32 bytes takes as long as the rest of a sample.
    let weight = 1 + (sides[0].gram * size_of::<U>() - 1) / 32 / size_of::<U>().min(2);
    context.budget.spend_samples(weight * (counts[0] + counts[1]) + sides[0].regions.len())?;
    let (sparse, dense) = if counts[0] <= counts[1] { (0, 1) } else { (1, 0) };

    let mut survivors = [Vec::new(), Vec::new()];
    let filter = mark(&sides[sparse], counts[sparse], context);
    survivors[dense] = keep(&sides[dense], counts[dense], filter, context)?;
    if !survivors[dense].is_empty() {
        let words = Filter::words_for(2 * survivors[dense].len(), context.budget.bytes_per_table());
        let mut filter = Filter::new(words);
        survivors[dense].iter().for_each(|sample| filter.insert(sample.hash));
        survivors[sparse] = keep(&sides[sparse], counts[sparse], filter, context)?;
    }
    Ok(survivors)
}

fn mark<U: Unit>(side: &Side<U>, samples: usize, context: &Context) -> Filter {
    let words = Filter::words_for(samples, context.budget.bytes_per_table());
    let threads = context.threads_for(samples).min(MAX_MARKING_THREADS);
    let filters = threads::split(side.text.len(), threads, |part| {
        let mut filter = Filter::new(words);
        let Ok(()) =
            side.try_for_each_batch(part, &mut filter, Filter::prefetch, |filter, _, hashes| {
                hashes.iter().for_each(|&hash| filter.insert(hash));
                Ok::<(), Infallible>(())
            });
        filter
    });
    filters.reduce(Filter::union).expect("there is at least one part")
}

fn keep<U: Unit>(
    side: &Side<U>,
    samples: usize,
    filter: Filter,
    context: &mut Context,
) -> Result<Vec<Sample>, Flooded> {
    let threads = context.threads_for(samples);
    let room = context.budget.room_for::<Sample>(SURVIVOR, threads);
    let parts = threads::split(side.text.len(), threads, |part| {
        let mut kept = Vec::new();
        let prepare = |_: &(), hash| filter.prefetch(hash);
        let _ = side.try_for_each_batch(part, &mut (), prepare, |(), start, hashes| {
            // Collect the verdicts as bits first: a branch on each would often be mispredicted.
            let verdict = |passed, &hash| passed << 1 | u64::from(filter.may_hold(hash));
            let mut passed = hashes.iter().rfold(0u64, verdict);
            kept.reserve(passed.count_ones() as usize);
            while passed != 0 {
                let index = passed.trailing_zeros() as usize;
                kept.push(Sample { hash: hashes[index], start: start + index * side.step });
                passed &= passed - 1;
            }
            if kept.len() > room { Err(Flooded) } else { Ok(()) }
        });
        kept
    });

    let mut is_whole = true;
    let kept = parts.inspect(|part| is_whole &= part.len() <= room).reduce(|mut kept, part| {
        kept.extend(part);
        kept
    });
    let kept = kept.unwrap_or_default();
    context.budget.spend_effort(SURVIVOR * kept.len() as u64)?;
    if is_whole { Ok(kept) } else { Err(Flooded) }
}
