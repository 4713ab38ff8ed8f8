fn of_two<'a>(a: &'a [u32], b: &[u32]) -> &'a [u32] {
    let mut best: &[u32] = &[];
    for end in 1..=a.len() {
        let longer = &a[end - best.len() - 1..end];
        if b.windows(longer.len()).any(|window| window == longer) {
            best = longer;
        }
    }
    best
}

pub(crate) fn length(inputs: &[Vec<u32>]) -> Option<usize> {
    Some(inputs.iter().map(Vec::as_slice).reduce(of_two)?.len()) // Wrong.
}
