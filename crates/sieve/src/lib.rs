//! Sample, and extend.
//!
//! This is the tuned engine. A long match is a large target, so a few samples are enough to hit it.
//! The sieve samples two inputs with coprime steps, which cannot miss a match of a given length,
//! and extends the samples that are equal. That length falls until something is found. The answer
//! is exact.
//!
//! For inputs of length L and an answer of length K, it usually reads about L/√K samples. For
//! inputs that repeat everywhere, and for the other queries, it rules out what text it can and
//! builds a suffix array of the rest. So N inputs take O(N·L) time and space at worst.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_sieve::Sieve;
//!
//! let found = Sieve.find(&[b"the_quick_brown_fox_jumps_high", b"a_slow_brown_fox_jumped_quickly"]);
//! assert_eq!(found, Ok(Some(Match::new(15, [9, 6]))));
//! ```
//!
//! The project's course teaches it in chapter 12, and the folder `examples` has it as a plain
//! program, in Rust and in Python.
//!
//! # Map of the source
//!
//! | Term | Meaning |
//! |---|---|
//! | threshold | The least length of the matches that are being looked for |
//! | gram, sample | A gram is a fixed number of consecutive symbols. A sample is a gram that is read. |
//! | grid | The length of the grams, and the distance between samples in each of two inputs |
//! | pair | A sample of one input and a sample of the other with the same hash |
//! | segment | A match between the first input and one other, grown from a pair |
//! | pass | The search for all segments between two inputs that reach the threshold |
//! | round | A pass against each further input, all at one threshold |
//! | chance length | The length that unrelated inputs of these sizes share anyway |
//! | budget | The samples, the *effort* (about nanoseconds) and the memory that all passes may take |
//! | flood | A round that would exceed the budget, or a narrowing that would take far too many samples |
//! | narrowing, candidates | Ruling out the text that holds no match of the threshold's length. The candidates are the rest. |
//! | syncmer | A gram that narrowing samples. It is chosen by its own symbols, not by its position. |
//! | part, position | The candidates are ranges of the inputs, called parts. A position counts through all of them. |
//! | sharing | Where a substring must occur to matter for a query: twice anywhere, in so many inputs, or on both sides of `pairs` |
//! | periodic run | A stretch of text that repeats a short period, such as `abcabcabc` |
//! | block of rows | Neighbouring rows of a suffix array whose suffixes start alike |
//! | fallback | The suffix array of the candidates, which answers whatever the passes do not |
//!
//! There are two ways to an answer.
//!
//! **Passes** serve `find` and `matches`, and read only a small share of the symbols. `engine` receives
//! the inputs, and sends short ones to `diagonals`. For the others, `threshold_search` runs one `round`
//! after another, at the thresholds that `schedule` chooses from an estimate by `chance`. For each `pass/`
//! of a round, `grid` chooses the samples and `grams` hashes them. The passes charge their work to a
//! `budget`, which they share through a `context`. `matches` lists the segments of such passes.
//!
//! **Narrowing** serves all the other `queries`, and takes over when the passes flood. A `job` holds the
//! inputs and their `sharing`. `narrowing/` cuts the inputs down
//! to a few `parts`, and `fallback/` solves the query on those.
//!
//! `search` finds a pattern, and `short_length/` gives only the length for two short strings; they need
//! neither way. `tuning` has the constants that choose between the paths. `kernels/` has the loops that
//! depend on the processor, and all `unsafe` code. `teaching` and `event` serve `lcsubstr explain`. `ties`
//! is the list of answers, `threads` splits a loop among threads, and `raw_symbol` stands for `u8` or `u32`.

mod budget;
mod chance;
mod context;
mod diagonals;
mod engine;
mod event;
mod fallback;
mod grams;
mod grid;
mod job;
mod kernels;
mod matches;
mod narrowing;
mod parts;
mod pass;
mod queries;
mod raw_symbol;
mod round;
mod schedule;
mod search;
mod sharing;
mod short_length;
mod teaching;
#[cfg(test)]
mod tests;
mod threads;
mod threshold_search;
mod ties;
mod tuning;

use lcsubstr_core::query::{AllTies, Cost, Ties};
use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Find, Growth, Match, Probe, Problem, Shape,
    Symbol,
};

pub use crate::event::Event;
use crate::kernels::Kernels;
pub use crate::teaching::SieveByPasses;
use crate::ties::TieList;
use crate::tuning::Tuning;

const NAME: &str = "sieve";

/// `sieve`: coprime sampling, with narrowing and a suffix array behind it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sieve;

impl Sieve {
    /// The length of the longest common substring of `a` and `b`, on one thread. On short strings this is
    /// several times as fast as finding the substring.
    ///
    /// ```
    /// assert_eq!(lcsubstr_sieve::Sieve.length(b"painter", b"printer"), Ok(5));
    /// ```
    #[inline]
    pub fn length<S: Symbol>(&self, a: &[S], b: &[S]) -> Result<usize, Error> {
        let short = S::with_codes(&[a, b], |codes| short_length::length(codes, Kernels::detect()));
        short.map_or_else(|| Ok(self.find(&[a, b])?.map_or(0, |found| found.length())), Ok)
    }

    /// The cost of a list. Its worst case is that of the `classic` code, which the fallback runs.
    fn cost_of_list(classic: Cost) -> Cost {
        let about = classic.description();
        let description = Description::new(NAME, about.time(), about.space()).into_tuned();
        Cost::new(description, |shape| Self.estimate(shape))
    }
}

impl Algorithm for Sieve {
    fn description(&self) -> Description {
        let linear = Bound::new("O(N·L)", Growth::Linear);
        Description::new(NAME, linear, linear).into_tuned()
    }

    /// The memory depends on what the inputs hold. This is only the least that any run needs, and a
    /// run checks its real need as it goes.
    fn estimate(&self, shape: &Shape) -> Estimate {
        Estimate::new(200.0 + 3.0 * shape.total, 32.0 * shape.inputs + 16.0 * shape.total.sqrt())
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        Ok(solve(problem, Ties::First, probe)?.first)
    }
}

impl AllTies for Sieve {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        Ok(solve(problem, Ties::All, probe)?.into_vec())
    }
}

fn solve<S: Symbol>(
    problem: Problem<S>,
    ties: Ties,
    probe: &mut dyn Probe,
) -> Result<TieList, Error> {
    let (limits, tuning) = (problem.limits(), Tuning::current());
    S::with_codes(problem.inputs(), |codes| engine::solve(codes, ties, limits, &tuning, probe))
}
