use std::ops::Range;

/// What the sieve tells a probe, for tests and `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// Every input starts with the whole of the shortest, which is therefore the answer.
    Prefix,
    /// The inputs are short enough to compare all diagonals at once.
    Diagonals,
    /// A pass begins.
    Pass {
        /// The input that is compared with the first.
        input: usize,
        /// The pass finds every match of at least this length.
        threshold: usize,
        /// The symbols in a sampled gram.
        gram: usize,
        /// The distance between samples, in the first input and in the other.
        steps: [usize; 2],
    },
    /// Only with `reports_details`: the samples that passed the filters start here, in the first input and the other.
    Sifted([Vec<usize>; 2]),
    /// Only with `reports_details`: the pair at `starts` matches for `left` symbols before those, and
    /// for `right` from them on. `right` is `None` if an earlier pair lies in the same match.
    Extended { starts: [usize; 2], left: usize, right: Option<usize> },
    /// Only with `reports_details`: these ranges of the first input occur in every input so far.
    Stretches(Vec<Range<usize>>),
    /// Samples within periodic runs were replaced by the runs.
    Runs {
        /// The number of runs, in the first input and in the other.
        runs: [usize; 2],
    },
    /// A pass was given up, because it would exceed the budget.
    Flooded,
    /// Narrowing left this many `symbols` that may hold a match of `threshold` or more.
    Narrowed { threshold: usize, symbols: usize },
    /// A suffix array is built, of what narrowing left.
    Fallback,
}
