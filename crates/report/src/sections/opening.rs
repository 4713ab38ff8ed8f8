//! The chart of time against length that opens the report, with sentences on what to see in it.

use lcsubstr_harness::growth::fit_exponent;

use super::plots::Cost;
use super::{method, tuned};
use crate::data::{AlgorithmRuns, Data, distinct};
use crate::document::{Block, Figure};
use crate::units;

/// A time that grows with a higher power of L than this counts as steep.
const STEEP: f64 = 1.75;

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let workloads = distinct(data.typical_workload().into_iter().chain(data.workloads()));
    let figures = workloads.into_iter().flat_map(|workload| {
        [Cost::Time, Cost::StepsPerSymbol, Cost::BytesPerSymbol].into_iter().filter_map(
            move |cost| {
                let figure = cost.by_length(&data.main_forms(), workload, "")?;
                let choices = vec![workload.to_owned(), cost.name().to_lowercase()];
                Some(Figure { choices, caption: caption(data, cost, workload), ..figure })
            },
        )
    });
    let mut blocks = vec![Block::text(
        "The longest common substring is the longest stretch of symbols that stands, unbroken, in every \
         input. The textbook algorithms for it are called the classics here, and the sieve, which is written \
         for speed alone, the tuned engine.",
    )];
    blocks.extend(Block::gallery(&["Workload", "Measure"], figures));
    blocks.push(method::summary(data));
    blocks
}

/// The chart that the report opens with, alone.
pub(super) fn first_chart(data: &Data) -> Option<Block> {
    let workload = data.typical_workload().or(data.workloads().first().copied())?;
    Block::gallery(&[], Cost::Time.by_length(&data.main_forms(), workload, ""))
}

fn caption(data: &Data, cost: Cost, workload: &str) -> Vec<String> {
    let text = match cost {
        Cost::Time => {
            "Lower is faster. Both axes are logarithmic, so a power of the length L is a straight line, \
             and a higher power is a steeper one. A line ends where its algorithm reached the time limit."
        }
        Cost::BytesPerSymbol => {
            "Memory is the peak of the heap during a run, without the inputs themselves. It is divided \
             by the symbols of both inputs, so the line is flat for an algorithm that needs linear space, \
             and falls for one that needs less."
        }
        Cost::StepsPerSymbol | Cost::NanosPerStep => {
            "A step is a unit of work that an algorithm counts: a comparison, a cell, an edge followed. \
             The count is the same on every machine. It is divided by the symbols of both inputs, so the \
             line is flat for a linear algorithm. Steps of different algorithms are not equally long."
        }
    };
    let mut caption = vec![text.to_owned()];
    if cost == Cost::Time {
        let findings = [growth(data, workload), fastest_classics(data, workload)];
        caption.extend(findings.into_iter().chain([tuned::lead_on(data, workload)]).flatten());
    }
    caption
}

/// Says what doubling the length costs, for the steep lines and for the others.
fn growth(data: &Data, workload: &str) -> Option<String> {
    let exponents = data.main_forms().into_iter().filter(|one| !one.is_tuned()).filter_map(|one| {
        let longest = one.by_length(workload).into_iter().rev().take(5);
        let of_time = fit_exponent(longest.clone().map(|run| (run.size(), run.nanos())))?;
        // Cache misses can make a linear algorithm's time look steep, so its steps decide its group.
        let of_steps = fit_exponent(longest.map(|run| (run.size(), run.steps())));
        Some((one.name, of_time, of_steps.unwrap_or(of_time) > STEEP))
    });
    let (steep, gentle): (Vec<_>, Vec<_>) = exponents.partition(|&(.., is_steep)| is_steep);
    let clauses = [steep, gentle].into_iter().filter_map(|group| {
        let factors = group.iter().map(|&(_, exponent, _)| exponent.exp2());
        let ends = [factors.clone().reduce(f64::min)?, factors.reduce(f64::max)?];
        let range = distinct(ends.map(|factor| format!("{factor:.1}"))).join(" to ");
        Some(format!("{range} times as long for {}", units::list(group.iter().map(|one| one.0))))
    });
    let clauses = Vec::from_iter(clauses).join(", but only ");
    (!clauses.is_empty()).then(|| format!("On long inputs, twice the length takes {clauses}."))
}

/// Says which classic is fastest at which lengths.
fn fastest_classics(data: &Data, workload: &str) -> Option<String> {
    /// A leader stays the leader until it is this many times slower, so that noise changes nothing.
    const OVERTAKEN: f64 = 1.15;

    let classics = Vec::from_iter(data.main_forms().into_iter().filter(|one| !one.is_tuned()));
    let mut leaders: Vec<(&AlgorithmRuns, u64)> = Vec::new();
    for point in data.lengths(workload) {
        let times = classics.iter().filter_map(|&one| Some((one, one.at(point)?.nanos())));
        let Some((fastest, least)) = times.min_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        let leader = leaders.last().and_then(|(leader, _)| leader.at(point));
        if leader.is_none_or(|run| run.nanos() > OVERTAKEN * least) {
            leaders.push((fastest, point.size));
        }
    }
    let ((first, _), later) = leaders.split_first().filter(|_| classics.len() > 1)?;
    let later = later.iter().map(|(one, size)| format!("{} at {}", one.name, units::count(*size)));
    Some(match units::list(later) {
        none if none.is_empty() => {
            format!(
                "Among the classics, {} is fastest at every length, or close to it.",
                first.name
            )
        }
        later => format!(
            "Among the classics, {} is fastest on the shortest inputs; the lead passes to {later} symbols.",
            first.name
        ),
    })
}
