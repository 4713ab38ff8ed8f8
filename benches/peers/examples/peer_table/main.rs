//! `cargo peers`: measures our algorithms against other implementations, and puts the table into the
//! report.

mod process;
mod readers;
mod small;
mod timing;

use std::path::PathBuf;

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

    /// Act as the libsais program of the row "whole process", on these files
    #[arg(long, hide = true, num_args = 2..)]
    libsais: Vec<PathBuf>,
}

/// The text that a filter is matched against, and the function that measures the row.
type Row = (String, Box<dyn FnOnce() -> Result<Outcome>>);

fn main() -> Result<()> {
    let args = Args::parse();
    if !args.libsais.is_empty() {
        return process::libsais_program(&args.libsais);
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
    corpus::bytes("licences").context("the table needs the corpus")?;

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
    let label = "ecoli-pair's bases, whole process";
    rows.push((label.into(), Box::new(|| process::whole_process("ecoli-pair", label.into()))));
    rows.extend(rows_for(comparisons::random([2, 3, 4, 8, 16, 26, 64, 128, 192, 254, 256])));
    rows.extend([comparisons::hostile(), comparisons::scaling()].into_iter().flat_map(rows_for));
    rows.extend(Workload::ALL.iter().map(|&workload| -> Row {
        let text = format!("{}, the worst size", workload.name());
        (text, Box::new(move || small::worst_size(workload)))
    }));
    rows.extend(rows_for(comparisons::classics()));
    rows.extend(readers::READERS.iter().map(|reader| -> Row {
        (format!("reading {}", reader.name), Box::new(|| reader.measure()))
    }));
    rows
}

fn rows_for(comparisons: Vec<Comparison>) -> Vec<Row> {
    let row = |comparison: Comparison| -> Row {
        (
            format!("{}: {}", comparison.label, comparison.ours.name()),
            Box::new(|| compare(comparison)),
        )
    };
    comparisons.into_iter().map(row).collect()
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
    rows.into_iter().map(|(text, run)| run().inspect(print).context(text)).collect()
}
