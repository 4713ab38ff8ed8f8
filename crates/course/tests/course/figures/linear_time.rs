//! The figures of DC3 and of SA-IS.

use lcsubstr_explain::state::{Cell, Mark, Row, Table};

use super::codes;
use super::svg::{Panel, title};
use lcsubstr_listings::{dc3, sa_is};

pub(super) fn dc3(text: &str, step: &str) -> Vec<Panel> {
    let n = text.len();
    let s = Vec::from_iter(codes(text).iter().map(|code| code + 1).chain([0; 3]));
    let sample = Vec::from_iter((1..=n).step_by(3).chain((2..n).step_by(3)));
    let (_, name) = dc3::name_triples(&s, &sample);
    let sa = dc3::suffix_array(&codes(text));
    let (sorted, rest): (Vec<usize>, Vec<usize>) = sa.iter().partition(|&p| p % 3 > 0);
    let rank = |p: usize| sorted.iter().position(|&other| other == p).map_or(0, |row| row + 1);
    let padded = format!("{text}···");
    let letter = |&p: &usize| &text[p..=p];
    let plain = |rows: Vec<Row>| Panel::from(Table::new([""; 0], rows));

    let in_sample = |p: usize| Mark::Used.when(!p.is_multiple_of(3));
    let mut top = vec![Row::of("text", text.chars(), in_sample)];
    if step != "names" {
        let cell = |p: usize| if rank(p) > 0 { Cell::plain(rank(p)) } else { Cell::default() };
        top.push(Row::new("rank", (0..n).map(cell)));
    }
    let below = match step {
        "names" => plain(vec![
            Row::plain("position", &sample),
            Row::plain(
                "triple",
                sample.iter().map(|&p| String::from_iter(padded.chars().skip(p).take(3))),
            ),
            Row::of("name", sample.iter().map(|&p| name[p]), |_| Mark::Changed),
        ]),
        "rest" => plain(vec![
            Row::of("rest, sorted", &rest, |_| Mark::Changed),
            Row::plain("letter", rest.iter().map(letter)),
            Row::plain("rank of next", rest.iter().map(|p| rank(p + 1))),
        ]),
        _ => plain(vec![
            Row::of("sample", &sorted, |_| Mark::Used),
            Row::of("rest", &rest, |_| Mark::Changed),
            Row::of("SA", &sa, |row| in_sample(sa[row]).or(Mark::Changed)),
        ]),
    };
    vec![Table::numbered(top).into(), below]
}

/// `text` ends with `$`, which sorts before the letters.
pub(super) fn sa_is(text: &str, step: &str) -> Vec<Panel> {
    let codes = codes(text);
    let (is_s, lms) = sa_is::classify(&codes);
    let types = is_s.iter().map(|&is_s| if is_s { "S" } else { "L" });
    let top = Table::numbered([
        Row::plain("text", text.chars()),
        Row::of("type", types, |at| Mark::Used.when(lms.contains(&at))),
    ]);
    let only_lms = |sa: Vec<usize>| Vec::from_iter(sa.into_iter().filter(|p| lms.contains(p)));
    let mut panels = vec![top.into()];
    match step {
        "types" => {}
        "first-scans" => panels.extend(scans(text, &is_s, &lms)),
        "last-scans" => panels.extend(scans(text, &is_s, &only_lms(sa_is::suffix_array(&codes)))),
        _ => {
            let substring =
                |&p: &usize| &text[p..=lms.iter().copied().find(|&next| next > p).unwrap_or(p)];
            let mut distinct =
                Vec::from_iter(only_lms(sa_is::induce(&codes, &is_s, &lms)).iter().map(substring));
            distinct.dedup();
            let name = |p| distinct.iter().position(|&other| other == substring(p)).unwrap();
            let rows = [
                Row::plain("position", &lms),
                Row::plain("substring", lms.iter().map(substring)),
                Row::of("name", lms.iter().map(name), |_| Mark::Changed),
            ];
            panels.push(Table::new([""; 0], rows).into());
        }
    }
    panels
}

/// The rows after each of the three parts of `induce`.
fn scans(text: &str, is_s: &[bool], lms: &[usize]) -> [Panel; 2] {
    let codes = codes(text);
    let (starts, sa) = (sa_is::bucket_starts(&codes), sa_is::induce(&codes, is_s, lms));
    let placed = |row: usize| {
        let letter = codes[sa[row]];
        lms.iter().rev().filter(|&&p| codes[p] == letter).nth(starts[letter + 1] - 1 - row)
    };
    let seed = |row, mark| placed(row).map_or(Cell::plain(" "), |p| Cell::new(p, mark));
    let after_l = |row: usize| match is_s[sa[row]] {
        true => seed(row, Mark::Used),
        false => Cell::new(sa[row], Mark::Changed),
    };
    let rows = [
        Row::plain("bucket", sa.iter().map(|&p| &text[p..=p])),
        Row::new("LMS", (0..sa.len()).map(|row| seed(row, Mark::Changed))),
        Row::new("L →", (0..sa.len()).map(after_l)),
        Row::of("← S", &sa, |row| Mark::Changed.when(row > 0 && is_s[sa[row]]).or(Mark::Used)),
    ];
    [title("the rows of SA"), Table::numbered(rows).into()]
}
