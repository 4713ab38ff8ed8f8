use std::collections::HashMap;
use std::time::Duration;

use lcsubstr_core::{Algorithm, Find, Shape};

use super::heat::Entrant;
use crate::record::Status;

/// What the earlier points of a series say about the next.
#[derive(Default)]
pub(super) struct History {
    /// Each algorithm's last time, as a multiple of its own estimate.
    corrections: HashMap<&'static str, f64>,
    /// The classics that were fastest at the last point, or could be at the next.
    pub(super) leaders: Vec<&'static str>,
}

/// Between two points, a classic rarely makes up more than this factor.
const WITHIN_REACH: f64 = 1.25;

impl History {
    pub(super) fn predict(&self, algorithm: &dyn Algorithm, shape: &Shape) -> Duration {
        let correction = self.corrections.get(algorithm.name()).unwrap_or(&1.0);
        Duration::from_nanos((estimated_ns(algorithm, shape) * correction) as u64)
    }

    pub(super) fn learn(&mut self, entrants: &[Entrant], statuses: &[Status], shape: &Shape) {
        let mut classics = Vec::new();
        for (&Entrant { algorithm, run_limit, .. }, status) in entrants.iter().zip(statuses) {
            let nanos = match status {
                Status::Ok(figures) => figures.timing.median_ns as f64,
                Status::TimedOut(_) => 4.0 * run_limit.as_nanos() as f64,
                Status::Skipped(_) => continue,
            };
            self.corrections.insert(algorithm.name(), nanos / estimated_ns(algorithm, shape));
            if !algorithm.description().is_tuned() {
                classics.push((algorithm.name(), nanos));
            }
        }
        let fastest = classics.iter().map(|&(_, nanos)| nanos).fold(f64::INFINITY, f64::min);
        classics.retain(|&(_, nanos)| nanos <= WITHIN_REACH * fastest);
        self.leaders = classics.into_iter().map(|(name, _)| name).collect();
    }
}

fn estimated_ns(algorithm: &dyn Algorithm, shape: &Shape) -> f64 {
    algorithm.estimate(shape).time().as_nanos().max(1) as f64
}
