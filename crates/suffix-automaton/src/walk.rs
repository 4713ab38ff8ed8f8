use lcsubstr_core::{Probe, Symbol};

use crate::Event;
use crate::automaton::Automaton;
use crate::state::StateId;

/// The longest suffix of what was streamed so far that occurs in the automaton's text.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub state: StateId,
    /// May be less than the state's own length, since a state stands for several lengths.
    pub length: u32,
}

impl Cursor {
    pub(crate) const START: Self = Self { state: StateId::START, length: 0 };
}

impl Automaton {
    /// Streams one more symbol. The match grows by one at most, and each suffix link shortens it,
    /// so a whole input takes linear time.
    #[inline]
    pub(crate) fn advance<S: Symbol>(
        &self,
        mut cursor: Cursor,
        symbol: S,
        probe: &mut impl Probe,
    ) -> Cursor {
        probe.step();
        let Some(letter) = self.alphabet.letter(symbol) else { return Cursor::START };
        loop {
            if let Some(state) = self.states.edge(cursor.state, letter) {
                return Cursor { state, length: cursor.length + 1 };
            }
            // This ends at the start, which has a transition on every letter.
            cursor = self.shorten(cursor, probe);
        }
    }

    /// Follows the suffix link.
    #[inline]
    pub(crate) fn shorten(&self, cursor: Cursor, probe: &mut impl Probe) -> Cursor {
        probe.step();
        let state = self.states[cursor.state].suffix_link;
        let shorter = Cursor { state, length: self.states[state].length };
        probe.event(|| Event::Shortened(shorter));
        shorter
    }

    /// Where the automaton's whole text, of `length` symbols, first occurs in `input`.
    pub(crate) fn first_start_in<S: Symbol>(
        &self,
        input: &[S],
        length: u32,
        probe: &mut impl Probe,
    ) -> Option<usize> {
        let mut cursor = Cursor::START;
        let last = input.iter().position(|&symbol| {
            cursor = self.advance(cursor, symbol, probe);
            cursor.length == length
        })?;
        Some(last + 1 - length as usize)
    }
}
