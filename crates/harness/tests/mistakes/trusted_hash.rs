use std::collections::HashSet;
use std::num::Wrapping;

fn hashes(text: &[u32], length: usize) -> HashSet<Wrapping<u64>> {
    let base = Wrapping(1_000_003u64); // Wrong: modulo 2⁶⁴, whatever the base.
    let mut prefixes = vec![Wrapping(0)];
    for (i, &symbol) in text.iter().enumerate() {
        prefixes.push(prefixes[i] * base + Wrapping(u64::from(symbol)));
    }
    let power = Wrapping(base.0.wrapping_pow(length as u32));
    prefixes.windows(length + 1).map(|ends| ends[length] - ends[0] * power).collect()
}

pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    let [a, b] = inputs else { return None };
    let lengths = Vec::from_iter(1..=a.len().min(b.len()));
    // Wrong: equal hashes are taken for equal windows.
    Some(lengths.partition_point(|&k| !hashes(a, k).is_disjoint(&hashes(b, k))))
}
