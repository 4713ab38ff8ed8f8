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
    sampling_limit: Duration,
}

impl Effort {
    /// Takes `min_samples` samples, and more until they add up to `sampling`.
    pub const fn new(min_samples: u32, sampling: Duration) -> Self {
        Self { timeout: None, sampling, min_samples, sampling_limit: Duration::MAX }
    }

    /// Settles for fewer samples once they add up to `limit`, which is more than zero.
    pub(crate) const fn with_sampling_limit(self, limit: Duration) -> Self {
        Self { sampling_limit: limit, ..self }
    }

    /// The runs that a measurement takes if each lasts `time`, the counted one included.
    pub(crate) fn runs(&self, time: Duration) -> u32 {
        1 + self.min_samples.min(self.sampling_limit.div_duration_f64(time).ceil() as u32)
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
    fn of(mut samples: Vec<f64>) -> Option<Self> {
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
    let counted = count_query(solver, query, inputs, limits, effort.timeout)?;
    repeat(counted, effort, || solver.ask_within(query, black_box(inputs), limits))
}

/// Like [`count`], for `solver`'s answer to `query`.
pub(crate) fn count_query<S: Symbol>(
    solver: Solver,
    query: &Query,
    inputs: &[&[S]],
    limits: Limits,
    timeout: Option<Duration>,
) -> Result<Counted<Vec<Match>>, Unmeasured> {
    count_run(timeout, |probe| solver.ask_probed(query, inputs, limits, probe))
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
        Some(&TimeIsUp(timeout)) => Unmeasured::TimedOut(timeout),
        None => Unmeasured::Faulty(format!("it panicked: {}", panic_message(&*payload))),
    })??;
    Ok(Counted { answer, steps: watchdog.steps, peak_bytes })
}

fn repeat<Answer: PartialEq>(
    counted: Counted<Answer>,
    effort: Effort,
    run: impl Fn() -> Result<Answer, Error>,
) -> Result<(Counted<Answer>, Timing), Unmeasured> {
    let is_right = |answer: &Result<Answer, Error>| answer.as_ref() == Ok(&counted.answer);
    match catch_quietly(|| time_in_turns(&[run], effort, is_right)) {
        Ok(Some(timings)) => Ok((counted, timings[0])),
        Ok(None) => Err(Unmeasured::Faulty("its answer changed between runs".to_owned())),
        Err(panic) => Err(Unmeasured::Faulty(format!("it panicked: {}", panic_message(&*panic)))),
    }
}

/// Times each of `runs`. They take one sample each in turn, so that a slow period of the machine
/// affects all alike. The last result of each sample must pass `is_right`, or there are no timings.
#[doc(hidden)]
pub fn time_in_turns<T>(
    runs: &[impl Fn() -> T],
    effort: Effort,
    is_right: impl Fn(&T) -> bool,
) -> Option<Vec<Timing>> {
    /// A shorter sample would mostly measure the clock, so short runs are timed in batches.
    const SHORTEST_SAMPLE: Duration = Duration::from_micros(25);

    let (mut samples, mut batch_sizes) = (vec![Vec::new(); runs.len()], vec![1u32; runs.len()]);
    let (min_samples, mut spent) = (effort.min_samples.max(1) as usize, Duration::ZERO);
    while spent < effort.sampling_limit
        && samples.iter().any(|own| own.len() < min_samples || spent < effort.sampling)
    {
        for ((run, samples), batch_size) in runs.iter().zip(&mut samples).zip(&mut batch_sizes) {
            let elapsed = loop {
                let started = Instant::now();
                (1..*batch_size).for_each(|_| drop(black_box(run())));
                let result = run();
                let elapsed = started.elapsed();
                if !is_right(&result) {
                    return None;
                }
                if elapsed >= SHORTEST_SAMPLE {
                    break elapsed;
                }
                *batch_size *= 2;
            };
            samples.push(elapsed.as_nanos() as f64 / f64::from(*batch_size));
            spent += elapsed;
        }
    }
    samples.into_iter().map(Timing::of).collect()
}

/// A probe that counts steps, and stops an algorithm whose time is up by unwinding out of it.
struct Watchdog {
    steps: u64,
    /// Reading the clock is slow, so it is not read again until the steps reach this number.
    next_look: u64,
    started: Instant,
    timeout: Option<Duration>,
}

struct TimeIsUp(Duration);

impl Probe for Watchdog {
    fn steps(&mut self, count: usize) {
        self.steps += count as u64;
        if self.steps >= self.next_look {
            self.next_look = self.steps + (1 << 16);
            if let Some(timeout) = self.timeout.filter(|&limit| self.started.elapsed() > limit) {
                resume_unwind(Box::new(TimeIsUp(timeout)));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_are_timed_in_turns_and_a_wrong_result_ends_the_timing() {
        let order = std::cell::RefCell::new(Vec::new());
        let runs = [0, 1].map(|run| {
            let order = &order;
            move || {
                std::thread::sleep(Duration::from_millis(1));
                order.borrow_mut().push(run);
                run
            }
        });
        let effort = Effort::new(3, Duration::ZERO);
        let timings = time_in_turns(&runs, effort, |_| true).unwrap();
        assert_eq!((order.take(), timings[1].samples), (vec![0, 1, 0, 1, 0, 1], 3));
        assert_eq!(time_in_turns(&runs, effort, |&result| result == 0), None);
    }

    #[test]
    fn an_outlier_moves_neither_the_median_nor_the_spread() {
        let timing = Timing::of(vec![12.0, 9000.0, 10.0, 14.0, 11.0]);
        assert_eq!(timing, Some(Timing { median_ns: 12, mad_ns: 2, samples: 5 }));
        assert_eq!(Timing::of(vec![10.0, 20.0]).map(|timing| timing.median_ns), Some(15));
        assert_eq!(Timing::of(Vec::new()), None);
    }
}
