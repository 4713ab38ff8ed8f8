//! A pattern leads down from the root, and the leaves below its end are its occurrences.

use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Error, Occurrence, Probe, Symbol};

use crate::node::{Child, NodeId};
use crate::tree::Tree;
use crate::ukkonen;
use crate::{SuffixTree, ViaSuffixTree};

/// Each of these takes time in the pattern and its answer, not in the inputs. An empty pattern has no
/// occurrences.
impl<S: Symbol> SuffixTree<S> {
    /// Whether `pattern` occurs in some input.
    pub fn contains(&self, pattern: &[S]) -> bool {
        self.tree.below(pattern).is_some()
    }

    /// How often `pattern` occurs, overlaps included.
    pub fn count(&self, pattern: &[S]) -> usize {
        self.tree.below(pattern).map_or(0, |child| self.leaf_count(child) as usize)
    }

    /// Where `pattern` occurs, by input and then by start.
    pub fn occurrences(&self, pattern: &[S]) -> Vec<Occurrence> {
        self.tree.occurrences(pattern)
    }
}

impl Tree {
    /// The node or leaf at or just below the end of `pattern`.
    fn below<S: Symbol>(&self, pattern: &[S]) -> Option<Child> {
        let descend = |below: Child, (matched, &symbol): (u32, &S)| {
            let letter = self.text.alphabet().letter(symbol)?;
            match below {
                Child::Inner(node) if self.nodes[node].depth == matched => {
                    self.nodes.edge(node, letter)
                }
                _ => (self.text.at(self.first(below) + matched) == letter).then_some(below),
            }
        };
        let root = Child::Inner(NodeId::ROOT);
        (0..).zip(pattern).try_fold(root, descend).filter(|&below| below != root)
    }

    fn occurrences<S: Symbol>(&self, pattern: &[S]) -> Vec<Occurrence> {
        self.text.occurrences(self.below(pattern).into_iter().flat_map(|child| self.leaves(child)))
    }
}

impl Search for ViaSuffixTree {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        probe.steps(pattern.len());
        Ok(ukkonen::build(inputs, probe)?.occurrences(pattern))
    }
}
