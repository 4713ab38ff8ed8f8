//! Every registered algorithm on every workload: `workload/algorithm/size`.

mod support;

use std::cell::LazyCell;
use std::hint::black_box;

use lcsubstr::{Algorithm, Find, Growth, ViaSuffixArray};
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::workload::Workload;

use crate::support::{Benchmark, Suite};

const SIZES: [usize; 4] = [1 << 6, 1 << 10, 1 << 13, 1 << 17];

/// Unrelated inputs over few letters and over many, related ones, and two that flood the sieve.
const USUAL_WORKLOADS: [Workload; 5] = [
    Workload::RandomDna,
    Workload::Text,
    Workload::Mutated,
    Workload::CutFibonacci,
    Workload::ServerLog,
];

/// The longest inputs on which one run of `algorithm` takes less than a second or so.
fn largest_size(algorithm: &dyn Algorithm, workload: Workload) -> usize {
    let description = algorithm.description();
    let time = description.time();
    let growth = if workload.is_hostile() { time.worst() } else { time.typical() };
    match growth.max(description.space().worst()) {
        Growth::Cubic => 1 << 10,
        Growth::Quadratic if description.space().worst() == Growth::Quadratic => 1 << 10,
        Growth::Quadratic => 1 << 13,
        _ => usize::MAX,
    }
}

/// Whether the plain command has time for `algorithm` at `size`. The slowest runs would double it.
fn is_quick(algorithm: &dyn Algorithm, size: usize) -> bool {
    let estimate = algorithm.estimate(&lcsubstr::Shape::from_lengths([size; 2]));
    algorithm.description().is_near_linear() || estimate.time().as_millis() < 50
}

fn main() {
    let mut suite = Suite::from_command_line();
    for &workload in Workload::ALL {
        let mut group = suite.group(workload.name());
        for size in SIZES {
            // Lazy, so that benchmarks that do not run cost nothing.
            let inputs = LazyCell::new(|| workload.generate(2, size, 1));
            let expected = LazyCell::new(|| ViaSuffixArray.find(&slices(&inputs)));
            for &algorithm in lcsubstr::algorithms() {
                if size > largest_size(algorithm, workload) {
                    continue;
                }
                let benchmark = Benchmark {
                    algorithm: algorithm.name(),
                    parameter: Some(size.to_string()),
                    is_classic: !algorithm.description().is_tuned(),
                    is_usual: USUAL_WORKLOADS.contains(&workload) && is_quick(algorithm, size),
                };
                group.bench(benchmark, || {
                    let (inputs, expected) = (slices(&inputs), &*expected);
                    move || assert_eq!(&algorithm.find(black_box(&inputs)), expected)
                });
            }
        }
    }
    suite.finish();
}
