//! Try each pair of starting points, and extend.
//!
//! The answer starts somewhere in the first input. From each such start, see how far the best
//! alignment with each other input reaches. All inputs share the least of those lengths.
//!
//! With N inputs of length L and an answer of length K, that is N·L² alignments of up to K
//! comparisons each. On random input an alignment fails almost at once, and the time is quadratic;
//! on `aaa…a` none fails, and it is cubic. It needs no memory, so it wins on a handful of symbols.
//!
//! ```
//! use lcsubstr_core::{Find, Match};
//! use lcsubstr_naive::Naive;
//!
//! assert_eq!(Naive.find(&[b"xabxa", b"babxba"]), Ok(Some(Match::new(3, [1, 1]))));
//! ```

#![forbid(unsafe_code)]

mod at_least;
mod matches;
mod palindrome;
mod repeat;
mod search;

use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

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
        longest = longest.max(common_prefix(pattern, &text[start..], probe));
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
