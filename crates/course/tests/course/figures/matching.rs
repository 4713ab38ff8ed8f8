//! The figures that lay strings side by side: those of the chapters without a suffix structure.

use lcsubstr::query::Query;
use lcsubstr_explain::state::{Cell, Mark, Row, Table};
use lcsubstr_harness::oracle;

use super::svg::{Panel, title};
use super::{INPUT_NAMES, letters};
use lcsubstr_listings::{dp_table, ext_kmp, hash, manacher, naive, sieve};

/// The inputs with the answer in yellow, and any other tie in blue.
pub(super) fn answer(inputs: &[&str]) -> Vec<Panel> {
    let bytes = Vec::from_iter(inputs.iter().map(|input| input.as_bytes()));
    let ties = oracle::answer(&Query::All, &bytes).unwrap();
    let mark = |input, at| match ties.iter().position(|tie| tie.range(input).unwrap().contains(&at))
    {
        Some(0) => Mark::Changed,
        tie => Mark::Used.when(tie.is_some()),
    };
    let row =
        |input: usize| Row::of(INPUT_NAMES[input], inputs[input].chars(), |at| mark(input, at));
    vec![Table::numbered((0..inputs.len()).map(row)).into()]
}

pub(super) fn alignment(x: &str, y: &str, i: usize, j: usize) -> Vec<Panel> {
    let length = naive::common_prefix(&letters(x), i, &letters(y), j);
    let has_mismatch = i + length < x.len() && j + length < y.len();
    let row = |name, text: &str, start: usize| {
        let mismatch = |at| Mark::Mismatch.when(has_mismatch && at == start + length);
        let mark = |at| Mark::Changed.within(start..start + length)(at).or(mismatch(at));
        Row::of(name, text.chars(), mark).indented(i.max(j) - start)
    };
    let table = Table::new([""; 0], [row("X", x, i), row("Y", y, j)]);
    vec![title(format!("i = {i}, j = {j}: length {length}")), table.into()]
}

fn numbered_letters(text: &str, first: usize) -> impl Iterator<Item = String> {
    text.chars().zip(first..).map(|(letter, index)| format!("{index}:{letter}"))
}

pub(super) fn all_alignments(x: &str, y: &str) -> Vec<Panel> {
    let length = |i, j| naive::common_prefix(&letters(x), i, &letters(y), j);
    let (_, best) = naive::longest_common_substring(&letters(x), &letters(y));
    let row = |(i, label)| {
        Row::of(label, (0..y.len()).map(|j| length(i, j)), |j| {
            Mark::Changed.when(length(i, j) == best)
        })
    };
    vec![Table::new(numbered_letters(y, 0), numbered_letters(x, 0).enumerate().map(row)).into()]
}

fn dp_titles(text: &str) -> impl Iterator<Item = String> {
    ["0".to_owned()].into_iter().chain(numbered_letters(text, 1))
}

/// The table up to row `last`, with what that row found and what it read.
pub(super) fn dp_table(x: &str, y: &str, last: usize) -> Vec<Panel> {
    let table = dp_table::fill_table(&letters(x), &letters(y));
    let cell = |i: usize, j: usize| {
        let is_read = i + 1 == last && table[last].get(j + 1) > Some(&0);
        let mark = Mark::Changed.when(i == last && table[i][j] > 0).or(Mark::Used.when(is_read));
        if i <= last { Cell::new(table[i][j], mark) } else { Cell::plain(" ") }
    };
    let row = |(i, label)| Row::new(label, (0..=y.len()).map(|j| cell(i, j)));
    vec![Table::new(dp_titles(y), dp_titles(x).enumerate().map(row)).into()]
}

/// The whole table, with the diagonal that leads to the winning cell.
pub(super) fn dp_answer(x: &str, y: &str) -> Vec<Panel> {
    let table = dp_table::fill_table(&letters(x), &letters(y));
    let (start, length) = dp_table::longest_common_substring(&letters(x), &letters(y));
    let last_row = start + length;
    let last_column = table[last_row].iter().position(|&cell| cell == length).unwrap();
    let mark = |i: usize, j: usize| {
        let is_on_diagonal = i + last_column == j + last_row && i > start && i <= last_row;
        if i == last_row { Mark::Changed } else { Mark::Used }.when(is_on_diagonal)
    };
    let row = |(i, label)| Row::of(label, &table[i] as &[usize], |j| mark(i, j));
    vec![Table::new(dp_titles(y), dp_titles(x).enumerate().map(row)).into()]
}

/// The single row, just before and just after its cell `j` is written in round `i`.
pub(super) fn dp_row(x: &str, y: &str, i: usize, j: usize) -> Vec<Panel> {
    let table = dp_table::fill_table(&letters(x), &letters(y));
    let rounds =
        |first_new: usize| (0..=y.len()).map(move |at| if at >= first_new { i } else { i - 1 });
    let cells = |first_new| rounds(first_new).enumerate().map(|(at, round)| table[round][at]);
    let rows = [
        Row::of("before the write", cells(j + 1), |at| Mark::Used.when(at + 1 == j)),
        Row::of("after it", cells(j), |at| Mark::Changed.when(at == j)),
    ];
    vec![Table::new(dp_titles(y), rows).into()]
}

pub(super) fn z_array(pattern: &str) -> Vec<Panel> {
    let z = Row::plain("z", ext_kmp::z_function(&letters(pattern)));
    vec![Table::numbered([Row::plain("pattern", pattern.chars()), z]).into()]
}

/// How position `i` of `text` is settled. If the text is the pattern, this is the Z-function.
pub(super) fn z_box(pattern: &str, text: &str, i: usize) -> Vec<Panel> {
    let z = ext_kmp::z_function(&letters(pattern));
    let lengths = ext_kmp::extended_kmp(&letters(pattern), &letters(text));
    let is_itself = pattern == text;
    let left = (usize::from(is_itself)..i).max_by_key(|&at| at + lengths[at]);
    let (left, right) = left.map_or((0, 0), |left| (left, left + lengths[left]));
    let is_copied = i < right && z[i - left] < right - i;
    let known = if is_copied { lengths[i] } else { right.saturating_sub(i) };

    let compared = |at: usize| {
        let is_mismatch = !is_copied && at == lengths[i] && i + at < text.len();
        let found = Mark::Used.when(at < known).or(Mark::Changed.when(at < lengths[i]));
        found.or(Mark::Mismatch.when(is_mismatch))
    };
    let is_read = |at: usize| Mark::Used.when(i < right && at == i - left);
    let result = |at| Mark::Changed.when(at == i).or(is_read(at).when(is_itself));
    let shown = pattern.chars().take((lengths[i] + 1).min(text.len() - i));
    let rows = [
        Row::of(
            if is_itself { "pattern" } else { "text" },
            text.chars(),
            Mark::Used.within(left..right),
        ),
        Row::of("prefix", shown, compared).indented(i),
        Row::of(if is_itself { "z" } else { "extend" }, &lengths[..=i], result),
    ];
    let mut panels = vec![
        title(format!("i = {i}, left = {left}, right = {right}")),
        Table::numbered(rows).into(),
    ];
    if !is_itself {
        let rows = [Row::plain("pattern", pattern.chars()), Row::of("z", z, is_read)];
        panels.push(Table::numbered(rows).into());
    }
    panels
}

/// For each length, whether the inputs share a window of it.
pub(super) fn lengths(x: &str, y: &str) -> Vec<Panel> {
    let lengths = 1..=x.len().min(y.len());
    let window = |k| hash::common_window(&letters(x), &letters(y), k, 1000).map(|i| &x[i..i + k]);
    let answers = lengths.clone().map(|k| match window(k) {
        Some(_) => Cell::new("yes", Mark::Changed),
        None => Cell::new("no", Mark::Mismatch),
    });
    let rows = [
        Row::plain("k", lengths.clone()),
        Row::new("shared?", answers),
        Row::plain("such as", lengths.filter_map(window)),
    ];
    vec![Table::new([""; 0], rows).into()]
}

/// The windows of both inputs with their hashes. A hash that only collides is red.
pub(super) fn windows(x: &str, y: &str, k: usize, base: u64) -> Vec<Panel> {
    let hashes = |text: &str| hash::window_hashes(&letters(text), k, base);
    let side = |text: &str, other: &str, at: usize| match hashes(text).get(at) {
        None => [Cell::default(), Cell::default()],
        Some(value) => {
            let window = &text[at..at + k];
            let collision = Mark::Mismatch.when(hashes(other).contains(value));
            let mark = Mark::Changed.when(other.contains(window)).or(collision);
            // In base 1000, each group of three digits is one letter.
            let digit = |power| format!("{:03}", value / base.pow(power) % base);
            let digits = Vec::from_iter((0..k as u32).rev().map(digit)).join(" ");
            let shown = if base == 1000 { digits } else { value.to_string() };
            [Cell::new(window, mark), Cell::new(shown, mark)]
        }
    };
    let row = |at| Row::new(at, [side(x, y, at), side(y, x, at)].concat());
    vec![
        Table::new(["in X", "hash", "in Y", "hash"], (0..=x.len().max(y.len()) - k).map(row))
            .into(),
    ]
}

/// The radii up to centre `i`, with the palindrome and the mirror image that it starts from.
pub(super) fn manacher(text: &str, i: usize) -> Vec<Panel> {
    let radius = manacher::manacher(&letters(text));
    let centre = (0..i).rev().max_by_key(|&at| at + radius[at]).unwrap();
    let (right, mirror) = (centre + radius[centre], 2 * centre - i);
    let s = text.chars().flat_map(|letter| ['|', letter]).chain(['|']);
    let mark = |at| Mark::Changed.when(at == i).or(Mark::Used.when(at == mirror));
    let rows = [
        Row::of("s", s, Mark::Used.within(2 * centre - right..right + 1)),
        Row::of("radius", &radius[..=i], mark),
    ];
    vec![
        title(format!("i = {i}, centre = {centre}, right = {right}")),
        Table::numbered(rows).into(),
    ]
}

/// All pairs of positions, with a dot where both are sampled, and one diagonal.
pub(super) fn grid(s: usize, t: usize) -> Vec<Panel> {
    let cell = |i: usize, j: usize| match i.is_multiple_of(s) && j.is_multiple_of(t) {
        true => Cell::new("●", Mark::Changed.when(j == i + 1)),
        false => Cell::new(" ", Mark::Used.when(j == i + 1)),
    };
    let rows = (0..10).map(|i| Row::new(i, (0..11).map(|j| cell(i, j))));
    vec![
        title(format!("i down, in steps of {s}; j across, in steps of {t}")),
        Table::numbered(rows).into(),
    ]
}

/// The samples of one pass, and the matches that it finds.
pub(super) fn samples(x: &str, y: &str, threshold: usize) -> Vec<Panel> {
    let (k, s, t) = sieve::choose_grid(threshold);
    let matches = sieve::long_matches(&letters(x), &letters(y), threshold);
    let grams = |text: &str, step| {
        Vec::from_iter(
            (0..=text.len() - k).step_by(step).map(|at| (at, text[at..at + k].to_owned())),
        )
    };
    let sides = [grams(x, s), grams(y, t)];
    let cells = |side: usize, row: usize| match sides[side].get(row) {
        None => [Cell::default(), Cell::default()],
        Some((at, gram)) => {
            let has_partner = sides[1 - side].iter().any(|(_, other)| other == gram);
            [Cell::plain(at), Cell::new(gram, Mark::Used.when(has_partner))]
        }
    };
    let rows = (0..sides[0].len().max(sides[1].len()))
        .map(|row| Row::new("", [cells(0, row), cells(1, row)].join(&Cell::default())));
    let found = |side: usize, at: usize| {
        let holds = |&(i, j, length): &(_, _, usize)| {
            at.checked_sub([i, j][side]).is_some_and(|k| k < length)
        };
        Mark::Changed.when(matches.iter().any(holds))
    };
    let inputs =
        [Row::of("X", x.chars(), |at| found(0, at)), Row::of("Y", y.chars(), |at| found(1, at))];
    vec![
        title(format!("threshold {threshold}: k = {k}, s = {s}, t = {t}")),
        Table::new(["i", "gram of X", " ", "j", "gram of Y"], rows).into(),
        Table::numbered(inputs).into(),
    ]
}
