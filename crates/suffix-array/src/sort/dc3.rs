//! DC3, or the skew algorithm (Kärkkäinen and Sanders, 2003).
//!
//! 1. Sort the *sample*: the suffixes at positions 1 and 2 modulo 3. Name their first three letters,
//!    and sort the suffixes of the text of those names, which is two thirds as long.
//! 2. Sort the rest, each of which is one letter followed by a sample suffix.
//! 3. Merge. Within two letters, any two suffixes both reach the sample, whose order is known.
//!
//! The time is T(n) = T(2n/3) + O(n) = O(n), and the recursion is logarithmically deep.

use lcsubstr_core::Probe;

use super::{Code, counting_sort, invert};
use crate::{Event, Position};

pub(super) fn sort<C: Code>(text: &[C], alphabet: usize, probe: &mut impl Probe) -> Vec<Position> {
    let length = text.len() as Position;
    // Letters count from 1 here, so that 0 can pad the end.
    let letter = |at: Position| text.get(at as usize).map_or(0, |letter| letter.index() + 1);
    let sample = Sample::of(length);
    probe.event(|| Event::text(text));

    let sample_order = sort_sample(sample, letter, alphabet + 1, probe);
    let sample_rank = invert(&sample_order);
    let rank = |at: Position| (at < length).then(|| sample_rank[sample.index(at)]);
    let sampled = || sample_order.iter().map(|&index| sample.position(index));

    let by_successor: Vec<Position> = sampled().filter(|at| at % 3 == 1).map(|at| at - 1).collect();
    let rest = counting_sort(&by_successor, alphabet + 1, letter, probe);
    drop(by_successor);
    probe.event(|| Event::Halves(sampled().collect(), rest.clone()));

    let precedes = |a: Position, b: Position| match a % 3 {
        1 => (letter(a), rank(a + 1)) < (letter(b), rank(b + 1)),
        _ => (letter(a), letter(a + 1), rank(a + 2)) < (letter(b), letter(b + 1), rank(b + 2)),
    };
    probe.steps(text.len());
    let mut sa = Vec::with_capacity(text.len());
    let mut rest = rest.into_iter().peekable();
    for suffix in sampled().filter(|&at| at < length) {
        sa.extend(std::iter::from_fn(|| rest.next_if(|&other| !precedes(suffix, other))));
        sa.push(suffix);
    }
    sa.extend(rest);
    probe.event(|| Event::Merged(sa.clone()));
    sa
}

/// The sample's indices, in the order of their suffixes.
fn sort_sample(
    sample: Sample,
    letter: impl Fn(Position) -> usize,
    alphabet: usize,
    probe: &mut impl Probe,
) -> Vec<u32> {
    let mut by_triple: Vec<Position> = (0..sample.size).map(|i| sample.position(i)).collect();
    for offset in [2, 1, 0] {
        by_triple = counting_sort(&by_triple, alphabet, |at| letter(at + offset), probe);
    }

    probe.steps(by_triple.len());
    let mut names = vec![0u32; by_triple.len()];
    let (mut distinct, mut previous) = (0, None);
    for at in by_triple {
        let triple = Some([letter(at), letter(at + 1), letter(at + 2)]);
        distinct += u32::from(triple != previous);
        names[sample.index(at)] = distinct - 1;
        previous = triple;
    }

    probe.event(|| Event::Named(names.clone()));
    if distinct == sample.size { invert(&names) } else { sort(&names, distinct as usize, probe) }
}

/// Numbers the sample: first the positions 1, 4, 7, …, then 2, 5, 8, ….
#[derive(Clone, Copy)]
struct Sample {
    /// How many are 1 modulo 3. They may include the empty suffix, so that the last one's triple
    /// holds padding, is unique, and stops any comparison from running on into the second group.
    first_group: u32,
    size: u32,
}

impl Sample {
    fn of(length: u32) -> Self {
        let first_group = length.div_ceil(3);
        Self { first_group, size: first_group + length / 3 }
    }

    fn index(self, position: Position) -> usize {
        (position / 3 + (position % 3 - 1) * self.first_group) as usize
    }

    fn position(self, index: u32) -> Position {
        if index < self.first_group { 3 * index + 1 } else { 3 * (index - self.first_group) + 2 }
    }
}
