//! Many small hash tables of edges, in one allocation.

use std::ops::Range;

use super::{Letter, reserve_tightly};

/// No target. No edge leads to node 0, the root.
pub(super) const NONE: u32 = 0;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Edge {
    pub(super) letter: Letter,
    pub(super) target: u32,
}

/// Where a table's slots start. The default is the empty table, which has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct TableId(u32);

/// Each table is a header, whose `target` counts its edges, and then its slots.
#[derive(Clone, Debug, Default)]
pub(super) struct Tables(Vec<Edge>);

impl Tables {
    #[inline]
    pub(super) fn get(&self, table: TableId, letter: Letter) -> u32 {
        self.seek(table, letter).map_or(NONE, |slot| self.0[slot].target)
    }

    /// Adds or redirects an edge. A table that outgrows its slots moves.
    pub(super) fn set(&mut self, table: &mut TableId, edge: Edge) {
        if self.get(*table, edge.letter) == NONE {
            let edges = self.edge_count(*table) + 1;
            if capacity(edges) > capacity(edges - 1) {
                *table = self.moved(*table, edges);
            }
            self.0[table.0 as usize - 1].target = edges;
        }
        self.place(*table, edge);
    }

    #[inline]
    pub(super) fn copy(&mut self, table: TableId) -> TableId {
        let slots = self.slots(table);
        if slots.is_empty() {
            return table;
        }
        let copy = TableId(self.0.len() as u32 + 1);
        reserve_tightly(&mut self.0, 1 + slots.len());
        self.0.extend_from_within(slots.start - 1..slots.end);
        copy
    }

    /// The target in each slot, [`NONE`] in the free ones.
    #[inline]
    pub(super) fn targets(&self, table: TableId) -> impl Iterator<Item = u32> {
        self.0[self.slots(table)].iter().map(|edge| edge.target)
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.0.shrink_to_fit();
    }

    #[inline]
    fn edge_count(&self, TableId(start): TableId) -> u32 {
        start.checked_sub(1).map_or(0, |header| self.0[header as usize].target)
    }

    #[inline]
    fn slots(&self, table: TableId) -> Range<usize> {
        table.0 as usize..table.0 as usize + capacity(self.edge_count(table))
    }

    /// The slot that holds `letter`, or else the free slot where it belongs, if there is one.
    #[inline]
    fn seek(&self, table: TableId, letter: Letter) -> Option<usize> {
        let slots = self.slots(table);
        let scattered = u64::from(letter.wrapping_mul(0x9E37_79B9));
        let home = ((scattered * slots.len() as u64) >> 32) as usize;
        (0..slots.len())
            .map(|distance| slots.start + ((home + distance) & (slots.len() - 1)))
            .find(|&slot| self.0[slot].letter == letter || self.0[slot].target == NONE)
    }

    fn moved(&mut self, old: TableId, edges: u32) -> TableId {
        let new = TableId(self.0.len() as u32 + 1);
        reserve_tightly(&mut self.0, 1 + capacity(edges));
        self.0.push(Edge { letter: 0, target: edges });
        self.0.resize(self.0.len() + capacity(edges), Edge::default());
        for slot in self.slots(old) {
            if self.0[slot].target != NONE {
                self.place(new, self.0[slot]);
            }
        }
        new
    }

    fn place(&mut self, table: TableId, edge: Edge) {
        let slot = self.seek(table, edge.letter).expect("the table has room");
        self.0[slot] = edge;
    }
}

/// The slots of a table of `edges`: a tiny one may be full, a larger one three quarters.
#[inline]
fn capacity(edges: u32) -> usize {
    match edges as usize {
        0 => 0,
        edges @ 1..=4 => edges.next_power_of_two(),
        edges => (edges + edges.div_ceil(3)).next_power_of_two(),
    }
}
