use lcsubstr_core::query::{Query, Solver};
use lcsubstr_harness::workload::Workload;

use super::*;
use crate::Sieve;

/// Whether the sieve gave up its passes, on the way to the right matches.
fn falls_back(inputs: &[Vec<u8>], min_length: usize, limit: Option<usize>) -> bool {
    let (query, inputs, mut log) =
        (Query::Matches { min_length, limit }, slices(inputs), EventLog::default());
    let found = Solver::matches::<Sieve>().ask_probed(&query, &inputs, on_threads(2), &mut log);
    assert_eq!(found, Solver::matches::<ViaSuffixArray>().ask(&query, &inputs), "{query:?}");
    log.events().contains(&Event::Fallback)
}

#[test]
fn every_least_length_and_limit_gives_the_suffix_arrays_matches() {
    for (seed, &workload) in (0..).zip(Workload::ALL) {
        let inputs = workload.generate(2, 1500, seed);
        for min_length in (1..40).chain((40..1600).step_by(97)) {
            falls_back(&inputs, min_length, Some([1, 7, 300][min_length % 3]));
            if min_length >= 12 {
                falls_back(&inputs, min_length, None);
            }
        }
    }
}

#[test]
fn only_hostile_inputs_go_to_the_suffix_array() {
    assert!(!falls_back(&Workload::Mutated.generate(2, 200_000, 1), 40, None));
    assert!(!falls_back(&Workload::RandomDna.generate(2, 200_000, 1), 1, Some(100)));
    assert!(falls_back(&Workload::Unary.generate(2, 50_000, 1), 40, Some(100)));
}
