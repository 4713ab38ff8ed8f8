#![doc = include_str!("../README.md")]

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
mod teaching;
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
pub use crate::teaching::SieveByPasses;
use crate::tuning::Tuning;

const NAME: &str = "sieve";

/// `sieve`: coprime sampling, with a suffix array behind it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sieve;

impl Algorithm for Sieve {
    fn description(&self) -> Description {
        let linear = Bound::new("O(N·L)", Growth::Linear);
        Description::new(NAME, linear, linear).into_tuned()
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
