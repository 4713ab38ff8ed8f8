//! The queries that go through narrowing, and the two short cuts that need no sampling.

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_harness::samples::all_strings;
use lcsubstr_harness::workload::{Workload, planted};
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};

use super::cross_check::{any_tuning, noise, pick};
use super::*;
use crate::Sieve;

/// The sieve's events, on the way to the same answer as the suffix array's.
#[track_caller]
fn check<S: Symbol>(
    query: &Query,
    inputs: &[Vec<S>],
    tuning: Tuning,
    limits: Limits,
) -> Vec<Event> {
    let (ours, classic) = match query {
        Query::Repeat => (Solver::repeat::<Sieve>(), Solver::repeat::<ViaSuffixArray>()),
        Query::AtLeast { .. } => {
            (Solver::at_least::<Sieve>(), Solver::at_least::<ViaSuffixArray>())
        }
        Query::Matches { .. } => (Solver::matches::<Sieve>(), Solver::matches::<ViaSuffixArray>()),
        Query::Pairs { .. } => (Solver::pairs::<Sieve>(), Solver::pairs::<ViaSuffixArray>()),
        Query::Exclude { .. } => (Solver::exclude::<Sieve>(), Solver::exclude::<ViaSuffixArray>()),
        Query::Search { .. } => (Solver::search::<Sieve>(), Solver::search::<ViaSuffixArray>()),
        _ => (Solver::maximal_repeats::<Sieve>(), Solver::maximal_repeats::<ViaSuffixArray>()),
    };
    let (inputs, mut log) = (slices(inputs), EventLog::default());
    CHOSEN_TUNING.set(Some(tuning));
    let answer = ours.ask_probed(query, &inputs, limits, &mut log);
    CHOSEN_TUNING.set(None);
    assert!(answer == classic.ask(query, &inputs), "{query:?}, {tuning:?}");
    log.events().to_vec()
}

/// Inputs of noise, with a few passages of about `length` symbols copied into them here and there.
fn with_copies(length: usize, random: &mut Random) -> Vec<Vec<u8>> {
    let alphabet = pick(&[2, 4, 26, 255], random);
    let mut passages = Vec::from(
        [length - 1, length, length, length + 1, 3 * length].map(|n| noise(alphabet, n, random)),
    );
    passages.push(noise(alphabet, 3, random).repeat(length / 2));
    passages.truncate(random.random_range(1..=passages.len()));
    let most_noise = pick(&[3, 300, 3000], random);
    let input = |random: &mut Random| {
        let mut text = Vec::new();
        for _ in 0..random.random_range(0..4) {
            text.extend(noise(alphabet, random.random_range(0..most_noise), random));
            text.extend(&passages[random.random_range(0..passages.len())]);
        }
        text.extend(noise(alphabet, pick(&[0, 1, most_noise], random), random));
        text
    };
    (0..pick(&[2, 3, 5, 9], random)).map(|_| input(random)).collect()
}

#[test]
fn every_query_on_copied_passages_and_on_every_workload() {
    let mut narrowed_to_a_part = 0;
    for seed in 0..1500 {
        let random = &mut Random::seed_from_u64(seed);
        let min_length = pick(&[2, 5, 9, 16, 31, 64, 100, 257, 512, 700], random);
        let inputs = match seed % 4 {
            0 => pick(Workload::ALL, random).generate(3, random.random_range(1..1000), seed),
            _ => with_copies(min_length, random),
        };
        let (holders, divide) =
            (random.random_range(1..=inputs.len()), random.random_range(0..=inputs.len()));
        let limit = pick(&[None, Some(1), Some(2), Some(30)], random);
        let second_side = pick(&[None, Some(divide)], random);
        let (whole, two) = ([inputs.concat()], &inputs[..2]);
        for (query, inputs) in [
            (Query::Repeat, &whole[..]),
            (Query::AtLeast { holders, ties: pick(&[Ties::First, Ties::All], random) }, &inputs),
            (Query::MaximalRepeats { min_length, holders, limit }, &inputs),
            (Query::Pairs { min_length, second_side, limit }, &inputs),
            (Query::Exclude { min_length, first_template: divide }, &inputs),
            (Query::Matches { min_length: min_length.max(9), limit }, two),
        ] {
            let (tuning, limits) = (any_tuning(random), on_threads(pick(&[1, 1, 2, 5], random)));
            let events = match seed % 3 {
                0 => {
                    let widen =
                        |input: &Vec<u8>| input.iter().map(|&byte| u32::from(byte) << 16).collect();
                    check(
                        &query,
                        &inputs.iter().map(widen).collect::<Vec<Vec<u32>>>(),
                        tuning,
                        limits,
                    )
                }
                _ => check(&query, inputs, tuning, limits),
            };
            let is_a_part = |event: &Event| matches!(*event, Event::Narrowed { symbols, .. } if (1..whole[0].len() / 2).contains(&symbols));
            narrowed_to_a_part += usize::from(events.iter().any(is_a_part));
        }
    }
    assert!(narrowed_to_a_part > 800, "only {narrowed_to_a_part} runs tested narrowing");
}

#[test]
fn little_is_left_of_inputs_that_share_little() {
    let inputs = planted(1000, 4, 200_000, 1);
    for (query, inputs) in [
        (Query::Repeat, &[inputs.concat()][..]),
        (Query::AtLeast { holders: 3, ties: Ties::All }, &inputs),
        (Query::MaximalRepeats { min_length: 50, holders: 1, limit: Some(100) }, &inputs),
        (Query::Pairs { min_length: 200, second_side: None, limit: None }, &inputs),
        (Query::Exclude { min_length: 200, first_template: 3 }, &inputs),
    ] {
        let events = check(&query, inputs, Tuning::default(), on_threads(1));
        let is_small =
            matches!(events[..], [.., Event::Narrowed { symbols: ..8000, .. }, Event::Fallback]);
        assert!(is_small, "{query:?}: {events:?}");
    }
}

/// A threshold just above the answer can leave one copy of a passage without the other.
#[test]
fn an_attempt_that_finds_little_does_not_lead_to_sorting_everything() {
    for seed in 0..20 {
        let random = &mut Random::seed_from_u64(seed);
        let mut text = noise(4, 600_000, random);
        for copy in 0..20 {
            let from = copy * 30_000;
            text.copy_within(from..from + random.random_range(100..3000), from + 15_000);
        }
        let events = check(&Query::Repeat, &[text], Tuning::default(), on_threads(1));
        let is_small =
            matches!(events[..], [.., Event::Narrowed { symbols: ..120_000, .. }, Event::Fallback]);
        assert!(is_small, "{events:?}");
    }
}

#[test]
fn a_pattern_at_every_place_around_the_blocks_of_the_search() {
    for &workload in Workload::ALL {
        let text = workload.generate(1, 1100, 1).concat();
        for end in (1..text.len()).step_by(7) {
            let pattern = &text[end.saturating_sub([1, 2, 3, 40, 300][end % 5])..end];
            let inputs = [text[..end].to_vec(), text.clone()];
            check(&Query::search(pattern), &inputs, Tuning::default(), on_threads(1));
        }
    }
}

#[test]
fn the_length_alone_is_that_of_the_substring() {
    let check = |a: &[u8], b: &[u8]| {
        let right = ViaSuffixArray.find_all(&[a, b]).unwrap().first().map_or(0, Match::length);
        assert_eq!(Sieve.length(a, b), Ok(right), "{a:?}, {b:?}");
        let widen = |text: &[u8]| {
            Vec::from_iter(text.iter().map(|&byte| u32::from(byte) << (byte % 3 * 8)))
        };
        assert_eq!(Sieve.length(&widen(a), &widen(b)), Ok(right), "wide {a:?}, {b:?}");
    };
    let strings = all_strings(2, 5);
    strings.iter().for_each(|a| strings.iter().for_each(|b| check(a, b)));
    for length in 1..=300 {
        let random = &mut Random::seed_from_u64(length as u64);
        for alphabet in [1, 2, 26, 255] {
            let a = noise(alphabet, length, random);
            check(&a, &noise(alphabet, random.random_range(1..3000), random));
            // A match must not run from the end of the ring into its start.
            check(&a, &a.repeat(3));
            check(&[&a[..], &[255]].concat(), &[&a[1..], &[255; 40], &a].concat());
        }
        check(&noise(255, length, random), &Vec::from_iter(0..=255));

        // The second of two passages is longer by one, and so only just within reach of the sparser lookups.
        let a = noise(200, 14 * length, random);
        let passage =
            |start: usize, length: usize| a.get(start..start + length).unwrap_or_default();
        let (gap, shared) = (noise(200, 300 + length, random), 4 + length % 9);
        check(&a, &[passage(0, shared), &gap, passage(length, shared + 1)].concat());
    }
}
