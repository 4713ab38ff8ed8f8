//! Times the course's listings on the same inputs as their crates, right after those.

use std::collections::HashSet;
use std::hint::black_box;
use std::time::{Duration, Instant};

use lcsubstr_core::Match;

use super::{Error, Plan};
use crate::heap::with_peak;
use crate::measure::time_in_turns;
use crate::record::{Figures, Measurement, Status, Sweep};
use crate::workload::Workload;

/// The name of an algorithm, and the textbook form of it. That takes two inputs, and returns the answer's
/// start in the first and its length.
pub type Listing = (&'static str, fn(&[char], &[char]) -> (usize, usize));

/// One ordinary workload and one repetitive one.
const WORKLOADS: [Workload; 2] = [Workload::RandomDna, Workload::Fibonacci];

pub(super) struct ListingMeasurer<'a> {
    listings: &'a [Listing],
    plan: &'a Plan,
    /// Each listing that has become too slow, with the workload on which it has.
    too_slow: HashSet<(&'static str, String)>,
    pub(super) measurements: Vec<Measurement>,
}

impl<'a> ListingMeasurer<'a> {
    pub(super) fn new(listings: &'a [Listing], plan: &'a Plan) -> Self {
        Self { listings, plan, too_slow: HashSet::new(), measurements: Vec::new() }
    }

    /// Measures the listing of the algorithm that has just given `answer` for `inputs` in `row`, if the
    /// point is one for listings.
    pub(super) fn measure_beside(
        &mut self,
        row: &Measurement,
        inputs: &[Vec<u8>],
        answer: Option<&Match>,
    ) -> Result<(), Error> {
        let point = &row.point;
        let is_wanted = row.figures().is_some()
            && point.sweep == Sweep::Length
            && point.size <= 2 * self.plan.long_size as u64
            && WORKLOADS.iter().any(|workload| workload.name() == point.workload);
        let listing = self.listings.iter().find(|(name, _)| is_wanted && *name == row.algorithm);
        let Some(&(name, solve)) = listing else { return Ok(()) };
        if self.too_slow.contains(&(name, point.workload.clone())) {
            return Ok(());
        }

        let [x, y] =
            [0, 1].map(|index| Vec::from_iter(inputs[index].iter().copied().map(char::from)));
        let run = || solve(black_box(&x), &y);
        let right = answer.and_then(|found| found.range(0)).unwrap_or_default();
        let is_right = |&found: &(usize, usize)| found == (right.start, right.len());

        let started = Instant::now();
        let (_, peak_bytes) = with_peak(run);
        // A listing cannot be stopped once it runs, and its next inputs are twice as long.
        if 2 * started.elapsed() > Duration::from_millis(self.plan.run_limit_ms) {
            self.too_slow.insert((name, point.workload.clone()));
        }
        let timings = time_in_turns(&[run], self.plan.effort(point.sweep), is_right);
        let timing = timings.ok_or(Error::WrongListing(name))?[0];
        // A listing counts no steps.
        let figures = Figures { length: right.len() as u64, timing, peak_bytes, steps: 0 };
        self.measurements.push(Measurement { status: Status::Ok(figures), ..row.clone() });
        Ok(())
    }
}
