/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The inputs share `shared` symbols, and not `too_long`; `length` is tried next.
    Guess { shared: usize, too_long: usize, length: usize },
    /// The hashes of this input's windows were stored, or were held against those stored.
    Hashed(usize, Vec<u64>),
    /// A window of the first input has a hash that all have. If it is real, it stands at these starts.
    Verified(Option<Vec<usize>>),
}
