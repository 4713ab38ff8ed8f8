use unicode_normalization::UnicodeNormalization;

use crate::*;

const STORY: &str = "À l'hôtel, près de la rivière,\nun élève a goûté la crème brûlée.\n";

#[test]
fn every_stored_form_gives_the_same_symbols_and_its_own_offsets() {
    type Store = fn(&str) -> Vec<u8>;
    let forms: [(&str, Store); 8] = [
        ("mark", |text| format!("\u{FEFF}{text}").into()),
        ("crlf", |text| text.replace('\n', "\r\n").into()),
        ("cr", |text| text.replace('\n', "\r").into()),
        ("nfd", |text| String::from_iter(text.nfd()).into()),
        ("utf-16le", |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes)),
        ("utf-16be", |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes)),
        ("unmarked utf-16", |text| utf16(text, u16::to_le_bytes)),
        ("windows-1252", |text| encoding_rs::WINDOWS_1252.encode(text).0.into()),
    ];
    let before = &STORY[..STORY.find("élève").unwrap()];
    let start = before.chars().count();
    for (name, store) in forms {
        let inputs = load(&[("clean", STORY.as_bytes()), (name, &store(STORY))]);
        assert_eq!(codes(&inputs)[0], codes(&inputs)[1], "{name}");
        let bytes = store(before).len()..store(&format!("{before}élève")).len();
        assert_eq!(position(&inputs, 1, start..start + 5), (bytes, 2, 4), "{name}");
        assert_eq!(excerpt(&inputs, 1, start..start + 5), "élève", "{name}");
        assert_eq!(
            inputs.notes().len(),
            usize::from(name.starts_with("un") || name.starts_with("win"))
        );
    }
}

#[test]
fn a_declared_encoding_is_obeyed_and_never_lossy() {
    let gbk = encoding_rs::GBK.encode("求最长公共子串").0;
    let declare =
        |label: &'static str| move |options: &mut Options| options.encoding = Some(label.into());
    let inputs = load_with(&[("gbk", &gbk), ("utf8", "公共".as_bytes())], declare("gbk")).unwrap();
    assert_eq!(codes(&inputs)[0][3..5], codes(&inputs)[1]);
    assert_eq!(position(&inputs, 0, 3..5).0, 6..10);

    let cut = load_with(&[("cut", &gbk[..5])], declare("gbk")).unwrap_err().to_string();
    assert!(cut.contains("cut: it is not valid GBK"), "{cut}");
    assert!(load_with(&[], declare("klingon")).unwrap_err().to_string().contains("klingon"));
}

#[test]
fn one_binary_file_turns_all_into_bytes() {
    let inputs = load(&[("text", "é\r\n".as_bytes()), ("blob", &Vec::from_iter(0..=255))]);
    assert_eq!((inputs.unit(), &codes(&inputs)[0]), (Unit::Byte, &vec![0xC3, 0xA9, 13, 10]));
    assert!(inputs.notes()[0].contains("blob is binary"));
}

#[test]
fn many_distinct_characters_stay_distinct() {
    let text = String::from_iter(('一'..).take(300));
    let inputs = load(&[("ascii", b"abc"), ("cjk", text.as_bytes())]);
    let distinct = std::collections::BTreeSet::from_iter(codes(&inputs).concat());
    assert_eq!(distinct.len(), 303);
    assert_eq!(position(&inputs, 1, 299..300).0, 897..900);
}

#[test]
fn encodings_that_pass_for_utf8_are_not_taken_for_it() {
    let (mail, greeting) = ("件名: 最長共通部分文字列", "Привет");
    let jis = encoding_rs::ISO_2022_JP.encode(mail).0;
    for (text, stored, label) in [
        (mail, jis.to_vec(), None),
        (mail, jis.to_vec(), Some("iso-2022-jp")),
        (greeting, utf16(greeting, u16::to_le_bytes), Some("utf-16le")),
    ] {
        let files = [("clean", text.as_bytes()), ("saved", &stored)];
        let inputs = load_with(&files, |options| options.encoding = label.map(Into::into)).unwrap();
        assert_eq!(codes(&inputs)[0], codes(&inputs)[1], "{label:?}");
        assert_eq!(inputs.notes().len(), usize::from(label.is_none()));
    }
}

#[test]
fn a_note_says_why_a_file_is_no_text() {
    let damaged = [STORY.as_bytes(), b"\xC3\n", STORY.as_bytes()].concat();
    let offset = format!("UTF-8 with a bad byte at offset {}", STORY.len());
    for (content, why) in [(&damaged[..], &*offset), (b"PK\x03\x04\0\0\xFF", "office document")] {
        let inputs = load(&[("file", content)]);
        assert_eq!((inputs.unit(), inputs.symbols()), (Unit::Byte, Symbols::Narrow(vec![content])));
        assert!(inputs.notes()[0].contains(why), "{:?}", inputs.notes());
    }
}

#[test]
fn the_encoding_flag_is_suggested_only_where_it_can_help() {
    let cut =
        load_with(&[("cut", &"\u{FEFF}été".as_bytes()[..7])], |_| {}).unwrap_err().to_string();
    assert!(cut.contains("cut off") && !cut.contains("--encoding"), "{cut}");

    let text = "一个字符串的最长公共子串，是它们共有的最长的一段。";
    for (label, order) in
        [("utf-16le", u16::to_le_bytes as fn(u16) -> [u8; 2]), ("utf-16be", u16::to_be_bytes)]
    {
        let files = [("clean", text.as_bytes()), ("unmarked", &utf16(text, order))];
        assert!(load(&files).notes()[0].ends_with(&format!("--encoding {label}")));
        let told = load_with(&files, |options| options.encoding = Some(label.into())).unwrap();
        assert_eq!(codes(&told)[0], codes(&told)[1]);
    }
}

#[test]
fn iso_2022_is_never_silently_read_as_ascii() {
    let late = [" ".repeat(2 << 20).as_bytes(), b"\x1B$BF|K\\\x1B(B"].concat();
    for (stored, note) in [
        (&b"\x1B$@F|K\\\x1B(B"[..], "reading it as ISO-2022-JP"),
        (b"\x1B(I123\x1B(B", "reading it as ISO-2022-JP"),
        (&late, "reading it as ISO-2022-JP"),
        (b"\x1B$)C\x0EGQ19\x0F", "iconv -f ISO-2022-KR"),
        (b"\x1B$)A\x0EVPND\x0F", "iconv -f ISO-2022-CN"),
        (b"\x1B$BF|\x1B$AVP\x1B(B", "iconv -f ISO-2022-JP-2"),
        (b"a log \x1B[1mwith colours\x1B(B\x1B[m", ""),
    ] {
        let notes = load(&[("mail", stored)]).notes().concat();
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{notes}");
    }
    let declared = load_with(&[("mail", &late)], |options| options.encoding = Some("gbk".into()));
    assert!(declared.unwrap().notes().concat().contains("looks like ISO-2022-JP"));
}
