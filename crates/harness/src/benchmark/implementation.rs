//! The things that can be measured. The crate `lcsubstr-judge` adds outside programs.

use std::borrow::Cow;
use std::hint::black_box;
use std::time::Duration;

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Description, Find, Limits, Shape, Symbol, with_slices};

use super::{Answer, Inputs, Task};
use crate::measure::{self, Counted, Unmeasured, count_run};
use crate::timing;

/// Anything that answers a [`Task`]: a crate, a listing, a library or a program.
pub trait Implementation {
    /// The name in tables and charts.
    fn name(&self) -> &str;

    /// The time of one run according to a formula, which is the same in every study.
    fn estimate(&self, _shape: &Shape) -> Option<Duration> {
        None
    }

    /// Runs once for the answer, with the steps and the memory counted where that can be done.
    fn count(&self, task: &Task, timeout: Option<Duration>) -> Result<Counted<Answer>, Unmeasured>;

    /// The time that all runs of `batch` take together. An answer that differs is an error.
    fn time(&self, batch: &Batch) -> Result<Duration, Unmeasured>;
}

/// The runs of one sample.
pub struct Batch<'a> {
    /// The tasks, each to be run `repeats` times.
    pub tasks: &'a [Task<'a>],
    /// The right answer to each.
    pub answers: &'a [Answer],
    /// More than 1 only if there is a single task.
    pub repeats: u32,
    /// The limit on one run, for an implementation that can be stopped at no cost.
    pub timeout: Option<Duration>,
}

impl Batch<'_> {
    /// Adds up the times of `run`, for an implementation that times itself.
    pub fn time_each(
        &self,
        run: impl Fn(&Task) -> Result<(Answer, Duration), Unmeasured>,
    ) -> Result<Duration, Unmeasured> {
        let runs = (0..self.repeats).flat_map(|_| self.tasks.iter().zip(self.answers));
        let time = |(task, right): (&Task, &Answer)| {
            let (answer, time) = run(task)?;
            answer.agrees_with(right).then_some(time).ok_or_else(Unmeasured::changed_answer)
        };
        runs.map(time).sum()
    }

    /// Times `is_right` on each of `prepared`, which holds the tasks in the form that it needs.
    fn time<T>(
        &self,
        threads: usize,
        prepared: &[T],
        is_right: impl Fn(&T, &Answer) -> bool,
    ) -> Result<Duration, Unmeasured> {
        let runs = || prepared.iter().zip(self.answers);
        let (are_right, time) = timing::time(threads, || {
            (0..self.repeats).all(|_| runs().all(|(one, right)| is_right(black_box(one), right)))
        });
        are_right.then_some(time).ok_or_else(Unmeasured::changed_answer)
    }
}

/// An algorithm as its Rust crate has it, with the limits that it runs under. It differs from a listing, a
/// library and a program in that it counts steps, has an estimate and gives every position.
#[derive(Clone, Copy)]
pub enum Crate<'a> {
    /// For the longest common substring.
    Algorithm(&'a dyn Algorithm, Limits),
    /// For tasks that have a query of its kind.
    Solver(Solver, Limits),
}

impl Crate<'_> {
    pub(crate) fn description(self) -> Description {
        match self {
            Self::Algorithm(algorithm, _) => algorithm.description(),
            Self::Solver(solver, _) => solver.description(),
        }
    }

    fn time_slices<S: Symbol>(
        self,
        batch: &Batch,
        prepared: &[(Vec<&[S]>, &Task)],
    ) -> Result<Duration, Unmeasured> {
        let (Self::Algorithm(_, limits) | Self::Solver(_, limits)) = self;
        batch.time(limits.threads().get(), prepared, |(inputs, task), right| match self {
            Self::Algorithm(algorithm, _) => algorithm
                .find_within(inputs, limits)
                .is_ok_and(|found| right.agrees_with_matches(found.as_slice())),
            Self::Solver(solver, _) => solver
                .ask_within(query_of(task), inputs, limits)
                .is_ok_and(|found| right.agrees_with_matches(&found)),
        })
    }
}

fn borrow_all<'a, S: Symbol>(inputs: &'a [Cow<[S]>]) -> Vec<&'a [S]> {
    inputs.iter().map(|input| &**input).collect()
}

fn query_of<'a>(task: &'a Task) -> &'a Query {
    task.query.as_ref().expect("a solver is only given tasks that have a query")
}

impl Implementation for Crate<'_> {
    fn name(&self) -> &str {
        self.description().name()
    }

    fn estimate(&self, shape: &Shape) -> Option<Duration> {
        Some(match self {
            Self::Algorithm(algorithm, _) => algorithm.estimate(shape).time(),
            Self::Solver(solver, _) => solver.estimate(shape).time(),
        })
    }

    fn count(&self, task: &Task, timeout: Option<Duration>) -> Result<Counted<Answer>, Unmeasured> {
        let counted = with_slices!(&task.inputs, |inputs| match *self {
            Self::Algorithm(algorithm, limits) =>
                measure::count(algorithm, inputs, limits, timeout)?.map(Vec::from_iter),
            Self::Solver(solver, limits) =>
                measure::count_query(solver, query_of(task), inputs, limits, timeout)?,
        });
        Ok(counted.map(Answer::Matches))
    }

    fn time(&self, batch: &Batch) -> Result<Duration, Unmeasured> {
        // The tasks of a batch all have the same type of symbol.
        let (mut narrow, mut wide) = (Vec::new(), Vec::new());
        for task in batch.tasks {
            match &task.inputs {
                Inputs::Narrow(inputs) => narrow.push((borrow_all(inputs), task)),
                Inputs::Wide(inputs) => wide.push((borrow_all(inputs), task)),
            }
        }
        match wide.is_empty() {
            true => self.time_slices(batch, &narrow),
            false => self.time_slices(batch, &wide),
        }
    }
}

/// A function on bytes that counts no steps and cannot be stopped, such as someone else's library.
pub struct Function<Prepare, Run> {
    /// The name in tables.
    pub name: String,
    /// The threads that it uses.
    pub threads: usize,
    /// Brings the inputs into the form that `run` takes. This is not timed.
    pub prepare: Prepare,
    /// Gives the answer.
    pub run: Run,
}

impl<T, Prepare, Run> Function<Prepare, Run>
where
    Prepare: Fn(&[&[u8]]) -> T,
    Run: Fn(&[&[u8]], &T) -> Answer,
{
    /// A function that uses one thread.
    pub fn new(name: &str, prepare: Prepare, run: Run) -> Self {
        Self { name: name.to_owned(), threads: 1, prepare, run }
    }

    fn prepared<'a>(&self, task: &'a Task) -> Result<(Vec<&'a [u8]>, T), Unmeasured> {
        let unsuited = || Unmeasured::Unsuited("it takes only bytes".to_owned());
        let bytes = task.inputs.bytes().ok_or_else(unsuited)?;
        let prepared = (self.prepare)(&bytes);
        Ok((bytes, prepared))
    }
}

impl<T, Prepare, Run> Implementation for Function<Prepare, Run>
where
    Prepare: Fn(&[&[u8]]) -> T,
    Run: Fn(&[&[u8]], &T) -> Answer,
{
    fn name(&self) -> &str {
        &self.name
    }

    fn count(&self, task: &Task, _: Option<Duration>) -> Result<Counted<Answer>, Unmeasured> {
        let (bytes, prepared) = self.prepared(task)?;
        count_run(None, |_| Ok((self.run)(&bytes, &prepared)))
    }

    fn time(&self, batch: &Batch) -> Result<Duration, Unmeasured> {
        let prepared = batch.tasks.iter().map(|task| self.prepared(task));
        let prepared = prepared.collect::<Result<Vec<_>, _>>()?;
        batch.time(self.threads, &prepared, |(bytes, prepared), right| {
            (self.run)(bytes, prepared).agrees_with(right)
        })
    }
}
