//! What this crate does on its own, with the least of algorithms behind it.

mod calling;
mod costs;
mod joining;
mod queries;

use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Growth, Match, Occurrence, Probe, Problem, Symbol,
};

const LINEAR: Bound = Bound::new("O(L)", Growth::Linear);

/// Finds only the first symbol of the first input, and takes at most 1,000 symbols.
#[derive(Default)]
struct Glance;

impl Algorithm for Glance {
    fn description(&self) -> Description {
        Description::new("glance", LINEAR, LINEAR).with_max_symbols(1000)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        probe.step();
        probe.steps(problem.others().len());
        probe.event(|| (problem.shortest(), problem.others()[0].len(), problem.limits()));
        Ok(Match::locate(&problem.first()[..1], problem.inputs()))
    }
}

fn found(length: usize, places: &[(usize, usize)]) -> Match {
    Match::at(length, places.iter().map(|&(input, start)| Occurrence::new(input, start)))
}
