//! Narrowing: ruling out most of the text, so that a suffix array is built only of the rest.
//!
//! The *candidates* for a threshold are parts of the inputs that hold every occurrence of every substring
//! that is at least so long, and that is [shared](crate::sharing::Sharing) as the query needs. They may
//! hold more, which costs time and never changes the answer. `docs/sieve.md` has the proof.
//!
//! `syncmers` chooses where to sample, `samples` hashes the grams there, and `groups` finds those that
//! are shared. `thresholds` decides which thresholds to try.

mod groups;
mod samples;
mod syncmers;
mod thresholds;

pub(crate) use self::thresholds::{Attempt, Wanted, solve};
use crate::Event;
use crate::budget::Flooded;
use crate::job::Job;
use crate::parts::{Part, Parts};
use crate::raw_symbol::RawSymbol;

/// How one narrowing samples. Long grams rule out more, and wide windows take fewer samples.
#[derive(Clone, Copy, Debug)]
struct Sampling {
    /// The symbols in a gram.
    gram: usize,
    /// A *window* is this many consecutive grams, and holds a sample. It is at most `gram`.
    width: usize,
}

impl Sampling {
    /// A substring of this length holds a whole window.
    fn threshold(self) -> usize {
        self.width + self.gram - 1
    }
}

/// The candidates within `parts`, which must be candidates for this threshold or a lower one.
fn narrow<S: RawSymbol>(
    job: &mut Job<S>,
    parts: &Parts,
    sampling: Sampling,
) -> Result<Parts, Flooded> {
    // The keys of 8 symbols take about as long as one sample of a pass.
    let work = parts.length() / 8 + 4 * parts.length() / sampling.width;
    job.probe.steps(work);
    let threads = (work / job.tuning.samples_per_thread).clamp(1, job.limits.threads().get());
    let samples = samples::collect(job, parts, sampling, threads)?;
    let cells = groups::shared_cells(&samples, parts, job.sharing, sampling.width);
    drop(samples);

    let candidates = around_cells(parts, &cells, sampling);
    job.report(|| Event::Narrowed {
        threshold: sampling.threshold(),
        symbols: candidates.length(),
    });
    Ok(candidates)
}

/// The parts that hold every substring of the threshold's length that has a sample in a marked cell.
fn around_cells(parts: &Parts, cells: &[bool], sampling: Sampling) -> Parts {
    let (width, threshold) = (sampling.width, sampling.threshold());
    let mut candidates: Vec<Part> = Vec::new();
    for (part, origin) in parts.iter().filter(|(part, _)| part.range.len() >= threshold) {
        let (end, earlier) = (origin + part.range.len(), candidates.len());
        let in_input = |position: usize| part.range.start + (position.clamp(origin, end) - origin);
        for cell in (origin / width..=(end - sampling.gram) / width).filter(|&cell| cells[cell]) {
            // The substring starts at the sample, or up to `width − 1` positions before it.
            let (first, last) = (cell * width, cell * width + width - 1);
            let range = in_input(first.saturating_sub(width - 1))..in_input(last + threshold);
            match candidates[earlier..].last_mut() {
                Some(previous) if range.start <= previous.range.end => {
                    previous.range.end = range.end;
                }
                _ => candidates.push(Part { input: part.input, range }),
            }
        }
    }
    Parts::new(candidates)
}
