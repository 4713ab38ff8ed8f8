use std::ops::{Index, IndexMut};

use crate::Position;

/// An inner node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

impl NodeId {
    pub(crate) const ROOT: Self = Self(0);
}

impl From<u32> for NodeId {
    fn from(index: u32) -> Self {
        Self(index)
    }
}

impl From<NodeId> for u32 {
    fn from(node: NodeId) -> Self {
        node.0
    }
}

/// An inner node spells `text[first..first + depth]`. The label of the edge into it is the part of
/// that beyond its parent's depth, so labels are never copied, and a split changes none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    /// The earliest suffix below, since leaves are made in order.
    pub(crate) first: Position,
    pub(crate) depth: u32,
    /// The node that spells the same without the first letter. The root links to itself.
    pub(crate) suffix_link: NodeId,
}

impl<T> Index<NodeId> for Vec<T> {
    type Output = T;

    fn index(&self, node: NodeId) -> &T {
        &self[node.0 as usize]
    }
}

impl<T> IndexMut<NodeId> for Vec<T> {
    fn index_mut(&mut self, node: NodeId) -> &mut T {
        &mut self[node.0 as usize]
    }
}

/// Where an edge leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Child {
    Inner(NodeId),
    /// A leaf is only its suffix. It is *open*: it runs to the end of the text read so far.
    Leaf(Position),
}

const LEAF_BIT: u32 = 1 << 31;

impl From<Child> for u32 {
    fn from(child: Child) -> Self {
        match child {
            Child::Inner(node) => node.0,
            Child::Leaf(suffix) => suffix | LEAF_BIT,
        }
    }
}

impl From<u32> for Child {
    fn from(bits: u32) -> Self {
        if bits & LEAF_BIT == 0 { Self::Inner(NodeId(bits)) } else { Self::Leaf(bits ^ LEAF_BIT) }
    }
}
