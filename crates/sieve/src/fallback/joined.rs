//! Joins the parts into one text, with the same separator between all of them.

use bytemuck::Zeroable;

use crate::kernels::zeroed;
use crate::raw_symbol::RawSymbol;

/// A byte that no input holds. With that as the separator, the inputs need no renumbering.
pub(super) fn unused_byte<S: RawSymbol>(inputs: &[&[S]]) -> Option<u8> {
    let is_unused =
        |&byte: &u8| !inputs.iter().any(|input| bytemuck::cast_slice(input).contains(&byte));
    [0, 0xFF, 0xFE, 1].into_iter().filter(|_| size_of::<S>() == 1).find(is_unused)
}

/// The inputs' letters with `separator` between them, which makes `length` in all.
pub(super) fn join<S: RawSymbol, L: Zeroable + Copy>(
    inputs: &[&[S]],
    length: usize,
    separator: L,
    letter: impl Fn(S) -> L,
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
