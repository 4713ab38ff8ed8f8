use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use lcsubstr_harness::record::{Point, Record, Sweep};
use lcsubstr_harness::study::{Error, Plan, Program, Progress, Selection, Study};
use lcsubstr_report::{Backup, Baseline, Destination, Published, Report, units};
use signal_hook::consts::signal;

use crate::exit::Exit;
use crate::programs::{AFTER_A_FAILURE, MeasuredProgramArgs};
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

    /// Take at most this long; more time reaches larger inputs and narrows the intervals
    #[arg(long, value_name = "N", default_value_t = 5, conflicts_with = "quick")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    minutes: u16,

    /// The list of real inputs to measure [default: in a checkout, those that benches/corpus/fetch got]
    #[arg(long, value_name = "FILE.toml")]
    corpus: Option<PathBuf>,

    /// Redraw from the measurements in this directory, and run nothing
    #[arg(long, value_name = "DIR", conflicts_with_all = ["quick", "minutes", "corpus", "command"])]
    from: Option<PathBuf>,

    /// Also say what changed since the report in this directory, which may be that of --out
    #[arg(long, value_name = "DIR")]
    baseline: Option<PathBuf>,

    #[command(flatten)]
    choice: Choice,

    #[command(flatten)]
    programs: MeasuredProgramArgs,

    #[command(flatten)]
    resources: Resources,
}

#[derive(clap::Args)]
#[command(next_help_heading = "What to measure, or with --from what to draw")]
struct Choice {
    /// Only this algorithm; may be repeated
    #[arg(short, long = "algorithm", value_name = "NAME")]
    algorithms: Vec<String>,

    /// Only this kind of generated input, such as random-dna, against its length; may be repeated
    #[arg(long = "workload", value_name = "NAME", conflicts_with = "corpus")]
    workloads: Vec<String>,

    /// Only inputs of at least this many symbols each [default: 16]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    min_size: Option<u64>,

    /// Only inputs of at most this many symbols each [default: 4194304, or 65536 with --quick]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    max_size: Option<u64>,

    /// The seed of the generated inputs [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// Only the algorithms, workloads or algorithm/workload pairs that match
    #[arg(long, value_name = "REGEX")]
    filter: Option<String>,
}

impl Choice {
    fn selection(&self) -> Result<Selection> {
        if let Some((least, most)) = self.min_size.zip(self.max_size) {
            ensure!(least <= most, "--min-size {least} is more than --max-size {most}");
        }
        let mut selection = Selection::default();
        (selection.algorithms, selection.workloads) =
            (self.algorithms.clone(), self.workloads.clone());
        (selection.min_size, selection.max_size) = (self.min_size, self.max_size);
        Ok(selection)
    }
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let destination = Destination::check(&args.out)?;
    // The new report may replace the baseline, so that is read first.
    let baseline =
        args.baseline.as_deref().map(Baseline::open).transpose().context("--baseline")?;
    let report = match &args.from {
        Some(directory) => stored_part(directory, &args.choice, baseline.as_ref())?,
        None => match measure(args) {
            Ok(record) => baseline.iter().fold(Report::new(record), Report::with_baseline),
            Err(error) => return wrong_answer(error),
        },
    };

    let (warnings, mut changes) = (report.warnings(), report.changes());
    match baseline {
        None => changes.clear(),
        Some(_) if changes.is_empty() => changes.push(
            "note: the baseline has no algorithm, workload and length in common with this report"
                .into(),
        ),
        Some(_) => {}
    }
    let published = match args.from {
        Some(_) => publish(&report, &destination)?,
        None => publish_with_backup(&report, &destination, &args.out)?,
    };
    let notes = warnings.iter().chain(&published.notes).map(|text| format!("note: {text}"));
    notes.chain(changes).for_each(|text| terminal::note(&terminal::escape_line(&text)));
    terminal::print(|out| {
        writeln!(out, "{}", terminal::escape_line(&published.page.display().to_string()))
    })?;
    Ok(Exit::Success)
}

/// The chosen part of the report in `directory`.
fn stored_part(directory: &Path, choice: &Choice, baseline: Option<&Baseline>) -> Result<Report> {
    let (report, mut names) = (Report::open(directory)?, choice.selection()?);
    let stored = report.environment().plan.seed;
    ensure!(
        choice.seed.is_none_or(|seed| seed == stored),
        "the report in {} was measured with the seed {stored}; for another seed, leave out --from",
        directory.display()
    );
    let select = |report: Report, selection: Selection, filter: Option<&str>| {
        let is_whole = selection == Selection::default() && filter.is_none();
        if is_whole { Ok(report) } else { report.select(&selection, filter) }
    };
    // The names are applied last, since the algorithms that are not chosen still show the machine's change.
    let mut lengths = Selection::default();
    (lengths.min_size, lengths.max_size) = (names.min_size.take(), names.max_size.take());
    let report = baseline.into_iter().fold(select(report, lengths, None)?, Report::with_baseline);
    Ok(select(report, names, choice.filter.as_deref())?)
}

/// Reports a wrong answer with exit 1, and passes any other error on.
fn wrong_answer(error: anyhow::Error) -> Result<Exit> {
    let Some(wrong) = error.downcast_ref::<Error>().filter(|cause| cause.is_wrong_answer()) else {
        return Err(error);
    };
    terminal::note(&wrong.to_string());
    if let Error::WrongProgram { .. } = wrong {
        terminal::note(AFTER_A_FAILURE);
    }
    terminal::note("No report was written.");
    Ok(Exit::Negative)
}

/// Saves the measurements first, so that no failure in drawing or writing can lose them.
fn publish_with_backup(
    report: &Report,
    destination: &Destination,
    out: &Path,
) -> Result<Published> {
    let whole = report.clone().with_peers_and_counts_of(out).map_err(anyhow::Error::from);
    let backup = Backup::save(whole.as_ref().unwrap_or(report), out);
    match (whole.and_then(|report| publish(&report, destination)), backup) {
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
    let (limits, choice) = (args.resources.limits_for_timing(), &args.choice);
    let mut plan = if args.quick { Plan::QUICK } else { Plan::for_minutes(args.minutes.into()) };
    plan.seed = choice.seed.unwrap_or(plan.seed);
    let programs = args.programs.programs()?;
    let programs = Vec::from_iter(programs.iter().map(|program| program as &Program));
    let mut study = Study::new(lcsubstr::algorithms(), plan)
        .with_solvers(lcsubstr::query::solvers())
        .with_listings(lcsubstr_listings::TIMED)
        .with_programs(&programs)
        .with_selection(choice.selection()?)
        .with_limits(limits);
    if let Some(pattern) = &choice.filter {
        study = study.with_filter(pattern)?;
    }
    if choice.workloads.is_empty() {
        study = study.with_corpus(real_inputs::load(args.corpus.as_deref(), limits)?);
    }
    if cfg!(debug_assertions) {
        terminal::note("note: this is a debug build; use cargo run --release for times that count");
    }

    // Without a terminal there is no bar, and a log would stay silent for minutes.
    let (bar, mut last_stage, mut last_tenth) = (progress::bar(0), String::new(), None);
    let at_point = |Progress { done, total, point, .. }: Progress| {
        if bar.is_hidden() && stage(point) != last_stage {
            last_stage = stage(point);
            terminal::note(&format!("[{}/{total}] {last_stage}", done + 1));
        }
        let (workload, size) = (terminal::escape_line(&point.workload), units::count(point.size));
        bar.set_length(total as u64);
        bar.set_position(done as u64);
        bar.set_message(format!("first runs: {workload}, {} × {size}", point.inputs));
    };
    let in_rounds = |share: f64| {
        let percent = (100.0 * share) as u64;
        if bar.is_hidden() && percent < 100 && last_tenth < Some(percent / 10) {
            last_tenth = Some(percent / 10);
            terminal::note(&format!("[{}%] sampling every point in rounds", percent / 10 * 10));
        }
        bar.set_length(100);
        bar.set_position(percent);
        bar.set_message("sampling every point in rounds");
    };
    let record = study.run_with_round_progress(at_point, in_rounds);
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
