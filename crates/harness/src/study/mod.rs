//! Sweeps algorithms over every variable in their bounds, and over real inputs.

mod attempt;
mod calm;
mod heat;
mod history;
mod plan;
mod points;
mod queries;

use std::collections::HashMap;
use std::time::{Duration, Instant};

use lcsubstr_core::query::Solver;
use lcsubstr_core::{Algorithm, Find, Limits, Shape};
use regex::Regex;

use self::calm::Calm;
use self::heat::{Entrant, Heat};
use self::history::History;
pub use self::plan::Plan;
pub use self::points::Case;
use self::points::{Recipe, point_of};
#[doc(hidden)]
pub use self::queries::QUERY_WORKLOAD;
use crate::Failure;
use crate::record::{Environment, Measurement, Point, Record, Status, Sweep};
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
    plan: Plan,
    limits: Limits,
    filter: Option<Regex>,
    corpus: Vec<Case>,
    calm: Calm,
}

impl<'a> Study<'a> {
    /// A study of `algorithms`, each on one thread. They confirm each other's answers, so it takes
    /// at least two.
    pub fn new(algorithms: &'a [&'a dyn Algorithm], plan: Plan) -> Self {
        let (limits, corpus) = (Limits::default(), Vec::new());
        let calm = Calm::new(Duration::from_millis(plan.total_ms / 10));
        Self { algorithms, solvers: &[], plan, limits, filter: None, corpus, calm }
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
        let is_wanted = |workload: &str| self.selected(workload).next().is_some();
        let [sweeps, lengths] = [Recipe::other_sweeps, Recipe::length_sweep].map(|recipes| {
            Vec::from_iter(recipes(&self.plan).into_iter().filter(|r| is_wanted(r.workload_name())))
        });
        let cases = Vec::from_iter(self.corpus.iter().filter(|case| is_wanted(&case.credit.name)));
        let total = sweeps.len() + lengths.len() + cases.len() + self.query_points().len();
        if total == 0 {
            return Err(Error::NothingSelected);
        }

        let mut done = 0;
        let mut announce = |point: &Point| {
            progress(Progress { done, total, point });
            done += 1;
        };
        let after = |millis| Instant::now() + Duration::from_millis(millis);
        let end = after(self.plan.total_ms);
        let real = self.measure_corpus(&cases, after(self.plan.corpus_ms), &mut announce)?;
        let swept = self.measure_series(&sweeps, after(self.plan.sweeps_ms), &mut announce)?;
        let asked = self.measure_queries(after(self.plan.queries_ms), &mut announce)?;
        let by_length = self.measure_series(&lengths, end, &mut announce)?;

        let subjects = self.algorithms.iter().map(|algorithm| algorithm.description().into());
        let mut environment = Environment::new(self.plan, subjects.collect());
        environment.threads = self.limits.threads().get();
        environment.filter = self.filter.as_ref().map(Regex::to_string);
        environment.corpus = cases.iter().map(|case| case.credit.clone()).collect();
        Ok(Record::new(environment, [by_length, swept, asked, real].concat()))
    }

    fn measure_series(
        &self,
        recipes: &[Recipe],
        deadline: Instant,
        announce: &mut impl FnMut(&Point),
    ) -> Result<Vec<Measurement>, Error> {
        let mut histories: HashMap<_, History> = HashMap::new();
        let mut measurements = Vec::new();
        for &recipe in recipes {
            let inputs = recipe.generate(self.plan.seed);
            let (shape, history) = (inputs.shape(), histories.entry(recipe.series()).or_default());
            let point = recipe.point(&shape);
            announce(&point);

            let entrant = |algorithm: &'a dyn Algorithm| {
                let description = algorithm.description();
                let is_favoured = point.sweep == Sweep::Length
                    && (description.is_tuned()
                        || history.leaders.contains(&description.name())
                        || point.workload == Workload::RandomDna.name()
                            && description.is_near_linear());
                let predicted = history.predict(algorithm, &shape);
                Entrant { algorithm, predicted, run_limit: self.run_limit(is_favoured) }
            };
            let entrants = Vec::from_iter(self.selected(&point.workload).map(entrant));
            let statuses =
                self.heat(&entrants, deadline).run(&inputs).map_err(|f| self.locate(f, &point))?;
            history.learn(&entrants, &statuses, &shape);
            measurements.extend(rows(&entrants, statuses, &point));
        }
        Ok(measurements)
    }

    fn measure_corpus(
        &self,
        cases: &[&Case],
        end: Instant,
        announce: &mut impl FnMut(&Point),
    ) -> Result<Vec<Measurement>, Error> {
        // Small cases go first, and pass on the time that they do not use.
        let mut queue = Vec::from_iter(cases.iter().map(|case| (case, case.inputs.shape())));
        queue.sort_by(|(_, a), (_, b)| a.total.total_cmp(&b.total));
        let weight = |shape: &Shape| shape.total.max(2e6);
        let mut weight_left: f64 = queue.iter().map(|(_, shape)| weight(shape)).sum();

        let (mut measurements, mut history) = (Vec::new(), History::default());
        for (case, shape) in queue {
            let point = point_of(Sweep::Corpus, &case.credit.name, &shape);
            announce(&point);
            let share = (weight(&shape) / weight_left).clamp(0.0, 1.0);
            let deadline =
                Instant::now() + end.saturating_duration_since(Instant::now()).mul_f64(share);
            weight_left -= weight(&shape);

            let entrants = Vec::from_iter(self.selected(&point.workload).map(|algorithm| {
                let predicted =
                    history.predict(algorithm, &shape).max(algorithm.estimate(&shape).time());
                Entrant { algorithm, predicted, run_limit: self.run_limit(true) }
            }));
            let heat = self.heat(&entrants, deadline);
            let statuses =
                heat.run(&case.inputs).map_err(|failure| self.locate(failure, &point))?;
            history.learn(&entrants, &statuses, &shape);
            let results = Vec::from_iter(rows(&entrants, statuses, &point));
            if let Some(found) = results.iter().find_map(|row| Some(row.figures()?.length))
                && let Some(known) = case.known_length.filter(|&known| known as u64 != found)
            {
                return Err(Error::WrongLength { case: point.workload, known, found });
            }
            measurements.extend(results);
        }
        Ok(measurements)
    }

    fn selected(&self, workload: &str) -> impl Iterator<Item = &'a dyn Algorithm> {
        self.algorithms.iter().copied().filter(move |one| self.is_selected(one.name(), workload))
    }

    fn is_selected(&self, algorithm: &str, workload: &str) -> bool {
        let names = [algorithm, workload, &format!("{algorithm}/{workload}")];
        self.filter.as_ref().is_none_or(|filter| names.iter().any(|name| filter.is_match(name)))
    }

    fn run_limit(&self, is_long: bool) -> Duration {
        Duration::from_millis(if is_long {
            self.plan.long_run_limit_ms
        } else {
            self.plan.run_limit_ms
        })
    }

    fn heat<'h>(&'h self, entrants: &'h [Entrant], deadline: Instant) -> Heat<'h> {
        Heat {
            entrants,
            referees: self.algorithms,
            plan: &self.plan,
            limits: self.limits,
            calm: &self.calm,
            deadline,
        }
    }

    fn locate(&self, failure: Failure, Point { workload, inputs, size, .. }: &Point) -> Failure {
        failure.with_origin(format!(
            "{workload:?}, {inputs} × {size} symbols, seed {}",
            self.plan.seed
        ))
    }
}

fn rows(
    entrants: &[Entrant],
    statuses: Vec<Status>,
    point: &Point,
) -> impl Iterator<Item = Measurement> {
    entrants.iter().zip(statuses).map(|(entrant, status)| Measurement {
        algorithm: entrant.algorithm.name().to_owned(),
        point: point.clone(),
        status,
    })
}
