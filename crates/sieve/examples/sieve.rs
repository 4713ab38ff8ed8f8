//! A plain sieve: sample both inputs, and extend the samples that are equal.
//! It reads two lines, and prints the length of their longest common substring and then its text.

use std::cmp::Reverse;
use std::collections::HashMap;

/// Returns a gram length k and coprime steps s and t, such that s·t + k - 1 <= `threshold`.
fn choose_grid(threshold: usize) -> (usize, usize, usize) {
    let k = threshold.div_ceil(2).min(32);
    let room = threshold - k + 1;
    let mut t = 1;
    while (t + 2) * (t + 1) <= room {
        t += 1;
    }
    (k, room.min(t + 1), t)
}

/// Lists the matches of `threshold` letters or more that cannot be made longer at either end.
/// Each is a start in `x`, a start in `y` and a length.
fn long_matches(x: &[char], y: &[char], threshold: usize) -> Vec<(usize, usize, usize)> {
    let (k, s, t) = choose_grid(threshold);
    let mut samples: HashMap<&[char], Vec<usize>> = HashMap::new();
    for (i, gram) in x.windows(k).enumerate().step_by(s) {
        samples.entry(gram).or_default().push(i);
    }
    let mut matches = Vec::new();
    for (j, gram) in y.windows(k).enumerate().step_by(t) {
        for &i in samples.get(gram).unwrap_or(&Vec::new()) {
            let mut left = 0;
            while left < (s * t).min(i).min(j) && x[i - left - 1] == y[j - left - 1] {
                left += 1;
            }
            // The samples s·t letters earlier are in the same match, and have found it.
            if left == s * t {
                continue;
            }
            let mut right = k;
            while i + right < x.len() && j + right < y.len() && x[i + right] == y[j + right] {
                right += 1;
            }
            if left + right >= threshold {
                matches.push((i - left, j - left, left + right));
            }
        }
    }
    matches
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let mut threshold = x.len().min(y.len());
    while threshold > 0 {
        let matches = long_matches(x, y, threshold).into_iter();
        if let Some((i, _, length)) = matches.max_by_key(|&(i, _, length)| (length, Reverse(i))) {
            return (i, length);
        }
        threshold /= 2;
    }
    (0, 0)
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
