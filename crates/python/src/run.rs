//! Runs an algorithm so that other Python threads go on, and so that Ctrl-C is answered.
//!
//! Long work gets a thread of its own, while the caller's thread waits for it and looks for signals. On
//! Ctrl-C the caller returns at once, and the worker stops when it next reports a step.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

use lcsubstr::query::{Query, Solver};
use lcsubstr::{Algorithm, Error, Find, Limits, Match, Probe, Shape, Symbol};
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;

use crate::inputs::Symbols;

/// How often a waiting thread looks for Ctrl-C.
pub(crate) const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// Work that is expected to take less than this runs directly, as a thread takes about as long to start.
const QUICK: Duration = Duration::from_micros(100);

/// Reporting steps slows a classic algorithm. So one that is expected to take less than this reports none,
/// and after Ctrl-C it ends by itself.
const WORTH_STOPPING: Duration = Duration::from_secs(1);

/// What to run.
pub(crate) enum Task {
    Find(&'static dyn Algorithm),
    Ask(Solver, Query),
}

impl Task {
    pub(crate) fn run(self, py: Python, symbols: Symbols) -> PyResult<Vec<Match>> {
        match symbols {
            Symbols::Narrow(inputs) => self.run_on(py, inputs),
            Symbols::Wide(inputs) => self.run_on(py, inputs),
        }
    }

    fn run_on<S: Symbol>(self, py: Python, inputs: Vec<Vec<S>>) -> PyResult<Vec<Match>> {
        let time = self.longest_time(&inputs);
        if time < QUICK {
            return self.solve(&inputs, Limits::default(), None).map_err(to_exception);
        }
        let (is_stopped, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
        let mut stopper = Stopper(is_stopped.clone());
        thread::Builder::new().spawn(move || {
            let probe = (time >= WORTH_STOPPING).then_some(&mut stopper as &mut dyn Probe);
            // After Ctrl-C, nobody waits for the answer.
            let _ = sender.send(self.solve(&inputs, lcsubstr::machine_limits(), probe));
        })?;
        py.detach(move || {
            loop {
                match receiver.recv_timeout(SIGNAL_INTERVAL) {
                    Ok(answer) => return answer.map_err(to_exception),
                    Err(RecvTimeoutError::Timeout) => {
                        check_signals().inspect_err(|_| is_stopped.store(true, Relaxed))?;
                    }
                    Err(RecvTimeoutError::Disconnected) => {
                        return Err(PyRuntimeError::new_err("the algorithm failed"));
                    }
                }
            }
        })
    }

    /// A high guess of the time, from the inputs' lengths alone.
    fn longest_time<S>(&self, inputs: &[Vec<S>]) -> Duration {
        let mut shape = Shape::from_lengths(inputs.iter().map(Vec::len));
        shape.alphabet = 1.0;
        match self {
            Self::Find(algorithm) => algorithm.estimate(&shape).time(),
            // An estimate leaves out the answer, which here may have a match for any two positions.
            Self::Ask(solver, Query::Matches { .. }) => {
                let cells = (inputs[0].len() as u64).saturating_mul(inputs[1].len() as u64);
                solver.estimate(&shape).time().max(Duration::from_nanos(cells))
            }
            Self::Ask(solver, _) => solver.estimate(&shape).time(),
        }
    }

    fn solve<S: Symbol>(
        &self,
        inputs: &[Vec<S>],
        limits: Limits,
        probe: Option<&mut dyn Probe>,
    ) -> Result<Vec<Match>, Error> {
        let inputs = &Vec::from_iter(inputs.iter().map(Vec::as_slice));
        match (self, probe) {
            (Self::Find(algorithm), None) => {
                algorithm.find_within(inputs, limits).map(Vec::from_iter)
            }
            (Self::Find(algorithm), Some(probe)) => {
                algorithm.find_probed(inputs, limits, probe).map(Vec::from_iter)
            }
            (Self::Ask(solver, query), None) => solver.ask_within(query, inputs, limits),
            (Self::Ask(solver, query), Some(probe)) => {
                solver.ask_probed(query, inputs, limits, probe)
            }
        }
    }
}

/// Ends the worker's thread once its flag is set.
struct Stopper(Arc<AtomicBool>);

impl Probe for Stopper {
    fn steps(&mut self, _: usize) {
        if self.0.load(Relaxed) {
            // A probe cannot return an error. This unwinds as a panic does, but prints nothing.
            panic::resume_unwind(Box::new(()));
        }
    }
}

/// Runs Python's signal handlers from a thread that has released the interpreter.
pub(crate) fn check_signals() -> PyResult<()> {
    Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()))
}

pub(crate) fn to_exception(error: Error) -> PyErr {
    match error {
        Error::OutOfMemory { .. } | Error::TooManyMatches { .. } | Error::TooLarge { .. } => {
            PyMemoryError::new_err(error.to_string())
        }
        _ => PyValueError::new_err(error.to_string()),
    }
}
