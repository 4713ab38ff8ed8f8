use crate::*;

fn load_texts(texts: &[&str], adjust: impl FnOnce(&mut Options)) -> Inputs {
    let mut options = Options::default();
    adjust(&mut options);
    Inputs::load(&Vec::from_iter(texts.iter().map(|&text| Source::Text(text.into()))), &options)
        .unwrap()
}

#[test]
fn what_stands_between_words_is_shown_but_not_compared() {
    let texts = ["É, don't\r\n— pay 3.50!", "E\u{301} don't pay 3.50"];
    let inputs = load_texts(&texts, |options| options.unit = Unit::Word);
    assert_eq!(codes(&inputs), [[0, 1, 2, 3]; 2]);
    assert_eq!(excerpt(&inputs, 0, 1..3), "don't\n— pay");
    assert_eq!(position(&inputs, 0, 2..4), (15..23, 2, 3));
    assert_eq!(position(&inputs, 1, 1..2), (4..9, 1, 3));
}

#[test]
fn empty_lines_are_lines_and_a_final_break_is_optional() {
    let inputs =
        load_texts(&["a\r\n\r\n b\r\n", "a\n\n b", "b"], |options| options.unit = Unit::Line);
    assert_eq!(codes(&inputs), [&[0, 1, 2][..], &[0, 1, 2], &[3]]);
    assert_eq!(
        (excerpt(&inputs, 0, 1..3), position(&inputs, 0, 1..3)),
        ("\n b".into(), (3..7, 2, 1))
    );
}

#[test]
fn ignoring_case_changes_neither_positions_nor_excerpts() {
    for (unit, texts, last) in [
        (Unit::Char, ["İ-ΟΔΌΣ-k", "İ-οδός-K"], (12..13, 1, 8)),
        (Unit::Word, ["Die Straße, k", "DIE STRASSE K"], (13..14, 1, 13)),
        (Unit::Line, ["Straße\nk", "STRASSE\nK"], (8..9, 2, 1)),
        (Unit::Byte, ["é-k", "é-K"], (3..4, 1, 4)),
    ] {
        let inputs =
            load_texts(&texts, |options| (options.unit, options.ignore_case) = (unit, true));
        let codes = codes(&inputs);
        assert_eq!(codes[0], codes[1], "{unit:?}");
        assert_eq!(excerpt(&inputs, 0, 0..codes[0].len()), texts[0]);
        assert_eq!(position(&inputs, 0, codes[0].len() - 1..codes[0].len()), last, "{unit:?}");
    }
}

#[test]
fn raw_lines_lose_their_crlf() {
    let inputs = load_texts(&["a\r\n\r\nb\rc\n"], |o| (o.unit, o.per_line) = (Unit::Byte, true));
    assert_eq!(inputs.symbols(), Symbols::Narrow(vec![b"a", b"b\rc"]));
}

#[test]
fn the_pattern_is_numbered_as_the_inputs_are() {
    let many = String::from_iter((0..300).map(|number| format!("w{number} ")));
    let inputs = load_texts(&[&many], |options| {
        (options.unit, options.ignore_case) = (Unit::Word, true);
        options.pattern = Some("W299, w0".into());
    });
    assert_eq!((inputs.count(), inputs.pattern()), (1, &[299, 0][..]));
    assert_eq!(codes(&inputs)[0], Vec::from_iter(0..300));
}

#[test]
fn an_accent_at_the_start_of_a_line_is_on_that_line() {
    let inputs = load_texts(&["a\n\u{F73}"], |options| options.per_line = true);
    assert_eq!(position(&inputs, 1, 0..2), (2..5, 2, 1));
}

#[test]
fn typography_makes_no_difference_within_words() {
    let typed = "we don't find the office inconvenient, dogs' own";
    for printed in [
        "we don’t ﬁnd the oﬃce incon\u{AD}venient, dogs’ own",
        "we donʼt find the of\u{200B}fice inconvenient, dogsʼ own",
        "we don`t find \u{FEFF}the office\u{200B} inconvenient, dogs´ own",
    ] {
        let inputs = load_texts(&[typed, printed], |options| options.unit = Unit::Word);
        assert_eq!(codes(&inputs)[0], codes(&inputs)[1], "{printed}");
        assert!(printed[position(&inputs, 1, 1..3).0].starts_with("don"));
        assert_eq!(position(&inputs, 1, 7..8).0, printed.len() - 3..printed.len());
    }
}

#[test]
fn loose_characters_point_into_the_file_as_stored() {
    let texts = ["so \"find\" - it", "so\r\n  “ﬁn\u{AD}d”\u{A0}– it"];
    let inputs = load_texts(&texts, |options| options.loose = true);
    assert_eq!(codes(&inputs)[0], codes(&inputs)[1]);
    assert_eq!(
        (excerpt(&inputs, 1, 4..8), position(&inputs, 1, 4..8)),
        ("ﬁn\u{AD}d".into(), (9..16, 2, 4))
    );
    assert_eq!(excerpt(&inputs, 1, 1..4), "o\n  “");
}

#[test]
fn loose_lines_lose_their_outer_spaces_and_stay_apart() {
    let lines =
        load_texts(&["a b\nc", "  a \t b \n\tc"], |o| (o.loose, o.unit) = (true, Unit::Line));
    assert_eq!(codes(&lines), [[0, 1]; 2]);
    let each = load_texts(&["a  b\r\n\na b"], |o| (o.loose, o.per_line) = (true, true));
    assert_eq!(each.symbols(), Symbols::Narrow(vec![b"a b"; 2]));
}

#[test]
fn text_is_normalised_again_after_its_case_is_folded() {
    for unit in [Unit::Char, Unit::Word, Unit::Line] {
        for word in ["Μαΐου", "ǰa", "ẖa"] {
            let upper = word.to_uppercase();
            let inputs = load_texts(&[word, &upper], |o| (o.unit, o.ignore_case) = (unit, true));
            let codes = codes(&inputs);
            assert_eq!(codes[0], codes[1], "{word} as {unit:?}");
            assert_eq!(position(&inputs, 1, 0..codes[1].len()).0, 0..upper.len());
        }
    }
}
