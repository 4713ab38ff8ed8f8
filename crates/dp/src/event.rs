/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The next row, without the cell for the empty prefix.
    Row(Vec<i32>),
    /// For each position of the first input, the longest common substring that ends there.
    EndingAt(Vec<i32>),
}

impl Event {
    pub(crate) fn row<C: crate::cell::Cell>(row: &[C]) -> Self {
        Self::Row(row[1..].iter().map(|&cell| cell.into()).collect())
    }
}
