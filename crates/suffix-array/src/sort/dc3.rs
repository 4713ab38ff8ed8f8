//! DC3, or the skew algorithm (Kärkkäinen and Sanders, 2003).
//!
//! 1. Sort the *sample*: the suffixes at positions 1 and 2 modulo 3. Name their first three letters,
//!    and sort the suffixes of the text of those names, which is two thirds as long.
//! 2. Sort the rest, each of which is one letter followed by a sample suffix.
//! 3. Merge. Within two letters, any two suffixes both reach the sample, whose order is known.
//!
//! The time is T(n) = T(2n/3) + O(n) = O(n), and the recursion is logarithmically deep.

mod merge;

use lcsubstr_core::Probe;

use super::{Code, counting_sort, invert};
use crate::{Event, Position};

pub(super) fn sort<C: Code>(text: &[C], alphabet: usize, probe: &mut impl Probe) -> Vec<Position> {
    let length = text.len() as Position;
    // Letters count from 1 here, so that 0 can pad the end.
    let letter = |at: Position| text.get(at as usize).map_or(0, |letter| letter.index() + 1);
    probe.event(|| Event::text(text));

    let sampled = sort_sample(Sample::of(length), letter, alphabet + 1, probe);

    let by_successor = Vec::from_iter(sampled.iter().filter(|&at| at % 3 == 1).map(|at| at - 1));
    let rest = counting_sort(&by_successor, alphabet + 1, letter, probe);
    drop(by_successor);
    probe.event(|| Event::Halves(sampled.clone(), rest.clone()));

    // If the sample has the empty suffix, that comes first. It does not belong in the result.
    let sampled = sampled.strip_prefix(&[length]).unwrap_or(&sampled);
    probe.steps(text.len());
    let sa = merge::merge(sampled, &rest, letter);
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
    let (names, distinct) = if alphabet.saturating_pow(3) <= sample.size as usize {
        name_by_table(sample, letter, alphabet, probe)
    } else {
        name_by_sorting(sample, letter, alphabet, probe)
    };
    probe.event(|| Event::Named(names.clone()));

    let order = if distinct == sample.size {
        invert(&names)
    } else {
        sort(&names, distinct as usize, probe)
    };
    order.into_iter().map(|index| sample.position(index)).collect()
}

/// Names each of the sample's triples by its rank among the distinct ones, and counts those.
fn name_by_sorting(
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

/// The same, if a table can hold every possible triple. Then nothing has to be sorted.
fn name_by_table(
    sample: Sample,
    letter: impl Fn(Position) -> usize,
    alphabet: usize,
    probe: &mut impl Probe,
) -> (Vec<u32>, u32) {
    let number = |at| (letter(at) * alphabet + letter(at + 1)) * alphabet + letter(at + 2);
    let triples = Vec::from_iter(sample.positions().map(|at| number(at) as u32));

    // An entry first tells whether its triple occurs, and then how many smaller triples do.
    let mut table = vec![0; alphabet.pow(3)];
    probe.steps(2 * triples.len() + table.len());
    triples.iter().for_each(|&triple| table[triple as usize] = 1);
    let mut distinct = 0;
    for entry in &mut table {
        (*entry, distinct) = (distinct, distinct + *entry);
    }
    (triples.into_iter().map(|triple| table[triple as usize]).collect(), distinct)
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
