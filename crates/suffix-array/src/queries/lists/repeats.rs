//! Maximal repeats are intervals, and their occurrences are the intervals' rows.
//!
//! All repeats together can have L² occurrences. So the repeats are ranked first, and only those within
//! the limit get their occurrences listed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use lcsubstr_core::query::{Cost, ListRequest, MaximalRepeats};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use super::SharedRows;
use crate::{ViaSuffixArray, cost};

impl MaximalRepeats for ViaSuffixArray {
    fn cost() -> Cost {
        cost::of_list("O((N·L + occurrences)·log(N·L))")
    }

    fn solve_maximal_repeats<S: Symbol>(
        inputs: &[&[S]],
        holders: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        SharedRows::of(inputs, request.min_length(), probe)?
            .maximal_repeats(holders, request, probe)
    }
}

impl SharedRows {
    /// The answer to [`MaximalRepeats`], among the repeats that these rows hold.
    pub fn maximal_repeats(
        &self,
        holders: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        // The top of this heap is the repeat that ranks last.
        let mut best = BinaryHeap::new();
        self.for_each_maximal_repeat(probe, |repeat| {
            if repeat.holders() >= holders {
                let rows = repeat.rows();
                best.push((
                    Reverse(repeat.length),
                    repeat.first,
                    rows.start as u32,
                    rows.end as u32,
                ));
            }
            if best.len() > request.limit() {
                best.pop();
            }
        });

        let occurrences = best.iter().map(|&(.., top, end)| (end - top) as usize).sum();
        request.check_size(best.len(), occurrences)?;
        probe.steps(occurrences);
        let to_match = |(Reverse(length), _, top, end): (Reverse<u32>, _, u32, u32)| {
            let suffixes = &self.suffixes[top as usize..end as usize];
            Match::at(length as usize, suffixes.iter().map(|suffix| suffix.occurrence()))
        };
        Ok(best.into_sorted_vec().into_iter().map(to_match).collect())
    }
}
