//! From the automaton to the longest common substring.

use std::cmp::Reverse;

use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::automaton::Automaton;
use crate::state::StateId;
use crate::walk::Cursor;
use crate::{Event, cost};

/// `suffix-automaton`: the automaton of the shortest input, with the others streamed through.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixAutomaton;

impl Algorithm for ViaSuffixAutomaton {
    fn description(&self) -> Description {
        cost::DESCRIPTION
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let automaton = Automaton::of(problem.inputs()[problem.shortest()], probe);
        let substring = longest_common(&automaton, problem, probe);
        drop(automaton);
        probe.event(|| Event::Locating);
        if substring.is_empty() {
            return Ok(None);
        }
        // The answer's own automaton finds it in each input in linear time.
        let (pattern, length) = (Automaton::of(substring, probe), substring.len());
        let inputs = problem.inputs().iter();
        let starts = inputs.filter_map(|input| pattern.first_start_in(input, length as u32, probe));
        Ok(Some(Match::new(length, starts)))
    }
}

/// The longest common substring, as it stands in the first input. `automaton` is that of the shortest.
pub(crate) fn longest_common<'a, S: Symbol>(
    automaton: &Automaton,
    problem: Problem<'a, S>,
    probe: &mut impl Probe,
) -> &'a [S] {
    let (inputs, indexed) = (problem.inputs(), problem.shortest());

    // A tie is decided by its position in the first input. If that is not the input of the automaton,
    // it is streamed last, when the matches of all the others are known.
    let last = if indexed == 0 { 1 } else { 0 };
    // For each state, the length of its longest string that all inputs so far have. It is `None` until
    // an input has been streamed.
    let mut shared: Option<Vec<u32>> = None;
    for input in (0..inputs.len()).filter(|&input| input != indexed && input != last) {
        probe.event(|| Event::Streaming(input));
        let mut best = best_matches(automaton, inputs[input], probe);
        for (best, earlier) in best.iter_mut().zip(shared.into_iter().flatten()) {
            *best = earlier.min(*best);
        }
        probe.event(|| Event::Shared(best.clone()));
        shared = Some(best);
    }

    probe.event(|| Event::Streaming(last));
    // The longer match wins, and then the one that ends earlier in the first input.
    let mut winner = (0, Reverse(0));
    let mut cursor = Cursor::START;
    for (end, &symbol) in (1..).zip(inputs[last]) {
        cursor = automaton.advance(cursor, symbol, probe);
        probe.event(|| Event::Advanced(cursor));
        if let Some(shared) = &shared {
            // Shorten the match to what the other inputs have too.
            while shared[cursor.state] == 0 && cursor.state != StateId::START {
                cursor = automaton.shorten(cursor, probe);
            }
            cursor.length = cursor.length.min(shared[cursor.state]);
            probe.event(|| Event::Capped(cursor));
        }
        let end_in_first = if last == 0 { end } else { automaton.states[cursor.state].first_end };
        winner = winner.max((cursor.length, Reverse(end_in_first)));
    }
    let (length, Reverse(end)) = winner;
    &problem.first()[(end - length) as usize..end as usize]
}

/// For each state, the length of its longest string that occurs in `input`, or 0.
fn best_matches<S: Symbol>(automaton: &Automaton, input: &[S], probe: &mut impl Probe) -> Vec<u32> {
    let states = &automaton.states;
    let mut best = vec![0; states.ids().len()];
    let mut cursor = Cursor::START;
    for &symbol in input {
        cursor = automaton.advance(cursor, symbol, probe);
        probe.event(|| Event::Advanced(cursor));
        best[cursor.state] = cursor.length.max(best[cursor.state]);
    }

    // A match in a state is a full match in every state up its suffix links.
    for state in states.ids() {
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
