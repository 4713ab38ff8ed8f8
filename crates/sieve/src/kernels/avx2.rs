//! The kernels with 32-byte vectors. Both slices of a comparison are equally long.

#![allow(unsafe_code, reason = "calling AVX2 code is only sound once the processor is known")]

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice};

use super::{BLOCK, portable};
use crate::raw_symbol::RawSymbol;

type Lanes = [u8; 32];

/// Proof that the processor has AVX2.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx2(());

impl Avx2 {
    pub(super) fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }

    #[inline]
    pub(super) fn vectorised<R>(self, plain_loops: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2")]
        fn call<R>(plain_loops: impl FnOnce() -> R) -> R {
            plain_loops()
        }
        // SAFETY: `self` exists, so AVX2 does.
        unsafe { call(plain_loops) }
    }

    #[inline]
    pub(super) fn common_prefix(self, a: &[u8], b: &[u8]) -> usize {
        // SAFETY: `self` exists, so AVX2 does.
        unsafe { common_prefix(a, b) }
    }

    #[inline]
    pub(super) fn common_suffix(self, a: &[u8], b: &[u8]) -> usize {
        // SAFETY: `self` exists, so AVX2 does.
        unsafe { common_suffix(a, b) }
    }

    #[inline]
    pub(super) fn equality_masks<S: RawSymbol, const WORDS: usize>(
        self,
        symbols: &[S],
        blocks: &[[S; BLOCK]; WORDS],
        masks: &mut [[u64; WORDS]],
    ) {
        // SAFETY: `self` exists, so AVX2 does.
        unsafe { equality_masks(symbols, blocks, masks) }
    }
}

/// A bit for each byte that differs.
#[inline]
#[target_feature(enable = "avx2")]
fn differences(a: &Lanes, b: &Lanes) -> u32 {
    !_mm256_movemask_epi8(_mm256_cmpeq_epi8(cast(*a), cast(*b))) as u32
}

#[target_feature(enable = "avx2")]
fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let ((a_vectors, a_rest), (b_vectors, b_rest)) = (a.as_chunks(), b.as_chunks());
    for (index, (a, b)) in a_vectors.iter().zip(b_vectors).enumerate() {
        let bits = differences(a, b);
        if bits != 0 {
            return 32 * index + bits.trailing_zeros() as usize;
        }
    }
    32 * a_vectors.len() + portable::common_prefix(a_rest, b_rest)
}

#[target_feature(enable = "avx2")]
fn common_suffix(a: &[u8], b: &[u8]) -> usize {
    let ((a_rest, a_vectors), (b_rest, b_vectors)) = (a.as_rchunks(), b.as_rchunks());
    for (index, (a, b)) in a_vectors.iter().zip(b_vectors).rev().enumerate() {
        let bits = differences(a, b);
        if bits != 0 {
            return 32 * index + bits.leading_zeros() as usize;
        }
    }
    32 * a_vectors.len() + portable::common_suffix(a_rest, b_rest)
}

#[target_feature(enable = "avx2")]
fn equality_masks<S: RawSymbol, const WORDS: usize>(
    symbols: &[S],
    blocks: &[[S; BLOCK]; WORDS],
    masks: &mut [[u64; WORDS]],
) {
    for (&symbol, mask) in symbols.iter().zip(masks) {
        for (block, word) in blocks.iter().zip(mask) {
            *word = 0;
            for (index, &lanes) in cast_slice::<S, Lanes>(block).iter().enumerate() {
                let equal = if size_of::<S>() == 1 {
                    let wanted = _mm256_set1_epi8(symbol.code() as i8);
                    _mm256_movemask_epi8(_mm256_cmpeq_epi8(cast(lanes), wanted))
                } else {
                    let wanted = _mm256_set1_epi32(symbol.code() as i32);
                    _mm256_movemask_ps(cast(_mm256_cmpeq_epi32(cast(lanes), wanted)))
                };
                *word |= u64::from(equal as u32) << (index * 32 / size_of::<S>());
            }
        }
    }
}
