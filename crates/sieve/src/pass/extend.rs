//! Grows pairs of samples into matches.

use super::segments::{Segment, Segments};
use super::table::Table;
use crate::budget::{Flooded, PAIR_EFFORT, SEGMENT_EFFORT, comparison_effort};
use crate::context::Context;
use crate::grams::{Sample, Side};
use crate::grid::Grid;
use crate::kernels::prefetch;
use crate::raw_symbol::RawSymbol;
use crate::{Event, threads};

/// How many samples ahead the symbols are fetched.
const LOOKAHEAD: usize = 8;

/// Compares the symbols to the left and to the right of each pair of one of `firsts` and an equal
/// sample in `others`. There are about `pairs` of them.
pub(super) fn extend_pairs<S: RawSymbol>(
    [side, other_side]: &[Side<S>; 2],
    grid: Grid,
    firsts: &[Sample],
    others: &Table,
    pairs: u64,
    context: &mut Context,
) -> Result<Segments, Flooded> {
    let (first, other) = (side.text, other_side.text);
    let threads = context.threads_for(pairs.saturating_mul(PAIR_EFFORT) as usize);
    let (kernels, allowed) = (context.tuning.kernels, context.budget.effort_left());
    let room = context.budget.room_for::<Segment>(SEGMENT_EFFORT, threads);
    let (period, threshold) = (grid.period(), grid.threshold);
    let reports_details = context.tuning.reports_details;

    let parts = threads::split(firsts.len(), threads, |part| {
        let (mut found, mut effort) = (Segments::default(), 0);
        for index in part {
            if let Some(later) = firsts.get(index + LOOKAHEAD)
                && let Some(partner) = others.candidates(later.hash).first()
            {
                prefetch_around([(first, later.start), (other, partner.start)]);
            }
            let Sample { hash, start: i } = firsts[index];
            let region = side.region_at(i);
            let before = &first[region.start.max(i.saturating_sub(period))..i];
            let after = &first[i..region.end];
            let partners = others.candidates(hash);
            for (number, partner) in partners.iter().enumerate() {
                if let Some(later) = partners.get(number + LOOKAHEAD) {
                    prefetch_around([(other, later.start)]);
                }
                effort += PAIR_EFFORT;
                if partner.hash != hash {
                    continue;
                }
                let j = partner.start;
                let left = kernels.common_suffix(before, &other[..j]);
                effort += comparison_effort::<S>(left);
                // A match holds a pair every `period` symbols. If it reaches that far to the left,
                // an earlier pair reports it, and extending this one too would be quadratic.
                let right = (left < period).then(|| kernels.common_prefix(after, &other[j..]));
                if reports_details {
                    found.details.push(Event::Extended { starts: [i, j], left, right });
                }
                if let Some(right) = right {
                    let segment =
                        Segment { first: i - left, other: j - left, length: left + right };
                    effort += comparison_effort::<S>(right) + found.add(segment, threshold);
                }
                if effort > allowed || found.segments.len() > room {
                    return (Err(Flooded), effort);
                }
            }
        }
        (Ok(found), effort)
    });

    let mut found = Segments::default();
    for (part, effort) in parts {
        context.budget.spend_effort(effort)?;
        let mut part = part?;
        part.details.drain(..).for_each(|event| context.report(|| event));
        found.merge(part);
    }
    Ok(found)
}

#[inline]
fn prefetch_around<S, const N: usize>(places: [(&[S], usize); N]) {
    let reach = 32 / size_of::<S>();
    for (text, start) in places {
        prefetch(text, start.wrapping_sub(reach));
        prefetch(text, start + reach);
    }
}
