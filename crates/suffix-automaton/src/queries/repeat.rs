//! The longest repeat is the longest string of a state that ends in two places.

use std::cmp::Reverse;

use lcsubstr_core::query::{Cost, Repeat};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use crate::{SuffixAutomaton, ViaSuffixAutomaton, cost};

impl<S: Symbol> SuffixAutomaton<S> {
    /// The earliest of the longest substrings that occur twice, in one input or in two, with its
    /// first two occurrences.
    pub fn longest_repeat(&self) -> Option<Match> {
        let states = &self.automaton.states;
        let repeated = states.ids().skip(1).filter(|&id| self.ends(id).len() >= 2);
        let best = repeated.max_by_key(|&id| (states[id].length, Reverse(states[id].first_end)))?;
        let length = states[best].length;
        Some(self.text.first_two(length, self.ends(best).iter().map(|end| end - length)))
    }
}

impl Repeat for ViaSuffixAutomaton {
    fn cost() -> Cost {
        cost::of_index()
    }

    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error> {
        probe.steps(text.len());
        Ok(SuffixAutomaton::build(&[text], probe)?.longest_repeat())
    }
}
