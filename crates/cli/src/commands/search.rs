use std::ffi::OsString;

use anyhow::Result;
use lcsubstr::query::{Query, QueryKind};

use super::Verdict;
use super::ask::AskArgs;
use crate::inputs::with_symbols;
use crate::terminal;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The text to look for; put -- before one that starts with a hyphen
    pattern: OsString,

    /// Print only the number of occurrences
    #[arg(short, long, conflicts_with = "only_text")]
    count: bool,

    #[command(flatten)]
    ask: AskArgs,
}

pub(super) fn run(args: &Args) -> Result<Verdict> {
    let asker = args
        .ask
        .start(QueryKind::Search, |options| options.pattern = Some(args.pattern.clone()))?;
    let query = Query::Search { pattern: asker.inputs.pattern().to_vec() };
    let found = with_symbols!(asker.inputs, |symbols| asker.ask(&query, symbols)?);
    let count = found.first().map_or(0, |found| found.occurrences().len());
    if args.count && !args.ask.answer.json {
        terminal::print(|out| writeln!(out, "{count}"))?;
        return Ok(Verdict::from(count > 0));
    }
    let mut answer = asker.answer(&found, "occurrence");
    answer.count = Some(count);
    answer.print(&args.ask.answer)
}
