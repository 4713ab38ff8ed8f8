//! The queries that look for what is copied among any number of inputs.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use lcsubstr_core::{Match, Occurrence, Symbol};

use super::longest_common;
use super::substrings::substrings;

/// Goes through every repeated substring, and keeps those that lose an occurrence on either side.
pub(super) fn maximal_repeats<S: Symbol>(
    inputs: &[&[S]],
    min_length: usize,
    holders: usize,
) -> Vec<Match> {
    let mut found = Vec::new();
    let mut to_check = Vec::from_iter(
        substrings(inputs, min_length).into_values().map(|places| (min_length, places)),
    );
    while let Some((length, places)) = to_check.pop() {
        if places.len() < 2 {
            continue;
        }
        let (mut by_symbol_before, mut by_symbol_after) =
            (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        for &place in &places {
            let text = inputs[place.input()];
            if let Some(before) = text[..place.start()].last() {
                by_symbol_before.entry(before).or_default().push(place);
            }
            if let Some(after) = text.get(place.start() + length) {
                by_symbol_after.entry(after).or_default().push(place);
            }
        }
        let mut extensions = by_symbol_before.values().chain(by_symbol_after.values());
        let held_by = BTreeSet::from_iter(places.iter().map(|place| place.input()));
        if extensions.all(|kept| kept.len() < places.len()) && held_by.len() >= holders {
            found.push(Match::at(length, places));
        }
        to_check.extend(by_symbol_after.into_values().map(|places| (length + 1, places)));
    }
    found.sort_by_key(|repeat| (Reverse(repeat.length()), repeat.occurrences()[0]));
    found
}

/// Solves each two inputs on their own.
pub(super) fn pairs<S: Symbol>(
    inputs: &[&[S]],
    min_length: usize,
    second_side: Option<usize>,
) -> Vec<Match> {
    let mut found = Vec::new();
    for a in 0..second_side.unwrap_or(inputs.len()) {
        for b in second_side.unwrap_or(a + 1)..inputs.len() {
            let longest = longest_common(&[inputs[a], inputs[b]]);
            let Some(longest) = longest.filter(|one| one.length() >= min_length) else { continue };
            let starts = longest.occurrences().iter().map(|place| place.start());
            let places =
                [a, b].into_iter().zip(starts).map(|(input, start)| Occurrence::new(input, start));
            let count = |text: usize, other: usize| {
                covered(inputs[text], &[inputs[other]], min_length)
                    .into_iter()
                    .filter(|&is| is)
                    .count()
            };
            found
                .push(Match::at(longest.length(), places).with_covered([count(a, b), count(b, a)]));
        }
    }
    found.sort_by_key(|pair| Reverse(pair.length()));
    found
}

pub(super) fn excluded<S: Symbol>(
    inputs: &[&[S]],
    templates: &[&[S]],
    min_length: usize,
) -> Vec<Match> {
    let mut found = Vec::new();
    for (input, text) in inputs.iter().enumerate() {
        let mut start = 0;
        for run in covered(text, templates, min_length).chunk_by(bool::eq) {
            found.extend(run[0].then(|| Match::at(run.len(), [Occurrence::new(input, start)])));
            start += run.len();
        }
    }
    found
}

/// For each symbol of `text`, whether it lies in a substring of `length` symbols that one of `others` holds.
fn covered<S: Symbol>(text: &[S], others: &[&[S]], length: usize) -> Vec<bool> {
    let (held, mut is_covered) = (substrings(others, length), vec![false; text.len()]);
    for (start, window) in text.windows(length).enumerate() {
        if held.contains_key(window) {
            is_covered[start..start + length].fill(true);
        }
    }
    is_covered
}
