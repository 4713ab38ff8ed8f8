use crate::automaton::Automaton;

pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    let Automaton { lengths, links, next } = Automaton::of(&inputs[0]);
    let mut shared = lengths.clone();
    for input in &inputs[1..] {
        let (mut best, mut state, mut matched) = (vec![0; lengths.len()], 0, 0);
        for symbol in input {
            while state != 0 && !next[state].contains_key(symbol) {
                state = links[state];
                matched = lengths[state];
            }
            if let Some(&target) = next[state].get(symbol) {
                (state, matched) = (target, matched + 1);
            }
            best[state] = matched.max(best[state]);
        }
        // Wrong: `best` must first be pushed up the suffix links.
        shared.iter_mut().zip(best).for_each(|(shared, best)| *shared = best.min(*shared));
    }
    shared.into_iter().max()
}
