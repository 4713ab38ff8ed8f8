//! DC3, or the skew algorithm (Kärkkäinen and Sanders, 2003).
//!
//! 1. Sort the *sample*: the suffixes at positions 1 and 2 modulo 3. Name their first three letters,
//!    and sort the suffixes of the text of those names, which is two thirds as long.
//! 2. Sort the rest, each of which is one letter followed by a sample suffix.
//! 3. Merge. Within two letters, any two suffixes both reach the sample, whose order is known.
//!
//! The time is T(n) = T(2n/3) + O(n) = O(n), and the recursion is logarithmically deep.

use lcsubstr_core::Probe;

use super::counting_sort::counting_sort;
use super::{Code, invert};
use crate::{Event, Position};

pub(super) fn sort<C: Code>(text: &[C], alphabet: usize, probe: &mut impl Probe) -> Vec<Position> {
    let length = text.len() as Position;
    // Letters count from 1 here, so that 0 can pad the end.
    let letter = |at: Position| text.get(at as usize).map_or(0, |letter| letter.index() + 1);
    probe.event(|| Event::text(text));

    let sampled = sort_sample(Sample::of(length), letter, alphabet + 1, probe);

    // The sample gives the order of what follows the first letter, so one pass on that letter is left.
    let by_successor = Vec::from_iter(sampled.iter().filter(|&at| at % 3 == 1).map(|at| at - 1));
    let rest = counting_sort(&by_successor, alphabet + 1, letter, probe);
    drop(by_successor);
    probe.event(|| Event::Halves(sampled.clone(), rest.clone()));

    // If the sample has the empty suffix, that comes first. It does not belong in the result.
    let sampled = sampled.strip_prefix(&[length]).unwrap_or(&sampled);
    probe.steps(text.len());
    let sa = merge(sampled, &rest, letter);
    probe.event(|| Event::Merged(sa.clone()));
    sa
}

/// The sample's positions, in the order of their suffixes.
fn sort_sample(
    sample: Sample,
    letter: impl Fn(Position) -> usize,
    alphabet: usize,
    probe: &mut impl Probe,
) -> Vec<Position> {
    let (names, distinct) = name_triples(sample, letter, alphabet, probe);
    probe.event(|| Event::Named(names.clone()));

    let order = if distinct == sample.size {
        invert(&names)
    } else {
        sort(&names, distinct as usize, probe)
    };
    order.into_iter().map(|index| sample.position(index)).collect()
}

/// Names each of the sample's triples by its rank among the distinct ones, and counts those.
fn name_triples(
    sample: Sample,
    letter: impl Fn(Position) -> usize,
    alphabet: usize,
    probe: &mut impl Probe,
) -> (Vec<u32>, u32) {
    let mut by_triple = Vec::from_iter(sample.positions());
    for offset in [2, 1, 0] {
        by_triple = counting_sort(&by_triple, alphabet, |at| letter(at + offset), probe);
    }

    probe.steps(by_triple.len());
    let mut names = vec![0u32; by_triple.len()];
    let (mut distinct, mut previous) = (0, [usize::MAX; 3]);
    for at in by_triple {
        let triple = [letter(at), letter(at + 1), letter(at + 2)];
        distinct += u32::from(triple != previous);
        names[sample.index(at)] = distinct - 1;
        previous = triple;
    }
    (names, distinct)
}

/// Merges two sorted lists, which together hold every suffix of the text that `letter` reads.
fn merge(
    mut sampled: &[Position],
    mut rest: &[Position],
    letter: impl Fn(Position) -> usize,
) -> Vec<Position> {
    let length = sampled.len() + rest.len();
    // The ranks within the sample count from 1, so that past the end of the text they can be 0.
    let mut ranks = vec![0u32; length + 2];
    for (rank, &at) in (1..).zip(sampled) {
        ranks[at as usize] = rank;
    }
    let after_one_letter = |at: Position| (letter(at), ranks[at as usize + 1]);
    let after_two_letters = |at: Position| (letter(at), after_one_letter(at + 1));

    let mut sa = Vec::with_capacity(length);
    while let (&[a, ..], &[b, ..]) = (sampled, rest) {
        // Compare letters up to where both suffixes go on in the sample, and then the ranks there.
        let is_a_smaller = match a % 3 {
            1 => after_one_letter(a) < after_one_letter(b),
            _ => after_two_letters(a) < after_two_letters(b),
        };
        sa.extend(if is_a_smaller { sampled.split_off_first() } else { rest.split_off_first() });
    }
    sa.extend(sampled.iter().chain(rest));
    sa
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

    fn positions(self) -> impl Iterator<Item = Position> {
        (0..self.size).map(move |index| self.position(index))
    }
}
