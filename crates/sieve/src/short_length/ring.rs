//! Dynamic programming on all diagonals at once, 32 to a vector.
//!
//! Each diagonal has a counter of one byte, which grows while the symbols along it are equal and drops to
//! 0 where they differ. The shorter string is taken as a ring, closed by a byte that the longer lacks. So
//! every diagonal has a cell in every row, and no match runs across the join.

use crate::kernels::Kernels;

const LANES: usize = 32;

/// A counter is one byte, so the shorter string has at most this many.
const MAX_SHORTER: usize = u8::MAX as usize;

/// With a longer other string, the other methods are faster.
const MAX_LONGER: usize = 4096;

/// `None` if the strings are too long, or if no byte is free to close the ring.
#[inline]
pub(super) fn of_bytes(shorter: &[u8], longer: &[u8], kernels: Kernels) -> Option<usize> {
    if shorter.len() > MAX_SHORTER || longer.len() > MAX_LONGER {
        return None;
    }
    let join = if longer.is_ascii() { u8::MAX } else { absent_byte(longer)? };
    Some(with_join(shorter, longer, join, kernels))
}

/// Renumbers wide symbols as bytes. ASCII keeps its codes, and the other symbols of `shorter` get the
/// next ones. Those that only `longer` has cannot match, so they share one. `None` if the strings are too
/// long, or if the codes run out.
pub(super) fn of_wide(shorter: &[u32], longer: &[u32], kernels: Kernels) -> Option<usize> {
    const FIRST: u8 = 128;
    const ONLY_IN_LONGER: u8 = 254;

    if shorter.len() > MAX_SHORTER || longer.len() > MAX_LONGER {
        return None;
    }
    let (mut others, mut count) = ([0; (ONLY_IN_LONGER - FIRST) as usize], 0);
    let byte_for = |symbol: u32, others: &[u32]| match symbol < FIRST.into() {
        true => Some(symbol as u8),
        false => others.iter().position(|&other| other == symbol).map(|index| FIRST + index as u8),
    };
    let (mut first, mut second) = ([0; MAX_SHORTER], [0; MAX_LONGER]);
    for (byte, &symbol) in first.iter_mut().zip(shorter) {
        *byte = byte_for(symbol, &others[..count]).or_else(|| {
            *others.get_mut(count)? = symbol;
            count += 1;
            Some(FIRST + count as u8 - 1)
        })?;
    }
    for (byte, &symbol) in second.iter_mut().zip(longer) {
        *byte = byte_for(symbol, &others[..count]).unwrap_or(ONLY_IN_LONGER);
    }
    Some(with_join(&first[..shorter.len()], &second[..longer.len()], u8::MAX, kernels))
}

/// `longer` lacks the byte `join`.
#[inline]
fn with_join(shorter: &[u8], longer: &[u8], join: u8, kernels: Kernels) -> usize {
    let length = kernels.vectorised(
        #[inline(always)]
        || match shorter.len() / LANES + 1 {
            1 => with_vectors::<1>(shorter, longer, join),
            2 => with_vectors::<2>(shorter, longer, join),
            3 | 4 => with_vectors::<4>(shorter, longer, join),
            5 | 6 => with_vectors::<6>(shorter, longer, join),
            7 => with_vectors::<7>(shorter, longer, join),
            _ => with_vectors::<8>(shorter, longer, join),
        },
    );
    length.into()
}

fn absent_byte(text: &[u8]) -> Option<u8> {
    let mut is_present = [false; 256];
    text.iter().for_each(|&byte| is_present[usize::from(byte)] = true);
    (0..=u8::MAX).rfind(|&byte| !is_present[usize::from(byte)])
}

/// The ring has `VECTORS × LANES` bytes: `shorter`, and then `join` as often as it takes.
#[inline(always)]
fn with_vectors<const VECTORS: usize>(shorter: &[u8], longer: &[u8], join: u8) -> u8 {
    // Laid out twice, the ring can be read from any offset without wrapping around.
    let mut twice = [[[join; LANES]; VECTORS]; 2];
    for ring in &mut twice {
        ring.as_flattened_mut()[..shorter.len()].copy_from_slice(shorter);
    }
    let twice = twice.as_flattened().as_flattened();

    // In row j, counter k compares `longer[j]` with the ring at j + k. So it stays on one diagonal, and
    // no counter has to move.
    let (mut counters, mut longest) = ([[0u8; LANES]; VECTORS], [0u8; LANES]);
    for symbols in longer.chunks(VECTORS * LANES) {
        for (&symbol, ring) in symbols.iter().zip(twice.windows(VECTORS * LANES)) {
            let mut longest_in_row = [0u8; LANES];
            for (counters, others) in counters.iter_mut().zip(ring.as_chunks::<LANES>().0) {
                for lane in 0..LANES {
                    let all_ones_if_equal = u8::from(others[lane] == symbol).wrapping_neg();
                    counters[lane] = counters[lane].wrapping_add(1) & all_ones_if_equal;
                    longest_in_row[lane] = longest_in_row[lane].max(counters[lane]);
                }
            }
            longest = std::array::from_fn(|lane| longest[lane].max(longest_in_row[lane]));
        }
    }
    longest.into_iter().fold(0, u8::max)
}
