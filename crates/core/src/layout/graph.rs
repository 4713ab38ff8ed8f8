use std::marker::PhantomData;
use std::ops::{Index, IndexMut, Range};

use super::tables::{Edge, NONE, TableId, Tables};
use super::{Alphabet, Letter, reserve_tightly};

/// The columns of a node's row.
pub(super) const COLUMNS: usize = 4;

#[derive(Clone, Copy, Debug)]
struct Record<Node> {
    node: Node,
    /// A target for each frequent letter. If no letters are frequent, two pairs of letter and target.
    row: [u32; COLUMNS],
    /// The other edges.
    table: TableId,
}

/// The nodes of a tree or an automaton, with the labelled edges that leave them.
///
/// Time goes to cache misses, so a node and its likeliest edges share one record, of 32 bytes.
/// Further edges go into a small hash table of the node's own. A large alphabet so costs memory only
/// for the edges that exist, and a look-up stays O(1) on average.
#[derive(Clone, Debug)]
pub struct Graph<Id, Node, Target> {
    frequent: Range<Letter>,
    records: Vec<Record<Node>>,
    tables: Tables,
    types: PhantomData<(Id, Target)>,
}

impl<Id, Node, Target> Graph<Id, Node, Target>
where
    Id: From<u32> + Into<u32>,
    Target: From<u32> + Into<u32>,
{
    /// The longest text whose tables 32 bits can address. At under 11 slots a symbol, outgrown
    /// tables included, it covers both the suffix tree and the suffix automaton.
    pub const MAX_SYMBOLS: u32 = 390_000_000;

    /// No nodes yet, with room for `nodes`. No edge may lead to the first node.
    pub fn new(alphabet: &Alphabet, nodes: usize) -> Self {
        let (frequent, records) = (alphabet.frequent(), Vec::with_capacity(nodes));
        Self { frequent, records, tables: Tables::default(), types: PhantomData }
    }

    /// Adds `node`, without edges.
    #[inline]
    pub fn add(&mut self, node: Node) -> Id {
        self.push(Record { node, row: [NONE; COLUMNS], table: TableId::default() })
    }

    /// Adds `node`, with the edges that `original` has.
    #[inline]
    pub fn add_with_edges_of(&mut self, original: Id, node: Node) -> Id {
        let &Record { row, table, .. } = self.record(original);
        let table = self.tables.copy(table);
        self.push(Record { node, row, table })
    }

    /// Where the edge on `letter` leads from node `id`.
    #[inline]
    pub fn edge(&self, id: Id, letter: Letter) -> Option<Target> {
        let record = self.record(id);
        let target = match self.column(&record.row, letter) {
            Some(column) => record.row[column],
            None => self.tables.get(record.table, letter),
        };
        (target != NONE).then(|| target.into())
    }

    /// Adds or redirects the edge on `letter` from node `id`.
    #[inline]
    pub fn set_edge(&mut self, id: Id, letter: Letter, target: Target) {
        let (index, target) = (id.into() as usize, target.into());
        let column = self.column(&self.records[index].row, letter);
        let Record { row, table, .. } = &mut self.records[index];
        match column {
            Some(column) if self.frequent.is_empty() => {
                [row[column - 1], row[column]] = [letter, target];
            }
            Some(column) => row[column] = target,
            None => self.tables.set(table, Edge { letter, target }),
        }
    }

    /// Where the edges from node `id` lead, in no particular order.
    #[inline]
    pub fn targets(&self, id: Id) -> impl Iterator<Item = Target> {
        let &Record { row, table, .. } = self.record(id);
        let in_row = if self.frequent.is_empty() { [row[1], row[3], NONE, NONE] } else { row };
        let targets = in_row.into_iter().chain(self.tables.targets(table));
        targets.filter(|&target| target != NONE).map(Target::from)
    }

    /// All nodes, in the order in which they were added.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = Id> + Clone + use<Id, Node, Target> {
        (0..self.records.len() as u32).map(Id::from)
    }

    /// Gives back the room that was reserved and not used.
    pub fn shrink_to_fit(&mut self) {
        self.records.shrink_to_fit();
        self.tables.shrink_to_fit();
    }

    #[inline]
    fn push(&mut self, record: Record<Node>) -> Id {
        reserve_tightly(&mut self.records, 1);
        self.records.push(record);
        Id::from(self.records.len() as u32 - 1)
    }

    #[inline]
    fn record(&self, id: Id) -> &Record<Node> {
        &self.records[id.into() as usize]
    }

    /// The column that holds the target for `letter`, or would.
    #[inline]
    fn column(&self, row: &[u32; COLUMNS], letter: Letter) -> Option<usize> {
        if self.frequent.is_empty() {
            return [1, 3]
                .into_iter()
                .find(|&column| row[column - 1] == letter || row[column] == NONE);
        }
        self.frequent.contains(&letter).then(|| (letter - self.frequent.start) as usize % COLUMNS)
    }
}

impl<Id: Into<u32>, Node, Target> Index<Id> for Graph<Id, Node, Target> {
    type Output = Node;

    #[inline]
    fn index(&self, id: Id) -> &Node {
        &self.records[id.into() as usize].node
    }
}

impl<Id: Into<u32>, Node, Target> IndexMut<Id> for Graph<Id, Node, Target> {
    #[inline]
    fn index_mut(&mut self, id: Id) -> &mut Node {
        &mut self.records[id.into() as usize].node
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_survive_growth_redirection_and_copying() {
        for (zeros, frequent) in [(9000, 0..1), (0, 0..0)] {
            let text: Vec<u32> = (0..300).chain(vec![0; zeros]).collect();
            let alphabet = Alphabet::by_frequency(&[&text], 0);
            assert_eq!(alphabet.frequent(), frequent);

            let mut graph = Graph::<u32, char, u32>::new(&alphabet, 0);
            let original = graph.add('o');
            for letter in 0..300 {
                assert_eq!(graph.edge(original, letter), None);
                graph.set_edge(original, letter, 1000 + letter);
                assert!((0..=letter).all(|old| graph.edge(original, old) == Some(1000 + old)));
            }
            let copy = graph.add_with_edges_of(original, 'c');
            graph.set_edge(copy, 0, 5);
            graph.set_edge(copy, 77, 6);
            assert_eq!(
                [0, 77].map(|letter| graph.edge(original, letter)),
                [Some(1000), Some(1077)]
            );
            assert_eq!([0, 77].map(|letter| graph.edge(copy, letter)), [Some(5), Some(6)]);
            assert_eq!((graph[copy], graph.targets(copy).count()), ('c', 300));
        }
    }
}
