//! How many inputs lie below each node, by the method of Hui (1992).
//!
//! A set of inputs for each node would cost N bits apiece. Instead, count leaves, and cancel the
//! repeats: two leaves of one input that follow each other in a depth-first walk count twice in just
//! those nodes that hold both, which are their lowest common ancestor and all above it.

use lcsubstr_core::Probe;
use lcsubstr_core::layout::reserve_tightly;

use crate::Event;
use crate::node::{Child, NodeId};
use crate::tree::Tree;

/// A node on the path from the root to where the walk is.
struct Open {
    node: NodeId,
    /// How many leaves the walk had seen when it came here.
    leaves_before: u32,
    /// The leaves seen below, less those whose input had one already. It is signed, because such a leaf can be
    /// subtracted before the child that holds it has added its count.
    inputs: i32,
    /// How many nodes were waiting for a visit before this one's children joined them.
    waiting_before: u32,
}

impl Tree {
    /// Calls `visit` with each inner node and the number of inputs that have a leaf below it.
    pub(crate) fn mark(&self, probe: &mut impl Probe, mut visit: impl FnMut(NodeId, usize)) {
        let mut last_leaf_of_input = vec![None; self.text.input_count()];
        let mut leaves = 0;
        // Explicit stacks, because the tree of `aaa…a` is as deep as the text is long.
        let mut path: Vec<Open> = Vec::new();
        let mut waiting = vec![NodeId::ROOT];

        while let Some(node) = waiting.pop() {
            let (here, waiting_before) = (path.len(), waiting.len() as u32);
            reserve_tightly(&mut path, 1);
            path.push(Open { node, leaves_before: leaves, inputs: 0, waiting_before });
            self.nodes.targets(node).for_each(|child| {
                probe.step();
                match child {
                    Child::Inner(node) => waiting.push(node),
                    Child::Leaf(suffix) => {
                        path[here].inputs += 1;
                        let last_leaf = &mut last_leaf_of_input[self.text.owner(suffix)];
                        if let Some(previous) = last_leaf.replace(leaves) {
                            let ancestor = deepest_above(&path, previous);
                            path[ancestor].inputs -= 1;
                        }
                        leaves += 1;
                    }
                }
            });

            while let Some(done) = path.pop_if(|open| open.waiting_before == waiting.len() as u32) {
                probe.event(|| Event::Marked(done.node, done.inputs as usize));
                visit(done.node, done.inputs as usize);
                if let Some(parent) = path.last_mut() {
                    parent.inputs += done.inputs;
                }
            }
        }
    }
}

/// The deepest node of `path` that has leaf number `leaf` below it.
///
/// A binary search over the whole path would add a factor of log L on `aaa…a`. But the node is usually
/// near the end. So this goes up in strides that double, and searches only within the last stride.
#[inline]
fn deepest_above(path: &[Open], leaf: u32) -> usize {
    let (mut index, mut stride) = (path.len() - 1, 1);
    let mut too_deep = path.len();
    while path[index].leaves_before > leaf {
        (too_deep, index, stride) = (index, index.saturating_sub(stride), 2 * stride);
    }
    index + path[index + 1..too_deep].partition_point(|open| open.leaves_before <= leaf)
}
