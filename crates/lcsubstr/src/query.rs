//! The traits with which an algorithm answers other questions than the longest common substring.
//!
//! To ask a question, use a [`Finder`]. These traits are for writing and testing an algorithm. They take
//! bare symbols, run on one thread, and know nothing of strands or templates.
//!
//! ```
//! use lcsubstr::ViaSuffixArray;
//! use lcsubstr::query::{self, Query, Repeat};
//!
//! assert_eq!(ViaSuffixArray.longest_repeat(b"banana")?.unwrap().range(0), Some(1..4));
//!
//! // A solver is the same, chosen at run time.
//! let asked = Query::Matches { min_length: 2, limit: Some(1) };
//! let found = query::solver("naive", asked.kind())?.ask(&asked, &[b"abcab", b"cab"])?;
//! assert_eq!(found[0].range(0), Some(2..5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use lcsubstr_core::query::{
    AllTies, AtLeast, Cost, Exclude, ListRequest, Masked, MaximalMatches, MaximalRepeats, Pairs,
    Palindrome, Query, QueryKind, Ranking, Repeat, Search, Solver, Ties,
};

use crate::*;

/// The one list of who answers what. Within each kind, the default comes last.
static SOLVERS: &[Solver] = &[
    Solver::all::<Naive>(),
    Solver::all::<ViaSuffixArray>(),
    Solver::all::<ViaSuffixAutomaton>(),
    Solver::all::<ViaSuffixTree>(),
    Solver::all::<Sieve>(),
    Solver::at_least::<Naive>(),
    Solver::at_least::<RollingHash>(),
    Solver::at_least::<ViaSuffixTree>(),
    Solver::at_least::<ViaSuffixArray>(),
    Solver::at_least::<Sieve>(),
    Solver::search::<Naive>(),
    Solver::search::<ViaSuffixArray>(),
    Solver::search::<ViaSuffixAutomaton>(),
    Solver::search::<ViaSuffixTree>(),
    Solver::search::<ExtKmp>(),
    Solver::search::<Sieve>(),
    Solver::repeat::<Naive>(),
    Solver::repeat::<ViaSuffixAutomaton>(),
    Solver::repeat::<ViaSuffixTree>(),
    Solver::repeat::<ViaSuffixArray>(),
    Solver::repeat::<Sieve>(),
    Solver::palindrome::<Naive>(),
    Solver::palindrome::<ViaSuffixTree>(),
    Solver::palindrome::<Manacher>(),
    Solver::matches::<Naive>(),
    Solver::matches::<ViaSuffixArray>(),
    Solver::matches::<Sieve>(),
    Solver::maximal_repeats::<ViaSuffixArray>(),
    Solver::maximal_repeats::<Sieve>(),
    Solver::pairs::<ViaSuffixArray>(),
    Solver::pairs::<Sieve>(),
    Solver::exclude::<ViaSuffixArray>(),
    Solver::exclude::<Sieve>(),
];

/// Every solver, for every kind of query in [`QueryKind::ALL`].
pub fn solvers() -> &'static [Solver] {
    SOLVERS
}

/// The solvers for one `kind` of query. Those for [`QueryKind::Find`] are the
/// [`algorithms`].
pub(crate) fn solvers_for(kind: QueryKind) -> impl Iterator<Item = Solver> {
    let of_algorithms = algorithms().iter().copied().map(Solver::find);
    of_algorithms.chain(SOLVERS.iter().copied()).filter(move |solver| solver.kind() == kind)
}

/// The solver that runs when no algorithm is named: on long inputs, the fastest of those that stay
/// near-linear on every input.
pub fn fastest(kind: QueryKind) -> Solver {
    match kind {
        QueryKind::Find => Solver::find(crate::fastest()),
        _ => solvers_for(kind).last().expect("every kind has a solver"),
    }
}

/// The way in which the algorithm called `name` answers queries of this `kind`.
pub fn solver(name: &str, kind: QueryKind) -> Result<Solver, UnknownSolver> {
    let found = solvers_for(kind).find(|solver| solver.name() == name);
    found.ok_or_else(|| UnknownSolver { name: name.to_owned(), kind })
}

/// No algorithm of that name answers that query. The message lists those that do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{name:?} does not answer the query {}; choose from {}", kind.name(), names(*kind))]
pub struct UnknownSolver {
    name: String,
    kind: QueryKind,
}

fn names(kind: QueryKind) -> String {
    Vec::from_iter(solvers_for(kind).map(|solver| solver.name())).join(", ")
}
