use std::cmp::Reverse;

use lcsubstr_core::query::Query;
use lcsubstr_core::{Error, Match, Occurrence, Symbol};

use super::lists;
use super::substrings::substrings;

/// The answer to `query`. Meant for a few hundred symbols.
///
/// # Panics
///
/// On a kind of query that is newer than this crate.
pub fn answer<S: Symbol>(query: &Query, inputs: &[&[S]]) -> Result<Vec<Match>, Error> {
    query.check(inputs.len())?;
    Ok(match *query {
        Query::Find => Vec::from_iter(super::longest_common(inputs)),
        Query::All => held_by(inputs, inputs.len()),
        Query::AtLeast { holders, ties } => {
            held_by(inputs, holders).into_iter().take(ties.limit()).collect()
        }
        Query::Search { ref pattern } => {
            let is_pattern =
                |window: &[S]| window.iter().map(|s| s.code()).eq(pattern.iter().copied());
            let found =
                substrings(inputs, pattern.len()).into_iter().filter(|(s, _)| is_pattern(s));
            found.map(|(_, places)| Match::at(pattern.len(), places)).collect()
        }
        Query::Repeat => {
            let repeats = longest(inputs, |places| Some(places.get(..2)?.to_vec()));
            repeats.into_iter().take(1).collect()
        }
        Query::Palindrome => {
            let is_palindrome = |window: &[S]| window.iter().eq(window.iter().rev());
            let leftmost = |length| {
                Some(Match::new(length, [inputs[0].windows(length).position(is_palindrome)?]))
            };
            Vec::from_iter((1..=inputs[0].len()).rev().find_map(leftmost))
        }
        Query::Matches { min_length, limit } => {
            let all = maximal_matches(inputs[0], inputs[1]).into_iter();
            let wanted = all.filter(|found| found.length() >= min_length);
            first_of(wanted.collect(), limit)
        }
        Query::MaximalRepeats { min_length, holders, limit } => {
            first_of(lists::maximal_repeats(inputs, min_length, holders), limit)
        }
        Query::Pairs { min_length, second_side, limit } => {
            first_of(lists::pairs(inputs, min_length, second_side), limit)
        }
        Query::Exclude { min_length, first_template } => {
            lists::excluded(&inputs[..first_template], &inputs[first_template..], min_length)
        }
        _ => panic!("the oracle does not know {query:?}"),
    })
}

fn first_of(mut matches: Vec<Match>, limit: Option<usize>) -> Vec<Match> {
    matches.truncate(limit.unwrap_or(usize::MAX));
    matches
}

/// The longest substrings whose occurrences `select` accepts, with those that it selects.
fn longest<S: Symbol>(
    inputs: &[&[S]],
    select: impl Fn(Vec<Occurrence>) -> Option<Vec<Occurrence>>,
) -> Vec<Match> {
    let of_length = |length| {
        let mut accepted =
            Vec::from_iter(substrings(inputs, length).into_values().filter_map(&select));
        accepted.sort();
        Vec::from_iter(accepted.into_iter().map(|places| Match::at(length, places)))
    };
    let lengths = Vec::from_iter(1..=inputs.iter().map(|input| input.len()).max().unwrap_or(0));
    match lengths.partition_point(|&length| !of_length(length).is_empty()) {
        0 => Vec::new(),
        length => of_length(length),
    }
}

fn held_by<S: Symbol>(inputs: &[&[S]], holders: usize) -> Vec<Match> {
    longest(inputs, |mut places| {
        places.dedup_by_key(|place| place.input());
        (places.len() >= holders).then_some(places)
    })
}

/// The unbroken runs of equal symbols along each diagonal.
fn maximal_matches<S: Symbol>(a: &[S], b: &[S]) -> Vec<Match> {
    let mut found = Vec::new();
    for (i, j) in (0..a.len()).map(|i| (i, 0)).chain((1..b.len()).map(|j| (0, j))) {
        let is_equal = Vec::from_iter(a[i..].iter().zip(&b[j..]).map(|(x, y)| x == y));
        let mut offset = 0;
        for run in is_equal.chunk_by(bool::eq) {
            found.extend(run[0].then_some((Reverse(run.len()), [i + offset, j + offset])));
            offset += run.len();
        }
    }
    found.sort_unstable();
    found.into_iter().map(|(Reverse(length), starts)| Match::new(length, starts)).collect()
}
