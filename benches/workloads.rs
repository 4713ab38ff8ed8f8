//! Every registered algorithm on every workload: `workload/algorithm/size`.

use std::cell::LazyCell;
use std::hint::black_box;
use std::time::Duration;

use criterion::{
    BenchmarkId, Criterion, SamplingMode, Throughput, criterion_group, criterion_main,
};
use lcsubstr::{Algorithm, Find, Growth, ViaSuffixArray};
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::workload::Workload;

const SIZES: [usize; 4] = [1 << 6, 1 << 10, 1 << 13, 1 << 17];

/// Whether ten samples at `size` take no more than a second or so.
fn can_bear(algorithm: &dyn Algorithm, workload: Workload, size: usize) -> bool {
    let description = algorithm.description();
    let time = description.time();
    let growth = if workload.is_hostile() { time.worst() } else { time.typical() };
    size <= match growth.max(description.space().worst()) {
        Growth::Cubic => 1 << 10,
        Growth::Quadratic if description.space().worst() == Growth::Quadratic => 1 << 10,
        Growth::Quadratic => 1 << 13,
        _ => usize::MAX,
    }
}

fn workloads(criterion: &mut Criterion) {
    for &workload in Workload::ALL {
        let mut group = criterion.benchmark_group(workload.name());
        group.sampling_mode(SamplingMode::Flat);
        for size in SIZES {
            group.throughput(Throughput::Elements(2 * size as u64));
            // Lazy, so that cases that are filtered out cost nothing.
            let inputs = LazyCell::new(|| workload.generate(2, size, 1));
            let expected = LazyCell::new(|| ViaSuffixArray.find(&slices(&inputs)));
            for &algorithm in lcsubstr::algorithms() {
                if can_bear(algorithm, workload, size) {
                    group.bench_function(BenchmarkId::new(algorithm.name(), size), |bencher| {
                        let (inputs, expected) = (slices(&inputs), &*expected);
                        bencher.iter(|| assert_eq!(&algorithm.find(black_box(&inputs)), expected));
                    });
                }
            }
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .nresamples(10_000)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500));
    targets = workloads
}
criterion_main!(benches);
