//! The longest substring in `holders` of the inputs.
//!
//! For each suffix, measure how long a prefix of it each later input has. Beside the suffix's own input,
//! `holders − 1` more are needed, so the `holders − 1` longest of those prefixes decide.

use lcsubstr_core::query::{AllTies, AtLeast, Cost, Ties};
use lcsubstr_core::{Error, Match, Occurrence, Probe, Problem, Symbol};

use crate::{Naive, cost, longest_prefix_within};

impl AtLeast for Naive {
    fn cost() -> Cost {
        cost::at_least()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let inputs = problem.inputs();
        let mut best: Vec<&[S]> = Vec::new();
        // The first input that has the substring must be followed by `holders − 1` more.
        for (first, text) in inputs[..=inputs.len() - holders].iter().enumerate() {
            for suffix in (0..text.len()).map(|start| &text[start..]) {
                let later = inputs[first + 1..].iter();
                let mut reach =
                    Vec::from_iter(later.map(|other| longest_prefix_within(suffix, other, probe)));
                reach.sort_unstable_by(|a, b| b.cmp(a));
                let shared = &suffix[..reach[holders - 2]];

                let longest = best.first().map_or(1, |tie| tie.len());
                if shared.len() > longest {
                    best.clear();
                }
                if shared.len() >= longest && best.len() < ties.limit() && !best.contains(&shared) {
                    best.push(shared);
                }
            }
        }
        Ok(best.into_iter().map(|tie| first_occurrences(tie, inputs)).collect())
    }
}

impl AllTies for Naive {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        Self::solve_at_least(problem, problem.inputs().len(), Ties::All, probe)
    }
}

fn first_occurrences<S: Symbol>(substring: &[S], inputs: &[&[S]]) -> Match {
    let first_in = |(input, text): (usize, &&[S])| {
        let start = text.windows(substring.len()).position(|window| window == substring)?;
        Some(Occurrence::new(input, start))
    };
    Match::at(substring.len(), inputs.iter().enumerate().filter_map(first_in))
}
