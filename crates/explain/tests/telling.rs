//! The steps, and their text, page and DOT.

use std::path::Path;
use std::{env, fs};

use lcsubstr::Find;
use lcsubstr_explain::{Error, Explanation, Glyph, examples};
use lcsubstr_harness::samples::{all_strings, slices};
use lcsubstr_harness::workload::Workload;
use unicode_width::UnicodeWidthStr;

fn explain(name: &str, inputs: &[&str]) -> Explanation {
    Explanation::new(name, &Vec::from_iter(inputs.iter().map(|input| Glyph::spell(input)))).unwrap()
}

fn names() -> impl Iterator<Item = &'static str> {
    lcsubstr::algorithms().iter().map(|algorithm| algorithm.name())
}

#[test]
fn every_algorithm_tells_every_kind_of_input() {
    let short = all_strings(2, 2);
    let mut cases =
        Vec::from_iter(short.iter().flat_map(|a| short.iter().map(|b| vec![a.clone(), b.clone()])));
    for (seed, workload) in (0..).zip(Workload::ALL) {
        cases.extend(
            [(1, 5), (2, 9), (2, 32), (3, 8), (6, 4)]
                .map(|(count, size)| workload.generate(count, size, seed)),
        );
        cases.extend([vec![
            workload.generate(1, 12, seed).concat(),
            workload.generate(1, 5, 0).concat(),
            workload.generate(1, 8, 1).concat(),
        ]]);
    }
    for inputs in cases {
        let right = lcsubstr::Dp.find(&slices(&inputs)).unwrap().map_or(0, |found| found.length());
        let texts = Vec::from_iter(
            inputs
                .iter()
                .map(|input| String::from_iter(input.iter().map(|&byte| char::from(byte)))),
        );
        for name in names() {
            let told = explain(name, &Vec::from_iter(texts.iter().map(String::as_str)));
            assert_eq!(told.length(), right, "{name} on {texts:?}");
            if inputs.concat().len() < 20 {
                assert_eq!(
                    told.to_html().matches("<section>").count(),
                    told.to_text().matches("\nStep ").count()
                );
            }
        }
    }
}

#[test]
fn the_textbook_walk_throughs_come_out_as_printed() {
    let tree = explain("suffix-tree", &["abcabxabcd", "z"]);
    let picture = |told: &Explanation, phrase| told.picture(phrase).unwrap();
    assert!(
        picture(&tree, "Phase 5 ")
            .contains("active node: 0, active edge: a, active length: 2, remainder: 3")
    );
    assert!(picture(&tree, "Phase 9 ").contains("remainder: 4"));
    assert!(picture(&tree, "The suffix link of node 1").contains("leads to node 2"));

    let array = picture(&explain("suffix-array-doubling", &["aabaaaab", "z"]), "SA lists");
    let column = array
        .lines()
        .filter(|line| line.contains(" X "))
        .map(|line| line.split_whitespace().nth(1).unwrap());
    assert_eq!(String::from_iter(column), "834506172");

    let automaton = explain("suffix-automaton", &["abbbb", "zzzzz"]).to_dot().unwrap();
    assert_eq!(
        automaton.matches("shape=box").count(),
        3,
        "2n − 1 states, of which n + 1 are prefixes"
    );
}

#[test]
fn input_text_stays_text() {
    let inputs = ["</script><b>\u{1b}[2J&lt;\"\\", "<b>\u{202E}\"\\\n\0&lt;"];
    for name in names() {
        let told = explain(name, &inputs);
        let (page, text) = (told.to_html(), told.to_text());
        assert!(!page.contains("<b>") && page.matches("</script>").count() == 1, "{name}");
        for output in [&page, &text] {
            assert!(!output.contains(['\u{1b}', '\u{202E}', '\0']), "{name}");
        }
    }
    let dot = explain("suffix-tree", &["\"\\", "&lt;"]).to_dot().unwrap();
    assert!(dot.contains(r#"label="\"\\$₀""#) && dot.contains("&amp;lt;"), "{dot}");
}

#[test]
fn wide_characters_keep_the_columns_aligned() {
    let picture = explain("dp-table", &["日a本", "本a日"]).picture("row 2").unwrap();
    let column_of = |line: &str, text: &str| line[..line.rfind(text).unwrap()].width();
    let lines = Vec::from_iter(picture.lines().rev().take(4));
    assert_eq!(
        [column_of(lines[0], "0"), column_of(lines[1], "0"), column_of(lines[2], "1")],
        [column_of(lines[3], "日"); 3]
    );
}

#[test]
fn too_much_to_draw_is_refused() {
    assert_eq!(
        Explanation::new("dp", &vec![Glyph::spell("abcdefghijklm"); 5]).unwrap_err(),
        Error::TooLong(65)
    );
    assert_eq!(Explanation::new("dp", &vec![Glyph::spell("a"); 7]).unwrap_err(), Error::TooMany(7));
}

/// Writes the pictures if `UPDATE_DOCS` is set.
#[test]
fn each_lessons_picture_is_what_the_code_draws() {
    for example in examples() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("../{}/README.md", example.algorithm()));
        let lesson = fs::read_to_string(&path).unwrap();
        let (before, rest) = lesson.split_once("<!-- picture: ").unwrap();
        let (phrase, rest) = rest.split_once(" -->\n```text\n").unwrap();
        let (_, after) = rest.split_once("```\n").unwrap();
        let picture = example.picture(phrase).expect(phrase);
        let current = format!("{before}<!-- picture: {phrase} -->\n```text\n{picture}```\n{after}");
        if env::var_os("UPDATE_DOCS").is_some() {
            fs::write(&path, &current).unwrap();
        }
        assert_eq!(fs::read_to_string(path).unwrap(), current, "run again with UPDATE_DOCS=1");
    }
}
