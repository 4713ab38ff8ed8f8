//! Our algorithms against other implementations.

use crate::Duel;
use crate::data::{Data, distinct};
use crate::document::{Block, Cell, introduce};
use crate::units;

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let row = |duel: &Duel| {
        let verdict = match duel.goal {
            Some(goal) if duel.ratio() < goal => {
                Cell::from(format!("{}, missed", units::times(goal))).strong_if(true)
            }
            Some(goal) => format!("{}, met", units::times(goal)).into(),
            None => "–".into(),
        };
        let [ours, theirs] =
            [duel.median_ns, duel.peer_median_ns].map(|nanos| units::time(nanos as f64));
        let cells = [
            &duel.inputs.0,
            &duel.algorithm.0,
            &ours,
            &duel.peer.0,
            &theirs,
            &units::times(duel.ratio()),
        ];
        cells.into_iter().map(Cell::from).chain([verdict]).collect()
    };
    let titles = ["Inputs", "Ours", "Time>", "Peer", "Time>", "Ratio>", "Goal"];
    let losses = data.duels.iter().filter(|duel| duel.ratio() < 1.0).count();
    let machines = distinct(data.duels.iter().map(|duel| duel.machine.0.as_str())).join("; ");
    introduce(
        format!(
            "Both sides of a row ran in turns on the same inputs, on one thread unless the row says \
             otherwise, and gave the same length. The ratio is the peer's median time over ours, so below \
             1 we lose: that is so in {losses} of {} rows. Measured apart from the rest, by cargo peers, \
             on {machines}.",
            data.duels.len()
        ),
        Block::table(&titles, data.duels.iter().map(row)),
    )
}
