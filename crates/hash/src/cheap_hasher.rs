//! A speed-up: a hash table that scrambles its keys with one multiplication.
//!
//! The standard library scrambles each key with a slow, secure hash. Our keys are hashes already, and
//! without that step the whole algorithm is up to twice as fast.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::windows::Hash;

pub(crate) type HashTable<V> = HashMap<Hash, V, BuildHasherDefault<CheapHasher>>;

#[derive(Default)]
pub(crate) struct CheapHasher(u64);

impl Hasher for CheapHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, key: u64) {
        // The hash of a short window is a small number. A large odd factor spreads it into the high
        // bits, and the rotation brings those down to where the table looks first.
        self.0 = (self.0 ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(26);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
