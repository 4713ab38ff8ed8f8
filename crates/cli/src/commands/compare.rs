use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use lcsubstr::query::QueryKind;
use lcsubstr::{Algorithm, Find};
use lcsubstr_judge::MeasuredProgram;

use crate::comparison::{Request, TimeLimits, compare, output};
use crate::exit::Exit;
use crate::inputs::{InputArgs, require_two_or_more, with_symbols};
use crate::output_file::{self, CHART};
use crate::programs::MeasuredProgramArgs;
use crate::resources::{Resources, TIME_LIMIT};
use crate::terminal;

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

    /// Measure prefixes of doubling length too, and fit an exponent
    #[arg(long)]
    growth: bool,

    /// Also draw the result as a chart
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    /// Print JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    programs: MeasuredProgramArgs,

    #[command(flatten)]
    resources: Resources,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let programs = args.programs.programs()?;
    let algorithms = named_or_all(&args.algorithms, &programs)?;
    args.plot.iter().try_for_each(|path| CHART.check_path(path, &args.inputs))?;
    let limits = args.resources.limits_for_timing();
    let inputs = args.inputs.load(QueryKind::Find, limits, |_| {})?;
    require_two_or_more(&inputs)?;
    let limits = limits.with_max_bytes(limits.max_bytes().unwrap_or(u64::MAX) - inputs.memory());

    let (time_limits, has_growth) = (time_limits(args), args.growth);
    let only_prints = args.plot.is_none();
    let request = Request { algorithms, programs, limits, time_limits, has_growth, only_prints };
    let comparison = with_symbols!(inputs, |symbols| compare(request, symbols)?);
    match args.json {
        true => terminal::print_json(&comparison)?,
        false => terminal::print(|out| output::write_text(out, &comparison))?,
    }
    if let Some(path) = &args.plot {
        output_file::write(path, &output::chart(&comparison))?;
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

/// The algorithms called `names`, each once, or all if none is named. A name may also be a program's.
fn named_or_all(
    names: &[String],
    programs: &[MeasuredProgram],
) -> Result<Vec<&'static dyn Algorithm>> {
    let mut of_algorithms =
        names.iter().filter(|name| programs.iter().all(|one| one.name != **name));
    of_algorithms.try_for_each(|name| lcsubstr::algorithm(name).map(drop))?;
    let is_wanted =
        |one: &&dyn Algorithm| names.is_empty() || names.iter().any(|name| name == one.name());
    Ok(lcsubstr::algorithms().iter().copied().filter(is_wanted).collect())
}
