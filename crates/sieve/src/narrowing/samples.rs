//! Hashes the grams that are sampled.

use std::ops::Range;

use super::Sampling;
use super::syncmers::Syncmers;
use crate::budget::Flooded;
use crate::grams::{Sample, hash};
use crate::job::Job;
use crate::parts::Parts;
use crate::raw_symbol::RawSymbol;
use crate::threads;

/// The samples of a bucket, and the table that groups them, should fit in the processor's cache.
const SAMPLES_PER_BUCKET: usize = 4096;
const MAX_BUCKETS: usize = 1024;

/// The grams that are examined at a time. Their keys fit in the nearest cache.
const CHUNK: usize = 3072;

/// What a sample may take: itself in a list with room to grow, and its place in a table.
const BYTES_PER_SAMPLE: u64 = 96;

/// One thread's samples, divided by the top bits of their hashes. Each starts at a position of the
/// [`Parts`], and in each bucket those ascend.
pub(super) type Buckets = Vec<Vec<Sample>>;

/// The samples of `parts`, from each thread in order.
pub(super) fn collect<S: RawSymbol>(
    job: &Job<S>,
    parts: &Parts,
    sampling: Sampling,
    threads: usize,
) -> Result<Vec<Buckets>, Flooded> {
    let (inputs, kernels) = (job.inputs, job.tuning.kernels);
    let expected = 2 * parts.length() / (sampling.width + 1);
    let buckets = (expected / SAMPLES_PER_BUCKET).clamp(1, MAX_BUCKETS);
    let chunk = CHUNK.max(4 * sampling.width);
    let buffer_bytes = 16 * (chunk.min(parts.length()) + sampling.width) as u64;
    let bytes_left = (job.max_bytes() / threads as u64).checked_sub(buffer_bytes).ok_or(Flooded)?;
    let room = (bytes_left / BYTES_PER_SAMPLE).min(u32::MAX.into()) as usize;
    if expected / threads > room {
        return Err(Flooded);
    }

    // In periodic text nearly every gram is sampled. Giving up as soon as there are far more than
    // expected keeps the time linear.
    let most_per_symbol = job.tuning.max_samples_per_window / (sampling.width + 1) as f64;
    let allowed = |symbols: usize| {
        room.min((most_per_symbol * (symbols + parts.length() / 8 + CHUNK) as f64) as usize)
    };

    let of_positions = |positions: Range<usize>| {
        let capacity = expected / threads / buckets * 9 / 8;
        let mut lists = Vec::from_iter((0..buckets).map(|_| Vec::with_capacity(capacity)));
        let (mut syncmers, mut count) = (Syncmers::default(), 0);
        for (part, origin) in parts.iter() {
            let text = &inputs[part.input][part.range.clone()];
            let grams = (text.len() + 1).saturating_sub(sampling.gram);
            let end = grams.min(positions.end.saturating_sub(origin));
            for start in (positions.start.saturating_sub(origin)..end).step_by(chunk) {
                let (starts, syncmers) = (start..end.min(start + chunk), &mut syncmers);
                let done = origin + starts.end - positions.start;
                let found = kernels.vectorised(
                    #[inline(always)]
                    move || syncmers.of(text, starts, sampling, kernels),
                );
                count += found.len();
                if count > allowed(done) {
                    return Err(Flooded);
                }
                for &start in found {
                    let hash = hash(bytemuck::cast_slice(&text[start..start + sampling.gram]));
                    let bucket = ((hash >> 32) * buckets as u64) >> 32;
                    lists[bucket as usize].push(Sample { hash, start: origin + start });
                }
            }
        }
        Ok(lists)
    };
    threads::split(parts.length(), threads, of_positions).collect()
}
