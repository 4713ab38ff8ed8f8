//! The automaton of several inputs, with the end positions of every state.
//!
//! The suffix links form a tree, and a state ends wherever the prefixes below it in that tree do.
//! Listing the prefixes in depth-first order therefore gives each state one range of the list.

use std::marker::PhantomData;
use std::ops::Range;

use lcsubstr_core::layout::{Alphabet, Joined};
use lcsubstr_core::{Error, NoProbe, Probe, Symbol};

use crate::automaton::{Automaton, MAX_SYMBOLS, NAME};
use crate::state::StateId;

/// The suffix automaton of one or more inputs, to be built once and asked often.
///
/// ```
/// use lcsubstr_core::Occurrence;
/// use lcsubstr_suffix_automaton::SuffixAutomaton;
///
/// let automaton = SuffixAutomaton::new(&[b"leconte", b"cocon"])?;
/// assert!(automaton.contains(b"con") && !automaton.contains(b"cone"));
/// assert_eq!(automaton.count(b"co"), 3);
/// assert_eq!(automaton.occurrences(b"con"), [Occurrence::new(0, 2), Occurrence::new(1, 2)]);
/// # Ok::<(), lcsubstr_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SuffixAutomaton<S> {
    pub(crate) text: Joined,
    pub(crate) automaton: Automaton,
    ends: Vec<u32>,
    /// Each state's part of `ends`.
    ranges: Vec<Range<u32>>,
    symbols: PhantomData<S>,
}

impl<S: Symbol> SuffixAutomaton<S> {
    /// Builds the automaton.
    pub fn new(inputs: &[&[S]]) -> Result<Self, Error> {
        Self::build(inputs, &mut NoProbe)
    }

    pub(crate) fn build(inputs: &[&[S]], probe: &mut impl Probe) -> Result<Self, Error> {
        let text = Joined::new(inputs, Alphabet::by_frequency, NAME, MAX_SYMBOLS)?;
        let letters = (0..text.length()).map(|position| text.at(position));
        let automaton = Automaton::build(letters, text.alphabet().clone(), probe);
        let states = &automaton.states;
        probe.steps(2 * states.ids().len());

        // A link leads to a shorter state, so this order has each parent before its children.
        let mut order = Vec::from_iter(states.ids().map(|id| (states[id].length, u32::from(id))));
        order.sort_unstable();
        let downwards = order[1..].iter().map(|&(_, id)| StateId::from(id));
        let is_prefix = |id: StateId| states[id].first_end == states[id].length;

        let mut ranges = Vec::from_iter(states.ids().map(|id| 0..u32::from(is_prefix(id))));
        for id in downwards.clone().rev() {
            ranges[states[id].suffix_link].end += ranges[id].end;
        }
        // So far a range's end is only its size. Now each child takes the next free part of its
        // parent's range, and the parent's end moves up to mark how much has been taken.
        let mut ends = vec![0; text.length() as usize];
        ranges[StateId::START] = 0..0;
        for id in downwards {
            let (parent, count) = (states[id].suffix_link, ranges[id].end);
            let start = ranges[parent].end;
            ranges[parent].end += count;
            ranges[id] = start..start + u32::from(is_prefix(id));
            if is_prefix(id) {
                ends[start as usize] = states[id].length;
            }
        }
        Ok(Self { text, automaton, ends, ranges, symbols: PhantomData })
    }

    /// Where the strings of `state` end, in no particular order.
    pub(crate) fn ends(&self, state: StateId) -> &[u32] {
        let Range { start, end } = self.ranges[state];
        &self.ends[start as usize..end as usize]
    }
}
