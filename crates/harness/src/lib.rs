//! Checks and measures any implementor of [`Algorithm`](lcsubstr_core::Algorithm).
//!
//! | To | Use |
//! |---|---|
//! | test an algorithm in one line | [`conformance_suite!`], [`query_suite!`] |
//! | look for a wrong answer, and shrink its input | [`cross_check`] |
//! | make seeded inputs | [`workload`] |
//! | time one run, and count its steps and memory | [`measure`] |
//! | measure everything that a report shows | [`study`] |
//!
//! # Terms
//!
//! - A *workload* is a named generator of inputs, such as `random-dna`. A *hostile* one is so
//!   repetitive that it brings out worst cases.
//! - The *tuned engine* is the sieve, and a *classic* is any other algorithm. A *solver* answers one of
//!   the *other queries*: all ties, at least k inputs, search, repeat, palindrome and maximal matches.
//! - A *step* is a unit of work, such as a comparison, that an algorithm reports to its *probe*.
//! - The *oracle* computes an answer straight from its definition. It is slow and plainly right.
//! - To *shrink* a failing input is to cut it down for as long as it still fails.
//! - A *point* is one set of inputs to measure on. A *sweep* is a row of points in which one variable
//!   changes, such as the length. A *study* is all sweeps together, and its result is a *record*.
//!
//! # Map of the source
//!
//! Checking: `workload` and `samples` make inputs, `cross_check` compares each algorithm's `outcome`
//! with the `oracle`, and a difference goes through `shrink` to become a `failure`. `conformance/`
//! bundles such checks as tests, and `growth` compares step counts with the claimed bound. `dna_case` checks
//! the options of `Finder`, such as strands and templates.
//!
//! Measuring: `study/` plans the points, with the other queries from `standard_query`. `benchmark/` runs
//! and verifies each algorithm, listing or program at each point, while `measure` counts its steps and `heap`
//! its memory. `timing/` takes the samples in rounds and gives each time its interval. `record/` stores the
//! results.

#[doc(hidden)]
pub mod benchmark;
#[doc(hidden)]
pub mod conformance;
pub mod cross_check;
#[doc(hidden)]
pub mod dna_case;
mod failure;
pub mod growth;
mod heap;
pub mod measure;
pub mod oracle;
mod outcome;
pub mod record;
#[doc(hidden)]
pub mod samples;
#[doc(hidden)]
pub mod shrink;
#[doc(hidden)]
pub mod standard_query;
pub mod study;
#[doc(hidden)]
pub mod timing;
pub mod workload;

pub use failure::Failure;
pub use heap::CountingAllocator;
