//! Runs an algorithm so that even a panic is a value.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Error, Find, Match, Symbol};

use crate::oracle;

/// What the cross-check can test. An algorithm that is not `'static` cannot be made a [`Solver`].
pub(crate) trait Checked: Copy {
    fn label(self) -> &'static str;

    fn answers(self, query: &Query) -> bool;

    fn answer<S: Symbol>(self, query: &Query, inputs: &[&[S]]) -> Result<Vec<Match>, Error>;
}

impl Checked for &dyn Algorithm {
    fn label(self) -> &'static str {
        self.name()
    }

    fn answers(self, query: &Query) -> bool {
        *query == Query::Find
    }

    fn answer<S: Symbol>(self, _: &Query, inputs: &[&[S]]) -> Result<Vec<Match>, Error> {
        self.find(inputs).map(Vec::from_iter)
    }
}

impl Checked for Solver {
    fn label(self) -> &'static str {
        self.name()
    }

    fn answers(self, query: &Query) -> bool {
        self.kind() == query.kind()
    }

    fn answer<S: Symbol>(self, query: &Query, inputs: &[&[S]]) -> Result<Vec<Match>, Error> {
        self.ask(query, inputs)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// The answer to [`Query::Find`].
    Answer(Option<Match>),
    Matches(Vec<Match>),
    /// An answer that is already in words.
    Described(String),
    Error(Error),
    Panic(String),
}

impl Outcome {
    pub(crate) fn of<S: Symbol>(checked: impl Checked, query: &Query, inputs: &[&[S]]) -> Self {
        match catch_quietly(|| checked.answer(query, inputs)) {
            Ok(answer) => Self::new(query, answer),
            Err(payload) => Self::Panic(panic_message(&*payload)),
        }
    }

    pub(crate) fn of_oracle<S: Symbol>(query: &Query, inputs: &[&[S]]) -> Self {
        Self::new(query, oracle::answer(query, inputs))
    }

    fn new(query: &Query, answer: Result<Vec<Match>, Error>) -> Self {
        match answer {
            Ok(mut matches) if *query == Query::Find => Self::Answer(matches.pop()),
            Ok(matches) => Self::Matches(matches),
            Err(error) => Self::Error(error),
        }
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
            Self::Described(answer) => f.write_str(answer),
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
