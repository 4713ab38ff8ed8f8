//! A pattern leads to a state, and occurs wherever that ends.

use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Error, Occurrence, Probe, Symbol};

use crate::{SuffixAutomaton, ViaSuffixAutomaton, cost};

/// Each of these takes time in the pattern and its answer, not in the inputs. An empty pattern has no
/// occurrences.
impl<S: Symbol> SuffixAutomaton<S> {
    /// Whether `pattern` occurs in some input.
    pub fn contains(&self, pattern: &[S]) -> bool {
        self.count(pattern) > 0
    }

    /// How often `pattern` occurs, overlaps included.
    pub fn count(&self, pattern: &[S]) -> usize {
        self.ends_of(pattern).len()
    }

    /// Where `pattern` occurs, by input and then by start.
    pub fn occurrences(&self, pattern: &[S]) -> Vec<Occurrence> {
        self.text.occurrences(self.ends_of(pattern).iter().map(|end| end - pattern.len() as u32))
    }

    fn ends_of(&self, pattern: &[S]) -> &[u32] {
        let state = self.automaton.follow(pattern).filter(|_| !pattern.is_empty());
        state.map_or(&[], |state| self.ends(state))
    }
}

impl Search for ViaSuffixAutomaton {
    fn cost() -> Cost {
        cost::of_index()
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        probe.steps(pattern.len());
        Ok(SuffixAutomaton::build(inputs, probe)?.occurrences(pattern))
    }
}
