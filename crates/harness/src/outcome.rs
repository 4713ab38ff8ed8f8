//! Runs an algorithm so that even a panic is a value.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Error, Find, Match, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Answer(Option<Match>),
    Matches(Vec<Match>),
    Error(Error),
    Panic(String),
}

impl Outcome {
    pub(crate) fn of<S: Symbol>(algorithm: &dyn Algorithm, inputs: &[&[S]]) -> Self {
        match catch_quietly(|| algorithm.find(inputs)) {
            Ok(Ok(answer)) => Self::Answer(answer),
            Ok(Err(error)) => Self::Error(error),
            Err(payload) => Self::Panic(panic_message(&*payload)),
        }
    }

    pub(crate) fn of_query<S: Symbol>(solver: Solver, query: &Query, inputs: &[&[S]]) -> Self {
        match catch_quietly(|| solver.ask(query, inputs)) {
            Ok(answer) => answer.into(),
            Err(payload) => Self::Panic(panic_message(&*payload)),
        }
    }
}

impl From<Result<Vec<Match>, Error>> for Outcome {
    fn from(answer: Result<Vec<Match>, Error>) -> Self {
        answer.map_or_else(Self::Error, Self::Matches)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Answer(None) => write!(f, "no common substring"),
            Self::Answer(Some(found)) => {
                let starts: Vec<usize> = found.occurrences().iter().map(|at| at.start()).collect();
                write!(f, "length {} at {starts:?}", found.length())
            }
            Self::Matches(matches) if matches.is_empty() => write!(f, "nothing"),
            Self::Matches(matches) => {
                let describe = |found: &Match| {
                    let places = found.occurrences().iter().map(|at| (at.input(), at.start()));
                    let covered = found
                        .covered()
                        .map_or(String::new(), |both| format!(", covering {both:?}"));
                    format!("length {} at {:?}{covered}", found.length(), Vec::from_iter(places))
                };
                write!(f, "{}", Vec::from_iter(matches.iter().map(describe)).join("; "))
            }
            Self::Error(error) => write!(f, "error: {error}"),
            Self::Panic(message) => write!(f, "panic: {message}"),
        }
    }
}

thread_local! {
    static QUIET: Cell<bool> = const { Cell::new(false) };
}

/// Catches a panic without printing it: shrinking provokes the same one thousands of times.
pub(crate) fn catch_quietly<T>(run: impl FnOnce() -> T) -> Result<T, Box<dyn Any + Send>> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !QUIET.get() {
                print(info);
            }
        }));
    });
    let was_quiet = QUIET.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(run));
    QUIET.set(was_quiet);
    result
}

pub(crate) fn panic_message(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().map(|&message| message.to_owned());
    literal.or_else(|| payload.downcast_ref().cloned()).unwrap_or_else(|| "no message".to_owned())
}
