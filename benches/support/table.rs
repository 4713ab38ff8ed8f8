//! The table that a run ends with: for each group, algorithms by inputs.

use lcsubstr_report::units;

/// The result of one benchmark.
pub(super) struct Timed {
    pub(super) group: String,
    pub(super) algorithm: String,
    /// The title of its column.
    pub(super) inputs: String,
    pub(super) is_classic: bool,
    pub(super) nanos: f64,
}

pub(super) fn print(results: &[Timed]) {
    println!(
        "\nEach time is a median. Beside it stands its multiple of the fastest classic in its column."
    );
    for group in results.chunk_by(|a, b| a.group == b.group) {
        let mut rows = vec![vec![group[0].group.clone()]];
        let columns = distinct(group.iter().map(|result| &result.inputs));
        rows[0].extend(columns.iter().map(|&title| title.clone()));
        for algorithm in distinct(group.iter().map(|result| &result.algorithm)) {
            let cells = columns.iter().map(|inputs| cell(group, algorithm, inputs));
            rows.push([format!("  {algorithm}")].into_iter().chain(cells).collect());
        }

        let width =
            |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        println!();
        for row in &rows {
            let cells = (1..row.len()).map(|at| format!("   {:>1$}", row[at], width(at)));
            let line = format!("{:2$}{}", row[0], String::from_iter(cells), width(0));
            println!("{}", line.trim_end());
        }
    }
}

/// It is empty if the algorithm did not run on these inputs.
fn cell(group: &[Timed], algorithm: &str, inputs: &str) -> String {
    let column = group.iter().filter(|result| result.inputs == inputs);
    let Some(own) = column.clone().find(|result| result.algorithm == algorithm) else {
        return String::new();
    };
    let time = units::time(own.nanos);
    match column.filter(|result| result.is_classic).map(|result| result.nanos).reduce(f64::min) {
        Some(fastest) => format!("{time} {:>7}", units::times(own.nanos / fastest)),
        None => time,
    }
}

fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<&'a String> {
    let mut seen = std::collections::HashSet::new();
    names.filter(|&name| seen.insert(name)).collect()
}
