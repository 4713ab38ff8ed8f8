use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, bail};
use lcsubstr_harness::record::{Point, Record, Sweep};
use lcsubstr_harness::study::{Error, Plan, Study};
use lcsubstr_report::{Backup, Destination, Published, Report, units};
use signal_hook::consts::signal;

use crate::exit::Exit;
use crate::resources::Resources;
use crate::{progress, real_inputs, terminal};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Where to write the report
    #[arg(long, value_name = "DIR", default_value = "reports")]
    out: PathBuf,

    /// Stop at small inputs: 20 seconds at most, instead of five minutes
    #[arg(long)]
    quick: bool,

    /// Take at most this long; more time reaches larger inputs
    #[arg(long, value_name = "N", default_value_t = 5, conflicts_with = "quick")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    minutes: u16,

    /// The list of real inputs to measure [default: in a checkout, those that benches/corpus/fetch got]
    #[arg(long, value_name = "FILE.toml")]
    corpus: Option<PathBuf>,

    /// Measure only the algorithms, workloads or algorithm/workload pairs that match
    #[arg(long, value_name = "REGEX")]
    filter: Option<String>,

    /// Redraw from the measurements in this directory, and run nothing
    #[arg(long, value_name = "DIR", conflicts_with_all = ["quick", "minutes", "corpus", "filter"])]
    from: Option<PathBuf>,

    #[command(flatten)]
    resources: Resources,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let destination = Destination::check(&args.out)?;
    let published = match &args.from {
        Some(directory) => publish(&Report::open(directory)?, &destination)?,
        None => match measure(args) {
            Ok(record) => publish_with_backup(Report::new(record), &destination, &args.out)?,
            Err(error) => match error.downcast_ref() {
                Some(
                    Error::Disagreement(_) | Error::WrongLength { .. } | Error::WrongListing(_),
                ) => {
                    terminal::note(&format!("{error}\nNo report was written."));
                    return Ok(Exit::Negative);
                }
                _ => return Err(error),
            },
        },
    };
    published.notes.iter().for_each(|text| terminal::note(&format!("note: {text}")));
    terminal::print(|out| {
        writeln!(out, "{}", terminal::escape_line(&published.page.display().to_string()))
    })?;
    Ok(Exit::Success)
}

/// Saves the measurements first, so that no failure in drawing or writing can lose them.
fn publish_with_backup(report: Report, destination: &Destination, out: &Path) -> Result<Published> {
    let backup = Backup::save(&report, out);
    let with_peers = report.with_peers_of(out).map_err(anyhow::Error::from);
    match (with_peers.and_then(|report| publish(&report, destination)), backup) {
        (Err(error), Ok(backup)) => bail!(
            "{error:#}\nThe measurements are saved in {}; give that folder to --from to draw the report.",
            backup.path().display()
        ),
        (Err(error), Err(cause)) => {
            bail!("{error:#}\nThe measurements could not be saved either: {cause}")
        }
        (Ok(published), backup) => {
            backup.into_iter().for_each(Backup::discard);
            Ok(published)
        }
    }
}

fn publish(report: &Report, destination: &Destination) -> Result<Published> {
    // An interruption now could leave parts of two reports, and writing takes only a moment. So these
    // signals are ignored from here on, by letting them set a flag that nothing reads.
    #[cfg(unix)]
    let signals = [signal::SIGINT, signal::SIGTERM, signal::SIGHUP, signal::SIGQUIT];
    #[cfg(not(unix))]
    let signals = [signal::SIGINT, signal::SIGTERM];
    for signal in signals {
        signal_hook::flag::register(signal, Arc::default())?;
    }
    Ok(destination.publish_with_notes(report)?)
}

fn measure(args: &Args) -> Result<Record> {
    let limits = args.resources.limits_for_timing();
    let plan =
        if args.quick { Plan::QUICK } else { Plan::FULL.stretched(f64::from(args.minutes) / 5.0) };
    let mut study = Study::new(lcsubstr::algorithms(), plan)
        .with_solvers(lcsubstr::query::solvers())
        .with_listings(lcsubstr::LISTINGS)
        .with_limits(limits);
    if let Some(pattern) = &args.filter {
        study = study.with_filter(pattern)?;
    }
    let study = study.with_corpus(real_inputs::load(args.corpus.as_deref(), limits)?);
    if cfg!(debug_assertions) {
        terminal::note("note: this is a debug build; use cargo run --release for times that count");
    }

    let (bar, mut last_stage) = (progress::bar(0), String::new());
    let record = study.run(|progress| {
        let point = progress.point;
        // Without a terminal there is no bar, and a log would stay silent for minutes.
        if bar.is_hidden() && stage(point) != last_stage {
            last_stage = stage(point);
            terminal::note(&format!("[{}/{}] {last_stage}", progress.done + 1, progress.total));
        }
        let (workload, size) = (terminal::escape_line(&point.workload), units::count(point.size));
        bar.set_length(progress.total as u64);
        bar.set_position(progress.done as u64);
        bar.set_message(format!("{workload}, {} × {size}", point.inputs));
    });
    bar.finish_and_clear();
    Ok(record?)
}

/// The stage of the study that `point` belongs to, in words.
fn stage(point: &Point) -> String {
    match point.sweep {
        Sweep::Corpus => {
            format!("measuring the real inputs {}", terminal::escape_line(&point.workload))
        }
        Sweep::Inputs => "measuring against the number of inputs".to_owned(),
        Sweep::Query => "measuring the other queries".to_owned(),
        Sweep::Length => format!("measuring each workload at length {}", units::count(point.size)),
        _ => "measuring against the alphabet and the answer's length".to_owned(),
    }
}
