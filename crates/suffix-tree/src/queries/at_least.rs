//! The marks count the inputs below each node, so any number of holders is as easy as all of them.

use lcsubstr_core::query::{AllTies, AtLeast, Cost, Ties};
use lcsubstr_core::{Error, Match, Probe, Problem, Symbol};

use crate::ViaSuffixTree;
use crate::node::Child;
use crate::ukkonen;

impl AtLeast for ViaSuffixTree {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let tree = ukkonen::build(problem.inputs(), probe)?;
        let (mut length, mut deepest) = (1, Vec::new());
        tree.mark(probe, |node, inputs_below| {
            let depth = tree.nodes[node].depth;
            if inputs_below >= holders && depth >= length {
                if depth > length {
                    deepest.clear();
                }
                length = depth;
                deepest.push(node);
            }
        });
        deepest.sort_unstable_by_key(|&node| tree.nodes[node].first);
        let to_match = |node| tree.text.first_occurrences(length, tree.leaves(Child::Inner(node)));
        Ok(deepest.into_iter().take(ties.limit()).map(to_match).collect())
    }
}

impl AllTies for ViaSuffixTree {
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
