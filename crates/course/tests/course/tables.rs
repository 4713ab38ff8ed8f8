//! The tables of bounds, step counts and times. They hold words and links, so they are Markdown.

use indicatif::HumanCount;
use lcsubstr::{Algorithm, Find, Limits, StepCounter};
use lcsubstr_course::speedups::{COMPARISONS, TIMES_FILE};
use lcsubstr_course::{in_repository, read};
use lcsubstr_harness::growth::fit_exponent;
use lcsubstr_harness::record::{Figures, Measurement, Sweep};
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::workload::Workload;
use lcsubstr_report::units;

pub(crate) fn block(words: &[&str]) -> String {
    match *words {
        ["bounds"] => bounds(),
        ["steps", algorithm, lengths, ref workloads @ ..] => steps(algorithm, lengths, workloads),
        ["times", name] => times(name),
        ["machine"] => {
            let file = read(&in_repository(TIMES_FILE));
            format!(
                "The processor was: {}.\n",
                file.lines().next().unwrap().trim_start_matches("# ")
            )
        }
        ["report", "exponents"] => exponents(),
        ["report", "listings", ref names @ ..] => listings(names),
        ["report", "times", workload, ref lengths @ ..] => report_times(workload, lengths),
        _ => panic!("there is no table {words:?}"),
    }
}

/// The first row is the header. Columns whose second row starts with a digit are aligned right.
fn markdown(rows: &[Vec<String>]) -> String {
    let line = |cells: &[String]| format!("| {} |\n", cells.join(" | "));
    let rule =
        |cell: &String| if cell.starts_with(char::is_numeric) { "--:" } else { "---" }.to_owned();
    let body = String::from_iter(rows[1..].iter().map(|row| line(row)));
    line(&rows[0]) + &line(&Vec::from_iter(rows[1].iter().map(rule))) + &body
}

fn row(first: impl ToString, rest: impl IntoIterator<Item: ToString>) -> Vec<String> {
    [first.to_string()].into_iter().chain(rest.into_iter().map(|cell| cell.to_string())).collect()
}

fn workload_title(name: &str) -> &str {
    match name {
        "random-dna" => "Random DNA",
        "random-letters" => "Random letters",
        "unary" => "`aaa…a`",
        "fibonacci" => "Fibonacci word",
        "mutated" => "Mutated DNA",
        "periodic" => "Periodic",
        other => other,
    }
}

/// The algorithms that the course teaches, each with its chapter's number and page.
const TAUGHT: [(&str, u8, &str); 12] = [
    ("naive", 2, "naive"),
    ("dp-table", 3, "dynamic-programming"),
    ("dp", 3, "dynamic-programming"),
    ("ext-kmp", 4, "z-function"),
    ("hash-sorted", 5, "rolling-hash"),
    ("hash", 5, "rolling-hash"),
    ("suffix-array-doubling", 6, "suffix-array"),
    ("suffix-array-dc3", 7, "linear-time-suffix-arrays"),
    ("suffix-array", 7, "linear-time-suffix-arrays"),
    ("suffix-tree", 9, "ukkonen"),
    ("suffix-automaton", 10, "suffix-automaton"),
    ("sieve", 12, "sampling"),
];

fn algorithm(name: &str) -> &'static dyn Algorithm {
    lcsubstr::algorithm(name).unwrap()
}

fn bounds() -> String {
    let mut rows = vec![row("Name", ["Time", "Space", "Chapter"])];
    for (name, chapter, page) in TAUGHT {
        let description = algorithm(name).description();
        let link = format!("[{chapter}]({chapter:02}-{page}.md)");
        let cells = [description.time().formula(), description.space().formula(), &link];
        rows.push(row(format!("`{name}`"), cells));
    }
    markdown(&rows)
}

/// The steps that the library's algorithm counts on two inputs of each of `lengths`.
fn steps(name: &str, lengths: &str, workloads: &[&str]) -> String {
    let count = |workload: &str, length| {
        let workload = Workload::ALL.iter().find(|one| one.name() == workload).unwrap();
        let (inputs, mut counter) = (workload.generate(2, length, 1), StepCounter::default());
        algorithm(name).find_probed(&slices(&inputs), Limits::default(), &mut counter).unwrap();
        HumanCount(counter.total())
    };
    let mut rows = vec![row("L", workloads.iter().map(|name| workload_title(name)))];
    for length in lengths.split(',').map(|length| length.parse().unwrap()) {
        rows.push(row(HumanCount(length as u64), workloads.iter().map(|name| count(name, length))));
    }
    markdown(&rows)
}

/// Each time as a multiple of the table's first one. The times themselves would rival the report's.
fn times(name: &str) -> String {
    let table = COMPARISONS.iter().find(|table| table.name == name).expect(name);
    let file = read(&in_repository(TIMES_FILE));
    let nanos = |label: &str, workload: &str| -> f64 {
        let key = format!("{name}\t{label}\t{workload}\t");
        let nanos = file.lines().find_map(|line| line.strip_prefix(&key));
        nanos.expect("every row is timed; run the benchmark speedups").parse().unwrap()
    };
    let first = nanos(table.rows[0].0, table.workloads[0]);
    let time = |label, workload| units::times(nanos(label, workload) / first);
    let corner = format!("Relative time, L = {}", HumanCount(table.length as u64));
    let mut rows = vec![row(corner, table.workloads.iter().map(|name| workload_title(name)))];
    for (label, _) in table.rows {
        rows.push(row(label, table.workloads.iter().map(|workload| time(label, workload))));
    }
    markdown(&rows)
}

/// The rows for the algorithms `names`, from the report's table of listings beside their crates.
fn listings(names: &[&str]) -> String {
    let report = read(&in_repository("reports/README.md"));
    let table = report.lines().skip_while(|line| !line.contains("| Listing's time |"));
    let lines = Vec::from_iter(table.take_while(|line| line.starts_with('|')));
    let rows = names.iter().flat_map(|name| {
        let rows =
            Vec::from_iter(lines.iter().filter(|line| line.starts_with(&format!("| {name} |"))));
        assert!(!rows.is_empty(), "the report has no listing of {name}");
        rows
    });
    lines.iter().take(2).chain(rows).map(|line| format!("{line}\n")).collect()
}

/// The report's measurements of one algorithm on one workload, by ascending length.
fn series(name: &str, workload: &str) -> Vec<(u64, Figures)> {
    let csv = read(&in_repository("reports/measurements.csv"));
    let all = Measurement::from_csv(csv.as_bytes()).unwrap().into_iter();
    let wanted = all.filter(|one| {
        one.algorithm == name && one.point.workload == workload && one.point.sweep == Sweep::Length
    });
    wanted.filter_map(|one| Some((one.point.size, *one.figures()?))).collect()
}

fn main_forms() -> impl Iterator<Item = &'static str> {
    let names = TAUGHT.into_iter().map(|(name, ..)| name);
    names.filter(|name| algorithm(name).description().variant_of().is_none())
}

fn nanos(figures: &Figures) -> f64 {
    figures.timing.median_ns as f64
}

fn exponents() -> String {
    let mut rows = vec![row("Algorithm", ["Up to L", "Slope of the steps", "Slope of the time"])];
    for name in main_forms() {
        let series = series(name, "random-dna");
        let longest = &series[series.len().saturating_sub(5)..];
        let slope = |value: fn(&Figures) -> f64| {
            let points = longest.iter().map(|(length, figures)| (*length as f64, value(figures)));
            fit_exponent(points).map_or("–".to_owned(), |slope| format!("{slope:.2}"))
        };
        let limit = HumanCount(longest.last().map_or(0, |&(length, _)| length)).to_string();
        rows.push(row(format!("`{name}`"), [limit, slope(|one| one.steps as f64), slope(nanos)]));
    }
    markdown(&rows)
}

fn report_times(workload: &str, lengths: &[&str]) -> String {
    let lengths = Vec::from_iter(lengths.iter().map(|length| length.parse::<u64>().unwrap()));
    let titles = lengths.iter().map(|&length| format!("L = {}", HumanCount(length)));
    let mut rows = vec![row(workload_title(workload), titles)];
    for name in main_forms() {
        let series = series(name, workload);
        let time = |&length: &u64| match series.iter().find(|point| point.0 == length) {
            Some((_, figures)) => units::time(nanos(figures)),
            None => "not run".to_owned(),
        };
        rows.push(row(format!("`{name}`"), lengths.iter().map(time)));
    }
    markdown(&rows)
}
