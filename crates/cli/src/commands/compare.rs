use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use lcsubstr::{Algorithm, Find};

use crate::comparison::{Entry, TimeLimits, compare, output};
use crate::exit::Exit;
use crate::inputs::{InputArgs, require_two_or_more, with_symbols};
use crate::output_file::CHART;
use crate::resources::{Resources, TIME_LIMIT, limits_after_reading};
use crate::terminal::{self, BOLD};

/// Without flags, these keep the command to about a minute.
const ONE_RUN: Duration = Duration::from_secs(15);
const IN_ALL: Duration = Duration::from_secs(55);

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Run only this algorithm; may be repeated
    #[arg(short, long = "algorithm", value_name = "NAME")]
    algorithms: Vec<String>,

    /// Stop an algorithm whose run takes longer [default: 15, and a minute for all; 120 with -a]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    time_limit: Option<Duration>,

    /// Also draw the result as a chart
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    /// Print JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    resources: Resources,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let algorithms = named_or_all(&args.algorithms)?;
    args.plot.iter().try_for_each(|path| CHART.check_path(path, &args.inputs))?;
    let limits = args.resources.limits_for_timing();
    let inputs = args.inputs.load(limits, |_| {})?;
    require_two_or_more(&inputs)?;
    let limits = limits_after_reading(&inputs, limits);

    let print = |line: String| match args.json {
        true => Ok(()),
        false => terminal::print(|out| writeln!(out, "{line}")),
    };
    // If no algorithm runs, there is only an error. So the table starts once one has.
    let (mut lines, mut has_started) = (vec![format!("{BOLD}{}{BOLD:#}", output::header())], false);
    let print_row = |entry: &Entry| {
        lines.push(output::row(entry));
        has_started |= !entry.is_skipped();
        if has_started { lines.drain(..).try_for_each(print) } else { Ok(()) }
    };
    let (comparison, total) = with_symbols!(inputs, |symbols| (
        compare(&algorithms, symbols, limits, time_limits(args), print_row)?,
        symbols.iter().map(|input| input.len()).sum(),
    ));
    print(format!("\n{}", output::conclusion(&comparison)))?;
    if args.json {
        terminal::print_json(&comparison)?;
    }
    if let Some(path) = &args.plot {
        let chart = output::chart(&comparison, inputs.count(), total);
        fs::write(path, chart).with_context(|| path.display().to_string())?;
    }
    Ok(Exit::success_if(comparison.agree))
}

fn time_limits(args: &Args) -> TimeLimits {
    let (one_run, in_all) = match args.time_limit {
        Some(limit) => (Some(limit), None),
        None if args.resources.force => (None, None),
        None if args.algorithms.is_empty() => (Some(ONE_RUN), Some(IN_ALL)),
        None => (Some(TIME_LIMIT), None),
    };
    TimeLimits { one_run, in_all, tries_hopeless: args.resources.force }
}

fn parse_seconds(text: &str) -> Result<Duration, String> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero())
        .ok_or_else(|| "expected a number of seconds above zero, such as 30 or 0.5".to_owned())
}

/// The algorithms called `names`, each once, or all if none is named.
fn named_or_all(names: &[String]) -> Result<Vec<&'static dyn Algorithm>> {
    names.iter().try_for_each(|name| lcsubstr::algorithm(name).map(drop))?;
    let is_wanted =
        |one: &&dyn Algorithm| names.is_empty() || names.iter().any(|name| name == one.name());
    Ok(lcsubstr::algorithms().iter().copied().filter(is_wanted).collect())
}
