//! `cargo peers`: measures our algorithms against other implementations, and puts the table into the
//! report.

mod process;
mod python;
mod readers;
mod small;
mod timing;

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use lcsubstr_harness::record::Machine;
use lcsubstr_harness::workload::Workload;
use lcsubstr_peers::comparisons::{self, Comparison};
use lcsubstr_peers::corpus;
use lcsubstr_report::{Backup, Destination, PeerComparison, Report, units};

use crate::timing::{Outcome, TIME_PER_ROW, median_times};

/// Measures our algorithms against other implementations, and puts the table into the report
#[derive(Parser)]
#[command(name = "cargo peers")]
struct Args {
    /// Only print the rows whose inputs or algorithm hold this text, and leave the report alone
    filter: Option<String>,

    /// The report to update
    #[arg(long, value_name = "DIR", default_value = "reports")]
    out: PathBuf,

    /// Try every alphabet from 2 to 256 instead, and leave the report alone
    #[arg(long)]
    every_alphabet: bool,

    /// Act as the libsais program of the rows "whole process", for this many holders
    #[arg(long, hide = true)]
    libsais: Option<usize>,

    /// The files of the libsais program
    #[arg(last = true, hide = true)]
    files: Vec<PathBuf>,
}

/// The text that a filter is matched against, and the function that measures a row, or a few that belong together.
type Row = (String, Box<dyn FnOnce() -> Result<Vec<Outcome>>>);

fn row(text: String, measure: impl FnOnce() -> Result<Outcome> + 'static) -> Row {
    (text, Box::new(|| Ok(vec![measure()?])))
}

fn main() -> Result<()> {
    let args = Args::parse();
    if let Some(holders) = args.libsais {
        return process::libsais_program(holders, &args.files);
    }
    let mut rows =
        if args.every_alphabet { rows_for(comparisons::random(2..=256)) } else { table() };
    if args.every_alphabet || args.filter.is_some() {
        let filter = args.filter.unwrap_or_default();
        rows.retain(|(text, _)| text.contains(&filter));
        ensure!(!rows.is_empty(), "no row holds {filter:?}");
        return measure(rows).map(drop);
    }

    // Whatever would stop the table from being written shows before minutes are spent.
    let report = Report::open(&args.out).context("the table needs a report to go into")?;
    let destination = Destination::check(&args.out)?;
    corpus::unlisted("python-manual").context("the table needs the corpus")?;

    let Machine { processor, date, .. } = Machine::detect();
    let machine = format!("{processor}, {date}");
    let to_record = |Outcome { label, ours, peer }| {
        PeerComparison::new(&label, (&ours.0, ours.1), (&peer.0, peer.1), &machine)
    };
    let report = report.with_peers(measure(rows)?.into_iter().map(to_record).collect());
    let backup = Backup::save(&report, &args.out)?;
    let published = destination
        .publish_with_notes(&report)
        .with_context(|| format!("the measurements are saved in {}", backup.path().display()))?;
    backup.discard();
    published.notes.iter().for_each(|note| eprintln!("note: {note}"));
    println!("{}", published.page.display());
    Ok(())
}

fn table() -> Vec<Row> {
    let mut rows = rows_for(comparisons::real());
    for job in process::jobs().into_iter().filter(|job| job.peer.program().is_none_or(is_installed))
    {
        rows.push(row(format!("{}, whole process: {}", job.inputs, job.command), move || {
            job.measure()
        }));
    }
    rows.extend(rows_for(comparisons::random([2, 3, 4, 8, 16, 26, 64, 128, 192, 254, 256])));
    rows.extend([comparisons::hostile(), comparisons::scaling()].into_iter().flat_map(rows_for));
    rows.extend(Workload::ALL.iter().map(|&workload| {
        row(format!("{}, the worst size", workload.name()), move || small::worst_size(workload))
    }));
    rows.extend(rows_for(comparisons::classics()));
    rows.extend(
        readers::READERS
            .iter()
            .map(|reader| row(format!("reading {}", reader.name), || reader.measure())),
    );
    if is_installed("python3") {
        rows.push(("Python, English text".to_owned(), Box::new(python::measure)));
    }
    rows
}

/// Whether `program` can be started. If not, a note says so.
fn is_installed(program: &str) -> bool {
    let starts = Command::new(program).arg("-h").output().is_ok();
    if !starts {
        eprintln!("note: {program} is not installed, so its rows are left out");
    }
    starts
}

fn rows_for(comparisons: Vec<Comparison>) -> Vec<Row> {
    let to_row =
        |one: Comparison| row(format!("{}: {}", one.label, one.ours.name()), || compare(one));
    comparisons.into_iter().map(to_row).collect()
}

fn compare(Comparison { label, load, ours, peer }: Comparison) -> Result<Outcome> {
    let inputs = load()?;
    let times = median_times(&[ours.prepare(&inputs), peer.prepare(&inputs)], TIME_PER_ROW)?;
    Ok(Outcome { label, ours: (ours.name(), times[0]), peer: (peer.name(), times[1]) })
}

/// Measures each row, and prints it as soon as it is known.
fn measure(rows: Vec<Row>) -> Result<Vec<Outcome>> {
    let print = |outcome: &Outcome| {
        let [ours, peer] = [&outcome.ours, &outcome.peer]
            .map(|(name, nanos)| format!("{name} {}", units::time(*nanos as f64)));
        println!("{}: {ours}, {peer}: {:.2}×", outcome.label, outcome.ratio());
    };
    let mut outcomes = Vec::new();
    for (text, run) in rows {
        outcomes.extend(run().context(text)?.into_iter().inspect(print));
    }
    Ok(outcomes)
}
