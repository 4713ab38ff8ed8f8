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
