use anyhow::{Result, ensure};
use lcsubstr::query::{self, Query, QueryKind, Ties};
use lcsubstr::{Find, Match, Occurrence, Symbol};

use super::Verdict;
use super::ask::{AskArgs, Asker, solve};
use crate::answer::Answer;
use crate::inputs::{several, with_symbols};
use crate::progress;
use crate::resources::{Runner, beside};

const SOUGHT: &str = "common substring";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// List every distinct tie
    #[arg(long)]
    all: bool,

    /// Find the longest substring in this many of the inputs
    #[arg(long, value_name = "K")]
    at_least: Option<usize>,

    #[command(flatten)]
    ask: AskArgs,
}

pub(super) fn run(args: &Args) -> Result<Verdict> {
    match (args.at_least, args.all) {
        (None, false) => first_tie(&args.ask),
        (None, true) => all_ties(&args.ask),
        (Some(holders), all) => {
            at_least(&args.ask, holders, if all { Ties::All } else { Ties::First })
        }
    }
}

fn first_tie(args: &AskArgs) -> Result<Verdict> {
    let algorithm =
        args.algorithm.as_deref().map_or(Ok(lcsubstr::fastest()), lcsubstr::algorithm)?;
    let limits = args.resources.limits();
    let inputs = args.inputs.load(limits, |_| {})?;
    several(&inputs)?;
    let limits = beside(&inputs, limits);
    let found = with_symbols!(inputs, |symbols| {
        let others = lcsubstr::algorithms().iter().copied().map(Runner::Algorithm);
        args.resources.admit(Runner::Algorithm(algorithm), others, symbols, limits)?;
        progress::while_doing(algorithm.name(), || algorithm.find_within(symbols, limits))?
    });
    Answer::new(&inputs, limits, algorithm.name(), found.as_slice(), SOUGHT).print(&args.answer)
}

fn all_ties(args: &AskArgs) -> Result<Verdict> {
    let asker = args.start(QueryKind::All, |_| {})?;
    several(&asker.inputs)?;
    let found = solve!(asker, |symbols| asker.ask(&Query::All, symbols))?;
    asker.answer(&found, SOUGHT).print(&args.answer)
}

fn at_least(args: &AskArgs, holders: usize, ties: Ties) -> Result<Verdict> {
    let mut asker = args.start(QueryKind::AtLeast, |_| {})?;
    several(&asker.inputs)?;
    let count = asker.inputs.count();
    ensure!(
        (1..=count).contains(&holders),
        "--at-least takes a number from 1 to {count}, the number of inputs, not {holders}"
    );
    let mut query = Query::AtLeast { holders, ties };
    if holders == count && args.algorithm.is_none() {
        (asker.solver, query) = (query::fastest(QueryKind::All), Query::All);
    }
    let mut found = solve!(asker, |symbols| match holders {
        1 => longest_stretches(&asker, &query, symbols),
        _ => asker.ask(&query, symbols),
    })?;
    found.truncate(ties.limit());
    asker.answer(&found, &format!("substring in {holders} of the inputs")).print(&args.answer)
}

/// With one holder, the answer would be a whole input, across its records and its unknown bases.
fn longest_stretches<S: Symbol>(
    asker: &Asker,
    query: &Query,
    inputs: &[&[S]],
) -> Result<Vec<Match>> {
    let of_input = |input| asker.inputs.stretches(input).map(move |range| (input, range));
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
    // Nothing is built for one holder, so there is nothing to refuse.
    Ok(asker.solver.ask(query, &stretches)?.into_iter().map(in_inputs).collect())
}
