pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    let [a, b] = inputs else { return None };
    let text = [&a[..], &[u32::from(b'#')], b].concat(); // Wrong.
    let mut suffixes = Vec::from_iter(0..text.len());
    suffixes.sort_by_key(|&start| &text[start..]);
    let across = suffixes.array_windows().filter(|&&[i, j]| (i <= a.len()) != (j <= a.len()));
    let shared =
        |&[i, j]: &[usize; 2]| text[i..].iter().zip(&text[j..]).take_while(|(x, y)| x == y).count();
    across.map(shared).max()
}
