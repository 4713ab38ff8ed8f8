//! The online construction of Blumer and others (1985).

use std::marker::PhantomData;

use lcsubstr_core::layout::{Alphabet, Edges, Letter, reserve_tightly};
use lcsubstr_core::{Error, NoProbe, Probe, Symbol};

use crate::state::{State, StateId};

type Transitions = Edges<StateId, StateId>;

pub(crate) const NAME: &str = "suffix-automaton";
pub(crate) const MAX_SYMBOLS: u64 = Transitions::MAX_SYMBOLS as u64;

/// The smallest automaton whose paths spell the substrings of a text.
///
/// ```
/// use lcsubstr_suffix_automaton::SuffixAutomaton;
///
/// let automaton = SuffixAutomaton::new(b"leconte")?;
/// assert!(automaton.contains(b"con"));
/// assert!(!automaton.contains(b"cone"));
/// # Ok::<(), lcsubstr_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SuffixAutomaton<S> {
    pub(crate) alphabet: Alphabet,
    pub(crate) states: Vec<State>,
    pub(crate) transitions: Transitions,
    symbols: PhantomData<S>,
}

impl<S: Symbol> SuffixAutomaton<S> {
    /// Builds the automaton of `text`, in linear time.
    pub fn new(text: &[S]) -> Result<Self, Error> {
        Self::build(text, &mut NoProbe)
    }

    pub(crate) fn build(text: &[S], probe: &mut impl Probe) -> Result<Self, Error> {
        Error::check_size(&[text], NAME, MAX_SYMBOLS)?;
        let alphabet = Alphabet::by_frequency(&[text], 0);
        let transitions = Transitions::new(&alphabet, text.len() + 1);
        let states = Vec::with_capacity(text.len() + 1);
        let mut automaton = Self { alphabet, states, transitions, symbols: PhantomData };

        let mut whole = automaton.add_prefix_state(0);
        for &symbol in text {
            let letter = automaton.alphabet.letter(symbol).expect("the alphabet is the text's");
            whole = automaton.extend(whole, letter, probe);
        }
        automaton.states.shrink_to_fit();
        automaton.transitions.shrink_to_fit();
        Ok(automaton)
    }

    /// Appends `letter` to the text whose state is `whole`, and returns the longer text's state.
    fn extend(&mut self, whole: StateId, letter: Letter, probe: &mut impl Probe) -> StateId {
        let extended = self.add_prefix_state(self.states[whole].length + 1);

        // The suffixes that `letter` has never followed now lead to the new state.
        let mut suffix = whole;
        let known = loop {
            probe.step();
            if let Some(known) = self.transitions.get(suffix, letter) {
                break known;
            }
            self.transitions.set(suffix, letter, extended);
            if suffix == StateId::START {
                return extended;
            }
            suffix = self.states[suffix].suffix_link;
        };

        // `suffix` plus `letter` is the longest suffix that occurred before.
        let length = self.states[suffix].length + 1;
        if self.states[known].length == length {
            self.states[extended].suffix_link = known;
            return extended;
        }

        // Only the shorter strings of `known` gain an end position, so they move into a clone.
        let clone = self.add_state(State { length, ..self.states[known] });
        self.transitions.add_copy_of(known);
        self.states[known].suffix_link = clone;
        self.states[extended].suffix_link = clone;
        while self.transitions.get(suffix, letter) == Some(known) {
            probe.step();
            self.transitions.set(suffix, letter, clone);
            suffix = self.states[suffix].suffix_link;
        }
        extended
    }

    fn add_prefix_state(&mut self, length: u32) -> StateId {
        self.transitions.add_node();
        self.add_state(State { length, suffix_link: StateId::START, first_end: length })
    }

    fn add_state(&mut self, state: State) -> StateId {
        reserve_tightly(&mut self.states, 1);
        self.states.push(state);
        StateId::from(self.states.len() as u32 - 1)
    }

    pub(crate) fn state_ids(&self) -> impl Iterator<Item = StateId> + use<S> {
        (0..self.states.len() as u32).map(StateId::from)
    }

    /// Whether `pattern` is a substring of the text, in time proportional to the pattern.
    pub fn contains(&self, pattern: &[S]) -> bool {
        let follow = |state, &symbol| self.transitions.get(state, self.alphabet.letter(symbol)?);
        pattern.iter().try_fold(StateId::START, follow).is_some()
    }

    /// The number of states, the start included.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The number of transitions.
    pub fn transition_count(&self) -> usize {
        self.state_ids().map(|state| self.transitions.targets(state).count()).sum()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use lcsubstr_harness::samples::structure_samples;

    use super::*;

    #[test]
    fn the_size_bounds_are_reached() {
        for n in 3..40 {
            let mut text = [b"a".to_vec(), vec![b'b'; n - 1]].concat();
            assert_eq!(SuffixAutomaton::new(&text).unwrap().state_count(), 2 * n - 1);
            text[n - 1] = b'c';
            assert_eq!(SuffixAutomaton::new(&text).unwrap().transition_count(), 3 * n - 4);
        }
    }

    #[test]
    fn the_size_bounds_hold() {
        for text in structure_samples().concat().iter().filter(|text| text.len() >= 3) {
            let automaton = SuffixAutomaton::new(text).unwrap();
            assert!(automaton.state_count() < 2 * text.len(), "{text:?}");
            assert!(automaton.transition_count() <= 3 * text.len() - 4, "{text:?}");
        }
    }

    #[test]
    fn the_states_are_the_classes_of_end_positions() {
        for text in structure_samples().concat().iter().filter(|text| text.len() <= 64) {
            let mut ends: BTreeMap<&[u32], Vec<u32>> = BTreeMap::new();
            for end in 0..=text.len() {
                (0..=end).for_each(|i| ends.entry(&text[i..end]).or_default().push(end as u32));
            }
            let automaton = SuffixAutomaton::new(text).unwrap();
            assert_eq!(automaton.state_count(), BTreeSet::from_iter(ends.values()).len());

            for (substring, positions) in ends.iter().skip(1) {
                let letters = substring.iter().filter_map(|&s| automaton.alphabet.letter(s));
                let follow = |state, letter| automaton.transitions.get(state, letter).unwrap();
                let state = automaton.states[letters.fold(StateId::START, follow)];
                let shorter = automaton.states[state.suffix_link].length;
                assert_eq!(state.first_end, positions[0], "{substring:?} in {text:?}");
                assert!((shorter + 1..=state.length).contains(&(substring.len() as u32)));
                for &next in text {
                    let longer = [*substring, &[next]].concat();
                    assert_eq!(automaton.contains(&longer), ends.contains_key(&longer[..]));
                }
            }
        }
    }
}
