//! Our algorithms beside other implementations: `peers/inputs/implementation`.
//!
//! The inputs are generated, and smaller than those of `cargo peers`, which makes the report's table.

mod support;

use lcsubstr::{Dp, Sieve, ViaSuffixArray, ViaSuffixAutomaton, ViaSuffixTree};
use lcsubstr_harness::workload::Workload;
use lcsubstr_peers::implementation::Implementation::{self, Ours};
use lcsubstr_peers::libraries::{GENERAL_SAM, GENERALIZED_SUFFIX_TREE, LIBSAIS, TEXTDISTANCE};
use std::cell::LazyCell;

use crate::support::{Benchmark, Suite};

const ON_LONG_INPUTS: &[Implementation] = &[Ours(&Sieve), Ours(&ViaSuffixArray), LIBSAIS];

const GROUPS: &[(Workload, usize, &[Implementation])] = &[
    (Workload::Mutated, 1 << 19, ON_LONG_INPUTS),
    (Workload::RandomBytes, 1 << 19, ON_LONG_INPUTS),
    (Workload::Fibonacci, 1 << 19, ON_LONG_INPUTS),
    (Workload::Mutated, 1 << 17, &[Ours(&ViaSuffixAutomaton), GENERAL_SAM]),
    (Workload::Mutated, 1 << 16, &[Ours(&ViaSuffixTree), GENERALIZED_SUFFIX_TREE]),
    (Workload::Text, 1 << 12, &[Ours(&Dp), TEXTDISTANCE]),
];

fn main() {
    let mut suite = Suite::from_command_line();
    for &(workload, size, candidates) in GROUPS {
        let mut group = suite.group(&format!("peers/{}-{size}", workload.name()));
        let inputs = LazyCell::new(|| workload.generate(2, size, 1));
        let expected = LazyCell::new(|| LIBSAIS.prepare(&inputs)());
        for implementation in candidates {
            let benchmark = Benchmark {
                algorithm: &implementation.name(),
                parameter: None,
                is_classic: matches!(implementation, Ours(one) if !one.description().is_tuned()),
                is_usual: false,
            };
            group.bench(benchmark, || {
                let (run, expected) = (implementation.prepare(&inputs), *expected);
                move || assert_eq!(run(), expected)
            });
        }
    }
    suite.finish();
}
