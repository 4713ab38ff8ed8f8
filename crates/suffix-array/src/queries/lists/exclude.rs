//! Finds the text that a *template* has too, such as a licence header.
//!
//! The suffixes of a run start alike. So if one of them lies in a template, each of the others starts with
//! text to exclude.

use lcsubstr_core::query::{Cost, Exclude, ListRequest};
use lcsubstr_core::{Error, Match, Occurrence, Probe, Symbol};

use super::{SharedRows, Suffix};
use crate::{ViaSuffixArray, cost};

impl Exclude for ViaSuffixArray {
    fn cost() -> Cost {
        cost::of_list("O(N·L·log(N·L))")
    }

    fn solve_excluded<S: Symbol>(
        inputs: &[&[S]],
        first_template: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        SharedRows::of(inputs, request.min_length(), probe)?.excluded(
            first_template,
            request,
            probe,
        )
    }
}

impl SharedRows {
    /// The answer to [`Exclude`].
    pub fn excluded(
        &self,
        first_template: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        probe.steps(self.suffixes.len());
        let is_in_template = |suffix: &Suffix| suffix.input as usize >= first_template;
        let lengths = &self.input_lengths[..first_template];
        let mut starts_a_copy = Vec::from_iter(lengths.iter().map(|&length| vec![false; length]));
        for run in self.runs(self.min_length).map(|rows| &self.suffixes[rows]) {
            if run.iter().any(is_in_template) {
                for suffix in run.iter().filter(|suffix| !is_in_template(suffix)) {
                    starts_a_copy[suffix.input as usize][suffix.start as usize] = true;
                }
            }
        }

        let mut stretches = Vec::new();
        for (input, flags) in starts_a_copy.iter().enumerate() {
            let mut starts = (0..flags.len()).filter(|&start| flags[start]).peekable();
            while let Some(start) = starts.next() {
                // Copies that overlap or touch make one stretch.
                let mut end = start + self.min_length;
                while let Some(next) = starts.next_if(|&next| next <= end) {
                    end = next + self.min_length;
                }
                stretches.push(Match::at(end - start, [Occurrence::new(input, start)]));
                request.check_size(stretches.len(), stretches.len())?;
            }
        }
        Ok(stretches)
    }
}
