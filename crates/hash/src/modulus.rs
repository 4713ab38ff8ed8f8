//! A speed-up: a modulus whose remainders need no division.
//!
//! Dividing a number of 128 bits takes far longer than the rest of rolling a hash by one symbol.

/// A prime. Modulo 2⁶⁴ instead, the Thue–Morse word of 1,024 symbols would collide with its
/// complement for every odd base.
pub(crate) const MERSENNE_61: u64 = (1 << 61) - 1;

/// `number` modulo `MODULUS`. It must be less than `MODULUS`². Only tests use another modulus than
/// [`MERSENNE_61`], to provoke collisions.
#[inline]
pub(crate) fn remainder<const MODULUS: u64>(number: u128) -> u64 {
    if MODULUS != MERSENNE_61 {
        return (number % u128::from(MODULUS)) as u64;
    }
    // 2⁶¹ leaves a remainder of 1, so the high bits just add to the low ones.
    let sum = (number >> 61) as u64 + (number as u64 & MODULUS);
    if sum >= MODULUS { sum - MODULUS } else { sum }
}
