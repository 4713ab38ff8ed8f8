//! Measures algorithms and programs on the same inputs for `compare`, each for as long as its time limit
//! allows. `results` holds what comes of that, and `output` shows it.

pub(crate) mod output;
mod results;

use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use indicatif::{HumanDuration, ProgressBar};
use lcsubstr::{Algorithm, Find, Limits, Shape, Symbol};
use lcsubstr_harness::benchmark::{
    Added, Benchmarks, Crate, Error, Implementation, Inputs, Pool, PoolId, Refusal, SAMPLE_TIME,
    Task,
};
use lcsubstr_harness::measure::Unmeasured;
use lcsubstr_harness::timing::Schedule;
use lcsubstr_judge::MeasuredProgram;
use lcsubstr_report::units;

pub(crate) use self::results::Comparison;
use self::results::{Entry, Point, Status};
use crate::{programs, progress, terminal};

/// The rounds take this long, unless the fewest samples need more or the most need less.
const SCHEDULE: Schedule =
    Schedule { time: Duration::from_secs(4), limit: None, rounds: 60, min_samples: 3 };

/// The shortest prefix of `--growth`.
const SHORTEST_PREFIX: usize = 16;

/// A first run that takes this long is reported at once, since the table may be a minute away.
const SLOW: Duration = Duration::from_millis(500);

/// How long the runs may take. `None` is no limit.
#[derive(Clone, Copy)]
pub(crate) struct TimeLimits {
    pub(crate) one_run: Option<Duration>,
    pub(crate) in_all: Option<Duration>,
    /// Whether to start an algorithm whose own estimate says that it would be stopped.
    pub(crate) tries_hopeless: bool,
}

/// What to compare, and how.
pub(crate) struct Request {
    pub(crate) algorithms: Vec<&'static dyn Algorithm>,
    pub(crate) programs: Vec<MeasuredProgram>,
    pub(crate) limits: Limits,
    pub(crate) time_limits: TimeLimits,
    /// Whether to measure doubling prefixes before the whole inputs.
    pub(crate) has_growth: bool,
    /// Whether the result goes nowhere but to standard output, so that it is in vain once that is closed.
    pub(crate) only_prints: bool,
}

/// An algorithm or a program, and how far it has come.
struct Line<'a> {
    implementation: Rc<dyn Implementation + 'a>,
    algorithm: Option<&'static dyn Algorithm>,
    start_up: Option<Added>,
    /// Its benchmark at each length.
    finished: Vec<(usize, Added)>,
    /// Why it went no further.
    ending: Option<Status>,
}

struct Comparer<'a> {
    benchmarks: Benchmarks<'a>,
    time_limits: TimeLimits,
    only_prints: bool,
    started: Instant,
    bar: ProgressBar,
}

/// The comparison lists the algorithms in the order of the request, and then the programs.
pub(crate) fn compare<'a, S: Symbol>(request: Request, inputs: &[&'a [S]]) -> Result<Comparison>
where
    Inputs<'a>: for<'b> From<&'b [&'a [S]]>,
{
    let Request { algorithms, programs, limits, time_limits, has_growth, only_prints } = request;
    let longest = inputs.iter().map(|input| input.len()).max().unwrap_or(0);
    let doubling = std::iter::successors(Some(SHORTEST_PREFIX), |size| size.checked_mul(2));
    let sizes =
        Vec::from_iter(doubling.take_while(|&size| has_growth && size < longest).chain([longest]));

    let bar = progress::bar(sizes.len() * (algorithms.len() + programs.len()) + 1);
    let benchmarks = Benchmarks::new(SAMPLE_TIME);
    let mut comparer =
        Comparer { benchmarks, time_limits, only_prints, started: Instant::now(), bar };
    let as_line = |&one| Line::new(Rc::new(Crate::Algorithm(one, limits)), Some(one));
    let mut lines = Vec::from_iter(algorithms.iter().map(as_line));
    for program in programs {
        let mut line = Line::new(Rc::new(program), None);
        match comparer.benchmarks.add_start_up(Rc::clone(&line.implementation)) {
            Ok(added) => line.start_up = Some(added),
            Err(error) => line.ending = Some(comparer.failure(error)?),
        }
        lines.push(line);
    }

    for size in sizes {
        let prefixes = Vec::from_iter(inputs.iter().map(|input| &input[..size.min(input.len())]));
        let pool = Pool::single(Task::find(&prefixes[..]));
        let (shape, pool) = (pool.shape(), comparer.benchmarks.add_pool(pool));
        // The quickest go first, so that the end of the time costs the fewest results. A program has no
        // estimate, and goes before the algorithms that take seconds, since it is what its user came for.
        let mut waiting = Vec::from_iter(lines.iter_mut().filter(|line| line.ending.is_none()));
        waiting.sort_by_key(|line| line.estimate(&shape).unwrap_or(Duration::from_secs(2)));
        for line in waiting {
            if only_prints {
                terminal::exit_if_output_is_closed();
            }
            // With an empty input, every algorithm returns at once.
            let algorithm = line.algorithm.filter(|_| shape.shortest > 0.0);
            match algorithm.and_then(|one| one.check_limits(&prefixes, limits).err()) {
                Some(reason) => line.ending = Some(Status::skipped(reason.to_string())),
                None => comparer.first_run(line, pool, size, &shape)?,
            }
            comparer.bar.inc(1);
        }
    }
    comparer.finish(lines, has_growth, &Shape::of(inputs))
}

impl<'a> Line<'a> {
    fn new(
        implementation: Rc<dyn Implementation + 'a>,
        algorithm: Option<&'static dyn Algorithm>,
    ) -> Self {
        Self { implementation, algorithm, start_up: None, finished: Vec::new(), ending: None }
    }

    fn estimate(&self, shape: &Shape) -> Option<Duration> {
        // With an empty input, every algorithm returns at once.
        let time = self.implementation.estimate(shape)?;
        Some(if shape.shortest == 0.0 { Duration::ZERO } else { time })
    }

    fn has_benchmark(&self, index: usize) -> bool {
        self.finished
            .iter()
            .map(|(_, added)| added)
            .chain(&self.start_up)
            .any(|one| one.index == index)
    }
}

impl<'a> Comparer<'a> {
    /// Adds the benchmark of `line` on the inputs of `pool`, or ends the line.
    fn first_run(
        &mut self,
        line: &mut Line<'a>,
        pool: PoolId,
        size: usize,
        shape: &Shape,
    ) -> Result<()> {
        let (TimeLimits { one_run, in_all, tries_hopeless }, name) =
            (self.time_limits, line.implementation.name());
        // It runs twice now: once to count its steps and memory, and once to be timed.
        let time_left =
            in_all.map(|all| all.saturating_sub(self.started.elapsed() + SCHEDULE.time));
        let limit = one_run.into_iter().chain(time_left.map(|left| left / 2)).min();
        let is_tuned = line.algorithm.is_some_and(|one| one.description().is_tuned());
        let estimate = line.estimate(shape).filter(|_| !tries_hopeless && !is_tuned);
        if let Some(estimate) = estimate.filter(|&time| limit.is_some_and(|limit| time > limit)) {
            let event = match one_run >= Some(estimate) {
                true => "was skipped, as the time for all was nearly up".to_owned(),
                false => format!("was skipped, as it would take about {}", HumanDuration(estimate)),
            };
            line.ending = Some(Status::too_slow(name, &event, false));
            return Ok(());
        }

        let doing =
            terminal::escape_line(&format!("{name} on {} symbols", units::count(size as u64)));
        self.bar.set_message(doing.clone());
        match self.benchmarks.add(pool, Rc::clone(&line.implementation), limit) {
            Ok(added) => {
                if added.time > SLOW {
                    let time = units::time(added.time.as_nanos() as f64);
                    self.bar.suspend(|| terminal::note(&format!("{doing}: {time} at first")));
                }
                line.finished.push((size, added));
            }
            Err(Refusal::Unmeasured(Unmeasured::TimedOut(after))) => {
                let after = units::time(after.as_nanos() as f64);
                let cause =
                    if limit < one_run { ", as the time for all was nearly up" } else { "" };
                let event = format!("was stopped after {after}{cause}");
                line.ending = Some(Status::too_slow(name, &event, true));
            }
            Err(Refusal::Unmeasured(cause)) => {
                line.ending = Some(Status::skipped(cause.to_string()));
            }
            Err(Refusal::Error(error)) => line.ending = Some(self.failure(error)?),
        }
        Ok(())
    }

    /// The status of a wrong answer, after showing the user an input that causes it.
    fn failure(&self, error: Error) -> Result<Status> {
        let Error::Wrong(wrong) = error else { return Err(error.into()) };
        let details = match wrong.shrink(lcsubstr::algorithms(), &[]) {
            Some(failure) => failure.to_string(),
            None if wrong.task.inputs.count() > 2 => format!(
                "{wrong}\nIt was given {} inputs; if it reads only two, compare two.",
                wrong.task.inputs.count()
            ),
            None => format!("{wrong}\n{}", programs::AFTER_A_FAILURE),
        };
        self.bar.suspend(|| terminal::note(&details));
        Ok(Status::Failed { reason: wrong.problem })
    }

    /// Takes the other samples, and gathers the results.
    fn finish(
        mut self,
        mut lines: Vec<Line>,
        has_growth: bool,
        shape: &Shape,
    ) -> Result<Comparison> {
        self.bar.set_message("sampling in rounds");
        let time_left =
            |all: Duration| all.saturating_sub(self.started.elapsed()).max(SCHEDULE.time);
        let schedule = Schedule { limit: self.time_limits.in_all.map(time_left), ..SCHEDULE };
        let only_prints = self.only_prints;
        let after_round = |_| {
            if only_prints {
                terminal::exit_if_output_is_closed();
            }
        };
        while let Err((index, refusal)) = self.benchmarks.run_rounds(schedule, after_round) {
            let line = lines.iter_mut().find(|line| line.has_benchmark(index));
            let line = line.expect("every benchmark is in a line");
            line.ending = Some(match refusal {
                Refusal::Error(error) => self.failure(error)?,
                Refusal::Unmeasured(cause) => {
                    let event = format!("was {cause}, though it answered at first");
                    Status::too_slow(line.implementation.name(), &event, true)
                }
            });
        }
        self.bar.finish_and_clear();

        let figures = self.benchmarks.figures();
        let entry = |line: Line| {
            let point = |&(size, added): &(usize, Added)| {
                Point::new(size, &figures[added.index], line.algorithm.is_some())
            };
            let points = Vec::from_iter(line.finished.iter().map(point));
            let whole = || {
                Status::Ok(*points.last().expect("a line that did not end has run on the whole"))
            };
            Entry {
                algorithm: line.implementation.name().to_owned(),
                status: line.ending.unwrap_or_else(whole),
                start_up_nanos: line.start_up.map(|added| figures[added.index].timing.time_ns),
                points: has_growth.then_some(points),
            }
        };
        let results = Vec::from_iter(lines.into_iter().map(entry));
        if let Some(reasons) =
            results.iter().map(Entry::reason_for_nothing).collect::<Option<Vec<_>>>()
        {
            bail!("no algorithm could run:\n  {}", reasons.join("\n  "));
        }
        Ok(Comparison::new(results, shape))
    }
}
