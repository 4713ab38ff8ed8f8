//! Finds the samples whose gram occurs as widely as the query needs.
//!
//! Samples with one hash form a group, and a group only counts in how many different inputs it occurs.
//! For some queries that is sides or positions instead; see [`Sharing`]. So a gram that occurs `c`
//! times costs `c` steps here, where a pass would follow up `c²` pairs.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::samples::Buckets;
use crate::parts::Parts;
use crate::sharing::Sharing;
use crate::threads;

struct Group {
    hash: u64,
    /// The different inputs, sides or positions that have a sample of the group.
    count: usize,
    /// Where the next input, side or position starts. A sample before that adds nothing to the count.
    next_from: usize,
}

const EMPTY: u32 = u32::MAX;

/// For each cell of `cell_width` positions, whether a sample of a large enough group starts in it.
pub(super) fn shared_cells(
    samples: &[Buckets],
    parts: &Parts,
    sharing: Sharing,
    cell_width: usize,
) -> Vec<bool> {
    let boundaries = match sharing {
        Sharing::Twice => Vec::new(),
        Sharing::BothSides(second) => vec![parts.start_of_input(second)],
        Sharing::Inputs(_) => {
            let mut starts = Vec::from_iter(parts.iter().map(|(part, start)| (part.input, start)));
            starts.dedup_by_key(|&mut (input, _)| input);
            starts.into_iter().skip(1).map(|(_, start)| start).collect()
        }
    };
    let boundary_after = |position: usize| match sharing {
        Sharing::Twice => position + 1,
        _ => {
            let next = boundaries.partition_point(|&start| start <= position);
            boundaries.get(next).copied().unwrap_or(usize::MAX)
        }
    };

    let cells = Vec::from_iter((0..=parts.length() / cell_width).map(|_| AtomicBool::new(false)));
    let mark_buckets = |buckets: std::ops::Range<usize>| {
        // This hash table holds indices into `groups`.
        let (mut slots, mut groups, mut group_of_sample) =
            (Vec::new(), Vec::<Group>::new(), Vec::new());
        for bucket in buckets {
            let lists = samples.iter().map(|of_thread| -> &Vec<_> { &of_thread[bucket] });
            let mask = (3 * lists.clone().map(Vec::len).sum::<usize>()).next_power_of_two() - 1;
            slots.clear();
            slots.resize(mask + 1, EMPTY);
            groups.clear();
            group_of_sample.clear();

            for sample in lists.clone().flatten() {
                let mut slot = sample.hash as usize & mask;
                while slots[slot] != EMPTY && groups[slots[slot] as usize].hash != sample.hash {
                    slot = (slot + 1) & mask;
                }
                if slots[slot] == EMPTY {
                    slots[slot] = groups.len() as u32;
                    groups.push(Group { hash: sample.hash, count: 0, next_from: 0 });
                }
                let group = &mut groups[slots[slot] as usize];
                if sample.start >= group.next_from {
                    group.count += 1;
                    group.next_from = boundary_after(sample.start);
                }
                group_of_sample.push(slots[slot]);
            }
            for (sample, &group) in lists.flatten().zip(&group_of_sample) {
                if groups[group as usize].count >= sharing.least_count() {
                    cells[sample.start / cell_width].store(true, Relaxed);
                }
            }
        }
    };
    threads::split(samples[0].len(), samples.len(), mark_buckets).for_each(drop);
    cells.into_iter().map(AtomicBool::into_inner).collect()
}
