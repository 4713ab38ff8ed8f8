//! Inputs whose answers are written out, so that they test the oracle as well.

use lcsubstr_core::{Algorithm, Error, Find, Match, Symbol};

use crate::oracle;
use crate::samples::slices;
use crate::workload::Workload;

/// Inputs, the answer, and where it starts in each.
type Example = (&'static [&'static str], &'static str, &'static [usize]);

const TEXTBOOK: &[Example] = &[
    (&["xabxa", "babxba"], "abx", &[1, 1]),
    (&["xabxac", "abcabxabcd"], "abxa", &[1, 3]),
    (&["xabxaabxa", "babxba"], "abx", &[1, 1]),
    (&["GeeksforGeeks", "GeeksQuiz"], "Geeks", &[0, 0]),
    (&["OldSite:GeeksforGeeks.org", "NewSite:GeeksQuiz.com"], "Site:Geeks", &[3, 3]),
    (&["abcde", "fghie"], "e", &[4, 4]),
    (&["pqrst", "uvwxyz"], "", &[]),
    (&["abcb", "bca", "acbc"], "bc", &[1, 0, 2]),
];

const EDGES: &[Example] = &[
    (&["alone"], "alone", &[0]),
    (&[""], "", &[]),
    (&["", "abc"], "", &[]),
    (&["abc", "abc", ""], "", &[]),
    (&["same", "same"], "same", &[0, 0]),
    // The earliest in the first input wins, whichever is shortest or sorts first.
    (&["zz-aa-mm", "mm+aa+zz"], "zz", &[0, 6]),
    (&["....mm-zz-aa", "aa+zz+mm"], "mm", &[4, 6]),
    (&["..mm-zz-aa..", "aa+zz+mm+++", "zzaamm"], "mm", &[2, 6, 4]),
    // Each position is the first occurrence.
    (&["-ab-ab", "bab+ab+ab"], "ab", &[1, 1]),
];

const TRAPS: &[(&str, Example)] = &[
    ("the answer is not in the last cell", (&["plumx", "plumy"], "plum", &[0, 0])),
    ("separators are data", (&["a#b$\0c", "$\0c#a#"], "$\0c", &[3, 0])),
    ("no match spans a join", (&["xa", "a#a", "a$xa#a"], "a", &[1, 0, 0])),
    ("inputs do not fold pairwise", (&["stoneXfig", "stoneYfig", "fig"], "fig", &[6, 6, 0])),
    (
        "matches count up the suffix links",
        (&["abc", "abc--", "-bc--", "abc++"], "bc", &[1, 1, 1, 1]),
    ),
    ("a mismatch shortens the match", (&["abcd", "abcbcdx"], "abc", &[0, 0])),
    ("the alphabet is not 26 letters", (&["Az 9~é😀", "😀z 9~É"], "z 9~", &[1, 1])),
    ("repeats in one input count once", (&["haha-haha-x", "haha", "xh"], "h", &[0, 0, 1])),
    ("a reversed match is no palindrome", (&["abcxycba", "abcyxcba"], "abc", &[0, 0])),
    ("length counts characters", (&["日本-wxyz", "日本+wxyz"], "wxyz", &[3, 3])),
    ("a match splits no character", (&["é", "è"], "", &[])),
];

/// The examples of the popular tutorials.
pub fn textbook_examples(algorithm: &dyn Algorithm) {
    TEXTBOOK.iter().for_each(|example| expect_text(algorithm, "a textbook example", example));
}

/// No inputs, one input, empty inputs, and the rules for ties and positions.
pub fn edge_cases(algorithm: &dyn Algorithm) {
    assert_eq!(algorithm.find::<u8>(&[]), Err(Error::NoInputs));
    EDGES.iter().for_each(|example| expect_text(algorithm, "an edge case", example));
}

/// An input for each mistake that tutorials and libraries make. Wrong suffix links are left to
/// [`step_growth`](super::step_growth), and recursion to
/// [`deep_input_on_a_small_stack`](super::deep_input_on_a_small_stack).
pub fn known_traps(algorithm: &dyn Algorithm) {
    TRAPS.iter().for_each(|(trap, example)| expect_text(algorithm, trap, example));

    let thue_morse = Workload::ThueMorse.generate(2, 1024, 0);
    let half = Match::new(512, [0, 512]);
    expect(algorithm, "hashes collide modulo 2⁶⁴", &slices(&thue_morse), Some(half));

    let every_byte: Vec<u8> = (0..=255).chain(0..=255).collect();
    let inputs: [&[u8]; 2] = [&every_byte, &[9, 254, 255, 0, 1, 7]];
    expect(algorithm, "no byte is spare", &inputs, Some(Match::new(4, [254, 1])));

    let inputs: [&[u32]; 2] = [&[5, u32::MAX, 0, 256, 1], &[5 + (1 << 16), u32::MAX, 0, 0, 1]];
    expect(algorithm, "no number is spare or cut short", &inputs, Some(Match::new(2, [1, 1])));

    let popular = b"pear tree ".repeat(40);
    let inputs: [&[u8]; 2] = [b"xtree pearx", &popular];
    expect(algorithm, "popular symbols are not junk", &inputs, Some(Match::new(9, [1, 5])));
}

fn expect_text(algorithm: &dyn Algorithm, label: &str, &(texts, answer, starts): &Example) {
    let label = format!("{label}, {texts:?}");
    let length = answer.chars().count();
    let expected = (length > 0).then(|| Match::new(length, starts.iter().copied()));
    let characters: Vec<Vec<char>> = texts.iter().map(|text| text.chars().collect()).collect();
    for (input, &start) in characters.iter().zip(starts) {
        assert_eq!(String::from_iter(&input[start..start + length]), answer, "{label}");
    }
    expect(algorithm, &label, &slices(&characters), expected.clone());
    if texts.iter().all(|text| text.is_ascii()) {
        let bytes: Vec<&[u8]> = texts.iter().map(|text| text.as_bytes()).collect();
        expect(algorithm, &label, &bytes, expected);
    }
}

fn expect<S: Symbol>(algorithm: &dyn Algorithm, label: &str, inputs: &[&[S]], want: Option<Match>) {
    assert_eq!(oracle::longest_common(inputs), want, "the oracle on {label}");
    assert_eq!(algorithm.find(inputs), Ok(want), "{} on {label}", algorithm.name());
}
