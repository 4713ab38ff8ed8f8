/// What the sieve reports to a [`Probe`](lcsubstr_core::Probe).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// Every input starts with the whole of the shortest, which is therefore the answer.
    Prefix,
    /// The inputs are short enough to compare all diagonals at once.
    Diagonals,
    /// A pass begins.
    #[non_exhaustive]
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
    /// Samples within periodic runs were replaced by the runs.
    #[non_exhaustive]
    Runs {
        /// The number of runs, in the first input and in the other.
        runs: [usize; 2],
    },
    /// A pass was given up, because it would exceed the budget.
    Flooded,
    /// A suffix array takes over.
    Fallback,
}
