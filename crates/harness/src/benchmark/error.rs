use lcsubstr_core::query::Solver;
use lcsubstr_core::{Algorithm, Find, with_slices};

use super::task::Task;
use crate::Failure;
use crate::measure::Unmeasured;

/// A wrong answer, a crash, or two answers that differ.
#[derive(Debug, thiserror::Error)]
#[error("{implementation} failed: {problem}")]
pub struct WrongAnswer {
    /// The name of the one that failed.
    pub implementation: String,
    /// The one that it differs from, if that is the problem.
    pub other: Option<String>,
    /// What happened.
    pub problem: String,
    /// The task on which it did.
    pub task: Task<'static>,
}

impl WrongAnswer {
    /// The smallest inputs that show the same, if the one that failed is among `algorithms` or `solvers`.
    pub fn shrink(&self, algorithms: &[&dyn Algorithm], solvers: &[Solver]) -> Option<Failure> {
        let names = || self.other.iter().chain([&self.implementation]);
        let failure = with_slices!(&self.task.inputs, |inputs| match &self.task.query {
            None => {
                let named =
                    |name: &String| algorithms.iter().copied().find(|one| one.name() == name);
                named(&self.implementation)?;
                Failure::among(&Vec::from_iter(names().filter_map(named)), inputs)
            }
            Some(query) => {
                let able = solvers.iter().copied().filter(|one| one.kind() == query.kind());
                let named = able.filter(|one| names().any(|name| one.name() == name));
                Failure::among_solvers(&Vec::from_iter(named), query, inputs)
            }
        });
        Some(failure.with_fault(format!("{}: {}", self.implementation, self.problem)))
    }
}

/// Why the measuring cannot go on.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// An implementation failed.
    #[error(transparent)]
    Wrong(Box<WrongAnswer>),
    /// A program could not be started, or the user interrupted it.
    #[error("{0}")]
    Aborted(String),
}

/// Why a benchmark was not added, or gave no further sample.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    /// It declined the inputs, or took too long. The others can go on.
    #[error(transparent)]
    Unmeasured(Unmeasured),
    /// Something is wrong.
    #[error(transparent)]
    Error(#[from] Error),
}
