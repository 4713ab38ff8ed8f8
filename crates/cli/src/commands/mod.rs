mod check;
mod check_finder;
mod check_program;
mod compare;
mod completions;
mod explain;
mod find;
pub(crate) mod list;
mod lists;
mod matches;
mod pairs;
mod palindrome;
mod query;
mod repeat;
mod report;
mod search;

use anyhow::Result;
use clap::Subcommand;

use crate::exit::Exit;
use crate::help;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the longest substring that all inputs share
    #[command(after_help = help::FIND)]
    Find(find::Args),
    /// List the maximal stretches that two inputs share
    #[command(after_help = help::MATCHES)]
    Matches(matches::Args),
    /// Rank the pairs among many inputs that share a passage
    #[command(after_help = help::PAIRS)]
    Pairs(pairs::Args),
    /// List the occurrences of a pattern
    #[command(after_help = help::SEARCH)]
    Search(search::Args),
    /// Print the longest substring that occurs twice, or list all repeats
    #[command(after_help = help::REPEAT)]
    Repeat(repeat::Args),
    /// Print the longest substring that reads the same in both directions
    #[command(after_help = help::PALINDROME)]
    Palindrome(query::QueryArgs),
    /// Run every algorithm on your inputs: agreement, time and memory
    #[command(after_help = help::COMPARE)]
    Compare(compare::Args),
    /// Show how an algorithm finds the answer, step by step
    #[command(after_help = help::EXPLAIN)]
    Explain(explain::Args),
    /// Cross-check the algorithms, or a program of your own, on seeded inputs
    #[command(after_help = help::CHECK)]
    Check(check::Args),
    /// Measure every algorithm, and write charts and pages
    #[command(after_help = help::REPORT)]
    Report(report::Args),
    /// List the algorithms and their bounds
    #[command(after_help = help::LIST)]
    List(list::Args),
    /// Print a script with which your shell completes commands, flags and algorithms
    #[command(after_help = help::COMPLETIONS)]
    Completions(completions::Args),
}

impl Command {
    /// `definition` describes the whole command line, for `completions`.
    pub(crate) fn run(&self, definition: fn() -> clap::Command) -> Result<Exit> {
        match self {
            Self::Find(args) => find::run(args),
            Self::Matches(args) => matches::run(args),
            Self::Pairs(args) => pairs::run(args),
            Self::Search(args) => search::run(args),
            Self::Repeat(args) => repeat::run(args),
            Self::Palindrome(args) => palindrome::run(args),
            Self::Compare(args) => compare::run(args),
            Self::Explain(args) => explain::run(args),
            Self::Check(args) => check::run(args),
            Self::Report(args) => report::run(args),
            Self::List(args) => list::run(args),
            Self::Completions(args) => completions::run(args, definition()),
        }
    }
}
