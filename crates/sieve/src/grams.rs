//! Walks over the samples of an input, and hashes their grams.

use std::ops::Range;

use crate::kernels::prefetch;
use crate::raw_symbol::RawSymbol;

/// Samples are hashed this many at a time, so that their cache misses overlap.
pub(crate) const BATCH: usize = 64;

const CACHE_LINE: usize = 64;

/// A place in an input, with the hash of the gram that starts there.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sample {
    pub(crate) hash: u64,
    pub(crate) start: usize,
}

/// One input, as a pass samples it: the grams within `regions` that start at multiples of `step`.
pub(crate) struct Side<'a, S> {
    pub(crate) text: &'a [S],
    pub(crate) regions: &'a [Range<usize>],
    pub(crate) gram: usize,
    pub(crate) step: usize,
}

impl<S: RawSymbol> Side<'_, S> {
    pub(crate) fn sample_count(&self) -> usize {
        self.multiples(0..self.text.len()).map(|multiples| multiples.len()).sum()
    }

    /// The region that the sample at `start` lies in.
    #[inline]
    pub(crate) fn region_at(&self, start: usize) -> Range<usize> {
        self.regions[self.regions.partition_point(|region| region.end <= start)].clone()
    }

    /// Calls `visit` for each batch of the samples that start within `part`, with the start of the
    /// batch's first sample and the hashes of all. `prepare` gets each hash as soon as it is known, so
    /// that it can prefetch what `visit` will read.
    #[inline]
    pub(crate) fn try_for_each_batch<State: ?Sized, E>(
        &self,
        part: Range<usize>,
        state: &mut State,
        prepare: impl Fn(&State, u64),
        mut visit: impl FnMut(&mut State, usize, &[u64]) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut buffer = [0; BATCH];
        for multiples in self.multiples(part) {
            for multiple in multiples.clone().step_by(BATCH) {
                let hashes = &mut buffer[..BATCH.min(multiples.end - multiple)];
                self.hash_batch(multiple * self.step, hashes, |hash| prepare(state, hash));
                visit(state, multiple * self.step, hashes)?;
            }
        }
        Ok(())
    }

    /// For each region, the numbers `n` for which a sample starts at `n * step`, within `part`.
    fn multiples(&self, part: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        self.regions.iter().map(move |region| {
            let end = (region.end + 1).saturating_sub(self.gram).min(part.end);
            region.start.max(part.start).div_ceil(self.step)..end.div_ceil(self.step)
        })
    }

    #[inline]
    fn hash_batch(&self, start: usize, hashes: &mut [u64], prepare: impl Fn(u64)) {
        let bytes: &[u8] = bytemuck::cast_slice(&self.text[start..]);
        let (width, stride) = (self.gram * size_of::<S>(), self.step * size_of::<S>());
        // The processor's own prefetcher does not follow strides across pages.
        if stride > CACHE_LINE {
            (BATCH..2 * BATCH).for_each(|index| prefetch(bytes, index * stride + width / 2));
        }
        // Each width of gram gets a loop of its own, so that no loop has a branch inside.
        macro_rules! fill {
            ($read:expr, $hash:expr) => {
                for (index, slot) in hashes.iter_mut().enumerate() {
                    *slot = $hash(&bytes[index * stride..][..$read]);
                    prepare(*slot);
                }
            };
        }
        let can_read_a_word = (hashes.len() - 1) * stride + 8 <= bytes.len();
        match width {
            ..=8 if can_read_a_word => {
                let mask = u64::MAX >> (64 - 8 * width);
                fill!(8, |word| hash_word(first_word(word) & mask));
            }
            9..=16 => fill!(width, hash_two_words),
            17..=32 => fill!(width, hash_four_words),
            _ => fill!(width, hash),
        }
    }
}

/// The hash of a gram of any length.
#[inline]
pub(crate) fn hash(gram: &[u8]) -> u64 {
    match gram.len() {
        ..=8 => hash_word(gram.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte))),
        9..=16 => hash_two_words(gram),
        17..=32 => hash_four_words(gram),
        length => {
            let chain = |hash: u64, part: &[u8; 32]| {
                hash.rotate_left(23).wrapping_add(hash_four_words(part))
            };
            gram[..length - 1]
                .as_chunks()
                .0
                .iter()
                .fold(hash_four_words(&gram[length - 32..]), chain)
        }
    }
}

/// Arbitrary constants with well-mixed bits. These are the hexadecimal digits of π.
const KEYS: [u64; 4] =
    [0x243F_6A88_85A3_08D3, 0x1319_8A2E_0370_7345, 0xA409_3822_299F_31D1, 0x082E_FA98_EC4E_6C89];

#[inline]
fn hash_word(word: u64) -> u64 {
    mix(word ^ KEYS[0], word.rotate_left(32) ^ KEYS[2])
}

#[inline]
fn hash_two_words(gram: &[u8]) -> u64 {
    mix(first_word(gram) ^ KEYS[0], first_word(&gram[gram.len() - 8..]) ^ KEYS[2])
}

#[inline]
fn hash_four_words(gram: &[u8]) -> u64 {
    let end = &gram[gram.len() - 16..];
    hash_two_words(&gram[..16]) ^ mix(first_word(end) ^ KEYS[1], first_word(&end[8..]) ^ KEYS[3])
}

#[inline]
fn mix(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    product as u64 ^ (product >> 64) as u64
}

#[inline]
fn first_word(bytes: &[u8]) -> u64 {
    u64::from_le_bytes(*bytes.first_chunk().expect("the caller reads whole words"))
}
