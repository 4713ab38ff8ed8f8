mod ask;
mod check;
mod check_program;
mod compare;
mod explain;
mod find;
mod list;
mod matches;
mod palindrome;
mod repeat;
mod report;
mod search;

use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the longest substring that all inputs share
    Find(find::Args),
    /// List the maximal stretches that two inputs share
    Matches(matches::Args),
    /// List the occurrences of a pattern
    Search(search::Args),
    /// Print the longest substring that occurs twice in one input
    Repeat(ask::AskArgs),
    /// Print the longest substring that reads the same in both directions
    Palindrome(ask::AskArgs),
    /// Run every algorithm on your inputs: agreement, time and memory
    Compare(compare::Args),
    /// Show how an algorithm finds the answer, step by step
    Explain(explain::Args),
    /// Cross-check the algorithms, or a program of your own, on seeded inputs
    Check(check::Args),
    /// Measure every algorithm, and write charts and pages
    Report(report::Args),
    /// List the algorithms and their bounds
    List(list::Args),
}

/// Whether something was found, or all agreed.
pub(crate) enum Verdict {
    Yes,
    No,
}

impl From<bool> for Verdict {
    fn from(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

impl Command {
    pub(crate) fn run(&self) -> Result<Verdict> {
        match self {
            Self::Find(args) => find::run(args),
            Self::Matches(args) => matches::run(args),
            Self::Search(args) => search::run(args),
            Self::Repeat(args) => repeat::run(args),
            Self::Palindrome(args) => palindrome::run(args),
            Self::Compare(args) => compare::run(args),
            Self::Explain(args) => explain::run(args),
            Self::Check(args) => check::run(args),
            Self::Report(args) => report::run(args),
            Self::List(args) => list::run(args),
        }
    }
}
