//! Seeded properties, against models that convert a whole text at once.

use encoding_rs::{Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::*;

/// Accents that join, reorder and split; jamo; a singleton; every line break.
const TRICKY: &str = "[ae\r\n<é日😀\u{301}\u{323}\u{338}\u{344}\u{F73}\u{1100}\u{1161}\u{11A8}\u{212B}\u{2000}]{0,14}";

const PROSE: &str = "(a|b|é|e\u{301}|日|'|, | |\r|\n|\r\n|long enough for a run){0,16}";

fn normalise(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n").nfc().collect()
}

/// The line and the column of what follows `before`.
fn after(before: &str) -> (usize, usize) {
    let before = normalise(before);
    (before.split('\n').count(), before.rsplit('\n').next().unwrap().chars().count() + 1)
}

/// Each item as the number of its first equal.
fn pattern_of<T: PartialEq>(items: &[T]) -> Vec<usize> {
    items.iter().map(|item| items.iter().take_while(|&other| other != item).count()).collect()
}

fn store(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    let marked = format!("\u{FEFF}{text}");
    match encoding {
        _ if encoding == UTF_16LE => utf16(&marked, u16::to_le_bytes),
        _ if encoding == UTF_16BE => utf16(&marked, u16::to_be_bytes),
        _ if encoding == UTF_8 => marked.into(),
        _ => encoding.encode(text).0.into(),
    }
}

fn complement(base: char) -> char {
    "TGCANtgcan".chars().nth("ACGTNacgtn".find(base).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 1000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn symbols_are_the_normalised_text_and_their_bytes_hold_them(
        text in TRICKY,
        encoding in select(vec![UTF_8, UTF_16LE, UTF_16BE, GB18030]),
    ) {
        // The first letter keeps GB18030 from being valid UTF-8 by accident.
        let text = format!("日-{text}");
        let stored = store(&text, encoding);
        let inputs = load_with(&[("file", &stored)], |o| o.encoding = Some("gb18030".into())).unwrap();
        let expected = Vec::from_iter(normalise(&text).chars());
        prop_assert_eq!(pattern_of(&codes(&inputs)[0]), pattern_of(&expected));

        let spans = Vec::from_iter((0..expected.len()).map(|index| (0, index..expected.len())));
        for (index, place) in inputs.places(&spans).into_iter().enumerate() {
            let (at, rest) = (place.position.unwrap(), String::from_iter(&expected[index..]));
            let held = encoding.decode_without_bom_handling_and_without_replacement(&stored[at.bytes]);
            let held = normalise(&held.unwrap());
            prop_assert!(held.ends_with(&rest), "{held:?} for {rest:?}");
            prop_assert!(held == rest || !expected[index].is_ascii());
            prop_assert_eq!((at.line, at.column), after(&String::from_iter(&expected[..index])));
            prop_assert_eq!(excerpt(&inputs, 0, index..expected.len()), rest);
        }
    }

    #[test]
    fn loose_symbols_are_the_plain_text(text in "[ae \t\r\n\u{A0}\u{AD}\u{200B}\u{301}ﬁ’“–]{0,14}") {
        let mut options = Options::default();
        options.loose = true;
        let inputs = Inputs::load(&[Source::Text(text.clone().into())], &options).unwrap();
        let plain = |text: &str| {
            let text = text.replace(['\u{AD}', '\u{200B}'], "").replace('ﬁ', "fi").replace(['’', '“'], "'");
            let mut plain = Vec::from_iter(text.replace(char::is_whitespace, " ").replace('–', "-").nfc());
            plain.dedup_by(|a, b| [*a, *b] == [' '; 2]);
            plain
        };
        let expected = plain(&text);
        prop_assert_eq!(pattern_of(&codes(&inputs)[0]), pattern_of(&expected));
        for (index, symbol) in expected.iter().enumerate() {
            prop_assert!(plain(&text[position(&inputs, 0, index..index + 1).0]).contains(symbol));
        }
    }

    #[test]
    fn words_and_lines_are_those_of_the_normalised_text(
        text in PROSE,
        unit in select(vec![Unit::Word, Unit::Line]),
    ) {
        let (stored, normal) = (store(&text, UTF_16LE), normalise(&text));
        let expected: Vec<&str> =
            if unit == Unit::Word { normal.unicode_words().collect() } else { normal.lines().collect() };
        let inputs = load_with(&[("file", &stored)], |options| options.unit = unit).unwrap();
        prop_assert_eq!(pattern_of(&codes(&inputs)[0]), pattern_of(&expected));
        for (index, token) in expected.into_iter().enumerate() {
            let (bytes, line, column) = position(&inputs, 0, index..index + 1);
            let decode = |bytes| UTF_16LE.decode(&stored[bytes]).0;
            prop_assert_eq!((line, column), after(&decode(0..bytes.start)));
            prop_assert_eq!(normalise(&decode(bytes)), token);
            prop_assert_eq!(excerpt(&inputs, 0, index..index + 1), token);
        }
    }

    #[test]
    fn each_line_is_read_as_if_it_stood_alone(
        text in PROSE,
        unit in select(vec![Unit::Char, Unit::Word, Unit::Line]),
    ) {
        let normal = normalise(&text);
        let lines = Vec::from_iter((1..).zip(normal.lines()).filter(|(_, line)| !line.is_empty()));
        let mut options = Options::default();
        options.unit = unit;
        let sources = Vec::from_iter(lines.iter().map(|(_, line)| Source::Text(line.into())));
        let apart = Inputs::load(&sources, &options).unwrap();
        options.per_line = true;
        let together = Inputs::load(&[Source::Text(text.into())], &options).unwrap();

        let [left, right] = [&apart, &together].map(codes);
        prop_assert!(left.iter().map(Vec::len).eq(right.iter().map(Vec::len)));
        prop_assert_eq!(pattern_of(&left.concat()), pattern_of(&right.concat()));
        for (input, (number, _)) in lines.into_iter().enumerate() {
            let Some(last) = left[input].len().checked_sub(1) else { continue };
            let [(_, _, column), at] = [&apart, &together].map(|all| position(all, input, last..last + 1));
            prop_assert_eq!((at.1, at.2), (number, column));
            prop_assert_eq!(together.places(&[(input, last..last + 1)])[0].start, last);
        }
    }

    #[test]
    fn each_stretch_of_either_strand_leads_back_to_its_record(
        records in vec("[ACGTNacgtn]{0,9}", 1..4),
        width in 1..6usize,
        line_break in select(vec!["\n", "\r\n", "\r", " \n\n"]),
    ) {
        let mut file = String::new();
        for (number, record) in records.iter().enumerate() {
            file += &format!(">{number} note{line_break}");
            for line in record.as_bytes().chunks(width) {
                file += &format!("{}{line_break}", str::from_utf8(line).unwrap());
            }
        }
        let files = [("a.fna", &b">x\nACGT\n"[..]), ("b.fna", file.as_bytes())];
        let inputs = load_with(&files, |options| options.both_strands = true).unwrap();
        let (symbols, mut seen) = (&codes(&inputs)[1], [0, 0]);
        for stretch in inputs.stretches(1) {
            for span in [stretch.clone(), stretch.start..stretch.start + 1] {
                let (name, start, strand) = record(&inputs, 1, span.clone());
                let stored = &records[name.parse::<usize>().unwrap()][start..start + span.len()];
                let expected: String = match strand {
                    Strand::Forward => stored.into(),
                    Strand::Reverse => stored.chars().rev().map(complement).collect(),
                };
                prop_assert!(expected.to_uppercase().bytes().map(u32::from).eq(symbols[span.clone()].to_vec()));
                prop_assert_eq!(excerpt(&inputs, 1, span), expected);
            }
            seen[record(&inputs, 1, stretch.clone()).2 as usize] += stretch.len();
        }
        prop_assert_eq!(seen, [records.concat().replace(['N', 'n'], "").len(); 2]);
    }
}
