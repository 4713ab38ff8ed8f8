//! Holds the sieve to the suffix array's answers, with its thresholds moved to reach every path.

mod cross_check;
mod paths;

use std::num::NonZeroUsize;

use lcsubstr_core::{Error, EventLog, Find, Limits, Match, Symbol};
use lcsubstr_harness::samples::slices;
use lcsubstr_suffix_array::ViaSuffixArray;

use crate::tuning::Tuning;
use crate::{Event, engine};

/// Passes at any size and any cost.
fn passes_only() -> Tuning {
    Tuning { diagonals_up_to: 0, base_allowance: 1e15, ..Tuning::default() }
}

/// The suffix array at any size.
fn fallback_only() -> Tuning {
    Tuning { passes_at_chance: 0.0, base_allowance: 0.0, ..passes_only() }
}

fn on_threads(threads: usize) -> Limits {
    Limits::default().with_threads(NonZeroUsize::new(threads).unwrap())
}

fn run<S: Symbol>(
    inputs: &[Vec<S>],
    tuning: &Tuning,
    limits: Limits,
) -> (Result<Option<Match>, Error>, Vec<Event>) {
    let mut log = EventLog::default();
    let answer = engine::solve(S::tag(&slices(inputs)), limits, tuning, &mut log);
    (answer, log.events().to_vec())
}

fn expected<S: Symbol>(inputs: &[Vec<S>]) -> Result<Option<Match>, Error> {
    ViaSuffixArray.find(&slices(inputs))
}

/// The events of a run whose answer is right.
#[track_caller]
fn events<S: Symbol>(inputs: &[Vec<S>], tuning: &Tuning) -> Vec<Event> {
    let (answer, events) = run(inputs, tuning, Limits::default());
    assert_eq!(answer, expected(inputs), "{tuning:?}");
    events
}
