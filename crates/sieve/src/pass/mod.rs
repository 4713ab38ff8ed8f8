//! A pass: the matches of at least the threshold between the first input and one other.
//!
//! [`sift`] drops the samples that have no partner, [`table`] pairs up the rest, and [`extend`] grows
//! each pair into a match. [`runs`] steps in when periodic text makes too many pairs.

mod extend;
mod filter;
mod runs;
mod sift;
mod table;

use std::ops::Range;

use lcsubstr_core::Probe;

use self::extend::Found;
use self::table::Table;
use crate::budget::{self, Budget, Flooded};
use crate::grams::Side;
use crate::grid::{Grid, Planner};
use crate::tuning::Tuning;
use crate::{Event, Unit};

/// What all passes of a search share.
pub(crate) struct Context<'a> {
    pub(crate) tuning: &'a Tuning,
    pub(crate) threads: usize,
    pub(crate) budget: Budget,
    pub(crate) probe: &'a mut dyn Probe,
}

impl Context<'_> {
    pub(crate) fn report(&mut self, event: impl FnOnce() -> Event) {
        Probe::event(&mut self.probe, event);
    }

    pub(crate) fn report_detail(&mut self, event: impl FnOnce() -> Event) {
        if self.tuning.tells_details {
            self.report(event);
        }
    }

    /// Chooses the grid for a pass against `input`, and announces the pass.
    pub(crate) fn plan(
        &mut self,
        planner: &Planner,
        input: usize,
        threshold: usize,
        lengths: [usize; 2],
    ) -> Grid {
        let grid = planner.plan(threshold, lengths);
        self.report(|| Event::Pass { input, threshold, gram: grid.gram, steps: grid.steps });
        grid
    }

    /// The threads that work worth this many samples keeps busy.
    fn threads_for(&self, samples: usize) -> usize {
        if self.threads == 1 {
            return 1;
        }
        (samples / self.tuning.samples_per_thread).clamp(1, self.threads)
    }
}

/// A match between the first input and another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Segment {
    pub(crate) first: usize,
    pub(crate) other: usize,
    pub(crate) length: usize,
}

/// A place in an input, with the hash of the gram that starts there.
#[derive(Clone, Copy, Debug, Default)]
struct Sample {
    hash: u64,
    start: usize,
}

pub(crate) struct Pass<'a, U> {
    pub(crate) first: &'a [U],
    /// The parts of the first input to search: ascending and disjoint. Matches end where they do.
    pub(crate) regions: &'a [Range<usize>],
    pub(crate) other: &'a [U],
    pub(crate) grid: Grid,
}

impl<U: Unit> Pass<'_, U> {
    /// Finds, for every long enough substring of both inputs, a match that lines up its first
    /// occurrences.
    pub(crate) fn run(&self, context: &mut Context) -> Result<Found, Flooded> {
        let found = self.search(context);
        context.probe.steps(context.budget.take_steps());
        found
    }

    fn search(&self, context: &mut Context) -> Result<Found, Flooded> {
        let Grid { gram, steps, .. } = self.grid;
        let whole = [Range { start: 0, end: self.other.len() }];
        let sides = [
            Side { text: self.first, regions: self.regions, gram, step: steps[0] },
            Side { text: self.other, regions: &whole, gram, step: steps[1] },
        ];
        let [mut firsts, mut others] = sift::sift(&sides, context)?;
        let starts = |samples: &Vec<Sample>| samples.iter().map(|sample| sample.start).collect();
        context.report_detail(|| Event::Sifted([&firsts, &others].map(starts)));
        let mut found = Found::default();
        if firsts.is_empty() || others.is_empty() {
            return Ok(found);
        }

        let table = Table::new(&others);
        let mut pairs = table.count_pairs(&firsts);
        let survivors = firsts.len() + others.len();
        if pairs > survivors.saturating_mul(context.tuning.pairs_per_sample_for_runs) as u64 {
            let first_runs = runs::take_runs(&sides[0], &mut firsts, context)?;
            if !first_runs.is_empty() {
                let other_runs = runs::take_runs(&sides[1], &mut others, context)?;
                context.report(|| Event::Runs { runs: [first_runs.len(), other_runs.len()] });
                found = self.match_runs(&sides[0], &first_runs, &other_runs, context)?;
                pairs = table.count_pairs(&firsts);
            }
        }
        // A flood shows here, before any time goes into it.
        if pairs.saturating_mul(budget::PAIR) > context.budget.effort_left() {
            return Err(Flooded);
        }
        drop(others);
        found.absorb(self.extend_pairs(&sides[0], &firsts, &table, pairs, context)?);
        Ok(found)
    }
}
