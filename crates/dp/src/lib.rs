#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod event;
mod recurrence;
mod rolling;
mod table;

pub use event::Event;
pub use rolling::Dp;
pub use table::DpTable;
