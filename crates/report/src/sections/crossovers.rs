//! The sizes at which better bounds start to pay.

use crate::data::{AlgorithmRuns, Data};
use crate::document::{Block, Cell, introduce};
use crate::units;

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let Some(workload) = data.typical_workload() else { return Vec::new() };
    let is_near_linear =
        |one: &&AlgorithmRuns| one.info.is_some_and(|info| info.time.worst[0] <= 1);
    let (scalable, simple): (Vec<_>, Vec<_>) =
        data.main_forms().into_iter().partition(is_near_linear);

    let mut titles = vec!["Algorithm".to_owned()];
    titles.extend(simple.iter().map(|other| format!("Overtakes {} at>", other.name)));
    let row = |one: &&AlgorithmRuns| {
        let sizes = simple.iter().map(|other| crossover(one, other, workload).into());
        [Cell::from(one.name)].into_iter().chain(sizes).collect()
    };
    introduce(
        format!(
            "A simple loop beats a better bound until the inputs are long enough. This is the length L \
             from which each near-linear algorithm stays ahead, on two inputs of {workload}."
        ),
        Block::table(&titles, scalable.iter().map(row)).filter(|_| !simple.is_empty()),
    )
}

fn crossover(near_linear: &AlgorithmRuns, simple: &AlgorithmRuns, workload: &str) -> String {
    let results = Vec::from_iter(near_linear.by_length(workload).into_iter().filter_map(|run| {
        Some((units::count(run.point.size), run.nanos() < simple.at(run.point)?.nanos()))
    }));
    let lead_starts =
        results.iter().rposition(|(_, is_ahead)| !is_ahead).map_or(0, |last_loss| last_loss + 1);
    match (results.get(lead_starts), results.last()) {
        (Some((size, _)), _) if lead_starts == 0 => format!("{size} or less"),
        (Some((size, _)), _) => size.clone(),
        (None, Some((size, _))) => format!("beyond {size}"),
        (None, None) => "–".to_owned(),
    }
}
