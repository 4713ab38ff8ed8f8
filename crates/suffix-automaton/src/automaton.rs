//! The online construction of Blumer and others (1985).

use lcsubstr_core::layout::{Alphabet, Graph, Letter};
use lcsubstr_core::{Probe, Symbol};

use crate::Event;
use crate::state::{State, StateId};

type States = Graph<StateId, State, StateId>;

pub(crate) const NAME: &str = "suffix-automaton";
pub(crate) const MAX_SYMBOLS: u32 = States::MAX_SYMBOLS;

/// The smallest automaton that accepts the suffixes of a text. Its paths spell exactly the substrings.
#[derive(Clone, Debug)]
pub(crate) struct Automaton {
    pub(crate) alphabet: Alphabet,
    pub(crate) states: States,
}

impl Automaton {
    pub(crate) fn of<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Self {
        let alphabet = Alphabet::by_frequency(&[text], 0);
        let letter = |&symbol| alphabet.letter(symbol).expect("the alphabet is the text's");
        Self::build(text.iter().map(letter), alphabet.clone(), probe)
    }

    pub(crate) fn build(
        letters: impl ExactSizeIterator<Item = Letter>,
        alphabet: Alphabet,
        probe: &mut impl Probe,
    ) -> Self {
        let mut automaton = Self { states: States::new(&alphabet, letters.len() + 1), alphabet };
        let mut whole = automaton.add_prefix_state(0);
        for letter in letters {
            whole = automaton.extend(whole, letter, probe);
        }
        automaton.states.shrink_to_fit();
        automaton
    }

    /// Appends `letter` to the text whose state is `whole`, and returns the longer text's state.
    fn extend(&mut self, whole: StateId, letter: Letter, probe: &mut impl Probe) -> StateId {
        let extended = self.add_prefix_state(self.states[whole].length + 1);
        probe.event(|| Event::Added(extended));

        // The suffixes that `letter` has never followed now lead to the new state.
        let mut suffix = whole;
        let known = loop {
            probe.step();
            if let Some(known) = self.states.edge(suffix, letter) {
                break known;
            }
            self.states.set_edge(suffix, letter, extended);
            probe.event(|| Event::Transition(suffix, extended));
            if suffix == StateId::START {
                return extended;
            }
            suffix = self.states[suffix].suffix_link;
        };

        // `suffix` plus `letter` is the longest suffix that occurred before.
        let length = self.states[suffix].length + 1;
        if self.states[known].length == length {
            self.states[extended].suffix_link = known;
            probe.event(|| Event::Linked(known));
            return extended;
        }

        // Only the shorter strings of `known` gain an end position, so they move into a clone.
        let clone = self.states.add_with_edges_of(known, State { length, ..self.states[known] });
        self.states[known].suffix_link = clone;
        self.states[extended].suffix_link = clone;
        probe.event(|| Event::Cloned { known, length });
        while self.states.edge(suffix, letter) == Some(known) {
            probe.step();
            self.states.set_edge(suffix, letter, clone);
            probe.event(|| Event::Transition(suffix, clone));
            suffix = self.states[suffix].suffix_link;
        }
        extended
    }

    fn add_prefix_state(&mut self, length: u32) -> StateId {
        self.states.add(State { length, suffix_link: StateId::START, first_end: length })
    }

    /// The state of `pattern`, if it is a substring of the text.
    pub(crate) fn follow<S: Symbol>(&self, pattern: &[S]) -> Option<StateId> {
        let step = |state, &symbol| self.states.edge(state, self.alphabet.letter(symbol)?);
        pattern.iter().try_fold(StateId::START, step)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use lcsubstr_core::NoProbe;
    use lcsubstr_harness::samples::structure_samples;

    use super::*;

    /// The numbers of states and of transitions.
    fn size<S: Symbol>(text: &[S]) -> (usize, usize) {
        let states = Automaton::of(text, &mut NoProbe).states;
        (states.ids().len(), states.ids().map(|state| states.targets(state).count()).sum())
    }

    #[test]
    fn the_size_bounds_are_reached() {
        for n in 3..40 {
            let mut text = [b"a".to_vec(), vec![b'b'; n - 1]].concat();
            assert_eq!(size(&text).0, 2 * n - 1);
            text[n - 1] = b'c';
            assert_eq!(size(&text).1, 3 * n - 4);
        }
    }

    #[test]
    fn the_size_bounds_hold() {
        for text in structure_samples().concat().iter().filter(|text| text.len() >= 3) {
            let (states, transitions) = size(text);
            assert!(states < 2 * text.len() && transitions <= 3 * text.len() - 4, "{text:?}");
        }
    }

    #[test]
    fn the_states_are_the_classes_of_end_positions() {
        for text in structure_samples().concat().iter().filter(|text| text.len() <= 64) {
            let mut ends: BTreeMap<&[u32], Vec<u32>> = BTreeMap::new();
            for end in 0..=text.len() {
                (0..=end).for_each(|i| ends.entry(&text[i..end]).or_default().push(end as u32));
            }
            let automaton = Automaton::of(text, &mut NoProbe);
            assert_eq!(automaton.states.ids().len(), BTreeSet::from_iter(ends.values()).len());

            for (substring, positions) in ends.iter().skip(1) {
                let state = automaton.states[automaton.follow(substring).unwrap()];
                let shorter = automaton.states[state.suffix_link].length;
                assert_eq!(state.first_end, positions[0], "{substring:?} in {text:?}");
                assert!((shorter + 1..=state.length).contains(&(substring.len() as u32)));
                for &next in text {
                    let longer = [*substring, &[next]].concat();
                    assert_eq!(automaton.follow(&longer).is_some(), ends.contains_key(&longer[..]));
                }
            }
        }
    }
}
