//! A benchmark's time, and the interval that a rerun should fall into.
//!
//! The time is the least sample. The median would jump between the machine's speeds, according to which
//! of them held for longer. The interval reaches the same factor up and down, and that is the largest of
//! the four in [`log_factor`].

use super::Samples;

/// Two processes differ by this much however long they sample, as their memory is laid out differently.
const BETWEEN_PROCESSES: f64 = 0.04;

/// A rerun's least sample lies above our fourth least only if our four are the least of both runs. That
/// has a chance of 1 in 2⁴.
const RANK: usize = 4;

/// How far a lone sample may be off, if nothing else is known about the machine.
const LONE_SAMPLE: f64 = 0.4;

/// With this many samples, a benchmark has probably met the machine at its full speed.
const WELL_SAMPLED: usize = 8;

/// The first releases stored no interval. They took all samples in a row, and were about this far off.
const WITHOUT_ROUNDS: f64 = 1.25;

/// The time of one run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timing {
    /// The median of the samples.
    pub median_ns: u64,
    /// Their median distance from it.
    pub mad_ns: u64,
    /// Their number.
    pub samples: u32,
    /// The figure to quote: the least sample.
    pub time_ns: u64,
    /// A rerun's `time_ns` should fall between this and `high_ns` nine times in ten, apart from a factor
    /// that is common to the whole run.
    pub low_ns: u64,
    /// The other end of that interval.
    pub high_ns: u64,
    /// False if this was stored without an interval. Then `time_ns` is the median, and the interval is
    /// assumed to reach a factor of 1.25 to each side.
    pub has_measured_interval: bool,
}

impl Timing {
    /// The timing of a stored row that has no interval.
    pub(crate) fn from_median(median_ns: u64, mad_ns: u64, samples: u32) -> Self {
        let (time_ns, has_measured_interval) = (median_ns, false);
        let [low_ns, high_ns] = interval(time_ns, WITHOUT_ROUNDS);
        Self { median_ns, mad_ns, samples, time_ns, low_ns, high_ns, has_measured_interval }
    }

    /// Half the interval's width, as a natural logarithm: 0.05 is about ±5%.
    pub fn uncertainty(&self) -> f64 {
        (self.high_ns as f64 / self.low_ns as f64).ln() / 2.0
    }

    /// Whether the two intervals overlap, so that neither run can be called the faster.
    pub fn is_about_equal_to(&self, other: &Self) -> bool {
        self.low_ns <= other.high_ns && other.low_ns <= self.high_ns
    }
}

fn interval(time_ns: u64, factor: f64) -> [u64; 2] {
    [((time_ns as f64 / factor) as u64).max(1), (time_ns as f64 * factor).ceil() as u64]
}

/// The timing of each of `all`, which ran in the same rounds and have a sample or more each.
pub fn timings(all: &[Samples]) -> Vec<Timing> {
    let all = Vec::from_iter(all.iter().map(|samples| sorted(samples.nanos.iter().copied())));
    let well_sampled = all.iter().filter(|nanos| nanos.len() >= WELL_SAMPLED);
    let slowdowns =
        sorted(well_sampled.flat_map(|nanos| nanos.iter().map(|x| (x / nanos[0]).ln())));
    let timing = |nanos: &Vec<f64>| {
        let (time_ns, middle) =
            (nanos[0].round() as u64, median(nanos.iter().copied()).unwrap_or(0.0));
        let [low_ns, high_ns] = interval(time_ns, log_factor(nanos, &slowdowns).exp());
        Timing {
            median_ns: middle.round() as u64,
            mad_ns: median(nanos.iter().map(|x| (x - middle).abs())).unwrap_or(0.0).round() as u64,
            samples: nanos.len() as u32,
            time_ns,
            low_ns,
            high_ns,
            has_measured_interval: true,
        }
    };
    all.iter().map(timing).collect()
}

/// The logarithm of the interval's factor, for the sorted samples `nanos`. `slowdowns` says how the
/// machine behaved: by how much each sample of the other benchmarks exceeded their least, in order.
fn log_factor(nanos: &[f64], slowdowns: &[f64]) -> f64 {
    let count = nanos.len() as f64;
    let own_spread = (nanos[RANK.min(nanos.len()) - 1] / nanos[0]).ln();
    // A few samples may agree only because all fell into slow spells. This is the slowdown that so many
    // samples all exceed once in twenty times.
    let share = 1.0 - 0.05f64.powf(1.0 / count);
    let bad_luck = slowdowns.get((share * slowdowns.len() as f64) as usize).copied();
    BETWEEN_PROCESSES.max(own_spread).max(LONE_SAMPLE / count).max(bad_luck.unwrap_or(0.0))
}

fn sorted(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values
}

/// The middle value, or the mean of the two middle ones. It is `None` if there are no values.
pub fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let sorted = sorted(values);
    Some(sorted.get(sorted.len() / 2)?.midpoint(sorted[(sorted.len() - 1) / 2]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn timing(nanos: &[f64]) -> Timing {
        timings(&[Samples { nanos: nanos.to_vec(), ..Samples::default() }])[0]
    }

    #[test]
    fn an_outlier_moves_no_figure() {
        let found = timing(&[1200.0, 900_000.0, 1000.0, 1400.0, 1100.0]);
        assert_eq!((found.median_ns, found.mad_ns, found.samples), (1200, 200, 5));
        assert_eq!((found.low_ns, found.time_ns, found.high_ns), (714, 1000, 1400));
        assert_eq!(timing(&[10.0, 20.0]).median_ns, 15);
    }

    #[test]
    fn equal_samples_claim_less_the_fewer_they_are() {
        let high = |count| timing(&vec![1000.0; count]).high_ns;
        assert_eq!([1, 4, 100].map(high), [1492, 1106, 1041]);
    }
}
