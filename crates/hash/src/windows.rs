//! The rolling hash.

use lcsubstr_core::Symbol;

use crate::modulus::remainder;

pub(crate) type Hash = u64;

/// Any large number would do. It is fixed, so that every run takes the same steps.
const BASE: u64 = 0x0B7E_1516_28AE_D2A6;

/// Hashes windows of one length, each as the polynomial in `BASE` whose coefficients are its
/// symbols.
#[derive(Clone, Copy)]
pub(crate) struct Windows<const MODULUS: u64> {
    length: usize,
    /// −`BASE`^`length`. Adding a symbol times this cancels that symbol as it leaves the window.
    leaving: u64,
}

impl<const MODULUS: u64> Windows<MODULUS> {
    pub(crate) fn of_length(length: usize) -> Self {
        Self { length, leaving: MODULUS - Self::power_of_base(length) }
    }

    /// The hash of each window of `text`, in order. `text` must hold at least one window.
    pub(crate) fn hashes<S: Symbol>(self, text: &[S]) -> impl Iterator<Item = Hash> {
        let (first_window, rest) = text.split_at(self.length);
        // Horner's rule gives the first hash, and each further one follows from the one before.
        let append = |hash, new: &S| remainder::<MODULUS>(product(hash, BASE) + code(new));
        let mut hash = first_window.iter().fold(0, append);
        (0..rest.len() + 1).map(move |start| {
            let current = hash;
            if let Some(new) = rest.get(start) {
                let cancel_old = code(&text[start]) * u128::from(self.leaving);
                hash = remainder::<MODULUS>(product(hash, BASE) + code(new) + cancel_old);
            }
            current
        })
    }

    /// `BASE`^`exponent`, by repeated squaring.
    fn power_of_base(exponent: usize) -> u64 {
        if exponent == 0 {
            return 1;
        }
        let root = Self::power_of_base(exponent / 2);
        let square = remainder::<MODULUS>(product(root, root));
        if exponent % 2 == 1 { remainder::<MODULUS>(product(square, BASE)) } else { square }
    }
}

fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

fn code<S: Symbol>(symbol: &S) -> u128 {
    symbol.code().into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modulus::MERSENNE_61;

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
