//! Times the edits that speed each listing up, for the course's tables of relative times.
//!
//! Run `cargo bench -p lcsubstr-course --bench speedups`, and then redraw the pages. Every row is a whole
//! process that reads two lines.

use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{fs, io};

use lcsubstr::Find;
use lcsubstr_course::speedups::{COMPARISONS, Listing, TIMES_FILE};
use lcsubstr_course::{compile, edited, in_repository, run};
use lcsubstr_harness::record::Machine;
use lcsubstr_harness::workload::Workload;

const RUNS: usize = 7;

/// What a listing prints for these two lines.
fn solve(lines: &str) -> String {
    let inputs = Vec::from_iter(lines.lines().map(str::as_bytes));
    let found = lcsubstr::ViaSuffixArray.find(&inputs);
    let range =
        found.expect("an answer").and_then(|found| found.range(0)).expect("a shared letter");
    format!("{}\n{}\n", range.len(), &lines[range])
}

fn command(Listing(name, edits): &Listing) -> Command {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    Command::new(compile(&edited(name, &edits.concat()), &["-O"], folder))
}

/// The median time of each command in nanoseconds. They take turns, so that noise hits all alike.
fn median_times(commands: &mut [Command], lines: &str) -> Vec<u128> {
    let right = solve(lines);
    let mut times = vec![Vec::new(); commands.len()];
    for _ in 0..RUNS {
        for (command, times) in commands.iter_mut().zip(&mut times) {
            let start = Instant::now();
            let printed = run(command, lines);
            times.push(start.elapsed().as_nanos());
            assert!(printed.as_ref() == Ok(&right), "{command:?} is wrong");
        }
    }
    times.iter_mut().map(|times| *times.select_nth_unstable(RUNS / 2).1).collect()
}

fn main() -> io::Result<()> {
    let mut file = format!("# {}\ntable\trow\tworkload\tmedian_ns\n", Machine::detect().processor);
    for table in COMPARISONS {
        let mut commands = Vec::from_iter(table.rows.iter().map(|(_, listing)| command(listing)));
        for workload in Workload::ALL.iter().filter(|one| table.workloads.contains(&one.name())) {
            eprintln!("{} on {}", table.name, workload.name());
            let lines = workload.generate(2, table.length, 1).join(&b'\n');
            let times = median_times(&mut commands, &String::from_utf8_lossy(&lines));
            for ((label, _), nanos) in table.rows.iter().zip(times) {
                file += &format!("{}\t{label}\t{}\t{nanos}\n", table.name, workload.name());
            }
        }
    }
    fs::write(in_repository(TIMES_FILE), file)
}
