//! From SA and Height to the longest common substring.

use std::collections::VecDeque;
use std::ops::Range;

use lcsubstr_core::{Match, Probe, Symbol};

use crate::{Event, Position, SuffixArray};

impl<S: Symbol> SuffixArray<S> {
    /// The greatest length that two inputs share. Their suffixes then stand in neighbouring rows.
    fn common_length_of_neighbours(&self, probe: &mut impl Probe) -> u32 {
        let owner = |row: usize| self.text.owner(self.sa[row]);
        probe.steps(self.sa.len());
        let across = |row: usize| {
            let length = self.height[row] * u32::from(owner(row) != owner(row - 1));
            probe.event(|| Event::Window { top: row - 1, bottom: row, length });
            length
        };
        (1..self.sa.len()).map(across).max().unwrap_or(0)
    }

    /// The greatest length that `holders` different inputs share.
    ///
    /// A window slides down the rows. Its bottom advances until it has rows of so many inputs, and then
    /// its top advances until it has not. The rows of a window share as much as its least Height.
    pub(crate) fn common_length_by_window(&self, holders: usize, probe: &mut impl Probe) -> u32 {
        if holders == 2 {
            return self.common_length_of_neighbours(probe);
        }
        let owner = |row: usize| self.text.owner(self.sa[row]);
        let mut rows_of_input = vec![0u32; self.text.input_count()];
        let mut covered = 0;
        // Rows below `top` whose Heights ascend, so the front has the window's least.
        let mut minima = VecDeque::new();

        let (mut best, mut top) = (0, 0);
        for bottom in 0..self.sa.len() {
            probe.step();
            while minima.back().is_some_and(|&row| self.height[row] >= self.height[bottom]) {
                minima.pop_back();
            }
            minima.push_back(bottom);
            covered += usize::from(rows_of_input[owner(bottom)] == 0);
            rows_of_input[owner(bottom)] += 1;

            while covered == holders {
                probe.step();
                // The top row's Height compares it with a row outside the window.
                minima.pop_front_if(|&mut row| row == top);
                let length = self.height[minima[0]];
                probe.event(|| Event::Window { top, bottom, length });
                best = best.max(length);
                rows_of_input[owner(top)] -= 1;
                covered -= usize::from(rows_of_input[owner(top)] == 0);
                top += 1;
            }
        }
        best
    }

    /// The answer's length, from a binary search that takes a pass for each guess.
    pub(crate) fn common_length_by_bisection(&self, probe: &mut impl Probe) -> u32 {
        let (mut shared, mut too_long) = (0, self.height.iter().max().map_or(1, |&most| most + 1));
        while too_long - shared > 1 {
            let length = shared.midpoint(too_long);
            match self.common_runs(length, self.text.input_count(), probe).next() {
                Some(_) => shared = length,
                None => too_long = length,
            }
            probe.event(|| Event::Guess(length, shared == length));
        }
        shared
    }

    /// Of the common substrings of `length` letters, the one that starts earliest.
    pub(crate) fn earliest_common(&self, length: u32, probe: &mut impl Probe) -> Option<Match> {
        if length == 0 {
            return None;
        }
        let run = self
            .common_runs(length, self.text.input_count(), probe)
            .min_by_key(|run| run.iter().min())?;
        Some(self.text.first_occurrences(length, run.iter().copied()))
    }

    /// For each substring of `length` letters that `holders` inputs share, the suffixes that start
    /// with it: a run of rows with Height ≥ `length` in which so many inputs appear.
    pub(crate) fn common_runs(
        &self,
        length: u32,
        holders: usize,
        probe: &mut impl Probe,
    ) -> impl Iterator<Item = &[Position]> {
        let mut last_run_of_input = vec![usize::MAX; self.text.input_count()];
        self.runs(length).filter_map(move |rows| {
            probe.steps(rows.len());
            if rows.len() < holders {
                return None;
            }
            let suffixes = &self.sa[rows.clone()];
            let is_new_input = |&&suffix: &&Position| {
                let last_run = &mut last_run_of_input[self.text.owner(suffix)];
                std::mem::replace(last_run, rows.start) != rows.start
            };
            (suffixes.iter().filter(is_new_input).count() >= holders).then_some(suffixes)
        })
    }

    /// Cuts the rows wherever Height falls below `length`.
    pub(crate) fn runs(&self, length: u32) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        self.height.chunk_by(move |_, &next| next >= length).map(move |run| {
            end += run.len();
            end - run.len()..end
        })
    }
}
