//! Inputs generated to make the sieve waste as much as it can before it turns to its fallback.

use lcsubstr_harness::workload::{Workload, random_over};

/// Makes two inputs of a given size.
pub(crate) type Generator = fn(usize) -> Vec<Vec<u8>>;

pub(crate) const GENERATORS: &[(&str, Generator)] = &[
    ("one letter against runs of 999", |size| {
        let mut inputs = Workload::Unary.generate(2, size, 1);
        inputs[1].iter_mut().step_by(1000).for_each(|symbol| *symbol = b'b');
        inputs
    }),
    ("runs of 999 against runs of 1,000", |size| with_defects(Workload::Unary, size, 1000)),
    ("runs of 39 against runs of 40", |size| with_defects(Workload::Unary, size, 40)),
    ("fibonacci, cut every 50,000", |size| with_defects(Workload::Fibonacci, size, 50_000)),
    ("a period of 1,000, cut every 20,000", |size| {
        let period = &Workload::RandomDna.generate(1, 1000, 1)[0];
        add_defects(vec![period.iter().copied().cycle().take(size).collect(); 2], 20_000)
    }),
    ("abab… against aabb…, which share 2", |size| {
        [b"abab", b"aabb"].map(|period| period.repeat(size / 4)).into()
    }),
    ("64 blocks of 64, shuffled", |size| {
        let blocks = Workload::RandomLetters.generate(64, 64, 1);
        let join_blocks = |order: Vec<u32>| {
            order.iter().flat_map(|&block| &blocks[block as usize]).copied().collect()
        };
        random_over(64, 2, size / 64, 1).into_iter().map(join_blocks).collect()
    }),
];

fn with_defects(workload: Workload, size: usize, distance: usize) -> Vec<Vec<u8>> {
    add_defects(workload.generate(2, size, 1), distance)
}

/// Overwrites every `distance`-th letter of the first input with x, and every (`distance` + 1)-th of the
/// second with y.
fn add_defects(mut inputs: Vec<Vec<u8>>, distance: usize) -> Vec<Vec<u8>> {
    for ((input, defect), distance) in inputs.iter_mut().zip(*b"xy").zip(distance..) {
        input.iter_mut().step_by(distance).for_each(|symbol| *symbol = defect);
    }
    inputs
}
