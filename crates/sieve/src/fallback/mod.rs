//! The last step of every query that the passes do not answer: a suffix array of the candidates, or of
//! everything if narrowing ruled out nothing. It takes linear time on any input.
//!
//! `joined` makes one text of the parts, and `libsais` or `pure_rust` sorts its suffixes. `sorted` holds
//! the result. `scan` finds the longest shared substring in it, and `rows` copies the rows
//! from which the classic code makes a list.

mod joined;
#[cfg(feature = "libsais")]
mod libsais;
#[cfg(not(feature = "libsais"))]
mod pure_rust;
mod rows;
mod scan;
mod sorted;

use lcsubstr_core::query::Ties;
use lcsubstr_core::{Error, Match};
use lcsubstr_suffix_array::SharedRows;

#[cfg(feature = "libsais")]
use self::libsais as sorter;
#[cfg(not(feature = "libsais"))]
use self::pure_rust as sorter;
pub(crate) use self::rows::Blocks;
use self::sorted::AnySorted;
pub(crate) use self::sorter::least_bytes;
use crate::job::Job;
use crate::narrowing::{self, Attempt, Wanted};
use crate::parts::{Part, Parts};
use crate::raw_symbol::RawSymbol;
use crate::{Event, NAME};

/// The longest substrings that are shared as `job` asks.
pub(crate) fn longest<S: RawSymbol>(job: &mut Job<S>, ties: Ties) -> Result<Vec<Match>, Error> {
    narrowing::solve(job, Wanted { min_length: 1, limit: 1 }, |job, parts, threshold, is_safe| {
        let found = match sort(job, parts)? {
            AnySorted::Narrow(sorted) => sorted.longest(parts, job.sharing, ties),
            AnySorted::Wide(sorted) => sorted.longest(parts, job.sharing, ties),
        };
        Ok(match found.first().map_or(0, Match::length) {
            length if is_safe || length >= threshold => Attempt::Answer(found),
            // What was found is real, so the answer is at least this long.
            length => Attempt::TooHigh { at_least: length },
        })
    })
}

/// The rows for some least length, from which a query tries to make its list.
pub(crate) struct Rows {
    pub(crate) shared: SharedRows,
    /// Whether that length is the query's own. If it is greater, the rows may hold too few matches.
    pub(crate) are_all: bool,
    /// The memory that is in use beside the list.
    pub(crate) working_bytes: u64,
}

/// The answer to a query for a list. `make_list` makes it from the rows. Unless
/// [`Rows::are_all`], it returns `None` if the list would be shorter than the limit. It is then called again, with
/// the rows for a lower length.
pub(crate) fn list<S: RawSymbol, T>(
    job: &mut Job<S>,
    wanted: Wanted,
    blocks: Blocks,
    mut make_list: impl FnMut(&Rows, &mut Job<S>) -> Result<Option<T>, Error>,
) -> Result<T, Error> {
    narrowing::solve(job, wanted, |job, parts, threshold, is_safe| {
        let sorted = sort(job, parts)?;
        let bytes =
            least_bytes(parts.length(), job.tuning) + rows::thresholds_bytes(parts.length());
        let higher = if wanted.limit < usize::MAX && bytes <= job.max_bytes() {
            rows::thresholds(&sorted, threshold, wanted.limit)
        } else {
            Vec::new()
        };
        for least in higher.into_iter().chain([threshold]) {
            let (shared, working_bytes) = rows::shared(job, &sorted, parts, least, blocks)?;
            let are_all = is_safe && least == threshold;
            if let Some(answer) = make_list(&Rows { shared, are_all, working_bytes }, job)? {
                return Ok(Attempt::Answer(answer));
            }
        }
        // A list that is too short says nothing of how long the missing matches are.
        Ok(Attempt::TooHigh { at_least: 0 })
    })
}

fn sort<S: RawSymbol>(job: &mut Job<S>, parts: &Parts) -> Result<AnySorted, Error> {
    if parts.length() == 0 {
        return Ok(AnySorted::empty());
    }
    job.report(|| Event::Fallback);
    check_memory(job, least_bytes(parts.length(), job.tuning) + parts_bytes(job, parts))?;
    // Sorting, the shared prefixes and the scan each visit every suffix about twice.
    job.probe.steps(6 * parts.length());
    let mut sorted = sorter::sort(job, &parts.texts(job.inputs), parts.length())?;
    sorted.stop_at_separators(parts);
    Ok(sorted)
}

/// The memory of two lists of parts, the whole inputs and the candidates, and of a slice of each candidate.
/// It matters only if the inputs are very many.
fn parts_bytes<S>(job: &Job<S>, parts: &Parts) -> u64 {
    const BYTES_PER_PART: usize = size_of::<Part>() + size_of::<usize>();
    ((job.inputs.len() + parts.count()) * BYTES_PER_PART + parts.count() * size_of::<&[S]>()) as u64
}

fn check_memory<S>(job: &Job<S>, needed: u64) -> Result<(), Error> {
    if needed > job.max_bytes() {
        return Err(Error::out_of_memory(NAME, needed, job.max_bytes()));
    }
    Ok(())
}
