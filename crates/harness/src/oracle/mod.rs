//! Answers straight from their definitions, sharing no code with any algorithm.

mod lists;
mod queries;
mod substrings;

use std::collections::BTreeMap;

use lcsubstr_core::{Match, Symbol};

pub use self::queries::answer;

/// The longest common substring of `inputs`. Meant for a few thousand symbols.
pub fn longest_common<S: Symbol>(inputs: &[&[S]]) -> Option<Match> {
    let lengths: Vec<usize> = (1..=inputs.iter().map(|input| input.len()).min()?).collect();
    let shared = lengths.partition_point(|&length| common_of_length(inputs, length).is_some());
    common_of_length(inputs, *lengths[..shared].last()?)
}

fn common_of_length<S: Symbol>(inputs: &[&[S]], length: usize) -> Option<Match> {
    let first_starts = |input| {
        let mut starts = BTreeMap::new();
        for (start, window) in <[S]>::windows(input, length).enumerate() {
            starts.entry(window).or_insert(start);
        }
        starts
    };
    let starts: Vec<_> = inputs.iter().copied().map(first_starts).collect();
    inputs[0].windows(length).find_map(|window| {
        let found: Option<Vec<usize>> = starts.iter().map(|map| map.get(window).copied()).collect();
        Some(Match::new(length, found?))
    })
}

/// Whether `found` names one place in each input, and the same symbols stand at all of them.
pub(crate) fn is_common<S: Symbol>(inputs: &[&[S]], found: &Match) -> bool {
    let text = |input: usize| inputs.get(input)?.get(found.range(input)?);
    found.occurrences().len() == inputs.len()
        && text(0).is_some_and(|text| !text.is_empty())
        && (1..inputs.len()).all(|input| text(input) == text(0))
}
