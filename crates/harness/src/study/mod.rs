//! Measures algorithms along every variable in their bounds, and on real inputs.
//!
//! A [`Plan`] gives the sizes and the time limits, and `points.rs` lists the points that follow from
//! it. For each point, [`Study::run`] makes the inputs, `prediction.rs` says how long each algorithm
//! would take, and `measure_point.rs` measures those that are quick enough. `listings.rs` then times their
//! textbook forms on the same inputs.

mod listings;
mod measure_point;
mod plan;
mod points;
mod prediction;
mod task;

use std::collections::HashMap;
use std::time::{Duration, Instant};

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Find, Limits, Shape};
use regex::Regex;

#[doc(hidden)]
pub use self::listings::Listing;
use self::listings::ListingMeasurer;
use self::measure_point::{PlannedRun, PointMeasurer};
pub use self::plan::Plan;
pub use self::points::Case;
#[doc(hidden)]
pub use self::points::QUERY_WORKLOAD;
use self::points::{Inputs, PlannedPoint};
use self::prediction::Predictor;
use self::task::Task;
use crate::Failure;
use crate::record::{Environment, Measurement, Point, Record, Sweep};
use crate::samples::slices;
use crate::workload::Workload;

/// Why a study has no record.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Algorithms disagreed, or one panicked.
    #[error(transparent)]
    Disagreement(#[from] Failure),
    /// The algorithms agree with each other, but not with the corpus.
    #[error("the corpus says that {case:?} has an answer of length {known}, but it is {found}")]
    #[non_exhaustive]
    WrongLength {
        /// The case's name.
        case: String,
        /// The length in the corpus.
        known: usize,
        /// The length found.
        found: u64,
    },
    /// The filter is not a regular expression.
    #[error("the filter is not a regular expression: {0}")]
    BadFilter(String),
    /// The filter left nothing.
    #[error("the filter matches no algorithm, no workload and no algorithm/workload pair")]
    NothingSelected,
    /// Two algorithms share a name, so their results could not be told apart.
    #[error("two algorithms are called {0:?}")]
    DuplicateName(&'static str),
    /// The course's listing of this algorithm gave another answer than the algorithm.
    #[error("the course's listing of {0} disagrees with its crate")]
    WrongListing(&'static str),
}

/// Where a running study is.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The points finished.
    pub done: usize,
    /// The points in all.
    pub total: usize,
    /// The point about to be measured.
    pub point: &'a Point,
}

/// A run of measurements, ready to start.
pub struct Study<'a> {
    algorithms: &'a [&'a dyn Algorithm],
    solvers: &'a [Solver],
    listings: &'a [Listing],
    plan: Plan,
    limits: Limits,
    filter: Option<Regex>,
    corpus: Vec<Case>,
}

impl<'a> Study<'a> {
    /// A study of `algorithms`, each on one thread. They confirm each other's answers, so it takes
    /// at least two.
    pub fn new(algorithms: &'a [&'a dyn Algorithm], plan: Plan) -> Self {
        let (limits, corpus) = (Limits::default(), Vec::new());
        Self { algorithms, solvers: &[], listings: &[], plan, limits, filter: None, corpus }
    }

    /// Sets the threads and the memory of each run.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Adds the other queries.
    #[must_use]
    pub fn with_solvers(self, solvers: &'a [Solver]) -> Self {
        Self { solvers, ..self }
    }

    /// Adds the course's listings.
    #[must_use]
    #[doc(hidden)]
    pub fn with_listings(self, listings: &'a [Listing]) -> Self {
        Self { listings, ..self }
    }

    /// Adds real inputs.
    #[must_use]
    pub fn with_corpus(self, corpus: Vec<Case>) -> Self {
        Self { corpus, ..self }
    }

    /// Measures only where `pattern` matches the algorithm, the workload or `algorithm/workload`.
    pub fn with_filter(self, pattern: &str) -> Result<Self, Error> {
        let filter = Regex::new(pattern).map_err(|error| Error::BadFilter(error.to_string()))?;
        Ok(Self { filter: Some(filter), ..self })
    }

    /// Measures, telling `progress` of each point.
    pub fn run(&self, mut progress: impl FnMut(Progress)) -> Result<Record, Error> {
        for (index, algorithm) in self.algorithms.iter().enumerate() {
            if self.algorithms[..index].iter().any(|earlier| earlier.name() == algorithm.name()) {
                return Err(Error::DuplicateName(algorithm.name()));
            }
        }
        let plan = &self.plan;
        // Each part has its own time, so that a slow one cannot leave nothing for the others.
        let mut parts = [
            (PlannedPoint::corpus(&self.corpus), plan.corpus_ms),
            (PlannedPoint::other_sweeps(plan), plan.sweeps_ms),
            (PlannedPoint::query_sweep(plan), plan.queries_ms),
            (PlannedPoint::length_sweep(plan), plan.total_ms),
        ];
        for (points, _) in &mut parts {
            points.retain(|&point| self.has_work_at(point));
        }
        let total = parts.iter().map(|(points, _)| points.len()).sum();
        if total == 0 {
            return Err(Error::NothingSelected);
        }

        let after = |millis| Instant::now() + Duration::from_millis(millis);
        let end = after(plan.total_ms);
        let (mut measurements, mut done) = (Vec::new(), 0);
        let mut listings = ListingMeasurer::new(self.listings, plan);
        for (points, millis) in parts {
            let rows =
                self.measure_part(&points, after(millis).min(end), &mut listings, |point| {
                    progress(Progress { done, total, point });
                    done += 1;
                })?;
            // The length sweep runs last, but it is what a reader of the file looks for first.
            measurements.splice(0..0, rows);
        }
        Ok(Record {
            environment: self.environment(),
            measurements,
            listings: listings.measurements,
        })
    }

    fn measure_part(
        &self,
        points: &[PlannedPoint],
        end: Instant,
        listings: &mut ListingMeasurer,
        mut announce: impl FnMut(&Point),
    ) -> Result<Vec<Measurement>, Error> {
        let mut predictors: HashMap<_, Predictor> = HashMap::new();
        let mut measurements = Vec::new();
        for (index, &planned) in points.iter().enumerate() {
            let (inputs, query) = planned.generate(self.plan.seed);
            let shape = inputs.shape(query.as_ref());
            let point = planned.to_point(&shape);
            announce(&point);

            let predictor = predictors.entry(planned.series()).or_default();
            let all_tasks = &self.tasks(query.as_ref());
            let selected =
                all_tasks.iter().filter(|task| self.selects(task.name(), &point.workload));
            let runs = &Vec::from_iter(
                selected.map(|&task| self.plan_run(task, &point, &shape, predictor)),
            );
            let (effort, deadline) =
                (self.plan.effort(point.sweep), deadline(&points[index..], end));
            let measurer = PointMeasurer { runs, all_tasks, effort, limits: self.limits, deadline };
            let measured = match &*inputs {
                Inputs::Narrow(inputs) => measurer.measure(&slices(inputs)),
                Inputs::Wide(inputs) => measurer.measure(&slices(inputs)),
            };
            let (statuses, answer) =
                measured.map_err(|failure| failure.with_origin(self.origin(&point)))?;
            predictor.learn(runs, &statuses, &shape);

            let rows = Vec::from_iter(runs.iter().zip(statuses).map(|(run, status)| Measurement {
                algorithm: run.task.name().to_owned(),
                point: point.clone(),
                status,
            }));
            if let PlannedPoint::Corpus(&Case { known_length: Some(known), .. }) = planned
                && let Some(found) = rows.iter().find_map(|row| Some(row.figures()?.length))
                && found != known as u64
            {
                return Err(Error::WrongLength { case: point.workload, known, found });
            }
            if let Inputs::Narrow(inputs) = &*inputs {
                for row in rows.iter().take_while(|_| Instant::now() < end) {
                    listings.measure_beside(row, inputs, answer.first())?;
                }
            }
            measurements.extend(rows);
        }
        Ok(measurements)
    }

    /// Everything that can answer `query`, or without one the longest common substring.
    fn tasks<'q>(&'q self, query: Option<&'q Query>) -> Vec<Task<'q>> {
        let Some(query) = query else {
            return self.algorithms.iter().map(|&algorithm| Task::Find(algorithm)).collect();
        };
        let able = self.solvers.iter().filter(|solver| solver.kind() == query.kind());
        able.map(|&solver| Task::Query(solver, query)).collect()
    }

    /// Gives the long time limits only to the runs that the report's conclusions rest on.
    fn plan_run<'t>(
        &self,
        task: Task<'t>,
        point: &Point,
        shape: &Shape,
        predictor: &Predictor,
    ) -> PlannedRun<'t> {
        let description = task.description();
        let (plan, is_near_linear) = (&self.plan, description.is_near_linear());
        let limit = match point.sweep {
            Sweep::Corpus if is_near_linear => plan.corpus_ms,
            Sweep::Corpus => plan.corpus_run_limit_ms,
            Sweep::Query if is_near_linear => plan.long_run_limit_ms,
            Sweep::Length
                if description.is_tuned()
                    || predictor.fastest_classics.contains(&task.name())
                    || is_near_linear && point.workload == Workload::RandomDna.name() =>
            {
                plan.long_run_limit_ms
            }
            _ => plan.run_limit_ms,
        };
        let mut predicted = predictor.predict(task, shape);
        if point.sweep == Sweep::Corpus {
            // The case before may have been of a much easier kind.
            predicted = predicted.max(task.estimated_time(shape));
        }
        PlannedRun { task, predicted, limit: Duration::from_millis(limit) }
    }

    fn has_work_at(&self, point: PlannedPoint) -> bool {
        let is_selected = |name| self.selects(name, point.workload_name());
        match point {
            PlannedPoint::Query { kind, .. } => self
                .solvers
                .iter()
                .any(|solver| solver.kind() == kind && is_selected(solver.name())),
            _ => self.algorithms.iter().any(|algorithm| is_selected(algorithm.name())),
        }
    }

    /// Whether the filter lets `algorithm` run on `workload`.
    fn selects(&self, algorithm: &str, workload: &str) -> bool {
        let names = [algorithm, workload, &format!("{algorithm}/{workload}")];
        self.filter.as_ref().is_none_or(|filter| names.iter().any(|name| filter.is_match(name)))
    }

    fn origin(&self, Point { workload, inputs, size, .. }: &Point) -> String {
        format!("{workload:?}, {inputs} × {size} symbols, seed {}", self.plan.seed)
    }

    fn environment(&self) -> Environment {
        let algorithms = self.algorithms.iter().map(|algorithm| algorithm.description().into());
        let cases = self.corpus.iter().filter(|case| self.has_work_at(PlannedPoint::Corpus(case)));
        let mut environment = Environment::new(self.plan, algorithms.collect());
        environment.threads = self.limits.threads().get();
        environment.filter = self.filter.as_ref().map(Regex::to_string);
        environment.corpus = cases.map(|case| case.credit.clone()).collect();
        environment
    }
}

/// When the first of the `remaining` points of a part must be done, if the part must be by `end`.
///
/// A corpus case gets a share of the time left, by its size. Otherwise the quadratic algorithms would
/// spend it all on the first case. Any other point may take all of the time left.
fn deadline(remaining: &[PlannedPoint], end: Instant) -> Instant {
    /// Smaller cases count as this many symbols, since more algorithms run on them.
    const SMALLEST: usize = 2_000_000;

    let size = |point: &PlannedPoint| match point {
        PlannedPoint::Corpus(case) => Some(case.symbols.max(SMALLEST) as f64),
        _ => None,
    };
    let Some(own) = size(&remaining[0]) else { return end };
    let (share, now) = (own / remaining.iter().filter_map(size).sum::<f64>(), Instant::now());
    now + end.saturating_duration_since(now).mul_f64(share)
}
