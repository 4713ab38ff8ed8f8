//! Each kind of input takes the path meant for it, under the tuning that users get.

use lcsubstr_harness::workload::{Workload, planted};

use super::*;

const SIZE: usize = 200_000;

fn usual_events(inputs: &[Vec<u8>]) -> Vec<Event> {
    events(inputs, &Tuning::default())
}

/// The Fibonacci word, cut short by a defect every few hundred symbols: everything matches a little.
fn flooding() -> Vec<Vec<u8>> {
    let mut inputs = Workload::Fibonacci.generate(2, SIZE, 1);
    for (input, defect) in inputs.iter_mut().zip(*b"xy") {
        input.iter_mut().step_by(499).for_each(|symbol| *symbol = defect);
    }
    inputs
}

#[test]
fn a_shared_prefix_and_short_inputs_need_no_pass() {
    assert_eq!(usual_events(&Workload::Unary.generate(3, SIZE, 1)), [Event::Prefix]);
    assert_eq!(usual_events(&Workload::RandomDna.generate(3, 319, 1)), [Event::Diagonals]);
}

#[test]
fn friendly_inputs_never_flood() {
    for workload in Workload::ALL.iter().filter(|workload| !workload.is_hostile()) {
        let events = usual_events(&workload.generate(2, SIZE, 1));
        assert!(!events.contains(&Event::Flooded), "{workload:?}: {events:?}");
        assert!(matches!(events[0], Event::Pass { .. }));
    }
}

/// The report counts on these two to show the sieve at its worst.
#[test]
fn a_log_and_a_cut_fibonacci_word_flood() {
    for workload in [Workload::ServerLog, Workload::CutFibonacci] {
        let events = usual_events(&workload.generate(2, 1 << 20, 1));
        assert!(events.contains(&Event::Flooded), "{workload:?}: {events:?}");
    }
}

#[test]
fn the_first_input_to_fail_ends_a_round() {
    let events = usual_events(&planted(1000, 5, SIZE, 1));
    let with = |wanted| {
        events.iter().filter(move |e| matches!(e, Event::Pass { input, .. } if *input == wanted))
    };
    assert!(with(1).count() > 1);
    assert_eq!([2, 3, 4].map(|input| with(input).count()), [1, 1, 1]);
}

#[test]
fn periodic_inputs_are_taken_as_runs() {
    let runs_of_999 = [vec![b'a'; 999], vec![b'b']].concat().repeat(SIZE / 1000);
    for inputs in [Workload::Periodic.generate(2, SIZE, 1), vec![vec![b'a'; SIZE], runs_of_999]] {
        let events = usual_events(&inputs);
        assert!(events.iter().any(|event| matches!(event, Event::Runs { .. })), "{events:?}");
        assert!(!events.contains(&Event::Fallback), "{events:?}");
    }
}

#[test]
fn a_flood_of_boilerplate_is_narrowed_to_the_shared_passage() {
    let mut inputs = Workload::RandomLetters.generate(2, SIZE, 1);
    let (boilerplate, shared) = (inputs[0][..90].to_vec(), inputs[0][1000..1400].to_vec());
    for input in &mut inputs {
        input.chunks_exact_mut(120).for_each(|line| line[..90].copy_from_slice(&boilerplate));
        input[5000..5400].copy_from_slice(&shared);
    }
    let events = usual_events(&inputs);
    let is_small =
        matches!(events[..], [.., Event::Narrowed { symbols: ..4000, .. }, Event::Fallback]);
    assert!(events.contains(&Event::Flooded) && is_small, "{events:?}");
}

#[test]
fn a_lasting_flood_goes_to_the_fallback() {
    let events = usual_events(&flooding());
    assert!(events.contains(&Event::Flooded) && events.ends_with(&[Event::Fallback]), "{events:?}");
}

#[test]
fn a_fallback_that_does_not_fit_is_an_error() {
    let within = |bytes: usize| Limits::default().with_max_bytes(bytes as u64);
    let (inputs, tuning) = (flooding(), Tuning::default());
    let answer = run(&inputs, &tuning, within(SIZE)).0;
    assert!(matches!(answer, Err(Error::OutOfMemory { needed, .. }) if needed > 18 * SIZE as u64));
    let enough = if cfg!(feature = "libsais") { 20 * SIZE } else { 41 * SIZE };
    assert_eq!(run(&inputs, &tuning, within(enough)).0, expected(&inputs));
}

#[test]
fn related_inputs_need_far_less_memory_than_a_suffix_array() {
    let inputs = Workload::Mutated.generate(2, SIZE, 1);
    let limits = Limits::default().with_max_bytes(SIZE as u64);
    assert_eq!(run(&inputs, &Tuning::default(), limits).0, expected(&inputs));
}

#[test]
fn any_number_of_threads_gives_the_same_answer() {
    let tuning = Tuning { samples_per_thread: 500, ..Tuning::default() };
    for &workload in Workload::ALL {
        let inputs = workload.generate(2, SIZE / 4, 1);
        let expected = expected(&inputs);
        for threads in [2, 3, 16] {
            assert_eq!(run(&inputs, &tuning, on_threads(threads)).0, expected, "{workload:?}");
        }
    }
}
