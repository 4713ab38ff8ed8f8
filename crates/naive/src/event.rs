/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The pattern, laid at `start` of a text, matched for `length` symbols.
    Aligned { start: usize, length: usize },
    /// All inputs share `length` symbols of the suffix at `start`.
    Shared { start: usize, length: usize },
}
