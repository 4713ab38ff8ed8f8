//! The longest repeat is as long as the greatest Height.

use lcsubstr_core::query::{Cost, Repeat};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use crate::sort::Construction;
use crate::{SuffixArray, ViaSuffixArray};

impl<S: Symbol> SuffixArray<S> {
    /// The earliest of the longest substrings that occur twice, in one input or in two, with its
    /// first two occurrences.
    pub fn longest_repeat(&self) -> Option<Match> {
        let length = self.height.iter().copied().max().filter(|&length| length > 0)?;
        let repeats = self.runs(length).filter(|rows| rows.len() >= 2).map(|rows| &self.sa[rows]);
        let earliest = repeats.min_by_key(|suffixes| suffixes.iter().min())?;
        Some(self.text.first_two(length, earliest.iter().copied()))
    }
}

impl Repeat for ViaSuffixArray {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error> {
        probe.steps(text.len());
        Ok(SuffixArray::build(&[text], Construction::SaIs, probe)?.longest_repeat())
    }
}
