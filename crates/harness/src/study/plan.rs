use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::measure::Effort;
use crate::record::Sweep;

/// A run this long evens out the machine's noise by itself, and repeating it would take minutes.
const SAMPLING_LIMIT: Duration = Duration::from_secs(5);

/// How far a study goes, and how long it may take.
///
/// A run that is predicted to exceed its limit is skipped, and each part stops when its time is up,
/// so a slower machine gives a shorter report rather than a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// The seed of every generator.
    pub seed: u64,
    /// The longest input of the length sweep.
    pub max_size: usize,
    /// The length of each input in the sweep over their number.
    pub short_size: usize,
    /// The length of each input in the sweeps over the alphabet and the answer, which run at
    /// `short_size` as well.
    pub long_size: usize,
    /// The limit on one run. A run that is predicted to take longer is skipped.
    pub run_limit_ms: u64,
    /// The limit on one run of those that must reach long inputs: the tuned engine and the fastest
    /// classics on each workload, and the near-linear algorithms on random DNA and on the other queries.
    pub long_run_limit_ms: u64,
    /// The limit on one run of a quadratic algorithm on the corpus. The others have no limit there but
    /// `corpus_ms`. In a report that lacks it, it is 0, and `long_run_limit_ms` held for all.
    #[serde(default)]
    pub corpus_run_limit_ms: u64,
    /// The least number of timed samples, unless fewer add up to five seconds.
    pub min_samples: u32,
    /// More samples are taken until they add up to this.
    pub sampling_us: u64,
    /// The time for the sweeps over the inputs, the alphabet and the answer.
    pub sweeps_ms: u64,
    /// The time for the other queries.
    pub queries_ms: u64,
    /// The time for the corpus.
    pub corpus_ms: u64,
    /// The time for everything. The length sweep gets what the other parts leave.
    pub total_ms: u64,
}

impl Plan {
    /// Up to 4 million symbols an input, within five minutes.
    pub const FULL: Self = Self {
        seed: 1,
        max_size: 4 << 20,
        short_size: 2 << 10,
        long_size: 128 << 10,
        run_limit_ms: 60,
        long_run_limit_ms: 1_250,
        corpus_run_limit_ms: 7_500,
        min_samples: 3,
        sampling_us: 8_000,
        sweeps_ms: 35_000,
        queries_ms: 15_000,
        corpus_ms: 120_000,
        total_ms: 285_000,
    };

    /// Up to 65,536 symbols an input, within 20 seconds.
    pub const QUICK: Self = Self {
        max_size: 64 << 10,
        short_size: 256,
        long_size: 8 << 10,
        run_limit_ms: 6,
        long_run_limit_ms: 50,
        corpus_run_limit_ms: 50,
        sampling_us: 600,
        sweeps_ms: 3_000,
        queries_ms: 1_500,
        corpus_ms: 4_000,
        total_ms: 16_000,
        ..Self::FULL
    };

    /// The same plan with every time limit multiplied by `factor`, for a slower or a faster machine.
    #[must_use]
    pub fn stretched(mut self, factor: f64) -> Self {
        let limits = [
            &mut self.run_limit_ms,
            &mut self.long_run_limit_ms,
            &mut self.corpus_run_limit_ms,
            &mut self.sweeps_ms,
            &mut self.queries_ms,
            &mut self.corpus_ms,
            &mut self.total_ms,
        ];
        for limit in limits {
            *limit = (*limit as f64 * factor).ceil() as u64;
        }
        self
    }

    /// The limit that held for one run of a quadratic algorithm on the corpus.
    #[doc(hidden)]
    pub fn corpus_run_limit(&self) -> Duration {
        Duration::from_millis(self.corpus_run_limit_ms.max(self.long_run_limit_ms))
    }

    /// How long to sample at a point of `sweep`. A figure for a real input stands alone, where others
    /// have their neighbours on a line, so it gets more samples.
    pub(super) fn effort(&self, sweep: Sweep) -> Effort {
        let factor = if sweep == Sweep::Corpus { 25 } else { 1 };
        Effort::new(self.min_samples, factor * Duration::from_micros(self.sampling_us))
            .with_sampling_limit(SAMPLING_LIMIT)
    }
}
