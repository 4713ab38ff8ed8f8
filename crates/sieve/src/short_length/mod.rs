//! The length alone, for two short strings. Without positions, ties do not matter and no list is kept, so
//! these methods work on the stack. `ring` takes a shorter string of up to 255 symbols, and `index` up to 4,096.

mod index;
mod ring;

use lcsubstr_core::layout::Codes;

use crate::kernels::Kernels;

/// The length of the longest common substring of two inputs, or `None` if they suit neither method.
#[inline]
pub(crate) fn length(inputs: Codes, kernels: Kernels) -> Option<usize> {
    match inputs {
        Codes::U8(inputs) => {
            let [shorter, longer] = by_length(inputs);
            ring::of_bytes(shorter, longer, kernels)
                .or_else(|| index::length(shorter, longer, kernels))
        }
        Codes::U32(inputs) => {
            let [shorter, longer] = by_length(inputs);
            ring::of_wide(shorter, longer, kernels)
                .or_else(|| index::length(shorter, longer, kernels))
        }
    }
}

#[inline]
fn by_length<'a, S>(two: &[&'a [S]]) -> [&'a [S]; 2] {
    if two[0].len() <= two[1].len() { [two[0], two[1]] } else { [two[1], two[0]] }
}
