//! The one way in which this project measures: `report`, `compare`, `cargo peers`, `cargo scale` and the
//! course's speed-ups all fill a [`Benchmarks`] and run it.
//!
//! A *benchmark* is an [`Implementation`] on a [`Pool`] of tasks. It is measured in two stages:
//!
//! 1. [`Benchmarks::add`] runs it once to count its steps and memory, compares its answer with those of the
//!    others on the pool, and takes a first sample. The caller learns its cost, and can decide what to add
//!    next.
//! 2. [`Benchmarks::run_rounds`] takes all other samples, in the rounds of [`timing`](crate::timing). Every
//!    timed answer is compared too.

mod error;
mod implementation;
mod pool;
mod task;

use std::rc::Rc;
use std::time::{Duration, Instant};

pub use lcsubstr_core::layout::Symbols as Inputs;

pub use self::error::{Error, Refusal, WrongAnswer};
pub use self::implementation::{Batch, Crate, Function, Implementation};
pub use self::pool::Pool;
pub use self::task::{Answer, Task};
use crate::measure::{Counted, Timing, Unmeasured, catch_panic};
use crate::record::Figures;
use crate::timing::{self, Samples, Schedule};

/// A sample of about this length dwarfs the cost of reading the clock, and is seldom interrupted.
pub const SAMPLE_TIME: Duration = Duration::from_micros(500);

/// Between two samples, other code pushes this one's out of the caches. A run shorter than this would
/// show that, so its sample starts with a run that is not timed.
const NEEDS_WARM_UP: Duration = Duration::from_millis(1);

/// A program that takes longer than this on one letter is probably waiting for something.
const LONGEST_START_UP: Duration = Duration::from_secs(10);

/// The number of a pool within its [`Benchmarks`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PoolId(usize);

/// A benchmark that has been added.
#[derive(Clone, Copy, Debug)]
pub struct Added {
    /// Its place in [`Benchmarks::figures`].
    pub index: usize,
    /// The length of its answer to the pool's first task.
    pub length: usize,
    /// The time of one run, according to the first sample.
    pub time: Duration,
    /// What each further sample will take.
    pub cost: Duration,
}

struct Benchmark<'a> {
    implementation: Rc<dyn Implementation + 'a>,
    pool: PoolId,
    /// A sample runs this many of the pool's first tasks, and each of them `repeats` times.
    tasks: usize,
    repeats: u32,
    /// The task to run before a sample, if any.
    warm_up: Option<usize>,
    timeout: Option<Duration>,
    /// The answer's length, and the costs, for the first task.
    counted: Counted<usize>,
}

/// Benchmarks that are timed together, so that their times can be compared.
pub struct Benchmarks<'a> {
    sample_time: Duration,
    pools: Vec<Pool<'a>>,
    benchmarks: Vec<Benchmark<'a>>,
    samples: Vec<Samples>,
    rounds_started: Option<Instant>,
}

impl<'a> Benchmarks<'a> {
    /// Short runs will be timed in batches that take about `sample_time`.
    pub fn new(sample_time: Duration) -> Self {
        let (pools, benchmarks, samples) = Default::default();
        Self { sample_time, pools, benchmarks, samples, rounds_started: None }
    }

    /// Takes over `pool`, for benchmarks to be added on it.
    pub fn add_pool(&mut self, pool: Pool<'a>) -> PoolId {
        self.pools.push(pool);
        PoolId(self.pools.len() - 1)
    }

    /// Verifies `implementation` on `pool`, and takes its first sample. A run is stopped after `timeout`.
    pub fn add(
        &mut self,
        pool: PoolId,
        implementation: Rc<dyn Implementation + 'a>,
        timeout: Option<Duration>,
    ) -> Result<Added, Refusal> {
        let (id, pool) = (pool, &mut self.pools[pool.0]);
        let counted = pool.verify(&*implementation, 0, timeout)?.map(|answer| answer.length());

        // The number of tasks follows from a formula and not from a time, so that a rerun has the same ones.
        let estimate = implementation.estimate(&pool.shape()).filter(|_| pool.capacity() > 1);
        let tasks = estimate.map_or(1, |time| self.sample_time.div_duration_f64(time) as usize);
        let tasks = tasks.min(pool.capacity() - 1).max(1);
        // The warm-up runs the task that follows the batch, so that no input of the batch is seen twice.
        let warm_up = estimate.filter(|&time| time < NEEDS_WARM_UP).map(|_| tasks);
        let mut benchmark =
            Benchmark { implementation, pool: id, tasks, repeats: 1, warm_up, timeout, counted };
        pool.grow_to(benchmark.tasks_used());
        for index in pool.answers.len()..benchmark.tasks_used() {
            pool.verify(&*benchmark.implementation, index, timeout)?;
        }

        let (nanos, cost) = loop {
            let started = Instant::now();
            let (nanos, cost) = (benchmark.sample(pool)?, started.elapsed());
            if !benchmark.resize(nanos, self.sample_time, pool.capacity()) {
                break (nanos, cost);
            }
        };
        let mut samples = Samples::default();
        samples.push(nanos, cost);
        let (index, length) = (self.benchmarks.len(), benchmark.counted.answer);
        self.benchmarks.push(benchmark);
        self.samples.push(samples);
        Ok(Added { index, length, time: Duration::from_nanos(nanos as u64), cost })
    }

    /// Adds `program` on two inputs of one letter, where all its time goes to starting up.
    pub fn add_start_up(&mut self, program: Rc<dyn Implementation + 'a>) -> Result<Added, Error> {
        let pool = self.add_pool(Pool::single(Task::find(vec![b"a".to_vec(); 2])));
        let name = program.name().to_owned();
        self.add(pool, program, Some(LONGEST_START_UP)).map_err(|refusal| match refusal {
            Refusal::Error(error) => error,
            Refusal::Unmeasured(cause) => {
                Error::Aborted(format!("{name} gave no answer for inputs of one letter: {cause}"))
            }
        })
    }

    /// Has `other` answer the tasks of `pool` that only one benchmark runs, so that no answer rests on one
    /// implementation alone. It is given that benchmark's name, and must choose a different one.
    pub fn confirm<'b>(
        &mut self,
        pool: PoolId,
        other: impl FnOnce(&str) -> Option<Crate<'b>>,
        timeout: Duration,
    ) -> Result<(), Refusal> {
        let mut users = Vec::from_iter(self.benchmarks.iter().filter(|one| one.pool == pool));
        users.sort_by_key(|one| one.tasks_used());
        let Some(last) = users.pop() else { return Ok(()) };
        let mut unconfirmed = users.last().map_or(0, |one| one.tasks_used())..last.tasks_used();
        if unconfirmed.is_empty() {
            return Ok(());
        }
        let other = other(last.implementation.name());
        let other = other.ok_or(Refusal::Unmeasured(Unmeasured::TimedOut(timeout)))?;
        unconfirmed
            .try_for_each(|index| self.pools[pool.0].verify(&other, index, Some(timeout)).map(drop))
    }

    /// Drops the pool that was added last, with the benchmarks that were added since.
    pub fn remove_last_pool(&mut self) {
        self.pools.pop();
        while self.benchmarks.pop_if(|one| one.pool.0 == self.pools.len()).is_some() {
            self.samples.pop();
        }
    }

    /// Takes the other samples, and tells `progress` the share of the rounds that is done.
    ///
    /// If a run fails or hangs, the rounds stop, and the error has the index of its benchmark. Calling this
    /// again goes on with the rounds, but without that implementation.
    pub fn run_rounds(
        &mut self,
        schedule: Schedule,
        progress: impl FnMut(f64),
    ) -> Result<(), (usize, Refusal)> {
        let sample = |index: usize| {
            let benchmark = &self.benchmarks[index];
            benchmark.sample(&mut self.pools[benchmark.pool.0]).map_err(|cause| (index, cause))
        };
        let started = *self.rounds_started.get_or_insert_with(Instant::now);
        let clock = || started.elapsed();
        let ending = timing::sample_in_rounds(&mut self.samples, schedule, clock, sample, progress);
        if let Err((index, _)) = ending {
            let name = self.benchmarks[index].implementation.name();
            for (benchmark, samples) in self.benchmarks.iter().zip(&mut self.samples) {
                samples.is_closed |= benchmark.implementation.name() == name;
            }
        }
        ending
    }

    /// The results so far, in the order in which the benchmarks were added.
    pub fn figures(&self) -> Vec<Figures> {
        let figures = |(benchmark, timing): (&Benchmark, Timing)| {
            let Counted { answer, steps, peak_bytes } = benchmark.counted;
            Figures { length: answer as u64, timing, peak_bytes, steps }
        };
        self.benchmarks.iter().zip(timing::timings(&self.samples)).map(figures).collect()
    }
}

impl Benchmark<'_> {
    /// How many of the pool's tasks it runs, the warm-up included.
    fn tasks_used(&self) -> usize {
        self.warm_up.map_or(self.tasks, |index| self.tasks.max(index + 1))
    }

    /// Changes the batch if it is far from taking `sample_time` with runs of `nanos`, and says whether it did.
    fn resize(&mut self, nanos: f64, sample_time: Duration, capacity: usize) -> bool {
        let fitting_runs = sample_time.as_nanos() as f64 / nanos.max(1.0);
        if capacity == 1 && fitting_runs > 2.0 * f64::from(self.repeats) {
            // There is no other input to turn to.
            (self.repeats, self.warm_up) = (fitting_runs as u32, Some(0));
            return true;
        }
        // The estimate was far too low. A quarter at a time leaves few sizes, so most reruns choose the same.
        let is_too_long = self.tasks > 1 && self.tasks as f64 > 8.0 * fitting_runs;
        if is_too_long {
            self.tasks = self.tasks.div_ceil(4);
        }
        is_too_long
    }

    /// The nanoseconds of one run, as the mean over a batch.
    fn sample(&self, pool: &mut Pool) -> Result<f64, Refusal> {
        let time = |tasks: std::ops::Range<usize>, repeats| {
            let (answers, tasks) = (&pool.answers[tasks.clone()], &pool.tasks[tasks]);
            let batch = Batch { tasks, answers, repeats, timeout: self.timeout };
            catch_panic(|| self.implementation.time(&batch))?
        };
        let warmed = self.warm_up.map_or(Ok(Duration::ZERO), |index| time(index..index + 1, 1));
        let cause = match warmed.and_then(|_| time(0..self.tasks, self.repeats)) {
            Ok(time) => {
                return Ok(time.as_nanos() as f64 / self.tasks as f64 / f64::from(self.repeats));
            }
            Err(cause) => cause,
        };
        if let Unmeasured::Faulty(_) = cause {
            // One task at a time shows which of them it fails on.
            for index in 0..self.tasks_used() {
                let verified = pool.verify(&*self.implementation, index, self.timeout);
                if let Err(wrong @ Refusal::Error(_)) = verified {
                    return Err(wrong);
                }
            }
        }
        Err(pool.refusal(self.implementation.name(), 0, cause))
    }
}
