use anyhow::Result;
use lcsubstr::query::QueryKind;

use super::query::QueryArgs;
use crate::exit::Exit;
use crate::inputs::{check_at_least, require_two_or_more};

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
    let kind = if args.all { QueryKind::All } else { QueryKind::Find };
    let loaded = args.common.load(args.at_least.map_or(kind, |_| QueryKind::AtLeast), |_| {})?;
    require_two_or_more(&loaded.inputs)?;
    let (found, description) = match args.at_least {
        None => (loaded.ask(|finder| finder.ask(kind))?, "common substring".to_owned()),
        Some(count) => {
            check_at_least(count, &loaded.inputs)?;
            let found = loaded.ask(|finder| finder.at_least(count).ask(kind))?;
            (found, format!("substring in {count} of the inputs"))
        }
    };
    loaded.answer(&found, &description).print(&args.common.answer)
}
