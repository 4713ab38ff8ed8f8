//! Chooses samples by what the text holds, so that equal substrings are sampled at the same place.
//!
//! Each position gets a *key*: a 16-bit hash of the few symbols that start there. Of every `width`
//! consecutive positions, the leftmost with the least key is a *minimizer* (Schleimer and others, 2003;
//! Roberts and others, 2004). Neighbouring windows mostly agree, so about 2 / `width` of all positions are.

use std::ops::Range;

use crate::raw_symbol::RawSymbol;

/// The most symbols that a key depends on. It is a power of two.
const MAX_KEY_SYMBOLS: usize = 32;

/// Keys are compared this many at a time, in loops that the compiler turns into vector instructions.
const LANES: usize = 16;

type Key = i16;

/// The buffers for finding minimizers, which are kept from one call to the next.
#[derive(Default)]
pub(super) struct Minimizers {
    keys: Vec<Key>,
    spare: Vec<Key>,
    found: Vec<usize>,
}

impl Minimizers {
    /// The minimizers of the windows of `width` positions that start within `starts`, in ascending order.
    /// A key depends on at most `gram` symbols, and `text` must have those for every position.
    #[inline(always)]
    pub(super) fn of<S: RawSymbol>(
        &mut self,
        text: &[S],
        starts: Range<usize>,
        width: usize,
        gram: usize,
    ) -> &[usize] {
        self.found.clear();
        if width == 1 {
            self.found.extend(starts);
            return &self.found;
        }
        let (positions, key_symbols) =
            (starts.len() + width - 1, 1 << gram.min(MAX_KEY_SYMBOLS).ilog2());
        self.compute_keys(&text[starts.start..][..positions + key_symbols - 1], key_symbols);

        // `least` is the minimizer of the window that ends just before `end`.
        let keys = &self.keys[..];
        let (mut least, mut end) = (leftmost_least(keys, 0..width), width);
        loop {
            self.found.push(starts.start + least);
            // It stays so until a lesser key enters the window, or until it leaves the window itself.
            let leaves_at = least + width;
            match first_at_most(keys, end..leaves_at.min(positions), i32::from(keys[least]) - 1) {
                Some(lesser) => (least, end) = (lesser, lesser + 1),
                None if leaves_at >= positions => return &self.found,
                None => {
                    (least, end) = (leftmost_least(keys, least + 1..leaves_at + 1), leaves_at + 1)
                }
            }
        }
    }

    /// Two keys of `n` symbols each make one of `2n`, so a few plain loops compute all keys.
    #[inline(always)]
    fn compute_keys<S: RawSymbol>(&mut self, text: &[S], key_symbols: usize) {
        const ODD: u16 = 0x9E3B;

        let mix = |a: Key, b: Key| (a as u16).wrapping_mul(ODD).rotate_left(7) as Key ^ b;
        // The padding lets the searches below read whole vectors.
        self.keys.resize(text.len() + LANES, 0);
        self.spare.resize(text.len() + LANES, 0);
        for (key, symbol) in self.keys.iter_mut().zip(text) {
            let code = symbol.code();
            *key = ((code ^ code >> 16) as u16).wrapping_mul(ODD) as Key;
        }
        for symbols in (0..key_symbols.ilog2()).map(|power| 1 << power) {
            for ((key, &a), &b) in self.spare.iter_mut().zip(&self.keys).zip(&self.keys[symbols..])
            {
                *key = mix(a, b);
            }
            std::mem::swap(&mut self.keys, &mut self.spare);
        }
    }
}

#[inline(always)]
fn leftmost_least(keys: &[Key], window: Range<usize>) -> usize {
    let least = keys[window.clone()].iter().fold(Key::MAX, |least, &key| least.min(key));
    first_at_most(keys, window, least.into()).expect("a window is not empty")
}

/// The first position within `range` whose key is at most `most`.
#[inline(always)]
fn first_at_most(keys: &[Key], range: Range<usize>, most: i32) -> Option<usize> {
    let (most, mut start) = (Key::try_from(most).ok()?, range.start);
    while start < range.end {
        let lanes: &[Key; LANES] = keys[start..].first_chunk().expect("the keys are padded");
        let lane_if_low =
            |lane: usize| if lanes[lane] <= most { lane as u16 } else { LANES as u16 };
        let lane = usize::from((0..LANES).map(lane_if_low).fold(LANES as u16, u16::min));
        if lane < LANES {
            return Some(start + lane).filter(|&found| found < range.end);
        }
        start += LANES;
    }
    None
}

#[cfg(test)]
mod tests {
    use lcsubstr_harness::workload::Workload;

    use super::*;

    #[test]
    fn each_window_gives_the_minimizer_that_it_would_give_alone() {
        for workload in Workload::ALL {
            let text = workload.generate(1, 700, 1).concat();
            for (width, gram) in [(1, 1), (2, 1), (3, 5), (15, 2), (16, 16), (17, 40), (200, 99)] {
                let windows = text.windows(width + gram - 1).enumerate().skip(3);
                let mut expected = Vec::from_iter(windows.map(|(start, window)| {
                    start + Minimizers::default().of(window, 0..1, width, gram)[0]
                }));
                let starts = 3..3 + expected.len();
                expected.dedup();
                let found = Minimizers::default().of(&text, starts, width, gram).to_vec();
                assert_eq!(found, expected, "{workload:?}, {width}, {gram}");
            }
        }
    }

    #[test]
    fn about_two_in_a_window_are_minimizers() {
        let text = Workload::RandomDna.generate(1, 100_200, 1).concat();
        let count = Minimizers::default().of(&text, 0..100_000, 100, 50).len();
        assert!((1800..2200).contains(&count), "{count}");
    }
}
