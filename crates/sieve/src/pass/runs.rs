//! Periodic text, taken a run at a time.
//!
//! Within `ababab…` every sample equals many others, yet two runs of the same root need only three
//! diagonals. A match leaves both runs only where their ends line up. A substring that stays inside
//! them first occurs within one period of each start, since otherwise it also stands a period
//! earlier. That leaves the diagonal that aligns the ends, and the two nearest to aligning the starts.

use std::ops::Range;

use super::extend::Found;
use super::table::Table;
use super::{Context, Pass, Sample, Segment};
use crate::Unit;
use crate::budget::{Flooded, PAIR, SEGMENT, comparing};
use crate::grams::{Side, hash};

/// A range with a period that cannot be extended, and that holds the period at least twice.
#[derive(Clone, Debug)]
pub(super) struct Run {
    span: Range<usize>,
    /// The first occurrence of the least rotation of the period.
    root: Range<usize>,
}

/// Removes the periodic samples, and returns the runs that they lie in.
///
/// Whether a sample is periodic depends on its gram alone, so partners are treated alike.
pub(super) fn take_runs<U: Unit>(
    side: &Side<U>,
    samples: &mut Vec<Sample>,
    context: &mut Context,
) -> Result<Vec<Run>, Flooded> {
    let (text, kernels) = (side.text, context.tuning.kernels);
    let (mut runs, mut effort) = (Vec::<Run>::new(), 0);
    samples.retain(|&Sample { start, .. }| {
        if runs.last().is_some_and(|run| start + side.gram <= run.span.end) {
            return false;
        }
        effort += PAIR + side.gram as u64 / 4;
        let Some(period) = short_period(&text[start..start + side.gram]) else { return true };

        let region = side.region_at(start);
        let left = kernels.common_suffix(&text[region.start..start], &text[..start + period]);
        let right = kernels.common_prefix(&text[start + period..region.end], &text[start..]);
        let span = start - left..start + period + right;
        let rotations = (span.start..span.start + period).map(|start| start..start + period);
        let root = rotations.min_by_key(|root| &text[root.clone()]).expect("a period is not empty");
        effort += comparing::<U>(span.len()) + PAIR * period as u64;
        runs.push(Run { span, root });
        false
    });
    context.budget.spend_effort(effort)?;
    Ok(runs)
}

/// The least period of `gram`, if the gram holds it at least twice.
fn short_period<U: Unit>(gram: &[U]) -> Option<usize> {
    let is_period = |&period: &usize| {
        // The cheap test first, and without a branch of its own: it nearly always fails.
        let last = gram.len() - 1;
        let middle = last / 2;
        (gram[0] == gram[period])
            & (gram[last] == gram[last - period])
            & (gram[middle] == gram[middle + period])
            && gram[period..] == gram[..gram.len() - period]
    };
    (1..=gram.len() / 2).find(is_period)
}

impl<U: Unit> Pass<'_, U> {
    pub(super) fn match_runs(
        &self,
        side: &Side<U>,
        first_runs: &[Run],
        other_runs: &[Run],
        context: &mut Context,
    ) -> Result<Found, Flooded> {
        let by_root = |text: &[U], runs: &[Run]| -> Vec<Sample> {
            let root_hash = |run: &Run| hash(bytemuck::cast_slice(&text[run.root.clone()]));
            let sample = |(start, run)| Sample { hash: root_hash(run), start };
            runs.iter().enumerate().map(sample).collect()
        };
        let firsts = by_root(self.first, first_runs);
        let table = Table::new(&by_root(self.other, other_runs));
        if table.count_pairs(&firsts).saturating_mul(8 * PAIR) > context.budget.effort_left() {
            return Err(Flooded);
        }

        let (mut found, kernels) = (Found::default(), context.tuning.kernels);
        let room = context.budget.room_for::<Segment>(SEGMENT, 1);
        for (a, probe) in first_runs.iter().zip(firsts) {
            let region = side.region_at(a.span.start);
            for b in table.candidates(probe.hash).iter().map(|found| &other_runs[found.start]) {
                let mut effort = PAIR;
                if self.first[a.root.clone()] == self.other[b.root.clone()] {
                    for Segment { first: i, other: j, length } in overlaps(a, b) {
                        let (before, after) = (region.start..i, i + length..region.end);
                        let left = kernels.common_suffix(&self.first[before], &self.other[..j]);
                        let right =
                            kernels.common_prefix(&self.first[after], &self.other[j + length..]);
                        let length = left + length + right;
                        let segment = Segment { first: i - left, other: j - left, length };
                        effort += 3 * PAIR + comparing::<U>(left + right);
                        effort += found.note(segment, self.grid.threshold);
                    }
                }
                context.budget.spend_effort(effort)?;
                if found.segments.len() > room {
                    return Err(Flooded);
                }
            }
        }
        Ok(found)
    }
}

/// Where two runs of the same root overlap, on the diagonals that matter.
fn overlaps(a: &Run, b: &Run) -> impl Iterator<Item = Segment> {
    let period = a.root.len();
    let [a_lead, b_lead] = [a, b].map(|run| run.root.start - run.span.start);
    let [a_length, b_length] = [a, b].map(|run| run.span.len());
    // Skipping this much of `a` puts it in phase with the start of `b`.
    let a_skip = (a_lead + period - b_lead) % period;
    let ends = (a_length.saturating_sub(b_length), b_length.saturating_sub(a_length));
    let skips = [
        Some((a_skip, 0)),
        (a_skip > 0).then_some((0, period - a_skip)),
        // Ends less than a period apart are aligned by one of the above.
        (ends.0 + ends.1 >= period && (ends.0 + b_lead) % period == (ends.1 + a_lead) % period)
            .then_some(ends),
    ];
    skips.into_iter().flatten().map(move |(a_skip, b_skip)| Segment {
        first: a.span.start + a_skip,
        other: b.span.start + b_skip,
        length: (a_length - a_skip).min(b_length - b_skip),
    })
}
