use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use indicatif::HumanCount;
use lcsubstr::query::QueryKind;
use lcsubstr::{List, Match};
use lcsubstr_input::Strand;
use lcsubstr_report::DotPlot;

use super::lists::{ListArgs, check_min_length};
use super::query::{Loaded, QueryArgs};
use crate::exit::Exit;
use crate::output_file::{self, CHART};

/// A plot of only the longest hundred would mislead, so without `--limit` it has up to this many.
const MOST_PLOTTED: usize = 1_000_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The least length of a match
    #[arg(long, value_name = "L")]
    min_length: usize,

    #[command(flatten)]
    list: ListArgs,

    /// Also draw a dot plot: one input along each axis, and a line for each match
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    #[command(flatten)]
    common: QueryArgs,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let min_length = args.min_length;
    check_min_length(min_length)?;
    if let Some(path) = &args.plot {
        CHART.check_path(path, &args.common.inputs.with(args.list.templates()))?;
    }
    let loaded = args
        .common
        .load(QueryKind::Matches, |options| options.templates = args.list.templates())?;
    let count = loaded.inputs.count();
    let is_one_file = count > 2 && loaded.inputs.name(0) == loaded.inputs.name(count - 1);
    ensure!(
        count == 2,
        "matches takes two inputs, not {count}{}",
        match count {
            ..2 => "",
            _ if is_one_file =>
                " (each record or line of this file is one); pairs takes any number",
            _ => "; pairs takes any number",
        }
    );

    let is_limit_for_plot = args.plot.is_some() && args.list.limit.is_none();
    let limit = if is_limit_for_plot { MOST_PLOTTED } else { args.list.most() };
    let mut found = loaded.ask(|finder| finder.min_length(min_length).limit(limit).matches())?;
    if let Some(path) = &args.plot {
        draw(args, &loaded, &found, path)?;
    }
    found.truncate(args.list.most());
    let description = format!("match of {} or more", loaded.in_units(min_length));
    args.list.print(&found, loaded.answer(&found, &description), "matches", &args.common.answer)
}

fn draw(args: &Args, loaded: &Loaded, found: &List<Match>, path: &Path) -> Result<()> {
    let inputs = &loaded.inputs;
    let mut plot = DotPlot::new([0, 1].map(|input| inputs.length(input)));
    for one in found {
        let [(_, first), (strand, second)] = [0, 1].map(|input| {
            inputs
                .on_forward_strand(&(input, one.range(input).expect("a match lies in both inputs")))
        });
        plot.add(first, second, strand == Strand::Reverse);
    }

    let title = format!("Matches of {} or more", loaded.in_units(args.min_length));
    let subtitle = match found.len() {
        0 => "There are none.".to_owned(),
        drawn if found.is_truncated() => format!(
            "A line for each of the {} longest; --limit 0 draws all",
            HumanCount(drawn as u64)
        ),
        all => format!(
            "A line for each match, {} in all. A short one looks like a dot.",
            HumanCount(all as u64)
        ),
    };
    let axes = [0, 1].map(|input| format!("position in {}", inputs.label(input)));
    let svg =
        plot.to_svg([&title, &subtitle], [&axes[0], &axes[1]], args.common.inputs.both_strands);
    output_file::write(path, &svg)
}
