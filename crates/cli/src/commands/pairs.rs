use std::ffi::OsString;

use anyhow::{Result, ensure};
use clap::ValueHint;
use lcsubstr::query::QueryKind;

use super::lists::{ListArgs, check_min_length};
use super::query::QueryArgs;
use crate::answer::Layout;
use crate::exit::Exit;
use crate::inputs::{file_source, require_two_or_more};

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
    let loaded = args.common.load(QueryKind::Pairs, |options| {
        options.templates = args.list.templates();
        options.against = args.against.iter().cloned().map(file_source).collect();
    })?;
    ensure!(
        loaded.inputs.second_side() != Some(0),
        "there is no input to compare with those of --against; name some before it"
    );
    require_two_or_more(&loaded.inputs)?;

    let found =
        loaded.ask(|finder| finder.min_length(min_length).limit(args.list.most()).pairs())?;
    let description = format!("two inputs share {} or more", loaded.in_units(min_length));
    let mut answer = loaded.answer(&found, &description);
    answer.layout = Layout::Pairs { min_length };
    args.list.print(&found, answer, "pairs", &args.common.answer)
}
