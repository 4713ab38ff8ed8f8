//! Chooses samples by what the text holds, so that equal grams are either all sampled or all skipped.
//!
//! Each position gets a *key*: a 16-bit hash of the few symbols that start there. A gram is sampled if the
//! least of its first `width` keys is the first or the last of them. Such a gram is called a *closed
//! syncmer* (Edgar, 2021). Among any `width` consecutive grams there is one, and on average there are two.
//!
//! All loops here are plain, and have no branches, so the compiler turns them into vector instructions.

use std::ops::Range;

use super::Sampling;
use crate::diagonals::set_bits;
use crate::kernels::{BLOCK, Kernels};
use crate::raw_symbol::RawSymbol;

/// The most symbols that a key depends on. It is a power of two.
const MAX_KEY_SYMBOLS: usize = 16;

/// The flags that mark the syncmers are packed into this many words of bits at a time.
const WORDS: usize = 4;

type Key = i16;

/// The buffers for finding syncmers, which are kept from one call to the next.
#[derive(Default)]
pub(super) struct Syncmers {
    keys: Vec<Key>,
    least: Vec<Key>,
    spare: Vec<Key>,
    marks: Vec<u8>,
    found: Vec<usize>,
}

impl Syncmers {
    /// Those of `starts` at which a syncmer starts, in ascending order. `text` must have a gram at each.
    #[inline(always)]
    pub(super) fn of<S: RawSymbol>(
        &mut self,
        text: &[S],
        starts: Range<usize>,
        Sampling { gram, width }: Sampling,
        kernels: Kernels,
    ) -> &[usize] {
        self.found.clear();
        if width <= 2 {
            self.found.extend(starts);
            return &self.found;
        }
        // The last of the keys must still lie within the gram.
        let key_symbols = 1 << (gram - width + 1).min(MAX_KEY_SYMBOLS).ilog2();
        self.compute_keys(&text[starts.start..starts.end + width + key_symbols - 2], key_symbols);
        self.compute_least(width);

        self.marks.clear();
        let ends = self.keys.iter().zip(&self.keys[width - 1..]);
        let marks = self.least[..starts.len()].iter().zip(ends);
        self.marks.extend(marks.map(|(least, (first, last))| u8::from(least == first.min(last))));
        self.marks.resize(starts.len().next_multiple_of(WORDS * BLOCK), 0);
        for (index, blocks) in self.marks.as_chunks().0.as_chunks::<WORDS>().0.iter().enumerate() {
            let (mut bits, first) = ([[0; WORDS]], starts.start + index * WORDS * BLOCK);
            kernels.equality_masks(&[1u8], blocks, &mut bits);
            set_bits(bits[0]).for_each(|offset| self.found.push(first + offset));
        }
        &self.found
    }

    /// Hashes the `key_symbols` symbols at each position into a key. Each round doubles the symbols that a key
    /// covers, by joining two keys of the round before.
    #[inline(always)]
    fn compute_keys<S: RawSymbol>(&mut self, text: &[S], key_symbols: usize) {
        const ODD: u16 = 0x9E3B;

        self.keys.resize(text.len(), 0);
        for (key, symbol) in self.keys.iter_mut().zip(text) {
            let code = symbol.code();
            *key = ((code ^ code >> 16) as u16).wrapping_mul(ODD) as Key;
        }
        let mix = |a: Key, b: Key| (a as u16).wrapping_mul(ODD).rotate_left(7) as Key ^ b;
        for power in 0..key_symbols.ilog2() {
            // The last few keys have no partner, and mean nothing from here on.
            self.spare.resize(text.len(), 0);
            for ((key, &a), &b) in
                self.spare.iter_mut().zip(&self.keys).zip(&self.keys[1 << power..])
            {
                *key = mix(a, b);
            }
            std::mem::swap(&mut self.keys, &mut self.spare);
        }
    }

    /// Finds the least of the `width` keys from each position on. Four minima of `n` keys each make one of
    /// up to `4n`.
    #[inline(always)]
    fn compute_least(&mut self, width: usize) {
        let mut covered = 1;
        while covered < width {
            let minima = if covered == 1 { &self.keys } else { &self.least };
            let [b, c, d] = [1, 2, 3].map(|step| &minima[(step * covered).min(width - covered)..]);
            self.spare.resize(minima.len(), 0);
            for ((((least, &a), &b), &c), &d) in
                self.spare.iter_mut().zip(minima).zip(b).zip(c).zip(d)
            {
                *least = a.min(b).min(c.min(d));
            }
            std::mem::swap(&mut self.least, &mut self.spare);
            covered = width.min(4 * covered);
        }
    }
}

#[cfg(test)]
mod tests {
    use lcsubstr_harness::workload::Workload;

    use super::*;

    fn syncmers(text: &[u8], gram: usize, width: usize) -> Vec<usize> {
        let (starts, sampling) = (0..text.len() - gram + 1, Sampling { gram, width });
        Syncmers::default().of(text, starts, sampling, Kernels::detect()).to_vec()
    }

    /// The proof in `docs/sieve.md` rests on these two facts.
    #[test]
    fn a_gram_is_sampled_wherever_it_stands_and_no_gap_is_as_wide_as_the_window() {
        for workload in Workload::ALL {
            let text = workload.generate(1, 1500, 1).concat();
            for (gram, width) in
                [(1, 1), (2, 2), (3, 3), (9, 4), (16, 15), (40, 16), (99, 17), (400, 129)]
            {
                let found = syncmers(&text, gram, width);
                let is_sampled_alone =
                    |&start: &usize| syncmers(&text[start..start + gram], gram, width) == [0];
                let starts = 0..text.len() - gram + 1;
                assert_eq!(found, Vec::from_iter(starts.clone().filter(is_sampled_alone)));
                for first in 0..=starts.end - width {
                    assert!(
                        found.iter().any(|start| (first..first + width).contains(start)),
                        "{workload:?}"
                    );
                }
            }
        }
    }

    #[test]
    fn about_two_in_a_window_are_sampled() {
        let count = syncmers(&Workload::RandomDna.generate(1, 100_300, 1).concat(), 300, 100).len();
        assert!((1800..2200).contains(&count), "{count}");
    }
}
