//! Dynamic programming, with the whole table.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// `table[i][j]` is the length of the longest common suffix of `x[..i]` and `y[..j]`.
fn fill_table(x: &[char], y: &[char]) -> Vec<Vec<usize>> {
    let mut table = vec![vec![0; y.len() + 1]; x.len() + 1];
    for i in 1..=x.len() {
        for j in 1..=y.len() {
            table[i][j] = if x[i - 1] == y[j - 1] { table[i - 1][j - 1] + 1 } else { 0 };
        }
    }
    table
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let (mut best_start, mut best_length) = (0, 0);
    for (i, row) in fill_table(x, y).iter().enumerate() {
        for &cell in row {
            if cell > best_length {
                (best_start, best_length) = (i - cell, cell);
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
