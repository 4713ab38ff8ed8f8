//! The tuned engine: a long answer can be found without looking at most positions.
//!
//! To find every common substring of at least T symbols, pick a gram length k and coprime steps s
//! and t with s·t ≤ T − k + 1. Sample the k-grams of one input at multiples of s, and those of the
//! other at multiples of t. By the Chinese remainder theorem, every such match holds a pair of
//! sampled grams, so extending the equal pairs finds them all (Grabowski and Bieniecki, *copMEM*,
//! 2019). That is a *pass*, and it reads about L/√T places.
//!
//! T starts at half the shortest input and falls. The first T at which anything is common to all
//! inputs gives the exact answer, ties included. Hashes only propose pairs; symbols decide.
//!
//! | Inputs | Method |
//! |---|---|
//! | All under 320 symbols | Compare all diagonals at once, a bit for each |
//! | Most | Passes |
//! | With long runs of a short period | Passes, with each run taken as a whole |
//! | So repetitive that the passes use up their budget | A suffix array, by libsais |
//!
//! The budget is proportional to the inputs' size, so the worst case is linear. The suffix array
//! takes about 9 bytes a symbol (17 beyond 2³¹ symbols). If the [limits](lcsubstr_core::Limits) do
//! not allow that, the passes get a larger budget, and after that the result is an error.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_sieve::Sieve;
//!
//! assert_eq!(Sieve.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

mod agreement;
mod budget;
mod diagonals;
mod engine;
mod event;
mod fallback;
mod grams;
mod grid;
mod kernels;
mod matches;
mod pass;
mod round;
mod schedule;
mod search;
#[cfg(test)]
mod tests;
mod threads;
mod tuning;

use lcsubstr_core::query::{AllTies, Cost, Ties};
use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::engine::Found;
pub use crate::event::Event;
use crate::tuning::Tuning;

const NAME: &str = "sieve";

/// `sieve`: coprime sampling, with a suffix array behind it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sieve;

impl Algorithm for Sieve {
    fn description(&self) -> Description {
        let linear = Bound::new("O(N·L)", Growth::Linear);
        Description::new(NAME, linear, linear).as_tuned()
    }

    /// The memory is the least that is worth starting with. The run checks the rest as it goes.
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
) -> Result<Found, Error> {
    let (limits, tuning) = (problem.limits(), Tuning::default());
    S::with_codes(problem.inputs(), |codes| engine::solve(codes, ties, limits, &tuning, probe))
}

fn total_length<U>(inputs: &[&[U]]) -> usize {
    inputs.iter().map(|input| input.len()).fold(0, usize::saturating_add)
}

/// A symbol whose bytes can be read directly.
trait Unit: Symbol + bytemuck::Pod {}

impl Unit for u8 {}
impl Unit for u32 {}
