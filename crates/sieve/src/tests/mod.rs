//! Holds the sieve to the suffix array's answers, with its tuning changed to reach every path.

mod cross_check;
mod matches;
mod narrowing;
mod paths;

use std::cell::Cell;
use std::num::NonZeroUsize;

use lcsubstr_core::query::{AllTies, Ties};
use lcsubstr_core::{Error, EventLog, Limits, Match, Symbol};
use lcsubstr_harness::samples::slices;
use lcsubstr_suffix_array::ViaSuffixArray;

use crate::ties::TieList;
use crate::tuning::Tuning;
use crate::{Event, engine};

thread_local! {
    /// What [`Tuning::current`] gives in this test's thread.
    pub(crate) static CHOSEN_TUNING: Cell<Option<Tuning>> = const { Cell::new(None) };
}

/// Passes at any size and any cost.
fn passes_only() -> Tuning {
    Tuning { diagonals_up_to: 0, base_allowance: 1e15, ..Tuning::default() }
}

/// The suffix array at any size.
fn fallback_only() -> Tuning {
    Tuning { passes_at_chance: 0.0, base_allowance: 0.0, narrows_from: usize::MAX, ..passes_only() }
}

fn on_threads(threads: usize) -> Limits {
    Limits::default().with_threads(NonZeroUsize::new(threads).unwrap())
}

/// All ties, and the events on the way. A run for the first tie alone must agree.
fn run<S: Symbol>(
    inputs: &[Vec<S>],
    tuning: &Tuning,
    limits: Limits,
) -> (Result<Vec<Match>, Error>, Vec<Event>) {
    let solve = |ties, log: &mut EventLog<Event>| {
        S::with_codes(&slices(inputs), |codes| engine::solve(codes, ties, limits, tuning, log))
    };
    let mut log = EventLog::default();
    let first = solve(Ties::First, &mut log).map(TieList::into_vec);
    let all = solve(Ties::All, &mut EventLog::default()).map(TieList::into_vec);
    assert_eq!(first, all.clone().map(|ties| Vec::from_iter(ties.into_iter().take(1))));
    (all, log.events().to_vec())
}

fn expected<S: Symbol>(inputs: &[Vec<S>]) -> Result<Vec<Match>, Error> {
    ViaSuffixArray.find_all(&slices(inputs))
}

/// The events of a run whose answer is right.
#[track_caller]
fn events<S: Symbol>(inputs: &[Vec<S>], tuning: &Tuning) -> Vec<Event> {
    let (answer, events) = run(inputs, tuning, Limits::default());
    assert_eq!(answer, expected(inputs), "{tuning:?}");
    events
}
