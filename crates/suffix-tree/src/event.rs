use crate::node::NodeId;

/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The letter at this position is read.
    Phase(u32),
    /// An extension starts, or goes on, with the active point here.
    Active { node: NodeId, length: u32, remainder: u32 },
    /// Skip/count passed the whole edge to this node.
    Skipped(NodeId),
    /// Rule 3: the letter is there already.
    Present,
    /// This node splits the active edge.
    Split(NodeId),
    /// Rule 2: this node got a leaf for this suffix.
    Leaf(NodeId, u32),
    /// The first node's suffix link leads to the second.
    Linked(NodeId, NodeId),
    /// So many inputs lie below this node.
    Marked(NodeId, usize),
    /// The deepest node that all inputs lie below.
    Deepest(NodeId),
}

impl Event {
    pub(crate) fn active(node: NodeId, length: u32, remainder: u32) -> Self {
        Self::Active { node, length, remainder }
    }
}
