//! A binary search on the length, with rolling hashes.
//! It reads two lines, and prints the length of their longest common substring and then its text.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

const MODULUS: u64 = (1 << 61) - 1;

/// Computes (a·b + c) modulo `MODULUS`. The product needs more than 64 bits.
fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    ((a as u128 * b as u128 + c as u128) % MODULUS as u128) as u64
}

/// Returns the hash of each window of `k` letters, from left to right.
fn window_hashes(text: &[char], k: usize, base: u64) -> Vec<u64> {
    let (mut hash, mut power) = (0, 1);
    for &letter in &text[..k] {
        hash = multiply_add(hash, base, letter as u64);
        power = multiply_add(power, base, 0);
    }
    let mut hashes = vec![hash];
    for i in k..text.len() {
        hash = multiply_add(hash, base, text[i] as u64);
        // To subtract the old letter times `power`, add it times `MODULUS - power`.
        hash = multiply_add(text[i - k] as u64, MODULUS - power, hash);
        hashes.push(hash);
    }
    hashes
}

/// Returns the start of the first window of `k` letters in `x` that `y` has too.
fn common_window(x: &[char], y: &[char], k: usize, base: u64) -> Option<usize> {
    let y_hashes = window_hashes(y, k, base);
    let in_y: HashSet<u64> = y_hashes.iter().copied().collect();
    for (i, hash) in window_hashes(x, k, base).into_iter().enumerate() {
        if !in_y.contains(&hash) {
            continue;
        }
        // Different windows can have one hash, so the letters decide.
        for j in 0..y_hashes.len() {
            if y_hashes[j] == hash && x[i..i + k] == y[j..j + k] {
                return Some(i);
            }
        }
    }
    None
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    // This is a way to get a random number from the standard library.
    let base = RandomState::new().hash_one(0) % MODULUS;
    let mut best_start = 0;
    // The inputs share a window of length `shared`, and none of length `too_long`.
    let (mut shared, mut too_long) = (0, x.len().min(y.len()) + 1);
    while too_long - shared > 1 {
        let k = (shared + too_long) / 2;
        match common_window(x, y, k, base) {
            Some(start) => (best_start, shared) = (start, k),
            None => too_long = k,
        }
    }
    (best_start, shared)
}

fn read_line() -> std::io::Result<Vec<char>> {
    let line = std::io::stdin().lines().next().transpose()?;
    Ok(line.unwrap_or_default().chars().collect())
}

fn main() -> std::io::Result<()> {
    let (x, y) = (read_line()?, read_line()?);
    let (start, length) = longest_common_substring(&x, &y);
    println!("{length}");
    if length > 0 {
        println!("{}", String::from_iter(&x[start..start + length]));
    }
    Ok(())
}
