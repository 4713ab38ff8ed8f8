//! An algorithm of your own, tested and then measured beside the registered ones.
//!
//! ```text
//! cargo test --example own_algorithm
//! cargo run --release --example own_algorithm -- my-report
//! ```

use std::path::{Path, PathBuf};

use lcsubstr::{Algorithm, Bound, Description, Error, Growth, Match, Probe, Problem, Symbol};
use lcsubstr_harness::CountingAllocator;
use lcsubstr_harness::study::{Plan, Study};
use lcsubstr_report::{Destination, Report};

/// Without this, the report has no figures for memory.
#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

/// Slides a window over the first input, and widens it whenever the wider one is still common.
struct GrowingWindow;

impl Algorithm for GrowingWindow {
    fn description(&self) -> Description {
        let time = Bound::new("O(N·L²·K)", Growth::Cubic).typically(Growth::Quadratic);
        Description::new("growing-window", time, Bound::new("O(1)", Growth::Constant))
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let mut occurs = |window: &[S], input: &[S]| {
            input.windows(window.len()).inspect(|_| probe.step()).any(|other| other == window)
        };
        let mut best: &[S] = &[];
        for end in 1..=problem.first().len() {
            let wider = &problem.first()[end - best.len() - 1..end];
            if problem.others().iter().all(|other| occurs(wider, other)) {
                best = wider;
            }
        }
        Ok(Match::locate(best, problem.inputs()))
    }
}

fn write_report(directory: &Path, filter: &str) -> Result<PathBuf, Box<dyn std::error::Error>> {
    let destination = Destination::check(directory)?;
    let algorithms = [lcsubstr::algorithms(), &[&GrowingWindow]].concat();
    let record = Study::new(&algorithms, Plan::QUICK).with_filter(filter)?.run(|_| {})?;
    Ok(destination.publish(&Report::new(record))?)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let directory = std::env::args_os().nth(1).ok_or("name a directory for the report")?;
    println!("{}", write_report(directory.as_ref(), "")?.display());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    lcsubstr_harness::conformance_suite!(GrowingWindow);

    #[test]
    fn the_report_shows_it_beside_the_others() {
        let directory = tempfile::tempdir().unwrap();
        let page = write_report(directory.path(), "random-dna").unwrap();
        let csv = std::fs::read_to_string(page.with_file_name("measurements.csv")).unwrap();
        let page = std::fs::read_to_string(page).unwrap();
        for name in ["growing-window", "suffix-tree"] {
            assert!(csv.contains(&format!("\n{name},random-dna,2,16,4,ok,")), "{name}");
            assert!(page.contains(name), "{name}");
        }
    }
}
