use anyhow::Result;
use lcsubstr::Find;

use super::Verdict;
use crate::answer::{Answer, AnswerArgs};
use crate::inputs::{InputArgs, with_symbols};
use crate::resources::{Resources, beside};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The algorithm, from `lcsubstr list` [default: the fastest]
    #[arg(short, long, value_name = "NAME")]
    algorithm: Option<String>,

    #[command(flatten)]
    answer: AnswerArgs,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    resources: Resources,
}

pub(super) fn run(args: &Args) -> Result<Verdict> {
    let algorithm =
        args.algorithm.as_deref().map_or(Ok(lcsubstr::fastest()), lcsubstr::algorithm)?;
    let limits = args.resources.limits();
    let inputs = args.inputs.load_several(limits)?;
    let limits = beside(&inputs, limits);
    let found = with_symbols!(inputs, |symbols| {
        args.resources.admit(algorithm, lcsubstr::algorithms(), symbols, limits)?;
        algorithm.find_within(symbols, limits)?
    });
    let (algorithm, matches) = (algorithm.name(), found.as_slice());
    Answer { inputs: &inputs, algorithm, matches, sought: "common substring" }.print(&args.answer)
}
