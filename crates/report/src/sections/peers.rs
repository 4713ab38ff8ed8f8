//! Our algorithms against other implementations.

use crate::data::{Data, distinct};
use crate::document::{Block, Cell, introduce};
use crate::peers::PeerComparison;
use crate::units;

pub(super) fn blocks(data: &Data) -> Vec<Block> {
    let row = |comparison: &PeerComparison| {
        let cells = [&comparison.inputs.0, &comparison.algorithm.0, &comparison.peer.0];
        let ratio =
            Cell::from(units::times(comparison.ratio())).strong_if(comparison.ratio() < 1.0);
        cells.into_iter().map(Cell::from).chain([ratio]).collect()
    };
    let titles = ["Inputs", "Ours", "Peer", "Peer's time ÷ ours>"];
    let losses = data.peer_comparisons.iter().filter(|comparison| comparison.ratio() < 1.0).count();
    let machines =
        distinct(data.peer_comparisons.iter().map(|comparison| comparison.machine.0.as_str()))
            .join("; ");
    introduce(
        format!(
            "A peer is another implementation: mostly someone else's library, and in some rows another of \
             our own. Both sides of a row ran in turns on the same inputs, on one thread unless the row \
             says otherwise, and gave the same result unless the peer solves another problem. Below 1× we lose: that is so in {losses} of {} rows, \
             in bold. The table has only ratios, since it was measured apart from the rest, by cargo \
             peers, on {machines}.",
            data.peer_comparisons.len()
        ),
        Block::table(&titles, data.peer_comparisons.iter().map(row)),
    )
}
