//! Measures one algorithm on one set of inputs.
//!
//! A *counted* run comes first. It takes the steps and the peak heap, stops a run that goes on too
//! long, and warms the caches. The *timed* runs that follow have no probe and count nothing.

use std::hint::black_box;
use std::panic::resume_unwind;
use std::time::{Duration, Instant};

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Error, Find, Limits, Match, Probe, Symbol};

use crate::heap::with_peak;
use crate::oracle::is_common;
use crate::outcome::{catch_quietly, panic_message};

/// How much time a measurement may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort {
    timeout: Option<Duration>,
    sampling: Duration,
    min_samples: u32,
}

impl Effort {
    /// Takes `min_samples` samples, and more until they add up to `sampling`.
    pub const fn new(min_samples: u32, sampling: Duration) -> Self {
        Self { timeout: None, sampling, min_samples }
    }

    /// Gives up on an algorithm whose counted run is still reporting steps after `timeout`.
    #[must_use]
    pub const fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }
}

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
}

impl Timing {
    /// Summarises samples in nanoseconds; `None` if there are none.
    #[doc(hidden)]
    pub fn of(mut samples: Vec<f64>) -> Option<Self> {
        let middle = median(&mut samples)?;
        samples.iter_mut().for_each(|sample| *sample = (*sample - middle).abs());
        let (median_ns, mad_ns) = (middle.round() as u64, median(&mut samples)?.round() as u64);
        Some(Self { median_ns: median_ns.max(1), mad_ns, samples: samples.len() as u32 })
    }
}

fn median(values: &mut [f64]) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    Some(values.get(values.len() / 2)?.midpoint(values[(values.len() - 1) / 2]))
}

/// What a counted run found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counted<Answer = Option<Match>> {
    /// The answer.
    pub answer: Answer,
    /// The steps reported to the probe.
    pub steps: u64,
    /// The most heap in use beside the inputs, if [`CountingAllocator`](crate::CountingAllocator) is
    /// installed.
    pub peak_bytes: Option<u64>,
}

/// Why there is no measurement.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unmeasured {
    /// The algorithm declined the inputs.
    #[error(transparent)]
    Refused(#[from] Error),
    /// The counted run was stopped.
    #[error("stopped after {0:.1?}")]
    TimedOut(Duration),
    /// The algorithm panicked, named a match that is not one, or changed its answer.
    #[error("{0}")]
    Faulty(String),
}

/// Runs `algorithm` once, with its steps and its heap counted, and compares its occurrences with the
/// inputs.
pub fn count<S: Symbol>(
    algorithm: &dyn Algorithm,
    inputs: &[&[S]],
    limits: Limits,
    timeout: Option<Duration>,
) -> Result<Counted, Unmeasured> {
    let counted = count_run(timeout, |probe| algorithm.find_probed(inputs, limits, probe))?;
    if counted.answer.as_ref().is_some_and(|found| !is_common(inputs, found)) {
        return Err(Unmeasured::Faulty("its match is not in every input".to_owned()));
    }
    Ok(counted)
}

/// A counted run, and then timed runs that must give the same answer.
pub fn measure<S: Symbol>(
    algorithm: &dyn Algorithm,
    inputs: &[&[S]],
    limits: Limits,
    effort: Effort,
) -> Result<(Counted, Timing), Unmeasured> {
    let counted = count(algorithm, inputs, limits, effort.timeout)?;
    repeat(counted, effort, || algorithm.find_within(black_box(inputs), limits))
}

/// The same for `solver`'s answer to `query`.
pub fn measure_query<S: Symbol>(
    solver: Solver,
    query: &Query,
    inputs: &[&[S]],
    limits: Limits,
    effort: Effort,
) -> Result<(Counted<Vec<Match>>, Timing), Unmeasured> {
    let counted =
        count_run(effort.timeout, |probe| solver.ask_probed(query, inputs, limits, probe))?;
    repeat(counted, effort, || solver.ask_within(query, black_box(inputs), limits))
}

fn count_run<Answer>(
    timeout: Option<Duration>,
    run: impl FnOnce(&mut dyn Probe) -> Result<Answer, Error>,
) -> Result<Counted<Answer>, Unmeasured> {
    // The first call installs the panic hook, whose allocation is not the algorithm's.
    let _ = catch_quietly(|| ());
    let mut watchdog = Watchdog { steps: 0, next_look: 0, started: Instant::now(), timeout };
    let (result, peak_bytes) = with_peak(|| catch_quietly(|| run(&mut watchdog)));
    let answer = result.map_err(|payload| match payload.downcast_ref() {
        Some(&Overdue(timeout)) => Unmeasured::TimedOut(timeout),
        None => Unmeasured::Faulty(format!("it panicked: {}", panic_message(&*payload))),
    })??;
    Ok(Counted { answer, steps: watchdog.steps, peak_bytes })
}

fn repeat<Answer: PartialEq>(
    counted: Counted<Answer>,
    effort: Effort,
    run: impl Fn() -> Result<Answer, Error>,
) -> Result<(Counted<Answer>, Timing), Unmeasured> {
    match catch_quietly(|| time(effort, run, |answer| answer.as_ref() == Ok(&counted.answer))) {
        Ok(Some(timing)) => Ok((counted, timing)),
        Ok(None) => Err(Unmeasured::Faulty("its answer changed between runs".to_owned())),
        Err(panic) => Err(Unmeasured::Faulty(format!("it panicked: {}", panic_message(&*panic)))),
    }
}

/// Times `run`. The last result of each sample must pass `verify`, or there is no timing.
fn time<T>(effort: Effort, run: impl Fn() -> T, verify: impl Fn(&T) -> bool) -> Option<Timing> {
    /// A shorter sample would mostly measure the clock, so short runs are timed in batches.
    const SHORTEST_SAMPLE: Duration = Duration::from_micros(25);

    let (mut samples, mut spent, mut batch) = (Vec::new(), Duration::ZERO, 1u32);
    while samples.len() < effort.min_samples.max(1) as usize || spent < effort.sampling {
        let started = Instant::now();
        (1..batch).for_each(|_| drop(black_box(run())));
        let result = run();
        let elapsed = started.elapsed();
        if !verify(&result) {
            return None;
        }
        if elapsed < SHORTEST_SAMPLE {
            batch *= 2;
        } else {
            samples.push(elapsed.as_nanos() as f64 / f64::from(batch));
            spent += elapsed;
        }
    }
    Timing::of(samples)
}

/// Counts steps, and unwinds out of an algorithm that is overdue.
struct Watchdog {
    steps: u64,
    next_look: u64,
    started: Instant,
    timeout: Option<Duration>,
}

struct Overdue(Duration);

impl Probe for Watchdog {
    fn steps(&mut self, count: usize) {
        self.steps += count as u64;
        if self.steps >= self.next_look {
            self.next_look = self.steps + (1 << 16);
            if let Some(timeout) = self.timeout.filter(|&limit| self.started.elapsed() > limit) {
                resume_unwind(Box::new(Overdue(timeout)));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outlier_moves_neither_the_median_nor_the_spread() {
        let timing = Timing::of(vec![12.0, 9000.0, 10.0, 14.0, 11.0]);
        assert_eq!(timing, Some(Timing { median_ns: 12, mad_ns: 2, samples: 5 }));
        assert_eq!(Timing::of(vec![10.0, 20.0]).map(|timing| timing.median_ns), Some(15));
        assert_eq!(Timing::of(Vec::new()), None);
    }
}
