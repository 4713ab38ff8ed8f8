mod check;
mod compare;
mod find;
mod list;
mod report;

use anyhow::Result;
use clap::Subcommand;
use lcsubstr::{Algorithm, Find};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the longest substring that all inputs share
    Find(find::Args),
    /// Run every algorithm on your inputs: agreement, time and memory
    Compare(compare::Args),
    /// Cross-check the algorithms against brute force on seeded inputs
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
            Self::Compare(args) => compare::run(args),
            Self::Check(args) => check::run(args),
            Self::Report(args) => report::run(args),
            Self::List(args) => list::run(args),
        }
    }
}

/// The algorithms called `names`, each once, or all if none is named.
fn named_or_all(names: &[String]) -> Result<Vec<&'static dyn Algorithm>> {
    names.iter().try_for_each(|name| lcsubstr::algorithm(name).map(drop))?;
    let is_wanted =
        |one: &&dyn Algorithm| names.is_empty() || names.iter().any(|name| name == one.name());
    Ok(lcsubstr::algorithms().iter().copied().filter(is_wanted).collect())
}
