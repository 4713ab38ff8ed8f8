//! A suffix array in linear time, by SA-IS.
//! It reads two lines, and prints the length of their longest common substring and then its text.

/// Tells for each suffix whether it is S-type, and lists the LMS positions.
fn classify(text: &[usize]) -> (Vec<bool>, Vec<usize>) {
    let mut is_s = vec![true; text.len()];
    for i in (0..text.len() - 1).rev() {
        is_s[i] = text[i] < text[i + 1] || (text[i] == text[i + 1] && is_s[i + 1]);
    }
    let lms = (1..text.len()).filter(|&i| is_s[i] && !is_s[i - 1]).collect();
    (is_s, lms)
}

/// The bucket of letter c is the rows from `starts[c]` up to, but without, `starts[c + 1]`.
fn bucket_starts(text: &[usize]) -> Vec<usize> {
    let mut starts = vec![0; text.iter().max().unwrap_or(&0) + 2];
    for &letter in text {
        starts[letter + 1] += 1;
    }
    for letter in 1..starts.len() {
        starts[letter] += starts[letter - 1];
    }
    starts
}

/// Fills all rows from the suffixes in `lms`. An empty row holds 0, and is passed over.
fn induce(text: &[usize], is_s: &[bool], lms: &[usize]) -> Vec<usize> {
    let (starts, mut sa) = (bucket_starts(text), vec![0; text.len()]);
    // Put the LMS suffixes at the tails of their buckets, in the order given.
    let mut tail = starts[1..].to_vec();
    for &p in lms.iter().rev() {
        tail[text[p]] -= 1;
        sa[tail[text[p]]] = p;
    }
    // From left to right, put each L-type suffix at the head of its bucket.
    let mut head = starts.clone();
    for row in 0..sa.len() {
        if sa[row] > 0 && !is_s[sa[row] - 1] {
            let p = sa[row] - 1;
            sa[head[text[p]]] = p;
            head[text[p]] += 1;
        }
    }
    // From right to left, put each S-type suffix at the tail of its bucket.
    let mut tail = starts[1..].to_vec();
    for row in (0..sa.len()).rev() {
        if sa[row] > 0 && is_s[sa[row] - 1] {
            let p = sa[row] - 1;
            tail[text[p]] -= 1;
            sa[tail[text[p]]] = p;
        }
    }
    sa
}

/// Returns the suffix array of a `text` of two letters or more, in which 0 is last and only last.
fn suffix_array(text: &[usize]) -> Vec<usize> {
    // Step 1: sort the LMS substrings. The one that starts at p has its last letter at `end[p]`.
    let (is_s, lms) = classify(text);
    let mut end = vec![0; text.len()];
    for (index, &p) in lms.iter().enumerate() {
        end[p] = *lms.get(index + 1).unwrap_or(&p);
    }
    let mut sorted = Vec::from_iter(induce(text, &is_s, &lms).into_iter().filter(|&p| end[p] > 0));

    // Step 2: name them by rank. If two have one name, sort the suffixes of the text of names.
    let mut name = vec![0; text.len()];
    for row in 1..sorted.len() {
        let (a, b) = (sorted[row - 1], sorted[row]);
        name[b] = name[a] + usize::from(text[a..=end[a]] != text[b..=end[b]]);
    }
    if name[sorted[lms.len() - 1]] < lms.len() - 1 {
        let names: Vec<usize> = lms.iter().map(|&p| name[p]).collect();
        sorted = suffix_array(&names).iter().map(|&index| lms[index]).collect();
    }

    // Step 3: the LMS suffixes are in their true order, and give that of all others.
    induce(text, &is_s, &sorted)
}

/// Moves every letter up by 2. The separators are 1 and then 0, which is also the sentinel.
fn join(x: &[char], y: &[char]) -> Vec<usize> {
    let code = |&letter: &char| letter as usize + 2;
    x.iter().map(code).chain([1]).chain(y.iter().map(code)).chain([0]).collect()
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
