use std::collections::HashMap;

pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    let is_common = |&length: &usize| {
        let mut counts = HashMap::new();
        for window in inputs.iter().flat_map(|input| input.windows(length)) {
            *counts.entry(window).or_insert(0) += 1; // Wrong.
        }
        counts.values().any(|&count| count >= inputs.len())
    };
    Some(Vec::from_iter(1..=inputs.iter().map(Vec::len).min()?).partition_point(is_common))
}
