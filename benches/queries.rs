//! Every solver on its standard query: `query/algorithm/workload-size`.

mod support;

use std::hint::black_box;

use lcsubstr::query::{QueryKind, solvers};
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::standard_query::StandardQuery;
use lcsubstr_harness::workload::Workload;

use crate::support::{Benchmark, Suite};

const SMALL: usize = 1 << 9;
const INPUTS: [(Workload, usize); 3] =
    [(Workload::Mutated, SMALL), (Workload::Mutated, 1 << 16), (Workload::Fibonacci, 1 << 16)];

fn main() {
    let mut suite = Suite::from_command_line();
    for &kind in QueryKind::ALL {
        let mut group = suite.group(kind.name());
        for (workload, size) in INPUTS {
            let StandardQuery { query, inputs, .. } = StandardQuery::new(kind, workload, size, 1);
            let (query, inputs) = (&query, &slices(&inputs));

            let mut candidates =
                Vec::from_iter(solvers().iter().filter(|solver| solver.kind() == kind));
            candidates.retain(|solver| size == SMALL || solver.description().is_near_linear());
            for (index, solver) in candidates.iter().enumerate() {
                let benchmark = Benchmark {
                    algorithm: solver.name(),
                    parameter: Some(format!("{}-{size}", workload.name())),
                    is_classic: !solver.description().is_tuned(),
                    // Manacher's algorithm answers no other query, and the plain command has every one.
                    is_usual: kind == QueryKind::Palindrome && workload == Workload::Mutated,
                };
                group.bench(benchmark, || {
                    // Each is held to the next one's answer.
                    let expected = candidates[(index + 1) % candidates.len()].ask(query, inputs);
                    move || assert_eq!(solver.ask(query, black_box(inputs)), expected)
                });
            }
        }
    }
    suite.finish();
}
