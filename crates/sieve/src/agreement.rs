//! Estimates how alike two inputs are by chance. It steers the schedule, and never the answer.

use crate::Unit;
use crate::grams::hash;

/// The `p` for which a gram of `k` symbols from one input equals one from the other with a chance of
/// about `pᵏ`, for the longer `k` that matter.
pub(crate) fn agreement<U: Unit>(pair: [&[U]; 2]) -> f32 {
    /// A multiple of the equal pairs that random inputs would give, which chance does not explain.
    const SURPRISE: f32 = 4.0;

    let shortest = pair[0].len().min(pair[1].len());
    let samples = (2 * shortest.isqrt()).min(4096);
    let of_symbols = equal_pairs(pair, 1, samples.clamp(48, 512)).min(0.99);

    // In prose, a symbol makes the next ones likely. That shows in the grams that should be rare.
    let chance_of_few = 4.0 / (samples * samples) as f32;
    let gram = (chance_of_few.ln() / of_symbols.ln()).ceil().clamp(1.0, 32.0) as usize;
    if shortest < 1024 || gram == 1 {
        return of_symbols;
    }
    match equal_pairs(pair, gram, samples) {
        of_grams if of_grams > SURPRISE * chance_of_few => {
            of_grams.powf(1.0 / gram as f32).min(0.99)
        }
        _ => of_symbols,
    }
}

/// The share of equal pairs among `samples` grams of each input, and at least that of one pair.
fn equal_pairs<U: Unit>([a, b]: [&[U]; 2], gram: usize, samples: usize) -> f32 {
    // Irrational steps, so that neither a period nor a shared diagonal lines up with the samples.
    let hashes = |text: &[U], turn: u64| {
        let starts = (text.len() - gram + 1) as u128;
        let start = |sample: u64| ((u128::from(sample.wrapping_mul(turn)) * starts) >> 64) as usize;
        let hash_at = |start: usize| hash(bytemuck::cast_slice(&text[start..start + gram]));
        Vec::from_iter((1..=samples as u64).map(start).map(hash_at))
    };
    // Open addressing, with a slot of (hash, count). Equal hashes stand for equal grams.
    let mut slots = vec![(0, 0u32); (4 * samples).next_power_of_two()];
    let slot_of = |slots: &[(u32, u32)], hash: u64| {
        let mask = slots.len() - 1;
        let mut slot = (hash >> 32) as usize & mask;
        while slots[slot].0 != hash as u32 && slots[slot].1 > 0 {
            slot = (slot + 1) & mask;
        }
        slot
    };
    for hash in hashes(a, 0xC13F_A9A9_02A6_328F) {
        let slot = slot_of(&slots, hash);
        slots[slot] = (hash as u32, slots[slot].1 + 1);
    }
    let partners = |hash| slots[slot_of(&slots, hash)].1;
    let equal: u32 = hashes(b, 0x91E1_0DA5_C79E_7B1D).into_iter().map(partners).sum();
    equal.max(1) as f32 / (samples * samples) as f32
}

#[cfg(test)]
mod tests {
    use lcsubstr_harness::workload::{Workload, random_over};

    use super::*;

    #[test]
    fn random_inputs_agree_once_in_an_alphabet() {
        for alphabet in [2, 4, 26, 256, 4096] {
            let inputs = random_over(alphabet, 2, 100_000, 1);
            let error = agreement([&inputs[0], &inputs[1]]) * alphabet as f32;
            assert!((0.7..1.4).contains(&error), "{alphabet}: {error}");
        }
    }

    #[test]
    fn prose_agrees_more_than_its_letters_do() {
        let inputs = Workload::Text.generate(2, 100_000, 1);
        let pair = [&inputs[0][..], &inputs[1]];
        assert!(agreement(pair) > 2.0 * equal_pairs(pair, 1, 512));
    }
}
