//! Palindromes from the tree of a text and its reverse.
//!
//! A palindrome's radius is the common prefix of the text read rightwards from its centre and
//! leftwards from it. Those are two leaves, and the prefix is their lowest common ancestor. It is not
//! enough to take the longest common substring of the two: in `abcxycba`, that is `abc`.

use std::cmp::Reverse;

use lcsubstr_core::query::{Cost, Palindrome};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use crate::node::{Child, NodeId};
use crate::tree::Tree;
use crate::{Position, ViaSuffixTree, cost, ukkonen};

impl Palindrome for ViaSuffixTree {
    fn cost() -> Cost {
        cost::palindrome()
    }

    fn solve_palindrome<S: Symbol>(
        text: &[S],
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let reverse = Vec::from_iter(text.iter().rev().copied());
        let tree = ukkonen::build(&[text, &reverse], probe)?;
        // The symbol at `i` stands again at `mirror − i`, in the reverse.
        let mirror = 2 * text.len() as Position;

        let mut best = (0, Reverse(0));
        // Around a symbol, both leaves start with it. Around a gap, they start on either side.
        let partners = |suffix| [mirror, mirror + 1].map(|sum: Position| sum.checked_sub(suffix));
        tree.common_ancestors(partners, probe, |a, b, radius| {
            let (centre, shared_symbol) = (a.min(b), u32::from(a + b == mirror));
            let length = 2 * radius - shared_symbol;
            best = best.max((length, Reverse(centre + radius - length)));
        });
        let (length, Reverse(start)) = best;
        Ok(Some(Match::new(length as usize, [start as usize])))
    }
}

impl Tree {
    /// Gives `visit` each leaf with each of its `partners`, and the depth of their lowest common
    /// ancestor. That is the deepest node on the walk's path that was entered before the partner.
    fn common_ancestors(
        &self,
        partners: impl Fn(Position) -> [Option<Position>; 2],
        probe: &mut impl Probe,
        mut visit: impl FnMut(Position, Position, u32),
    ) {
        // Each leaf's number in the walk, from 1.
        let (mut numbers, mut leaves) = (vec![0u32; self.text.length() as usize], 0);
        // For each node from the root down: how many leaves were seen before it, and its depth.
        let mut path: Vec<(u32, u32)> = Vec::new();
        let mut waiting = vec![(Child::Inner(NodeId::ROOT), 0u32)];
        while let Some((child, level)) = waiting.pop() {
            probe.step();
            path.truncate(level as usize);
            match child {
                Child::Inner(node) => {
                    path.push((leaves, self.nodes[node].depth));
                    waiting.extend(self.nodes.targets(node).map(|below| (below, level + 1)));
                }
                Child::Leaf(suffix) => {
                    for partner in partners(suffix).into_iter().flatten() {
                        let number = numbers[partner as usize];
                        if let Some(&(_, depth)) =
                            path[..path.partition_point(|open| open.0 < number)].last()
                        {
                            visit(suffix, partner, depth);
                        }
                    }
                    leaves += 1;
                    numbers[suffix as usize] = leaves;
                }
            }
        }
    }
}
