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

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod hash;
}
