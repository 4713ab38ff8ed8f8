//! From the tree to the longest common substring.

use std::cmp::Reverse;

use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::node::{Child, NodeId};
use crate::tree::Tree;
use crate::{Event, cost, ukkonen};

/// `suffix-tree`: the deepest node of the generalized tree that every input lies below.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixTree;

impl Algorithm for ViaSuffixTree {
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
        Ok(ukkonen::build(problem.inputs(), probe)?.longest_common(probe))
    }
}

impl Tree {
    pub(crate) fn longest_common(&self, probe: &mut impl Probe) -> Option<Match> {
        // The deeper node wins, and then the one that occurs earlier.
        let merit = |node: NodeId| (self.nodes[node].depth, Reverse(self.nodes[node].first));
        let mut best = NodeId::ROOT;
        self.mark(probe, |node, inputs_below| {
            if inputs_below == self.text.input_count() && merit(node) > merit(best) {
                best = node;
            }
        });
        probe.event(|| Event::Deepest(best));
        let length = self.nodes[best].depth;
        (length > 0).then(|| self.text.first_occurrences(length, self.leaves(Child::Inner(best))))
    }
}
