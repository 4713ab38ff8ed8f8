//! `cargo peers`: measures our algorithms against other implementations, and puts the table into the
//! report.

mod process;
mod race;
mod small;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use lcsubstr_benches::bouts::{self, Bout};
use lcsubstr_benches::corpus;
use lcsubstr_harness::record::Machine;
use lcsubstr_harness::workload::Workload;
use lcsubstr_report::{Destination, Duel, Report, units};

use crate::race::race;

const RACE: Duration = Duration::from_secs(2);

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

    /// Be the libsais program, on these files
    #[arg(long, hide = true, num_args = 2..)]
    libsais: Vec<PathBuf>,
}

struct Side {
    name: String,
    nanos: u64,
}

struct Outcome {
    label: String,
    ours: Side,
    peer: Side,
    goal: Option<f64>,
}

impl Outcome {
    fn ratio(&self) -> f64 {
        self.peer.nanos as f64 / self.ours.nanos as f64
    }

    fn print(&self) {
        let [ours, peer] = [&self.ours, &self.peer]
            .map(|side| format!("{} {}", side.name, units::time(side.nanos as f64)));
        let missed = self.goal.filter(|&goal| self.ratio() < goal);
        let remark = missed.map_or(String::new(), |goal| format!(", below the goal of {goal:.2}×"));
        println!("{}: {ours}, {peer}: {:.2}×{remark}", self.label, self.ratio());
    }
}

/// The text that a filter sees, and the measurement.
type Row = (String, Box<dyn FnOnce() -> Result<Outcome>>);

fn main() -> Result<()> {
    let args = Args::parse();
    if !args.libsais.is_empty() {
        return process::libsais_program(&args.libsais);
    }
    let mut rows = if args.every_alphabet { from_bouts(bouts::random(2..=256)) } else { table() };
    if args.every_alphabet || args.filter.is_some() {
        let filter = args.filter.unwrap_or_default();
        rows.retain(|(text, _)| text.contains(&filter));
        ensure!(!rows.is_empty(), "no row holds {filter:?}");
        return measure(rows).map(drop);
    }

    // Whatever would stop the table from being written shows before minutes are spent.
    let report = Report::open(&args.out).context("the table needs a report to go into")?;
    let destination = Destination::check(&args.out)?;
    corpus::bytes("licences")?;

    let Machine { processor, date, .. } = Machine::detect();
    let machine = format!("{processor}, {date}");
    let duel = |Outcome { label, ours, peer, goal }| {
        Duel::new(&label, (&ours.name, ours.nanos), (&peer.name, peer.nanos), &machine)
            .with_goal(goal)
    };
    let duels = measure(rows)?.into_iter().map(duel).collect();
    println!(
        "{}",
        destination
            .publish(
                &report.with_peers(duels).with_walk_throughs(lcsubstr_explain::example_pages())
            )?
            .display()
    );
    Ok(())
}

fn table() -> Vec<Row> {
    let mut rows = from_bouts(bouts::real());
    let label = "ecoli-pair's bases, whole process";
    rows.push((label.into(), Box::new(|| process::whole_process("ecoli-pair", label.into()))));
    rows.extend(from_bouts(bouts::random([2, 3, 4, 8, 16, 26, 64, 128, 192, 254, 256])));
    rows.extend([bouts::hostile(), bouts::scaling()].into_iter().flat_map(from_bouts));
    rows.extend(Workload::ALL.iter().map(|&workload| -> Row {
        let text = format!("{}, the worst size", workload.name());
        (text, Box::new(move || small::closest_call(workload)))
    }));
    rows.extend(from_bouts(bouts::classics()));
    rows
}

fn from_bouts(bouts: Vec<Bout>) -> Vec<Row> {
    let row = |bout: Bout| -> Row {
        (format!("{}: {}", bout.label, bout.ours.name()), Box::new(|| fight(bout)))
    };
    bouts.into_iter().map(row).collect()
}

fn fight(Bout { label, load, ours, peer, goal }: Bout) -> Result<Outcome> {
    let inputs = load()?;
    let times = race(&[ours.prepare(&inputs), peer.prepare(&inputs)], RACE)?;
    let ours = Side { name: ours.name(), nanos: times[0] };
    Ok(Outcome { label, ours, peer: Side { name: peer.name(), nanos: times[1] }, goal })
}

fn measure(rows: Vec<Row>) -> Result<Vec<Outcome>> {
    rows.into_iter().map(|(text, run)| run().inspect(Outcome::print).context(text)).collect()
}
