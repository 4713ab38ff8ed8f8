//! Dynamic programming, with one row of the table.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let (mut best_start, mut best_length) = (0, 0);
    // After round i, `row[j]` is the length of the longest common suffix of `x[..i]` and `y[..j]`.
    let mut row = vec![0; y.len() + 1];
    for i in 1..=x.len() {
        // Go from right to left, so that `row[j - 1]` still holds its value from round i - 1.
        for j in (1..=y.len()).rev() {
            row[j] = if x[i - 1] == y[j - 1] { row[j - 1] + 1 } else { 0 };
            if row[j] > best_length {
                (best_start, best_length) = (i - row[j], row[j]);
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
