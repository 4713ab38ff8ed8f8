//! Lists maximal matches, which are exactly the segments that a pass finds.
//!
//! If only the longest few are wanted, the threshold falls only until a pass has found that many. The
//! shortcut for periodic runs is off here, because it finds only some of the matches between two runs.
//! Inputs that flood are narrowed, and go to the fallback.

use std::ops::Range;

use lcsubstr_core::query::{Cost, MaximalMatches, Ranking};
use lcsubstr_core::{Error, Probe, Problem, Symbol};
use lcsubstr_suffix_array::ViaSuffixArray;

use crate::budget::Flooded;
use crate::fallback::Blocks;
use crate::job::{Job, with_job};
use crate::narrowing::Wanted;
use crate::pass::{Pass, Segment};
use crate::raw_symbol::{RawSymbol, total_length};
use crate::sharing::Sharing;
use crate::threshold_search::{Outcome, ThresholdSearch};
use crate::tuning::Tuning;
use crate::{Sieve, fallback};

impl MaximalMatches for Sieve {
    fn cost() -> Cost {
        Self::cost_of_list(<ViaSuffixArray as MaximalMatches>::cost())
    }

    fn solve_matches<S: Symbol>(
        problem: Problem<S>,
        ranking: &mut Ranking,
        probe: &mut impl Probe,
    ) -> Result<(), Error> {
        with_job!(problem.inputs(), Sharing::Inputs(2), problem.limits(), probe, |job| solve(
            job, ranking
        ))
    }
}

fn solve<S: RawSymbol>(job: &mut Job<S>, ranking: &mut Ranking) -> Result<(), Error> {
    if let Ok(segments) = by_passes(job, ranking) {
        ranking.set_working_memory((segments.capacity() * size_of::<Segment>()) as u64);
        let offer = |found: Segment| ranking.offer(found.length, [found.first, found.other]);
        return segments.into_iter().try_for_each(offer);
    }
    let wanted = Wanted { min_length: ranking.min_length(), limit: ranking.limit() };
    fallback::list(job, wanted, Blocks::LeftMaximal, |rows, job| {
        if rows.are_all || rows.shared.count_matches(&mut job.probe) >= wanted.limit as u64 {
            ranking.set_working_memory(rows.working_bytes);
            return rows.shared.offer_matches(ranking, &mut job.probe).map(Some);
        }
        Ok(None)
    })
}

fn by_passes<S: RawSymbol>(job: &mut Job<S>, ranking: &Ranking) -> Result<Vec<Segment>, Flooded> {
    let (inputs, wants_all) = (job.inputs, ranking.limit() == usize::MAX);
    let (first, other, min_length) = (inputs[0], inputs[1], ranking.min_length());
    if min_length > first.len().min(other.len()) {
        return Ok(Vec::new());
    }
    let mut tuning = Tuning { pairs_per_sample_for_runs: usize::MAX, ..*job.tuning };
    if wants_all {
        tuning.effort_per_symbol = tuning.effort_per_symbol_for_all_matches;
    }
    let fallback_bytes = fallback::least_bytes(total_length(inputs), &tuning);
    let mut search = ThresholdSearch::new(
        inputs,
        [first, other],
        fallback_bytes,
        job.limits,
        &tuning,
        job.probe,
    );
    search.schedule.aim_at_matches_from(min_length, wants_all);

    let regions = [Range { start: 0, end: first.len() }];
    let segments = search.run(|threshold, planner, context| {
        let grid = context.plan(planner, 1, threshold, [first.len(), other.len()]);
        let segments = Pass { first, regions: &regions, other, grid }.run(context)?.segments;
        Ok(match threshold == min_length || segments.len() >= ranking.limit() {
            true => Outcome::Answer(segments),
            false => Outcome::TooHigh { at_least: min_length },
        })
    })?;
    Ok(segments.unwrap_or_default())
}
