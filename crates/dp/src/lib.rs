#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod event;
mod recurrence;
mod rolling;
mod table;

pub use event::Event;
pub use rolling::Dp;
pub use table::DpTable;

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod dp;
    pub mod dp_table;
}
