//! Compares our algorithms with *peers*: other people's libraries for the same problem.
//!
//! `libraries/` calls each peer, and `implementation` gives peers and our own algorithms one interface.
//! `comparisons` lists which two are compared on which inputs; those come from `corpus`, `hostile`,
//! `templated` or the harness. The example `peer_table` (`cargo peers`) times the list for the report.
//!
//! This package is not a default member of the workspace, so only those who benchmark compile it.

pub mod comparisons;
pub mod corpus;
mod hostile;
pub mod implementation;
pub mod libraries;
pub mod templated;
