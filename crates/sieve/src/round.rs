//! A round: one pass against each other input, all at one threshold.
//!
//! A *stretch* is a range of the first input that occurs in every input so far. Each pass narrows
//! the stretches, and samples the first input only where some are left.

use std::cmp::Reverse;
use std::ops::Range;

use lcsubstr_core::Match;

use crate::budget::Flooded;
use crate::grid::Planner;
use crate::pass::{Context, Pass, Segment};
use crate::{Event, Unit};

type Stretch = Range<usize>;

pub(crate) enum Outcome {
    Found(Match),
    /// The answer is shorter than the threshold.
    Shorter {
        at_least: usize,
    },
}

/// Finds the answer if it has at least `threshold` symbols. `order` lists the inputs after the first.
pub(crate) fn round<U: Unit>(
    inputs: &[&[U]],
    order: &[usize],
    threshold: usize,
    planner: &Planner,
    context: &mut Context,
) -> Result<Outcome, Flooded> {
    let first = inputs[0];
    let mut stretches = Vec::from([Stretch { start: 0, end: first.len() }]);
    let mut segments: Vec<(usize, Segment)> = Vec::new();
    for &input in order {
        let (regions, other) = (union(&stretches), inputs[input]);
        let grid = planner.plan(threshold, [regions.iter().map(Range::len).sum(), other.len()]);
        context.report(|| Event::Pass { input, threshold, gram: grid.gram, steps: grid.steps });
        let found = Pass { first, regions: &regions, other, grid }.run(context)?;

        stretches = intersection(&stretches, &outermost(&found.segments), threshold);
        if stretches.is_empty() {
            return Ok(Outcome::Shorter {
                at_least: if order.len() == 1 { found.longest } else { 0 },
            });
        }
        if segments.len() + found.segments.len() > context.budget.fitting::<(usize, Segment)>() {
            return Err(Flooded);
        }
        segments.extend(found.segments.into_iter().map(|segment| (input, segment)));
    }

    let answer = stretches.into_iter().min_by_key(|stretch| Reverse(stretch.len()));
    let answer = answer.expect("the loop leaves a stretch");
    let mut starts = vec![usize::MAX; inputs.len()];
    starts[0] = answer.start;
    for (input, segment) in segments {
        if segment.first <= answer.start && answer.end <= segment.first + segment.length {
            starts[input] = starts[input].min(segment.other + (answer.start - segment.first));
        }
    }
    Ok(Outcome::Found(Match::new(answer.len(), starts)))
}

/// The segments' ranges that lie in no other. Their starts ascend, and so do their ends.
fn outermost(segments: &[Segment]) -> Vec<Stretch> {
    let range = |segment: &Segment| segment.first..segment.first + segment.length;
    let mut stretches: Vec<Stretch> = segments.iter().map(range).collect();
    stretches.sort_unstable_by_key(|stretch| (stretch.start, Reverse(stretch.end)));
    stretches.dedup_by(|later, kept| later.end <= kept.end);
    stretches
}

/// The outermost ranges of at least `threshold` symbols that lie in one of `a` and in one of `b`.
fn intersection(a: &[Stretch], b: &[Stretch], threshold: usize) -> Vec<Stretch> {
    let (mut a, mut b) = (a.iter().peekable(), b.iter().peekable());
    let (mut a_end, mut b_end) = (0, 0);
    let mut shared: Vec<Stretch> = Vec::new();
    while let Some(start) = a.peek().into_iter().chain(b.peek()).map(|next| next.start).min() {
        a_end = a.next_if(|next| next.start == start).map_or(a_end, |stretch| stretch.end);
        b_end = b.next_if(|next| next.start == start).map_or(b_end, |stretch| stretch.end);
        let end = a_end.min(b_end);
        if end >= start + threshold && shared.last().is_none_or(|last| end > last.end) {
            shared.push(start..end);
        }
    }
    shared
}

/// The stretches, with those that overlap merged.
fn union(stretches: &[Stretch]) -> Vec<Range<usize>> {
    let overlapping = stretches.chunk_by(|earlier, later| later.start < earlier.end);
    overlapping.map(|group| group[0].start..group[group.len() - 1].end).collect()
}
