use std::collections::HashSet;
use std::ffi::OsString;

use anyhow::{Result, ensure};
use clap::ValueHint;
use lcsubstr::Match;
use lcsubstr::query::{Query, QueryKind};

use super::lists::{ListArgs, check_min_length};
use super::query::QueryArgs;
use crate::answer::Layout;
use crate::exit::Exit;
use crate::inputs::{file_source, require_two_or_more};
use crate::terminal;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The least length of a passage that two inputs must share
    #[arg(long, value_name = "L")]
    min_length: usize,

    #[command(flatten)]
    list: ListArgs,

    /// Compare the inputs only with this file or folder, and not with each other; give the flag again for each further one
    #[arg(long, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    against: Vec<OsString>,

    #[command(flatten)]
    common: QueryArgs,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let min_length = args.min_length;
    check_min_length(min_length)?;
    let runner = args.common.start(QueryKind::Pairs, |options| {
        options.templates = args.list.templates();
        options.against = args.against.iter().cloned().map(file_source).collect();
        options.reverses_first = true;
    })?;
    let second_side = runner.inputs.second_side();
    ensure!(
        second_side != Some(0),
        "there is no input to compare with those of --against; name some before it"
    );
    require_two_or_more(&runner.inputs)?;

    if let Some(second) = second_side {
        let first_side =
            HashSet::<&str>::from_iter((0..second).map(|input| runner.inputs.name(input)));
        let mut others = (second..runner.inputs.count()).map(|input| runner.inputs.name(input));
        if let Some(name) = others.find(|name| first_side.contains(name)) {
            terminal::note(&format!(
                "note: {name} is on both sides of --against, so it is paired with itself"
            ));
        }
    }

    // Unknown bases need no hiding here, as their code differs from one input to the next.
    let query = Query::Pairs { min_length, second_side, limit: args.list.query_limit() };
    let mut found = runner.ask_with_hidden(&query, &args.list.excluded(&runner, min_length)?)?;
    if args.common.inputs.both_strands {
        // Every input has both strands, so a base that is covered on one is covered on the other too.
        let halve = |pair: Match| {
            let covered = pair.covered().unwrap_or_default();
            pair.with_covered(covered.map(|count| count / 2))
        };
        found = found.into_iter().map(halve).collect();
    }

    let description = format!("two inputs share {} or more", runner.in_units(min_length));
    let mut answer = runner.answer(&found, &description);
    answer.layout = Layout::Pairs { min_length };
    args.list.print(answer, "pairs", &args.common.answer)
}
