use std::marker::PhantomData;

use lcsubstr_core::layout::{Alphabet, Edges, Joined, reserve_tightly};
use lcsubstr_core::{Error, NoProbe, Probe, Symbol};

use crate::Position;
use crate::node::{Child, Node, NodeId};
use crate::ukkonen::Ukkonen;

type Children = Edges<NodeId, Child>;

pub(crate) const NAME: &str = "suffix-tree";
pub(crate) const MAX_SYMBOLS: u32 = Children::MAX_SYMBOLS;

/// The generalized suffix tree of one or more inputs.
///
/// ```
/// use lcsubstr_suffix_tree::SuffixTree;
///
/// let tree = SuffixTree::new(&[b"leconte", b"abc"])?;
/// assert!(tree.contains(b"con"));
/// assert!(!tree.contains(b"tea"));
/// # Ok::<(), lcsubstr_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SuffixTree<S> {
    pub(crate) tree: Tree,
    symbols: PhantomData<S>,
}

impl<S: Symbol> SuffixTree<S> {
    /// Builds the tree with Ukkonen's algorithm, in linear time.
    pub fn new(inputs: &[&[S]]) -> Result<Self, Error> {
        Ok(Self { tree: Tree::build(inputs, &mut NoProbe)?, symbols: PhantomData })
    }

    /// Whether `pattern` is a substring of some input, in time proportional to the pattern.
    pub fn contains(&self, pattern: &[S]) -> bool {
        let Tree { text, nodes, children } = &self.tree;
        let descend = |below: Child, (matched, &symbol): (u32, &S)| {
            let letter = text.alphabet().letter(symbol)?;
            match below {
                Child::Inner(node) if nodes[node].depth == matched => children.get(node, letter),
                _ => (text.at(self.tree.first(below) + matched) == letter).then_some(below),
            }
        };
        (0..).zip(pattern).try_fold(Child::Inner(NodeId::ROOT), descend).is_some()
    }
}

/// The tree over letters, which is the same for every symbol type.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub(crate) text: Joined,
    pub(crate) nodes: Vec<Node>,
    /// By the first letter of the edge.
    pub(crate) children: Children,
}

impl Tree {
    pub(crate) fn build<S: Symbol>(inputs: &[&[S]], probe: &mut impl Probe) -> Result<Self, Error> {
        let mut ukkonen = Ukkonen::new(Self::bare_root(inputs)?);
        for position in 0..ukkonen.tree.text.length() {
            ukkonen.phase(position, probe);
        }
        let mut tree = ukkonen.tree;
        tree.nodes.shrink_to_fit();
        tree.children.shrink_to_fit();
        Ok(tree)
    }

    pub(crate) fn bare_root<S: Symbol>(inputs: &[&[S]]) -> Result<Self, Error> {
        let text = Joined::new(inputs, Alphabet::by_frequency, NAME, MAX_SYMBOLS)?;
        let likely_nodes = text.length() as usize / 4;
        let children = Children::new(text.alphabet(), likely_nodes);
        let mut tree = Self { text, nodes: Vec::with_capacity(likely_nodes), children };
        tree.add_node(0, 0);
        Ok(tree)
    }

    #[inline]
    pub(crate) fn add_node(&mut self, first: Position, depth: u32) -> NodeId {
        let node = NodeId::next_in(&self.nodes);
        reserve_tightly(&mut self.nodes, 1);
        self.nodes.push(Node { first, depth, suffix_link: NodeId::ROOT });
        self.children.add_node();
        node
    }

    /// The earliest suffix at or below `child`.
    #[inline]
    pub(crate) fn first(&self, child: Child) -> Position {
        match child {
            Child::Inner(node) => self.nodes[node].first,
            Child::Leaf(suffix) => suffix,
        }
    }

    /// The suffixes below `node`, in no particular order.
    pub(crate) fn leaves(&self, node: NodeId) -> impl Iterator<Item = Position> {
        let mut pending = vec![Child::Inner(node)];
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Child::Leaf(suffix) => return Some(suffix),
                    Child::Inner(node) => pending.extend(self.children.targets(node)),
                }
            }
        })
    }
}
