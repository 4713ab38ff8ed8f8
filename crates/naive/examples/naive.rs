//! The naive method: try every pair of starts.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// Counts the letters that agree from `x[i]` and `y[j]` onwards.
fn common_prefix(x: &[char], i: usize, y: &[char], j: usize) -> usize {
    let mut k = 0;
    while i + k < x.len() && j + k < y.len() && x[i + k] == y[j + k] {
        k += 1;
    }
    k
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let (mut best_start, mut best_length) = (0, 0);
    for i in 0..x.len() {
        for j in 0..y.len() {
            let length = common_prefix(x, i, y, j);
            if length > best_length {
                (best_start, best_length) = (i, length);
            }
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
