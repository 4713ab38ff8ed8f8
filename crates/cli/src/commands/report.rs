use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use lcsubstr::Limits;
use lcsubstr_harness::record::{Credit, Record};
use lcsubstr_harness::study::{Case, Error, Plan, Study};
use lcsubstr_input::{Options, corpus};
use lcsubstr_report::{Destination, Report, units};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::Verdict;
use crate::inputs::with_symbols;
use crate::resources::Resources;
use crate::{progress, terminal};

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

    /// Also measure the real inputs that this file lists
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

pub(super) fn run(args: &Args) -> Result<Verdict> {
    let destination = Destination::check(&args.out)?;
    let report = match &args.from {
        Some(directory) => Report::open(directory)?,
        None => match measure(args) {
            Ok(record) => Report::new(record).with_peers_of(&args.out)?,
            Err(error) => match error.downcast_ref() {
                Some(Error::Disagreement(_) | Error::WrongLength { .. }) => {
                    terminal::note(&format!("{error}\nNo report was written."));
                    return Ok(Verdict::No);
                }
                _ => return Err(error),
            },
        },
    };

    let report = report.with_walk_throughs(lcsubstr_explain::example_pages());

    // Writing takes a moment, and an interruption now could leave parts of two reports.
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::default())?;
    }
    let page = destination.publish(&report)?;
    terminal::print(|out| writeln!(out, "{}", terminal::line(&page.display().to_string())))?;
    Ok(Verdict::Yes)
}

fn measure(args: &Args) -> Result<Record> {
    let limits = args.resources.limits_for_timing();
    let plan =
        if args.quick { Plan::QUICK } else { Plan::FULL.stretched(f64::from(args.minutes) / 5.0) };
    let mut study = Study::new(lcsubstr::algorithms(), plan)
        .with_solvers(lcsubstr::query::solvers())
        .with_limits(limits);
    if let Some(pattern) = &args.filter {
        study = study.with_filter(pattern)?;
    }
    if let Some(path) = &args.corpus {
        study = study.with_corpus(load_corpus(path, limits)?);
    }
    if cfg!(debug_assertions) {
        terminal::note("note: this is a debug build; use cargo run --release for times that count");
    }

    let bar = progress::bar(0);
    let record = study.run(|progress| {
        let point = progress.point;
        let (workload, size) = (terminal::line(&point.workload), units::count(point.size));
        bar.set_length(progress.total as u64);
        bar.set_position(progress.done as u64);
        bar.set_message(format!("{workload}, {} × {size}", point.inputs));
    });
    bar.finish_and_clear();
    Ok(record?)
}

fn load_corpus(path: &Path, limits: Limits) -> Result<Vec<Case>> {
    let mut options = Options::default();
    options.max_bytes = limits.max_bytes();
    let load = |case: corpus::Case| {
        let inputs = case.load(&options)?;
        inputs.notes().iter().for_each(|text| terminal::note(&format!("note: {text}")));
        // Only the names: a report is shared, and its author's directories are not its business.
        let names = case.files.iter().filter_map(|file| file.file_name());
        let names = names.map(|name| name.display().to_string()).collect();
        let credit = Credit::new(case.name, names, case.source);
        Ok(with_symbols!(inputs, |symbols| Case::new(credit, symbols, case.length)))
    };
    corpus::read(path)?.into_iter().map(load).collect()
}
