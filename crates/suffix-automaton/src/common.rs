//! From the automaton to the longest common substring.

use std::cmp::Reverse;

use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::SuffixAutomaton;
use crate::automaton::{MAX_SYMBOLS, NAME};
use crate::state::StateId;
use crate::walk::Cursor;

/// `suffix-automaton`: the automaton of the shortest input, with the others streamed through.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixAutomaton;

impl Algorithm for ViaSuffixAutomaton {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L)", Growth::Linear);
        Description::new(NAME, time, Bound::new("O(L)", Growth::Linear))
            .with_max_symbols(MAX_SYMBOLS)
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let per_symbol = if shape.few_symbols { 80.0 } else { 128.0 };
        let bytes = per_symbol * shape.shortest + 24.0 * shape.alphabet + 48.0 * shape.inputs;
        Estimate::new(80.0 * shape.total, bytes)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let substring = longest_common(problem, probe)?;
        if substring.is_empty() {
            return Ok(None);
        }
        // The answer's own automaton finds it in each input in linear time.
        let (pattern, length) = (SuffixAutomaton::build(substring, probe)?, substring.len());
        let inputs = problem.inputs().iter();
        let starts = inputs.filter_map(|input| pattern.first_start_in(input, length as u32, probe));
        Ok(Some(Match::new(length, starts)))
    }
}

fn longest_common<'a, S: Symbol>(
    problem: Problem<'a, S>,
    probe: &mut impl Probe,
) -> Result<&'a [S], Error> {
    let (inputs, indexed) = (problem.inputs(), problem.shortest());
    let automaton = SuffixAutomaton::build(inputs[indexed], probe)?;

    // Ties need positions in the first input: it is either indexed, or streamed last.
    let last = if indexed == 0 { 1 } else { 0 };
    // For each state, its longest string that all inputs so far hold, or 0.
    let mut shared: Vec<u32> = automaton.states.iter().map(|state| state.length).collect();
    for input in (0..inputs.len()).filter(|&input| input != indexed && input != last) {
        let best = best_matches(&automaton, inputs[input], probe);
        shared.iter_mut().zip(best).for_each(|(shared, best)| *shared = best.min(*shared));
    }

    let mut winner = (0, Reverse(0));
    let mut cursor = Cursor::START;
    for (end, &symbol) in (1..).zip(inputs[last]) {
        cursor = automaton.advance(cursor, symbol, probe);
        while shared[cursor.state] == 0 && cursor.state != StateId::START {
            cursor = automaton.shorten(cursor, probe);
        }
        cursor.length = cursor.length.min(shared[cursor.state]);
        let end_in_first = if last == 0 { end } else { automaton.states[cursor.state].first_end };
        winner = winner.max((cursor.length, Reverse(end_in_first)));
    }
    let (length, Reverse(end)) = winner;
    Ok(&problem.first()[(end - length) as usize..end as usize])
}

/// For each state, its longest string that occurs in `input`, or 0.
fn best_matches<S: Symbol>(
    automaton: &SuffixAutomaton<S>,
    input: &[S],
    probe: &mut impl Probe,
) -> Vec<u32> {
    let states = &automaton.states;
    let mut best = vec![0; states.len()];
    let mut cursor = Cursor::START;
    for &symbol in input {
        cursor = automaton.advance(cursor, symbol, probe);
        best[cursor.state] = cursor.length.max(best[cursor.state]);
    }

    // A match in a state is a full match in every state up its suffix links.
    for state in automaton.state_ids() {
        probe.step();
        let mut below = state;
        while best[below] > 0 {
            let above = states[below].suffix_link;
            if best[above] == states[above].length {
                break;
            }
            probe.step();
            best[above] = states[above].length;
            below = above;
        }
    }
    best
}
