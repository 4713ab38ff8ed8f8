use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateId(u32);

impl StateId {
    /// The state of the empty string.
    pub(crate) const START: Self = Self(0);
}

impl From<u32> for StateId {
    fn from(index: u32) -> Self {
        Self(index)
    }
}

impl From<StateId> for u32 {
    fn from(state: StateId) -> Self {
        state.0
    }
}

impl<T> Index<StateId> for Vec<T> {
    type Output = T;

    fn index(&self, state: StateId) -> &T {
        &self[state.0 as usize]
    }
}

impl<T> IndexMut<StateId> for Vec<T> {
    fn index_mut(&mut self, state: StateId) -> &mut T {
        &mut self[state.0 as usize]
    }
}

/// The substrings that end at the same positions of the text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    /// The length of the longest of them. The shortest is one longer than the suffix link's longest.
    pub(crate) length: u32,
    /// The state of their longest suffix that ends at more positions. The start links to itself.
    pub(crate) suffix_link: StateId,
    /// Where their first occurrence ends, exclusive.
    pub(crate) first_end: u32,
}
