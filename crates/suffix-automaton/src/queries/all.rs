//! Every tie. A state has at most one string of the answer's length, so it can stand for that string.

use std::collections::HashMap;

use lcsubstr_core::query::{AllTies, Cost};
use lcsubstr_core::{Error, Match, Probe, Problem, Symbol};

use crate::ViaSuffixAutomaton;
use crate::automaton::Automaton;
use crate::common::longest_common;
use crate::state::StateId;
use crate::walk::Cursor;

impl AllTies for ViaSuffixAutomaton {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let inputs = problem.inputs();
        let automaton = Automaton::of(inputs[problem.shortest()], probe);
        let length = longest_common(&automaton, problem, probe).len() as u32;
        if length == 0 {
            return Ok(Vec::new());
        }

        // How many inputs in a row, from the first, hold each state's string.
        let mut holders = vec![0u32; automaton.states.ids().len()];
        for (earlier, input) in (0..).zip(inputs) {
            automaton.for_each_window(input, length, probe, |state, _| {
                holders[state] += u32::from(holders[state] == earlier);
            });
        }

        let mut ties: Vec<Vec<usize>> = Vec::new();
        let mut tie_of_state = HashMap::new();
        for (earlier, input) in inputs.iter().enumerate() {
            automaton.for_each_window(input, length, probe, |state, start| {
                if holders[state] as usize == inputs.len() {
                    let tie = *tie_of_state.entry(u32::from(state)).or_insert(ties.len());
                    ties.resize(ties.len().max(tie + 1), Vec::new());
                    if ties[tie].len() == earlier {
                        ties[tie].push(start);
                    }
                }
            });
        }
        Ok(ties.into_iter().map(|starts| Match::new(length as usize, starts)).collect())
    }
}

impl Automaton {
    /// Gives `visit` the state and the start of each window of `input` that the text holds too.
    fn for_each_window<S: Symbol>(
        &self,
        input: &[S],
        length: u32,
        probe: &mut impl Probe,
        mut visit: impl FnMut(StateId, usize),
    ) {
        let mut cursor = Cursor::START;
        for (end, &symbol) in (1..).zip(input) {
            cursor = self.advance(cursor, symbol, probe);
            if cursor.length > length {
                // One symbol too long, so the window is in this state or at its suffix link.
                let shorter = self.shorten(cursor, probe);
                cursor =
                    if shorter.length == length { shorter } else { Cursor { length, ..cursor } };
            }
            if cursor.length == length {
                visit(cursor.state, end - length as usize);
            }
        }
    }
}
