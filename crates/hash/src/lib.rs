#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod at_least;
mod bisect;
mod event;
mod sorted;
mod table;
mod windows;

pub use event::Event;
pub use sorted::SortedHash;
pub use table::RollingHash;
