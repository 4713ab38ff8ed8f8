//! Extended KMP: match each suffix of one input against the other in linear time.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// `z[i]` is the length of the longest common prefix of `pattern` and `pattern[i..]`.
fn z_function(pattern: &[char]) -> Vec<usize> {
    let m = pattern.len();
    // `z[0]` keeps this value, because the pattern equals itself.
    let mut z = vec![m; m];
    // The Z-box: `pattern[left..right]` equals `pattern[..right - left]`.
    let (mut left, mut right) = (0, 0);
    for i in 1..m {
        if i < right && z[i - left] < right - i {
            z[i] = z[i - left];
        } else {
            let mut k = right.max(i) - i;
            while i + k < m && pattern[k] == pattern[i + k] {
                k += 1;
            }
            z[i] = k;
            (left, right) = (i, i + k);
        }
    }
    z
}

/// `extend[i]` is the length of the longest common prefix of `pattern` and `text[i..]`.
fn extended_kmp(pattern: &[char], text: &[char]) -> Vec<usize> {
    let z = z_function(pattern);
    let mut extend = vec![0; text.len()];
    // The Z-box: `text[left..right]` equals `pattern[..right - left]`.
    let (mut left, mut right) = (0, 0);
    for i in 0..text.len() {
        if i < right && z[i - left] < right - i {
            extend[i] = z[i - left];
        } else {
            let mut k = right.max(i) - i;
            while k < pattern.len() && i + k < text.len() && pattern[k] == text[i + k] {
                k += 1;
            }
            extend[i] = k;
            (left, right) = (i, i + k);
        }
    }
    extend
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let (mut best_start, mut best_length) = (0, 0);
    for start in 0..x.len() {
        let length = extended_kmp(&x[start..], y).into_iter().max().unwrap_or(0);
        if length > best_length {
            (best_start, best_length) = (start, length);
        }
    }
    (best_start, best_length)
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
