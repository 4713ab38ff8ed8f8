use anyhow::Result;
use lcsubstr::query::{Query, QueryKind, Ties};
use lcsubstr::{Find, Match, Occurrence, Symbol};

use super::query::{QueryArgs, QueryRunner, solve};
use crate::answer::Answer;
use crate::exit::Exit;
use crate::inputs::{check_at_least, require_two_or_more, with_symbols};
use crate::progress;
use crate::resources::{Job, limits_after_reading};

const DESCRIPTION: &str = "common substring";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// List every distinct tie
    #[arg(long)]
    all: bool,

    /// Find the longest substring in this many of the inputs
    #[arg(long, value_name = "K")]
    at_least: Option<usize>,

    #[command(flatten)]
    common: QueryArgs,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    match (args.at_least, args.all) {
        (None, false) => first_tie(&args.common),
        (None, true) => all_ties(&args.common),
        (Some(holders), all) => {
            at_least(&args.common, holders, if all { Ties::All } else { Ties::First })
        }
    }
}

fn first_tie(args: &QueryArgs) -> Result<Exit> {
    let algorithm =
        args.algorithm.as_deref().map_or(Ok(lcsubstr::fastest()), lcsubstr::algorithm)?;
    let limits = args.resources.limits();
    let inputs = args.inputs.load(limits, |_| {})?;
    require_two_or_more(&inputs)?;
    let limits = limits_after_reading(&inputs, limits);
    let found = with_symbols!(inputs, |symbols| {
        let others = lcsubstr::algorithms().iter().copied().map(Job::Algorithm);
        args.resources.check_limits(Job::Algorithm(algorithm), others, symbols, limits)?;
        progress::while_doing(algorithm.name(), || algorithm.find_within(symbols, limits))?
    });
    Answer::new(&inputs, limits, algorithm.name(), found.as_slice(), DESCRIPTION)
        .print(&args.answer)
}

fn all_ties(args: &QueryArgs) -> Result<Exit> {
    let runner = args.start(QueryKind::All, |_| {})?;
    require_two_or_more(&runner.inputs)?;
    let found = solve!(runner, |symbols| runner.ask(&Query::All, symbols))?;
    runner.answer(&found, DESCRIPTION).print(&args.answer)
}

fn at_least(args: &QueryArgs, holders: usize, ties: Ties) -> Result<Exit> {
    let runner = args.start(QueryKind::AtLeast, |_| {})?;
    require_two_or_more(&runner.inputs)?;
    check_at_least(holders, &runner.inputs)?;
    let query = Query::AtLeast { holders, ties };
    let found = solve!(runner, |symbols| match holders {
        1 => longest_stretches(&runner, &query, symbols),
        _ => runner.ask(&query, symbols),
    })?;
    runner.answer(&found, &format!("substring in {holders} of the inputs")).print(&args.answer)
}

/// Answers `--at-least 1`. The library would return the longest whole input, but a match must not cross
/// the end of a FASTA record or an unknown base. So each stretch between those is an input of its own.
fn longest_stretches<S: Symbol>(
    runner: &QueryRunner,
    query: &Query,
    inputs: &[&[S]],
) -> Result<Vec<Match>> {
    let of_input = |input| runner.inputs.stretches(input).map(move |range| (input, range));
    let spans = Vec::from_iter((0..inputs.len()).flat_map(of_input));
    if spans.is_empty() {
        return Ok(Vec::new());
    }
    let stretches =
        Vec::from_iter(spans.iter().map(|(input, range)| &inputs[*input][range.clone()]));
    let in_inputs = |found: Match| {
        let spans = found.occurrences().iter().map(|at| &spans[at.input()]);
        let mut places =
            Vec::from_iter(spans.map(|(input, range)| Occurrence::new(*input, range.start)));
        places.dedup_by_key(|place| place.input());
        Match::at(found.length(), places)
    };
    // This query builds no structure, so the limits need no check.
    Ok(runner.solver.ask(query, &stretches)?.into_iter().map(in_inputs).collect())
}
