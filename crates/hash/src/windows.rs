use lcsubstr_core::Symbol;

pub(crate) type Hash = u64;

/// A prime. Modulo 2⁶⁴ instead, the Thue–Morse word of 1,024 symbols would collide with its
/// complement for every odd base.
pub(crate) const MERSENNE_61: u64 = (1 << 61) - 1;

const BASE: u64 = 0x0B7E_1516_28AE_D2A6;

/// Hashes windows of one length, each as the polynomial in `BASE` whose coefficients are its
/// symbols.
#[derive(Clone, Copy)]
pub(crate) struct Windows<const MODULUS: u64> {
    length: usize,
    /// −`BASE`^`length`: cancels a symbol as it leaves the window.
    leaving: u64,
}

impl<const MODULUS: u64> Windows<MODULUS> {
    pub(crate) fn of_length(length: usize) -> Self {
        let power = (0..length).fold(1, |power, _| Self::multiply_add(power, BASE, 0));
        Self { length, leaving: MODULUS - power }
    }

    /// The hash of each window of `text`, in order. `text` must hold at least one window.
    pub(crate) fn hashes<S: Symbol>(self, text: &[S]) -> impl Iterator<Item = Hash> {
        let (head, rest) = text.split_at(self.length);
        let mut hash =
            head.iter().fold(0, |hash, s| Self::multiply_add(hash, BASE, s.code().into()));
        std::iter::once(hash).chain(text.iter().zip(rest).map(move |(old, new)| {
            let change = Self::multiply_add(old.code().into(), self.leaving, new.code().into());
            hash = Self::multiply_add(hash, BASE, change);
            hash
        }))
    }

    #[inline]
    fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
        let sum = u128::from(a) * u128::from(b) + u128::from(c);
        if MODULUS == MERSENNE_61 {
            // 2⁶¹ leaves a remainder of 1, so the high bits just add to the low ones.
            let folded = (sum >> 61) as u64 + (sum as u64 & MODULUS);
            if folded >= MODULUS { folded - MODULUS } else { folded }
        } else {
            (sum % u128::from(MODULUS)) as u64
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rolled_hashes_equal_the_polynomial() {
        let text: Vec<u32> = (0..200u32).map(|i| i.wrapping_mul(0xF123_4567) | (i % 2)).collect();
        let polynomial = |window: &[u32]| {
            let horner = |sum, &code| (sum * u128::from(BASE) + u128::from(code)) % ((1 << 61) - 1);
            window.iter().fold(0u128, horner) as u64
        };
        for length in [1, 2, 63, 200] {
            let rolled = Windows::<MERSENNE_61>::of_length(length).hashes(&text);
            assert!(rolled.eq(text.windows(length).map(polynomial)), "length {length}");
        }
    }
}
