//! What the three programs of benchmarks share: which benchmarks to run, for how long, and the table
//! at the end.
//!
//! criterion does the timing and draws the charts. Its own files are private to it, so the table is made
//! from the same samples, noted here as criterion takes them.

mod arguments;
mod table;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, fs};

use criterion::measurement::WallTime;
use criterion::{
    AxisScale, BenchmarkGroup, BenchmarkId, Criterion, PlotConfiguration, PlottingBackend,
    SamplingMode,
};
use lcsubstr_report::units;

use self::arguments::Arguments;
use self::table::Timed;

/// The fewest that criterion allows.
const SAMPLES: usize = 10;

const MEASUREMENT_TIME: Duration = Duration::from_millis(400);

/// criterion warns unless each sample has time for more than one run.
const RUNS_AT_LEAST: u32 = 2 * SAMPLES as u32;

/// One algorithm on one set of inputs. Its full name is `group/algorithm/parameter`.
pub(crate) struct Benchmark<'a> {
    pub(crate) algorithm: &'a str,
    /// What tells the inputs apart within the group, if anything does.
    pub(crate) parameter: Option<String>,
    pub(crate) is_classic: bool,
    /// Whether the plain `cargo bench` runs it. A filter chooses among all.
    pub(crate) is_usual: bool,
}

pub(crate) struct Suite {
    criterion: Criterion,
    arguments: Arguments,
    results: Vec<Timed>,
}

impl Suite {
    pub(crate) fn from_command_line() -> Self {
        let arguments = Arguments::from_env();
        let mut criterion = Criterion::default()
            .plotting_backend(PlottingBackend::Plotters)
            .output_directory(&output_directory())
            .sample_size(SAMPLES)
            .nresamples(2_000)
            .warm_up_time(Duration::from_millis(100))
            .configure_from_args();
        // A baseline from a plain run lacks most benchmarks, and that should not stop a wider run.
        // A name that nothing has is left to criterion, which refuses it.
        if let Some(name) =
            arguments.baseline().filter(|name| has_folder(&output_directory(), name))
        {
            criterion = criterion.retain_baseline(name.to_owned(), false);
        }
        Self { criterion, arguments, results: Vec::new() }
    }

    /// criterion draws the benchmarks of a group in one chart.
    pub(crate) fn group(&mut self, name: &str) -> Group<'_> {
        let mut group = self.criterion.benchmark_group(name);
        group.sampling_mode(SamplingMode::Flat);
        group.plot_config(PlotConfiguration::default().summary_scale(AxisScale::Logarithmic));
        Group {
            group,
            name: name.to_owned(),
            arguments: &self.arguments,
            results: &mut self.results,
        }
    }

    /// Prints the table, if anything was timed.
    pub(crate) fn finish(self) {
        self.criterion.final_summary();
        if self.results.is_empty() {
            return;
        }
        table::print(&self.results);
        if self.arguments.is_plain() {
            println!(
                "\nThese are the usual benchmarks. `cargo bench -- .` runs all that there are."
            );
        }
        if !["--noplot", "-n", "--discard-baseline", "--profile-time"]
            .iter()
            .any(|flag| self.arguments.has(flag))
        {
            println!("\nThe charts: {}", output_directory().join("report/index.html").display());
        }
    }
}

pub(crate) struct Group<'a> {
    group: BenchmarkGroup<'a, WallTime>,
    name: String,
    arguments: &'a Arguments,
    results: &'a mut Vec<Timed>,
}

impl Group<'_> {
    /// Times the function that `prepare` returns. If the benchmark is not to run, nothing is prepared.
    pub(crate) fn bench<F: Fn()>(&mut self, benchmark: Benchmark, prepare: impl FnOnce() -> F) {
        let Benchmark { algorithm, parameter, is_classic, is_usual } = benchmark;
        let suffix = parameter.as_ref().map_or(String::new(), |text| format!("/{text}"));
        if self.arguments.is_plain() && !is_usual
            || !self.arguments.matches(&format!("{}/{algorithm}{suffix}", self.name))
        {
            return;
        }

        let run = std::cell::LazyCell::new(prepare);
        let time = |runs: u64| {
            let (run, started) = (&*run, Instant::now());
            (0..runs).for_each(|_| run());
            started.elapsed()
        };
        if self.arguments.is_timing() && !self.arguments.has("--measurement-time") {
            self.group.measurement_time(MEASUREMENT_TIME.max(RUNS_AT_LEAST * time(1)));
        }

        let mut samples = Vec::new();
        let sample = |bencher: &mut criterion::Bencher| {
            bencher.iter_custom(|runs| {
                let elapsed = time(runs);
                samples.push(elapsed.as_nanos() as f64 / runs as f64);
                elapsed
            });
        };
        match &parameter {
            Some(parameter) => {
                self.group.bench_function(BenchmarkId::new(algorithm, parameter), sample)
            }
            None => self.group.bench_function(algorithm, sample),
        };

        // The samples before the last ones were taken to warm up.
        let mut samples = samples.split_off(samples.len().saturating_sub(SAMPLES));
        samples.sort_by(f64::total_cmp);
        if let Some(&nanos) = samples.get(samples.len() / 2).filter(|_| self.arguments.is_timing())
        {
            let title = |text: String| {
                text.parse().map_or(text, |size| format!("L = {}", units::count(size)))
            };
            let inputs = parameter.map_or("time".to_owned(), title);
            let (group, algorithm) = (self.name.clone(), algorithm.to_owned());
            self.results.push(Timed { group, algorithm, inputs, is_classic, nanos });
        }
    }
}

/// The folder that criterion would choose itself.
fn output_directory() -> PathBuf {
    let in_target = || Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("criterion");
    env::var_os("CRITERION_HOME").map_or_else(in_target, PathBuf::from)
}

/// Whether a folder called `name` lies anywhere below `folder`.
fn has_folder(folder: &Path, name: &str) -> bool {
    let mut entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.any(|entry| entry.file_name() == name || has_folder(&entry.path(), name))
}
