#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod event;
mod pattern;
mod search;

use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

pub use crate::event::Event;
use crate::pattern::Pattern;

/// `ext-kmp`: each suffix of the first input, matched against the others in linear time.
#[derive(Clone, Copy, Debug, Default)]
pub struct ExtKmp;

impl Algorithm for ExtKmp {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L²)", Growth::Quadratic);
        Description::new("ext-kmp", time, Bound::new("O(L)", Growth::Linear))
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        let steps = shape.pairs() + shape.first * shape.shortest / 2.0;
        Estimate::new(1.5 * steps, 8.0 * shape.shortest + 48.0 * shape.inputs)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let first = problem.first();
        // No match is longer than the shortest input, so no pattern needs to be.
        let cap = problem.inputs()[problem.shortest()].len();
        let mut pattern = Pattern::with_capacity(cap);

        let mut best: &[S] = &[];
        for start in 0..first.len() {
            let suffix = &first[start..first.len().min(start + cap)];
            probe.event(|| Event::Pattern(start));
            pattern.prepare(suffix, probe);
            let mut shared = suffix.len();
            for other in problem.others() {
                shared = shared.min(pattern.common_prefixes(other, probe).max().unwrap_or(0));
            }
            probe.event(|| Event::Shared(shared));
            // Strictly longer, so that the earliest start keeps a tie.
            if shared > best.len() {
                best = &suffix[..shared];
            }
        }
        if best.is_empty() {
            return Ok(None);
        }

        pattern.prepare(best, probe);
        let starts = problem.inputs().iter().filter_map(|input| {
            pattern.common_prefixes(input, probe).position(|length| length == best.len())
        });
        Ok(Some(Match::new(best.len(), starts)))
    }
}

/// Builds the Z array of `text` only so that `probe` sees the events. It serves `lcsubstr explain`,
/// and is not part of the public API.
#[doc(hidden)]
pub fn trace_construction(text: &[u32], probe: &mut impl Probe) {
    Pattern::with_capacity(text.len()).prepare(text, probe);
}

/// The course's programs, for the report to time. They are not part of the public API.
#[doc(hidden)]
#[allow(dead_code, reason = "nothing calls their `main`")]
#[path = "../examples"]
pub mod listings {
    pub mod ext_kmp;
}
