use std::marker::PhantomData;

use lcsubstr_core::{Error, NoProbe, Symbol};

use crate::node::Child;
use crate::tree::Tree;
use crate::ukkonen;

/// The generalized suffix tree of one or more inputs, to be built once and asked often.
///
/// ```
/// use lcsubstr_core::Occurrence;
/// use lcsubstr_suffix_tree::SuffixTree;
///
/// let tree = SuffixTree::new(&[b"leconte", b"cocon"])?;
/// assert!(tree.contains(b"con") && !tree.contains(b"cone"));
/// assert_eq!(tree.count(b"co"), 3);
/// assert_eq!(tree.occurrences(b"con"), [Occurrence::new(0, 2), Occurrence::new(1, 2)]);
/// # Ok::<(), lcsubstr_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SuffixTree<S> {
    pub(crate) tree: Tree,
    /// By inner node.
    leaf_counts: Vec<u32>,
    symbols: PhantomData<S>,
}

impl<S: Symbol> SuffixTree<S> {
    /// Builds the tree with Ukkonen's algorithm, in linear time.
    pub fn new(inputs: &[&[S]]) -> Result<Self, Error> {
        let tree = ukkonen::build(inputs, &mut NoProbe)?;
        let mut leaf_counts = vec![0; tree.nodes.ids().len()];
        // The walk comes to a node after its children.
        tree.mark(&mut NoProbe, |node, _| {
            leaf_counts[node] =
                tree.nodes.targets(node).map(|child| count(child, &leaf_counts)).sum();
        });
        Ok(Self { tree, leaf_counts, symbols: PhantomData })
    }

    pub(crate) fn leaf_count(&self, child: Child) -> u32 {
        count(child, &self.leaf_counts)
    }
}

fn count(child: Child, leaf_counts: &[u32]) -> u32 {
    match child {
        Child::Inner(node) => leaf_counts[u32::from(node) as usize],
        Child::Leaf(_) => 1,
    }
}
