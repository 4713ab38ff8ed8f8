use anyhow::{Result, ensure};
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Occurrence};
use lcsubstr_input::{Inputs, Strand};

use super::lists::{ListArgs, check_min_length};
use super::query::QueryArgs;
use crate::answer::Layout;
use crate::exit::Exit;
use crate::inputs::{check_at_least, with_symbols};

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
    let runner = args.common.start(QueryKind::MaximalRepeats, |options| {
        options.templates = args.list.templates();
        options.reverses_first = true;
    })?;
    let inputs = &runner.inputs;
    args.at_least.iter().try_for_each(|&holders| check_at_least(holders, inputs))?;
    let holders = args.at_least.unwrap_or(1);
    let hidden = [blanks(inputs), args.list.excluded(&runner, min_length)?].concat();

    let mut limit = args.list.query_limit();
    let found = loop {
        let found = runner
            .ask_with_hidden(&Query::MaximalRepeats { min_length, holders, limit }, &hidden)?;
        if !args.common.inputs.both_strands {
            break found;
        }
        let has_all = limit.is_none_or(|limit| found.len() < limit);
        let kept = Vec::from_iter(found.iter().filter_map(|repeat| on_one_strand(repeat, inputs)));
        if has_all || kept.len() > args.list.most() {
            break kept;
        }
        // Dropping the mirror images has left too few to fill the list.
        limit = limit.and_then(|limit| limit.checked_mul(4));
    };

    let description = format!("repeat of {} or more", runner.in_units(min_length));
    let mut answer = runner.answer(&found, &description);
    answer.layout = Layout::Repeats;
    args.list.print(answer, "repeats", &args.common.answer)
}

/// With both strands, each repeat is found a second time as its reverse complement. This keeps the one
/// whose first place is on the forward strand. A place that reads the same on both strands counts once.
fn on_one_strand(repeat: &Match, inputs: &Inputs) -> Option<Match> {
    let with_place = |&at: &Occurrence| {
        let (strand, symbols) =
            inputs.on_forward_strand(&(at.input(), at.start()..at.start() + repeat.length()));
        ((at.input(), symbols.start), strand, at)
    };
    let mut places = Vec::from_iter(repeat.occurrences().iter().map(with_place));
    places.sort_unstable();
    places.dedup_by_key(|&mut (place, ..)| place);
    let is_kept = matches!(places[..], [(_, Strand::Forward, _), _, ..]);
    is_kept.then(|| Match::at(repeat.length(), places.into_iter().map(|(.., at)| at)))
}

/// The unknown bases and the ends of records. Within one input they all have the same code, so they would
/// repeat each other unless they are hidden.
fn blanks(inputs: &Inputs) -> Vec<Match> {
    let lengths =
        with_symbols!(inputs, |symbols| Vec::from_iter(symbols.iter().map(|one| one.len())));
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
