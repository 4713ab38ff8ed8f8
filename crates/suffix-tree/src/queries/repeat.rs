//! Every inner node spells a repeat, so the longest is the deepest.

use std::cmp::Reverse;

use lcsubstr_core::query::{Cost, Repeat};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use crate::node::Child;
use crate::tree::Tree;
use crate::ukkonen;
use crate::{SuffixTree, ViaSuffixTree};

impl<S: Symbol> SuffixTree<S> {
    /// The earliest of the longest substrings that occur twice, in one input or in two, with its
    /// first two occurrences.
    pub fn longest_repeat(&self) -> Option<Match> {
        self.tree.longest_repeat()
    }
}

impl Tree {
    fn longest_repeat(&self) -> Option<Match> {
        let below_root = self.nodes.ids().skip(1);
        let best =
            below_root.max_by_key(|&id| (self.nodes[id].depth, Reverse(self.nodes[id].first)))?;
        Some(self.text.first_two(self.nodes[best].depth, self.leaves(Child::Inner(best))))
    }
}

impl Repeat for ViaSuffixTree {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error> {
        probe.steps(text.len());
        Ok(ukkonen::build(&[text], probe)?.longest_repeat())
    }
}
