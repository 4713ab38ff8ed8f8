use std::marker::PhantomData;
use std::ops::Range;

use super::{Alphabet, Letter, reserve_tightly};

/// No edge, or no table. No edge leads to node 0, the root, and no table starts at slot 0.
const NONE: u32 = 0;

#[derive(Clone, Copy, Debug, Default)]
struct Slot {
    letter: Letter,
    target: u32,
}

/// The labelled edges that leave the nodes of a tree or an automaton.
///
/// Each node has a row with a column for each frequent letter: 16 bytes for DNA. Edges on any other
/// letter go into a small hash table of the node's own, so a large alphabet costs memory only for
/// the edges that exist, and a look-up stays O(1) on average.
#[derive(Clone, Debug)]
pub struct Edges<Node, Target> {
    frequent: Range<Letter>,
    /// The columns of a row: the frequent letters, then the table's start if other letters exist.
    width: usize,
    rows: Vec<u32>,
    /// The tables. Each is a header, whose `target` counts its edges, and then its slots.
    slots: Vec<Slot>,
    types: PhantomData<(Node, Target)>,
}

impl<Node: Into<u32>, Target: From<u32> + Into<u32>> Edges<Node, Target> {
    /// The longest text whose tables 32 bits can address. At under 11 slots a symbol, outgrown
    /// tables included, it covers both the suffix tree and the suffix automaton.
    pub const MAX_SYMBOLS: u32 = 390_000_000;

    /// No nodes yet, with room for `nodes`.
    pub fn new(alphabet: &Alphabet, nodes: usize) -> Self {
        let frequent = alphabet.frequent();
        let width = frequent.len() + usize::from(alphabet.size() > frequent.len());
        let rows = Vec::with_capacity(nodes * width);
        Self { frequent, width, rows, slots: vec![Slot::default()], types: PhantomData }
    }

    /// Adds the next node, without edges.
    #[inline]
    pub fn add_node(&mut self) {
        reserve_tightly(&mut self.rows, self.width);
        self.rows.resize(self.rows.len() + self.width, NONE);
    }

    /// Adds the next node, with the edges that `original` has.
    #[inline]
    pub fn add_copy_of(&mut self, original: Node) {
        let row = self.row(original);
        reserve_tightly(&mut self.rows, self.width);
        self.rows.extend_from_within(row..row + self.width);
        if let Some(header) = self.table(row) {
            let (table, copy) = (header..self.slots_of(header).end, self.slots.len());
            reserve_tightly(&mut self.slots, table.len());
            self.slots.extend_from_within(table);
            let last_column = self.rows.len() - 1;
            self.rows[last_column] = copy as u32;
        }
    }

    /// Where the edge on `letter` leads from `node`.
    #[inline]
    pub fn get(&self, node: Node, letter: Letter) -> Option<Target> {
        let row = self.row(node);
        let target = match self.column(letter) {
            Some(column) => self.rows[row + column],
            None => self.slots[self.seek(self.table(row)?, letter)?].target,
        };
        (target != NONE).then(|| target.into())
    }

    /// Adds or redirects the edge on `letter` from `node`.
    #[inline]
    pub fn set(&mut self, node: Node, letter: Letter, target: Target) {
        let (row, target) = (self.row(node), target.into());
        match self.column(letter) {
            Some(column) => self.rows[row + column] = target,
            None => self.set_in_table(row, Slot { letter, target }),
        }
    }

    /// Where the edges from `node` lead, in no particular order.
    #[inline]
    pub fn targets(&self, node: Node) -> impl Iterator<Item = Target> {
        let row = self.row(node);
        let table = self.table(row).map_or(0..0, |header| self.slots_of(header));
        let in_row = self.rows[row..row + self.frequent.len()].iter().copied();
        let in_table = self.slots[table].iter().map(|slot| slot.target);
        in_row.chain(in_table).filter(|&target| target != NONE).map(Target::from)
    }

    /// Gives back the room that was reserved and not used.
    pub fn shrink_to_fit(&mut self) {
        self.rows.shrink_to_fit();
        self.slots.shrink_to_fit();
    }

    #[inline]
    fn row(&self, node: Node) -> usize {
        node.into() as usize * self.width
    }

    #[inline]
    fn column(&self, letter: Letter) -> Option<usize> {
        self.frequent.contains(&letter).then(|| (letter - self.frequent.start) as usize)
    }

    /// The header of the row's table, if it has one.
    #[inline]
    fn table(&self, row: usize) -> Option<usize> {
        if self.width == self.frequent.len() {
            return None;
        }
        let header = self.rows[row + self.width - 1];
        (header != NONE).then_some(header as usize)
    }

    #[inline]
    fn slots_of(&self, header: usize) -> Range<usize> {
        header + 1..header + 1 + capacity(self.slots[header].target)
    }

    /// The slot that holds `letter`, or else the free slot where it belongs, if there is one.
    #[inline]
    fn seek(&self, header: usize, letter: Letter) -> Option<usize> {
        let slots = self.slots_of(header);
        let scattered = u64::from(letter.wrapping_mul(0x9E37_79B9));
        let home = ((scattered * slots.len() as u64) >> 32) as usize;
        (0..slots.len())
            .map(|distance| slots.start + ((home + distance) & (slots.len() - 1)))
            .find(|&slot| self.slots[slot].letter == letter || self.slots[slot].target == NONE)
    }

    fn set_in_table(&mut self, row: usize, edge: Slot) {
        let table = self.table(row);
        let existing = table.and_then(|header| self.seek(header, edge.letter));
        if let Some(slot) = existing.filter(|&slot| self.slots[slot].target != NONE) {
            self.slots[slot] = edge;
            return;
        }
        let edges = table.map_or(0, |header| self.slots[header].target);
        let header = match table {
            Some(header) if capacity(edges + 1) == capacity(edges) => header,
            _ => self.move_to_new_table(row, edges + 1),
        };
        self.slots[header].target = edges + 1;
        self.place(header, edge);
    }

    fn move_to_new_table(&mut self, row: usize, edges: u32) -> usize {
        let old_slots = self.table(row).map_or(0..0, |header| self.slots_of(header));
        let (header, size) = (self.slots.len(), 1 + capacity(edges));
        reserve_tightly(&mut self.slots, size);
        self.slots.resize(header + size, Slot::default());
        self.slots[header].target = edges;
        self.rows[row + self.width - 1] = header as u32;
        for slot in old_slots {
            if self.slots[slot].target != NONE {
                self.place(header, self.slots[slot]);
            }
        }
        header
    }

    fn place(&mut self, header: usize, edge: Slot) {
        let slot = self.seek(header, edge.letter).expect("the table has room");
        self.slots[slot] = edge;
    }
}

/// The slots of a table of `edges`: a tiny one may be full, a larger one three quarters.
#[inline]
fn capacity(edges: u32) -> usize {
    let edges = edges as usize;
    if edges <= 4 { edges } else { edges + edges.div_ceil(3) }.next_power_of_two()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_survive_growth_redirection_and_copying() {
        let mostly_zero: Vec<u32> = (0..300).chain([0; 9000]).collect();
        let alphabet = Alphabet::by_frequency(&[&mostly_zero], 0);
        assert_eq!(alphabet.frequent(), 0..1);

        let mut edges = Edges::<u32, u32>::new(&alphabet, 0);
        edges.add_node();
        for letter in 0..300 {
            assert_eq!(edges.get(0, letter), None);
            edges.set(0, letter, 1000 + letter);
            assert!((0..=letter).all(|old| edges.get(0, old) == Some(1000 + old)));
        }
        edges.add_copy_of(0);
        edges.set(1, 0, 5);
        edges.set(1, 77, 6);
        assert_eq!([edges.get(0, 0), edges.get(0, 77)], [Some(1000), Some(1077)]);
        assert_eq!([edges.get(1, 0), edges.get(1, 77)], [Some(5), Some(6)]);
        assert_eq!(edges.targets(1).count(), 300);
    }
}
