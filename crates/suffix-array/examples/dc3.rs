//! A suffix array in linear time, by DC3.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// Moves every letter up by 2, which leaves 0 and 1 free to be the separators.
fn join(x: &[char], y: &[char]) -> Vec<usize> {
    let code = |&letter: &char| letter as usize + 2;
    x.iter().map(code).chain([0]).chain(y.iter().map(code)).chain([1]).collect()
}

/// Sorts `positions` by `key[position]`. Positions with equal keys keep their order.
fn counting_sort(positions: &[usize], key: &[usize]) -> Vec<usize> {
    let mut next_slot = vec![0; key.iter().max().unwrap_or(&0) + 2];
    for &p in positions {
        next_slot[key[p] + 1] += 1;
    }
    for value in 1..next_slot.len() {
        next_slot[value] += next_slot[value - 1];
    }
    let mut sorted = vec![0; positions.len()];
    for &p in positions {
        sorted[next_slot[key[p]]] = p;
        next_slot[key[p]] += 1;
    }
    sorted
}

/// Compares the sample suffix `i` with the suffix `j`, which is 0 modulo 3.
fn is_before(s: &[usize], rank: &[usize], i: usize, j: usize) -> bool {
    match i % 3 {
        1 => (s[i], rank[i + 1]) < (s[j], rank[j + 1]),
        _ => (s[i], s[i + 1], rank[i + 2]) < (s[j], s[j + 1], rank[j + 2]),
    }
}

/// Sorts the `sample` by three letters, and names each position by the rank of those, from 1.
fn name_triples(s: &[usize], sample: &[usize]) -> (Vec<usize>, Vec<usize>) {
    let mut sorted = sample.to_vec();
    for offset in [2, 1, 0] {
        sorted = counting_sort(&sorted, &s[offset..]);
    }
    let mut name = vec![1; s.len()];
    for row in 1..sorted.len() {
        let (above, here) = (sorted[row - 1], sorted[row]);
        name[here] = name[above] + usize::from(s[above..above + 3] != s[here..here + 3]);
    }
    (sorted, name)
}

/// Returns the starts of the suffixes of `text`, from the smallest suffix to the largest.
fn suffix_array(text: &[usize]) -> Vec<usize> {
    let n = text.len();
    // Letters count from 1 here, because 0 pads the end.
    let s: Vec<usize> = text.iter().map(|letter| letter + 1).chain([0, 0, 0]).collect();

    // Step 1: sort the sample. It holds position n too if that is 1 modulo 3.
    let sample: Vec<usize> = (1..=n).step_by(3).chain((2..n).step_by(3)).collect();
    let (mut sorted, name) = name_triples(&s, &sample);
    if sorted.last().is_some_and(|&largest| name[largest] < sample.len()) {
        let names: Vec<usize> = sample.iter().map(|&p| name[p]).collect();
        sorted = suffix_array(&names).iter().map(|&index| sample[index]).collect();
    }

    // Step 2: sort the rest, each of which is a letter followed by a sample suffix.
    let by_next: Vec<usize> = sorted.iter().filter(|&p| p % 3 == 1).map(|p| p - 1).collect();
    let rest = counting_sort(&by_next, &s);

    // Step 3: merge the two lists.
    sorted.retain(|&p| p < n);
    let mut rank = vec![0; s.len()];
    for (row, &p) in sorted.iter().enumerate() {
        rank[p] = row + 1;
    }
    let (mut sa, mut taken) = (Vec::new(), 0);
    for &i in &sorted {
        while taken < rest.len() && !is_before(&s, &rank, i, rest[taken]) {
            sa.push(rest[taken]);
            taken += 1;
        }
        sa.push(i);
    }
    sa.extend(&rest[taken..]);
    sa
}

/// `height[row]` is the length of the prefix that the suffix in `row` shares with the one above.
fn kasai(text: &[usize], sa: &[usize]) -> Vec<usize> {
    let n = text.len();
    let (mut rank, mut height, mut h) = (vec![0; n], vec![0; n], 0);
    for row in 0..n {
        rank[sa[row]] = row;
    }
    for i in 0..n {
        if rank[i] > 0 {
            let above = sa[rank[i] - 1];
            while i + h < n && above + h < n && text[i + h] == text[above + h] {
                h += 1;
            }
            height[rank[i]] = h;
        }
        h = h.saturating_sub(1);
    }
    height
}

/// Returns the first position in X at which a common substring of `k` letters starts.
fn earliest_start(sa: &[usize], height: &[usize], x_length: usize, k: usize) -> usize {
    let (mut earliest, mut first_in_run, mut run_has_y) = (x_length, x_length, false);
    for row in 0..sa.len() {
        if height[row] < k {
            (first_in_run, run_has_y) = (x_length, false);
        }
        first_in_run = first_in_run.min(sa[row]);
        run_has_y |= sa[row] > x_length;
        if run_has_y {
            earliest = earliest.min(first_in_run);
        }
    }
    earliest
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let text = join(x, y);
    let sa = suffix_array(&text);
    let height = kasai(&text, &sa);
    let mut length = 0;
    for row in 1..sa.len() {
        if (sa[row - 1] > x.len()) != (sa[row] > x.len()) {
            length = length.max(height[row]);
        }
    }
    (earliest_start(&sa, &height, x.len(), length), length)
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
