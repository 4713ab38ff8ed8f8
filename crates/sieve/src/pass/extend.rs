//! Grows pairs of samples into matches.

use super::table::Table;
use super::{Context, Pass, Sample, Segment};
use crate::budget::{Flooded, PAIR, SEGMENT, comparing};
use crate::grams::Side;
use crate::kernels::prefetch;
use crate::{Event, Unit, threads};

/// How many samples ahead the symbols are fetched.
const LOOKAHEAD: usize = 8;

/// What a pass found.
#[derive(Debug, Default)]
pub(crate) struct Found {
    /// The matches that reach the threshold.
    pub(crate) segments: Vec<Segment>,
    /// The length of the longest match seen, even if it is below the threshold.
    pub(crate) longest: usize,
    /// A thread cannot reach the probe, so its events wait here.
    details: Vec<Event>,
}

impl Found {
    /// Takes note of a match, and returns the effort of that.
    #[inline]
    pub(super) fn note(&mut self, segment: Segment, threshold: usize) -> u64 {
        self.longest = self.longest.max(segment.length);
        if segment.length < threshold {
            return 0;
        }
        self.segments.push(segment);
        SEGMENT
    }

    pub(super) fn absorb(&mut self, mut more: Self) {
        self.longest = self.longest.max(more.longest);
        if self.segments.is_empty() {
            self.segments = more.segments;
        } else {
            self.segments.append(&mut more.segments);
        }
    }
}

impl<U: Unit> Pass<'_, U> {
    pub(super) fn extend_pairs(
        &self,
        side: &Side<U>,
        firsts: &[Sample],
        others: &Table,
        pairs: u64,
        context: &mut Context,
    ) -> Result<Found, Flooded> {
        let threads = context.threads_for(pairs.saturating_mul(PAIR) as usize);
        let (kernels, allowed) = (context.tuning.kernels, context.budget.effort_left());
        let room = context.budget.room_for::<Segment>(SEGMENT, threads);
        let (period, threshold) = (self.grid.period(), self.grid.threshold);
        let tells_details = context.tuning.tells_details;

        let parts = threads::split(firsts.len(), threads, |part| {
            let (mut found, mut effort) = (Found::default(), 0);
            for index in part {
                if let Some(later) = firsts.get(index + LOOKAHEAD)
                    && let Some(partner) = others.candidates(later.hash).first()
                {
                    self.prefetch_around(later.start, partner.start);
                }
                let Sample { hash, start: i } = firsts[index];
                let region = side.region_at(i);
                let before = &self.first[region.start.max(i.saturating_sub(period))..i];
                let after = &self.first[i..region.end];
                for partner in others.candidates(hash) {
                    effort += PAIR;
                    if partner.hash != hash {
                        continue;
                    }
                    let j = partner.start;
                    let left = kernels.common_suffix(before, &self.other[..j]);
                    effort += comparing::<U>(left);
                    // Otherwise the pair one period earlier lies in the same match, and reports it.
                    let right =
                        (left < period).then(|| kernels.common_prefix(after, &self.other[j..]));
                    if tells_details {
                        found.details.push(Event::Extended { starts: [i, j], left, right });
                    }
                    if let Some(right) = right {
                        let segment =
                            Segment { first: i - left, other: j - left, length: left + right };
                        effort += comparing::<U>(right) + found.note(segment, threshold);
                    }
                    if effort > allowed || found.segments.len() > room {
                        return (Err(Flooded), effort);
                    }
                }
            }
            (Ok(found), effort)
        });

        let mut found = Found::default();
        for (part, effort) in parts {
            context.budget.spend_effort(effort)?;
            let mut part = part?;
            part.details.drain(..).for_each(|event| context.report(|| event));
            found.absorb(part);
        }
        Ok(found)
    }

    #[inline]
    fn prefetch_around(&self, i: usize, j: usize) {
        let reach = 32 / size_of::<U>();
        for (text, start) in [(self.first, i), (self.other, j)] {
            prefetch(text, start.wrapping_sub(reach));
            prefetch(text, start + reach);
        }
    }
}
