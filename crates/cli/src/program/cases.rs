//! Inputs for a program: lines of lower-case letters, none empty.

use lcsubstr_harness::samples::hash_collision;
use lcsubstr_harness::workload::{Workload, random_over};

use super::{Case, MUST_FINISH};

/// Each catches a common mistake.
const SMALL: &[&[&str]] = &[
    &["a", "a"],
    &["a", "b"],
    &["xabxa", "babxba"],
    &["abcde", "fghie"],
    &["aaaa", "aa"],
    &["hahaha", "xyz"],
    &["zyx", "abcxyzyx"],
    &["stonexfig", "stoneyfig", "fig"],
    &["abcb", "bca", "acbc"],
];

/// `count` cases of 2 to `most_inputs` inputs: the small ones first, then seeded ones of growing
/// size, and last some long and hostile ones.
pub(crate) fn cases(seed: u64, count: usize, most_inputs: usize) -> impl Iterator<Item = Case> {
    let small = SMALL.iter().filter(move |case| case.len() <= most_inputs);
    let small = small.map(|case| case.iter().map(|input| input.as_bytes().to_vec()).collect());

    let hostile = Workload::ALL.iter().filter(|workload| workload.is_hostile());
    let long = hostile.map(|workload| workload.generate(2, 400, 1));
    let long =
        Vec::from_iter(long.chain([Workload::ThueMorse.generate(2, 1024, 1), hash_collision()]));

    let seeded = move |index: usize| {
        let longest = 3 + (MUST_FINISH - 3) * index * index / (count * count);
        seeded(seed.wrapping_add(index as u64), longest, most_inputs)
    };
    let kept_for_long = if count > 4 * long.len() { long.len() } else { 0 };
    small.chain((0..).map(seeded)).take(count - kept_for_long).chain(long).take(count)
}

fn seeded(seed: u64, longest: usize, most_inputs: usize) -> Case {
    let dice = random_over(u32::MAX, 1, 2 + most_inputs, seed).concat();
    let workload = Workload::ALL[dice[0] as usize % Workload::ALL.len()];
    let mut inputs = workload.generate(2 + dice[1] as usize % (most_inputs - 1), longest, seed);
    for (input, &die) in inputs.iter_mut().zip(&dice[2..]) {
        input.truncate(1 + (die as usize % (2 * longest)));
        let others = input.iter_mut().filter(|byte| !byte.is_ascii_lowercase());
        others.for_each(|byte| *byte = b'a' + *byte % 26);
    }
    inputs
}
