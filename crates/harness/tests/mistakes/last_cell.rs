pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    let [a, b] = inputs else { return None };
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in b.iter().enumerate() {
            table[i + 1][j + 1] = if x == y { table[i][j] + 1 } else { 0 };
        }
    }
    Some(table[a.len()][b.len()]) // Wrong.
}
