//! A comparison as a table and as a chart. The table's columns have fixed widths, since each row is
//! printed before the next is known.

use lcsubstr::Find;
use lcsubstr_report::{ComparisonRow, comparison_chart, units};

use super::{Comparison, Entry, Status};

pub(crate) fn header() -> String {
    line("algorithm", &figures(["length", "time", "memory", "steps"].map(String::from)))
}

pub(crate) fn row(Entry { algorithm, status }: &Entry) -> String {
    let rest = match *status {
        Status::Ok { length, nanos, peak_bytes, steps, .. } => figures([
            units::count(length as u64),
            units::time(nanos as f64),
            units::bytes(peak_bytes as f64),
            units::count(steps),
        ]),
        Status::Skipped { ref brief, .. } => brief.clone(),
        Status::Failed { ref reason } => format!("failed: {reason}"),
    };
    line(algorithm, &rest)
}

fn figures([length, time, memory, steps]: [String; 4]) -> String {
    format!("{length:>9}  {time:>8}  {memory:>9}  {steps:>15}")
}

fn line(name: &str, rest: &str) -> String {
    let width = lcsubstr::algorithms().iter().map(|one| one.name().len()).max().unwrap_or(0);
    format!("{name:width$}  {rest}")
}

/// The lines below the table.
pub(crate) fn conclusion(comparison: &Comparison) -> String {
    let statuses = comparison.results.iter().map(|entry| &entry.status);
    let length = units::count(comparison.length as u64);
    let mut text = match statuses.clone().filter(|one| matches!(one, Status::Ok { .. })).count() {
        _ if !comparison.agree => "The algorithms disagree.".to_owned(),
        1 => format!("One algorithm ran, and found a length of {length}."),
        ran => format!("All {ran} that ran agree on a length of {length}, and on the positions."),
    };
    if statuses.into_iter().any(|one| matches!(one, Status::Skipped { needs_more_time: true, .. }))
    {
        text += "\nFor more time, give --time-limit SECONDS, or --force for no limit.";
    }
    text
}

/// The contents of an SVG file. The inputs have `symbols` symbols in all.
pub(crate) fn chart(comparison: &Comparison, inputs: usize, symbols: usize) -> String {
    let rows = comparison.results.iter().map(|Entry { algorithm, status }| -> ComparisonRow {
        let result = match status {
            &Status::Ok { nanos, peak_bytes, .. } => Ok((nanos, peak_bytes)),
            Status::Skipped { brief, .. } => Err(brief.as_str()),
            Status::Failed { .. } => Err("failed"),
        };
        (algorithm, result)
    });
    let [inputs, symbols, length] =
        [inputs, symbols, comparison.length].map(|n| units::count(n as u64));
    let outcome = match comparison.agree {
        true => format!("The answer has a length of {length}."),
        false => "The algorithms disagree.".to_owned(),
    };
    let subtitle = format!("{inputs} inputs, of {symbols} symbols in all. {outcome}");
    comparison_chart(
        ["Time to find the longest common substring", &subtitle],
        &Vec::from_iter(rows),
    )
}
