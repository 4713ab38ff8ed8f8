use crate::state::StateId;
use crate::walk::Cursor;

/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// The state for the next prefix of the text.
    Added(StateId),
    /// A transition on the new letter was added, or redirected.
    Transition(StateId, StateId),
    /// The new state's suffix link leads here, to a state that needed no clone.
    Linked(StateId),
    /// The strings of `known` up to `length` moved into the next state.
    Cloned { known: StateId, length: u32 },
    /// This input is streamed next.
    Streaming(usize),
    /// The match was shortened along a suffix link.
    Shortened(Cursor),
    /// The next symbol is read.
    Advanced(Cursor),
    /// The match was cut to what the inputs before this one hold.
    Capped(Cursor),
    /// For each state, its longest string that all inputs so far hold.
    Shared(Vec<u32>),
    /// The answer is known, and what follows only locates it.
    Locating,
}
