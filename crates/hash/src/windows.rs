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
    const POWERS: [u64; 5] = [Self::power(4), Self::power(3), Self::power(2), Self::power(1), 1];

    pub(crate) fn of_length(length: usize) -> Self {
        Self { length, leaving: MODULUS - Self::power(length) }
    }

    /// `BASE`^`exponent`, by repeated squaring.
    const fn power(exponent: usize) -> u64 {
        if exponent == 0 {
            return 1;
        }
        let root = Self::power(exponent / 2);
        let square = Self::multiply_add(root, root, 0);
        if exponent % 2 == 1 { Self::multiply_add(square, BASE, 0) } else { square }
    }

    /// The hash of each window of `text`, in order. `text` must hold at least one window.
    pub(crate) fn hashes<S: Symbol>(self, text: &[S]) -> impl ExactSizeIterator<Item = Hash> {
        let (head, rest) = text.split_at(self.length);
        let mut hash = Self::hash(head);
        (0..rest.len() + 1).map(move |start| {
            let current = hash;
            if let Some(new) = rest.get(start) {
                let old = u128::from(text[start].code());
                let change = old * u128::from(self.leaving) + u128::from(new.code());
                hash = Self::reduce(u128::from(hash) * u128::from(BASE) + change);
            }
            current
        })
    }

    /// The hash of one window, by Horner's rule. Each turn of that rule waits for the one before, so it
    /// takes four symbols a turn.
    fn hash<S: Symbol>(window: &[S]) -> Hash {
        let [shift, powers @ ..] = Self::POWERS;
        // Only the first chunk can be short, and it takes the lowest powers.
        window.rchunks(4).rev().fold(0, |hash, symbols| {
            let terms = symbols.iter().rev().zip(powers.iter().rev());
            let sum: u128 = terms.map(|(s, &power)| u128::from(s.code()) * u128::from(power)).sum();
            Self::reduce(u128::from(hash) * u128::from(shift) + sum)
        })
    }

    #[inline]
    const fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
        Self::reduce(a as u128 * b as u128 + c as u128)
    }

    /// `sum` modulo `MODULUS`. It must be less than `MODULUS`².
    #[inline]
    const fn reduce(sum: u128) -> u64 {
        if MODULUS == MERSENNE_61 {
            // 2⁶¹ leaves a remainder of 1, so the high bits just add to the low ones.
            let folded = (sum >> 61) as u64 + (sum as u64 & MODULUS);
            if folded >= MODULUS { folded - MODULUS } else { folded }
        } else {
            (sum % MODULUS as u128) as u64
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
