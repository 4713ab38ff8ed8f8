//! Joins the inputs into one text.
//!
//! One separator serves between all of them. No suffix of the last input holds it, so no prefix that
//! suffixes of every input share does either.

use bytemuck::Zeroable;

use crate::Unit;
use crate::kernels::zeroed;

/// A separator that lets bytes be copied as they are.
pub(super) fn unused_byte<U: Unit>(inputs: &[&[U]]) -> Option<u8> {
    let is_unused =
        |&byte: &u8| !inputs.iter().any(|input| bytemuck::cast_slice(input).contains(&byte));
    [0, 0xFF, 0xFE, 1].into_iter().filter(|_| size_of::<U>() == 1).find(is_unused)
}

/// The inputs' letters with `separator` between them, which makes `length` in all.
pub(super) fn join<U: Unit, L: Zeroable + Copy>(
    inputs: &[&[U]],
    length: usize,
    separator: L,
    letter: impl Fn(U) -> L,
) -> Vec<L> {
    let mut text = zeroed(length);
    let mut start = 0;
    for input in inputs {
        text[start..].iter_mut().zip(*input).for_each(|(slot, &symbol)| *slot = letter(symbol));
        start += input.len() + 1;
        if start <= length {
            text[start - 1] = separator;
        }
    }
    text
}
