#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod at_least;
mod event;
mod matches;
mod palindrome;
mod repeat;
mod search;

use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

pub use crate::event::Event;

/// `naive`: every alignment, extended symbol by symbol.
#[derive(Clone, Copy, Debug, Default)]
pub struct Naive;

impl Algorithm for Naive {
    fn description(&self) -> Description {
        describe(Bound::new("O(N·L²·K)", Growth::Cubic).typically(Growth::Quadratic))
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        Estimate::new((1.5 + 0.3 * shape.mean_match) * shape.pairs(), 48.0 * shape.inputs)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let first = problem.first();
        let mut best: &[S] = &[];
        for start in 0..first.len() {
            let suffix = &first[start..];
            let mut shared = suffix.len();
            for other in problem.others() {
                shared = shared.min(longest_prefix_within(suffix, other, probe));
            }
            probe.event(|| Event::Shared { start, length: shared });
            // Strictly longer, so that the earliest start keeps a tie.
            if shared > best.len() {
                best = &suffix[..shared];
            }
        }
        Ok(Match::locate(best, problem.inputs()))
    }
}

/// The length of the longest prefix of `pattern` that occurs anywhere in `text`.
fn longest_prefix_within<S: Symbol>(pattern: &[S], text: &[S], probe: &mut impl Probe) -> usize {
    let mut longest = 0;
    for start in 0..text.len() {
        let length = common_prefix(pattern, &text[start..], probe);
        probe.event(|| Event::Aligned { start, length });
        longest = longest.max(length);
    }
    longest
}

fn common_prefix<S: Symbol>(a: &[S], b: &[S], probe: &mut impl Probe) -> usize {
    let length = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    probe.steps(length + 1);
    length
}

fn describe(time: Bound) -> Description {
    Description::new("naive", time, Bound::new("O(1)", Growth::Constant))
}

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod naive;
}
