/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The suffix at this start of the first input becomes the pattern.
    Pattern(usize),
    /// The pattern's Z array is complete.
    Prepared(Vec<usize>),
    /// The common prefix at this position was copied from the Z array.
    Reused { position: usize, length: usize },
    /// The Z-box vouched for `known` symbols at this position, and `fresh` more were equal.
    Compared { position: usize, known: usize, fresh: usize },
    /// All inputs share this much of the pattern.
    Shared(usize),
}
