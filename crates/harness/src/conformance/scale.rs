//! Inputs that are extreme in one direction.

use std::thread;

use lcsubstr_core::{Algorithm, Error, Find, Limits, Match, Shape};

use crate::samples::slices;

/// Equal symbols on a stack of 256 KiB: a million for a near-linear algorithm, and as many as a
/// slower one can bear.
pub fn deep_input_on_a_small_stack(algorithm: &dyn Algorithm) {
    let length = match algorithm.description().time().worst().exponent() {
        0 | 1 => 1_000_000,
        2 => 5_000,
        _ => 500,
    };
    let run = vec![b'z'; length];
    let found = thread::scope(|scope| {
        let small = thread::Builder::new().stack_size(256 << 10);
        let worker = small.spawn_scoped(scope, || algorithm.find(&[&run, &run[1..]]));
        worker.expect("a thread can start").join().expect("the algorithm does not panic")
    });
    assert_eq!(found, Ok(Some(Match::new(length - 1, [0, 0]))));
}

/// 10,000 inputs, of which only the last rules out a longer answer.
pub fn many_inputs(algorithm: &dyn Algorithm) {
    let mut inputs: Vec<Vec<u8>> = (0..9_999).map(|i| format!("{i}<needles>").into()).collect();
    inputs.push(b"needle".to_vec());
    let starts = inputs.iter().filter_map(|input| input.iter().position(|&byte| byte == b'n'));
    assert_eq!(algorithm.find(&slices(&inputs)), Ok(Some(Match::new(6, starts))));
}

/// 20,000 distinct symbols, with small codes and with scattered ones.
pub fn large_alphabet(algorithm: &dyn Algorithm) {
    let descending = if algorithm.description().is_near_linear() { 20_000 } else { 300 };
    for stride in [1, 214_743] {
        let first: Vec<u32> = (0..20_000).map(|symbol| symbol * stride).collect();
        let mut second: Vec<u32> = first.iter().rev().take(descending).copied().collect();
        second.extend(&first[12_345..12_395]);
        let found = algorithm.find(&[&first, &second]);
        assert_eq!(found, Ok(Some(Match::new(50, [12_345, descending]))));
    }
}

/// Inputs beyond the stated size, or beyond the memory allowed, get an error.
pub fn stated_limits(algorithm: &dyn Algorithm) {
    // Many views of one buffer make a huge input that costs nothing.
    let buffer = vec![0u8; 1 << 20];
    let views = algorithm.description().max_symbols() / buffer.len() as u64 + 1;
    if views <= 1 << 16 {
        let found = algorithm.find(&vec![buffer.as_slice(); (views as usize).max(2)]);
        assert!(matches!(found, Err(Error::TooLarge { .. })), "{found:?}");
    }

    let inputs = [&buffer[..100]; 2];
    if let Some(too_little) = algorithm.estimate(&Shape::counted(&inputs)).bytes().checked_sub(1) {
        let found = algorithm.find_within(&inputs, Limits::default().with_max_bytes(too_little));
        assert!(matches!(found, Err(Error::OutOfMemory { .. })), "{found:?}");
    }
}
