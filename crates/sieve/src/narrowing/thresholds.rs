//! Chooses the thresholds to narrow at.
//!
//! A query for everything of some length or more has its threshold. A query for only the longest few gains
//! from a higher one, which a bisection looks for: high enough to leave little text, and low enough to
//! leave some. If the answer then turns out to be shorter, further attempts follow at lower thresholds. The
//! last is at a *safe* one, which all that is wanted is known to reach.

use lcsubstr_core::Error;

use super::{Sampling, narrow};
use crate::chance::match_chance;
use crate::job::Job;
use crate::parts::Parts;
use crate::raw_symbol::RawSymbol;

/// The bisection starts here, unless the query's own least length is cheap already. Higher thresholds are
/// no cheaper, as every symbol needs its key anyway.
const FIRST_THRESHOLD: usize = 512;

/// Below this threshold the samples are most of the cost, and so it pays to lower it in small steps.
const CHEAP_THRESHOLD: usize = 128;

/// The bisection ends once the candidates are this many times shorter than the inputs. Their suffix
/// array then takes a small share of the time that the first narrowing took.
const SMALL_ENOUGH: usize = 512;

/// Candidates that are not this many times shorter are not worth a first attempt, which may fail.
const WORTH_AN_ATTEMPT: usize = 5;

/// Text with less information than this is nearly all one symbol. Most of its grams would be sampled.
const MIN_BITS_PER_SYMBOL: f32 = 0.16;

/// Which substrings a query asks for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wanted {
    pub(crate) min_length: usize,
    /// Only this many of the longest are needed; `usize::MAX` for all.
    pub(crate) limit: usize,
}

/// What solving on the candidates for some threshold gave.
pub(crate) enum Attempt<T> {
    Answer(T),
    /// Too little reaches the threshold. All that is wanted has at least this length.
    TooHigh {
        at_least: usize,
    },
}

/// Answers a query with `attempt`, which gets candidates, their threshold, and whether that threshold is
/// safe. With a safe one it must give the answer.
pub(crate) fn solve<S: RawSymbol, T>(
    job: &mut Job<S>,
    wanted: Wanted,
    mut attempt: impl FnMut(&mut Job<S>, &Parts, usize, bool) -> Result<Attempt<T>, Error>,
) -> Result<T, Error> {
    let whole = Parts::whole(job.inputs);
    let mut narrowing = Narrowing { shortest_gram: shortest_gram(job, &whole), whole: &whole };
    let mut safe = wanted.min_length;

    let mut levels =
        if wanted.limit < usize::MAX { narrowing.bisect(job, wanted) } else { Vec::new() };
    // First try thresholds that may be too high, from the highest level down. Each failure lowers the
    // threshold by a larger share, and from then on more candidates are accepted.
    let (mut step_in_sixteenths, mut most_candidates) = (2, whole.length() / WORTH_AN_ATTEMPT);
    while let Some(Level { sampling, candidates }) = levels.last()
        && sampling.threshold() > safe
        && candidates.length() <= most_candidates
    {
        let (threshold, gram) = (sampling.threshold(), sampling.gram);
        match attempt(job, candidates, threshold, false)? {
            Attempt::Answer(answer) => return Ok(answer),
            Attempt::TooHigh { at_least } => safe = safe.max(at_least),
        }
        if safe >= gram {
            // Grams of this length are known to rule out enough, and shorter ones may not.
            narrowing.shortest_gram = narrowing.shortest_gram.max(gram.min(safe - safe / 16));
            break;
        }

        // The safe threshold is far down, where much text would be left. So try a little lower first.
        let lower = threshold - threshold * step_in_sixteenths / 16;
        (step_in_sixteenths, most_candidates) =
            ((step_in_sixteenths + 1).min(12), whole.length() / 2);
        levels.retain(|level| level.sampling.threshold() < lower);
        let within = levels.last().map_or(&whole, |level| &level.candidates);
        let Some(sampling) =
            narrowing.sampling(lower).filter(|_| safe < lower && lower < threshold)
        else {
            break;
        };
        let Ok(candidates) = narrow(job, within, sampling) else { break };
        levels.push(Level { sampling, candidates: narrowing.tighten(job, candidates, lower) });
    }

    // The last attempt is at the safe threshold, and starts from the highest level that is not above it.
    // Wherever narrowing gives up, the earlier candidates are still valid.
    levels.retain(|level| level.sampling.threshold() <= safe);
    let candidates = match levels.pop() {
        Some(level) if level.sampling.threshold() == safe => Some(level.candidates),
        level => {
            let earlier = level.map(|level| level.candidates);
            let within = earlier.as_ref().unwrap_or(&whole);
            narrowing
                .sampling(safe)
                .and_then(|sampling| narrow(job, within, sampling).ok())
                .or(earlier)
        }
    };
    let candidates = candidates.map(|found| narrowing.tighten(job, found, safe));
    match attempt(job, candidates.as_ref().unwrap_or(&whole), safe, true)? {
        Attempt::Answer(answer) => Ok(answer),
        Attempt::TooHigh { .. } => unreachable!("an attempt at a safe threshold gives the answer"),
    }
}

/// What narrowing at one threshold left.
struct Level {
    sampling: Sampling,
    candidates: Parts,
}

struct Narrowing<'a> {
    whole: &'a Parts,
    /// Shorter grams would be shared nearly everywhere, and rule out nothing.
    shortest_gram: usize,
}

impl Narrowing<'_> {
    /// The usual sampling for `threshold`, unless that is too low to narrow at.
    fn sampling(&self, threshold: usize) -> Option<Sampling> {
        // At a high threshold, grams of half its length are rare enough, and take fewer samples.
        let gram = if threshold < FIRST_THRESHOLD {
            threshold - threshold / 4
        } else {
            threshold / 2 + 16
        };
        let gram = gram.max(self.shortest_gram);
        (gram <= threshold && threshold <= self.whole.length())
            .then(|| Sampling { gram, width: threshold - gram + 1 })
    }

    /// The thresholds that were tried and that left enough candidates, in ascending order. Each was narrowed
    /// from the one before.
    ///
    /// The threshold falls until enough is left, rises eightfold until too little is, and then moves to the
    /// geometric mean of those two until they are within a quarter of each other.
    fn bisect<S: RawSymbol>(&self, job: &mut Job<S>, wanted: Wanted) -> Vec<Level> {
        // Stay at 4/3 of the shortest gram or above. A lower threshold needs narrow windows, and so many samples.
        let lowest =
            wanted.min_length.max(self.shortest_gram.saturating_add(self.shortest_gram / 3));
        let longest_input = job.inputs.iter().map(|input| input.len()).max().unwrap_or(0);
        let first = if lowest >= CHEAP_THRESHOLD { lowest } else { FIRST_THRESHOLD };
        let mut threshold = first.min(longest_input / 2).max(lowest);
        let (mut levels, mut too_high) = (Vec::<Level>::new(), None);
        loop {
            let within = levels.last().map_or(self.whole, |level| &level.candidates);
            let Some(sampling) = self.sampling(threshold) else { return levels };
            let Ok(candidates) = narrow(job, within, sampling) else { return levels };

            // A match needs candidates of four times the threshold: it occurs twice, and about half of all
            // candidates hold no match. With a limit of 1, any candidate is enough.
            let needed = threshold.saturating_mul(wanted.limit.saturating_sub(1)).saturating_mul(4);
            if candidates.length() > needed || threshold == wanted.min_length {
                let small = (self.whole.length() / SMALL_ENOUGH).max(needed.saturating_mul(4));
                let is_small = candidates.length() <= small.max(16 * threshold);
                levels.push(Level { sampling, candidates });
                if is_small {
                    return levels;
                }
            } else {
                too_high = Some(threshold);
            }

            threshold = match (levels.last().map(|level| level.sampling.threshold()), too_high) {
                (None, _) if threshold == lowest => return levels,
                (None, _) if threshold > CHEAP_THRESHOLD => (threshold / 4).max(lowest),
                (None, _) => (threshold / 2).max(lowest),
                (Some(low), None) => 8 * low,
                (Some(low), Some(high)) if high <= low + 1 + low / 4 => return levels,
                (Some(low), Some(high)) => {
                    ((low as f64 * high as f64).sqrt() as usize).max(low + 1)
                }
            };
        }
    }

    /// If many candidates are left, narrows them again with grams nearly as long as the threshold. The lines
    /// of a log or a table share all short grams, and only a long one includes a field that differs.
    fn tighten<S: RawSymbol>(
        &self,
        job: &mut Job<S>,
        candidates: Parts,
        threshold: usize,
    ) -> Parts {
        let width = threshold / 16 + 1;
        let sampling = Sampling { gram: threshold + 1 - width, width };
        let is_worthwhile = width > 4
            && sampling.gram > self.shortest_gram
            && candidates.length() > self.whole.length() / WORTH_AN_ATTEMPT;
        if is_worthwhile {
            narrow(job, &candidates, sampling).unwrap_or(candidates)
        } else {
            candidates
        }
    }
}

/// The length at which one gram in 16 would occur elsewhere too, if the inputs were random. For inputs that
/// are not worth narrowing, it is `usize::MAX`.
fn shortest_gram<S: RawSymbol>(job: &Job<S>, whole: &Parts) -> usize {
    let longest = job.inputs.iter().max_by_key(|input| input.len()).copied().unwrap_or_default();
    if whole.length() < job.tuning.narrows_from || longest.is_empty() {
        return usize::MAX;
    }
    let bits_per_symbol = -match_chance([longest, longest]).log2();
    if bits_per_symbol < MIN_BITS_PER_SYMBOL {
        return usize::MAX;
    }
    let by_chance = (((whole.length() as f32).log2() + 4.0) / bits_per_symbol).ceil() as usize;
    by_chance.clamp(1, job.tuning.max_shortest_gram)
}
