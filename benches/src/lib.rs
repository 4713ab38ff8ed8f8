//! What the benchmarks share: the other implementations, and who meets whom on which inputs.

pub mod bouts;
pub mod contender;
pub mod corpus;
mod hostile;
pub mod peers;
