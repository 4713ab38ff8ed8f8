//! Checks and measures any implementor of [`Algorithm`](lcsubstr_core::Algorithm).
//!
//! | To | Use |
//! |---|---|
//! | test an algorithm in one line | [`conformance_suite!`], [`query_suite!`] |
//! | hunt for a wrong answer, and shrink it | [`cross_check`] |
//! | make seeded inputs | [`workload`] |
//! | time one run, and count its steps and memory | [`measure`] |
//! | sweep every variable, for a report | [`study`] |

#[doc(hidden)]
pub mod conformance;
pub mod cross_check;
mod failure;
pub mod growth;
mod heap;
pub mod measure;
pub mod oracle;
mod outcome;
#[doc(hidden)]
pub mod question;
pub mod record;
#[doc(hidden)]
pub mod samples;
#[doc(hidden)]
pub mod shrink;
pub mod study;
pub mod workload;

pub use failure::Failure;
pub use heap::CountingAllocator;
