//! The sizes at which better bounds start to pay.

use crate::data::{Contender, Data};
use crate::document::{Block, Cell, introduce};
use crate::units;

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let Some(workload) = data.typical_workload() else { return Vec::new() };
    let is_near_linear =
        |one: &&Contender| one.subject.is_some_and(|subject| subject.time.worst[0] <= 1);
    let (scalable, simple): (Vec<_>, Vec<_>) =
        data.principals().into_iter().partition(is_near_linear);

    let mut titles = vec!["Algorithm".to_owned()];
    titles.extend(simple.iter().map(|other| format!("Overtakes {} at>", other.name)));
    let row = |one: &&Contender| {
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

fn crossover(challenger: &Contender, holder: &Contender, workload: &str) -> String {
    let races = Vec::from_iter(challenger.by_length(workload).into_iter().filter_map(|run| {
        Some((units::size(run.point.size), run.nanos() < holder.at(run.point)?.nanos()))
    }));
    let lead_starts =
        races.iter().rposition(|(_, is_ahead)| !is_ahead).map_or(0, |last_loss| last_loss + 1);
    match (races.get(lead_starts), races.last()) {
        (Some((size, _)), _) if lead_starts == 0 => format!("{size} or less"),
        (Some((size, _)), _) => size.clone(),
        (None, Some((size, _))) => format!("beyond {size}"),
        (None, None) => "–".to_owned(),
    }
}
