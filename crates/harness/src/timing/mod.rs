//! Turns repeated runs into times that a rerun confirms. Everything that this project times goes
//! through here, apart from criterion's own figures.
//!
//! A computer does not have one speed. Its clock rate, its neighbours and its other programs make it
//! slower for moments or for seconds, and never faster. So:
//!
//! - `rounds` spreads the samples of each benchmark over the whole run, between those of all the others;
//! - `interval` takes the least sample as the time, and works out how far a rerun may be from it;
//! - `stopwatch` leaves out the time in which the system ran another program instead.

mod interval;
mod rounds;
#[cfg(test)]
mod simulation;
mod stopwatch;

use std::time::Duration;

pub use self::interval::{Timing, median, timings};
pub use self::rounds::{Schedule, sample_in_rounds};
pub use self::stopwatch::{WaitingTime, time};

/// The samples of one benchmark.
#[derive(Clone, Debug, Default)]
pub struct Samples {
    /// The time of one run, according to each sample.
    nanos: Vec<f64>,
    /// What it took to get them all, with the work around the runs.
    spent: Duration,
    /// Whether it takes no further part in the rounds.
    pub(crate) is_closed: bool,
}

impl Samples {
    /// Adds a sample in which one run took `nanos`, and which took `spent` in all.
    pub fn push(&mut self, nanos: f64, spent: Duration) {
        self.nanos.push(nanos.max(1.0));
        self.spent += spent;
    }

    /// What one more sample is likely to take.
    pub(crate) fn cost(&self) -> Duration {
        self.spent / self.nanos.len().max(1) as u32
    }
}
