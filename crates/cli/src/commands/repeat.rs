use anyhow::{Result, ensure};
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Occurrence};
use lcsubstr_input::{Inputs, Strand};

use super::lists::{ListArgs, check_min_length};
use super::query::QueryArgs;
use crate::answer::Layout;
use crate::exit::Exit;
use crate::inputs::check_at_least;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// List every repeat of this length or more, within and among any number of inputs
    #[arg(long, value_name = "L")]
    min_length: Option<usize>,

    #[command(flatten)]
    list: ListArgs,

    /// List only the repeats that stand in this many different inputs
    #[arg(long, value_name = "K", requires = "min_length")]
    at_least: Option<usize>,

    #[command(flatten)]
    common: QueryArgs,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    match args.min_length {
        None => longest(&args.common),
        Some(min_length) => all_from(args, min_length),
    }
}

fn longest(args: &QueryArgs) -> Result<Exit> {
    let runner = args.start(QueryKind::Repeat, |options| options.whole_files = true)?;
    let count = runner.inputs.count();
    ensure!(
        count <= 1,
        "repeat takes one input, not {count}; with --min-length L it takes any number"
    );
    let found = runner.ask_with_hidden(&Query::Repeat, &blanks(&runner.inputs))?;
    runner.answer(&found, "repeat").print(&args.answer)
}

fn all_from(args: &Args, min_length: usize) -> Result<Exit> {
    check_min_length(min_length)?;
    let runner = args
        .common
        .start(QueryKind::MaximalRepeats, |options| options.templates = args.list.templates())?;
    let inputs = &runner.inputs;
    args.at_least.iter().try_for_each(|&holders| check_at_least(holders, inputs))?;

    // With both strands, a repeat may come a second time as its own reverse complement. That copy starts on
    // a reverse strand and ranks later, so at most half of any list is dropped below.
    let copies = if args.common.inputs.both_strands { 2 } else { 1 };
    let limit = args.list.query_limit().and_then(|limit| limit.checked_mul(copies));
    let query = Query::MaximalRepeats { min_length, holders: args.at_least.unwrap_or(1), limit };
    query.check(inputs.count())?;
    let hidden = [blanks(inputs), args.list.excluded(&runner, min_length)?].concat();
    let mut found = runner.ask_with_hidden(&query, &hidden)?;
    found.retain(|repeat| {
        let first = repeat.occurrences()[0];
        inputs.on_forward_strand(&(first.input(), first.start()..first.start() + 1)).0
            == Strand::Forward
    });

    let description = format!("repeat of {min_length} or more");
    let mut answer = runner.answer(&found, &description);
    answer.layout = Layout::Repeats;
    args.list.print(answer, "repeats", &args.common.answer)
}

/// The unknown bases and the ends of records. Within one input they all have the same code, so they would
/// repeat each other unless they are hidden.
fn blanks(inputs: &Inputs) -> Vec<Match> {
    let lengths = crate::inputs::with_symbols!(inputs, |symbols| Vec::from_iter(
        symbols.iter().map(|one| one.len())
    ));
    let mut blanks = Vec::new();
    for (input, length) in lengths.into_iter().enumerate() {
        let mut start = 0;
        for stretch in inputs.stretches(input).chain(std::iter::once(length..length)) {
            if stretch.start > start {
                blanks.push(Match::at(stretch.start - start, [Occurrence::new(input, start)]));
            }
            start = stretch.end;
        }
    }
    blanks
}
