#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod all;
mod automaton;
mod common;
mod event;
mod index;
mod repeat;
mod search;
mod state;
mod walk;

pub use common::ViaSuffixAutomaton;
pub use event::Event;
pub use index::SuffixAutomaton;
use lcsubstr_core::Probe;

/// Builds the automaton of `text` only so that `probe` sees the events. It serves `lcsubstr explain`,
/// and is not part of the public API.
#[doc(hidden)]
pub fn trace_construction(text: &[u32], probe: &mut impl Probe) {
    automaton::Automaton::of(text, probe);
}

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod suffix_automaton;
}
