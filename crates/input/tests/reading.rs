//! Files as people save them.

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::write::GzEncoder;
use lcsubstr_input::{Error, Format, Inputs, Options, Place, Source, Symbols, Unit, corpus};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use unicode_normalization::UnicodeNormalization;

fn load_with(files: &[(&str, &[u8])], adjust: impl FnOnce(&mut Options)) -> Result<Inputs, Error> {
    let folder = tempfile::tempdir().unwrap();
    let save = |&(name, content): &(&str, &[u8])| {
        std::fs::write(folder.path().join(name), content).unwrap();
        Source::File(folder.path().join(name))
    };
    let mut options = Options::default();
    adjust(&mut options);
    Inputs::load(&Vec::from_iter(files.iter().map(save)), &options)
}

fn load(files: &[(&str, &[u8])]) -> Inputs {
    load_with(files, |_| {}).unwrap()
}

fn codes(inputs: &Inputs) -> Vec<Vec<u32>> {
    match inputs.symbols() {
        Symbols::Narrow(all) => {
            all.iter().map(|one| one.iter().map(|&code| code.into()).collect()).collect()
        }
        Symbols::Wide(all) => all.iter().map(|one| one.to_vec()).collect(),
    }
}

fn stored_bytes(inputs: &Inputs, input: usize, symbols: Range<usize>) -> Range<usize> {
    match inputs.places(&[(input, symbols)]).remove(0) {
        Place::Text { bytes, .. } => bytes,
        record => panic!("{record:?}"),
    }
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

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
        assert_eq!(
            inputs.places(&[(1, start..start + 5)]).remove(0),
            Place::Text { bytes, line: 2, column: 4 },
            "{name}"
        );
        assert_eq!(
            *inputs.excerpts(&[(1, start..start + 5)]).remove(0),
            *"élève".as_bytes(),
            "{name}"
        );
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
    assert_eq!(stored_bytes(&inputs, 0, 3..5), 6..10);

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
fn gzip_is_recognised_by_content_unless_bytes_are_asked_for() {
    let members = [gzip(b"two "), gzip(b"members")].concat();
    assert_eq!(load(&[("plain.txt", &members)]).symbols(), Symbols::Narrow(vec![b"two members"]));
    let raw = load_with(&[("a.gz", &members)], |options| options.unit = Unit::Byte).unwrap();
    assert_eq!(raw.symbols(), Symbols::Narrow(vec![&members]));

    let cut = load_with(&[("cut.gz", &members[..members.len() - 3])], |_| {}).unwrap_err();
    assert!(cut.to_string().contains("cut.gz: the gzip data is damaged"), "{cut}");
    let bomb = load_with(&[("bomb.gz", &gzip(&[b'a'; 100_000]))], |o| o.max_bytes = Some(50_000));
    assert!(bomb.unwrap_err().to_string().contains("memory limit"));
}

#[test]
fn a_large_file_is_read_whole() {
    for size in [(2 << 20) - 1, 2 << 20, 3_000_001] {
        let content = Vec::from_iter((0..size).map(|i| b'a' + (i % 23) as u8));
        assert!(load(&[("large", &content)]).symbols() == Symbols::Narrow(vec![&content]));
    }
}

#[test]
fn many_distinct_characters_stay_distinct() {
    let text = String::from_iter(('一'..).take(300));
    let inputs = load(&[("ascii", b"abc"), ("cjk", text.as_bytes())]);
    let distinct = std::collections::BTreeSet::from_iter(codes(&inputs).concat());
    assert_eq!(distinct.len(), 303);
    assert_eq!(stored_bytes(&inputs, 1, 299..300), 897..900);
}

#[test]
fn a_lone_fasta_file_has_an_input_for_each_record() {
    let inputs = load(&[("reads", b"\n>one first\r\nacg\r\n\r\nTT \r\n>empty\n>two\nGAtt")]);
    assert_eq!(inputs.symbols(), Symbols::Narrow(vec![b"ACGTT", b"", b"GATT"]));
    assert_eq!(inputs.places(&[(2, 1..3)]).remove(0), Place::Record { name: "two", start: 1 });
    assert_eq!(
        (&*inputs.excerpts(&[(0, 1..4)]).remove(0), &*inputs.excerpts(&[(2, 1..3)]).remove(0)),
        (&b"cgT"[..], &b"At"[..])
    );
}

#[test]
fn record_ends_and_unknown_bases_match_nothing() {
    for files in [2, 200] {
        let names = Vec::from_iter((0..files).map(|file| format!("{file}.fa")));
        let inputs =
            load(&Vec::from_iter(names.iter().map(|name| (&**name, &b">x\nAN\n>y\nCG\n"[..]))));
        let codes = codes(&inputs);
        for other in &codes[1..] {
            assert!(
                codes[0]
                    .iter()
                    .zip(other)
                    .map(|(a, b)| a == b)
                    .eq([true, false, false, true, true])
            );
        }
        assert_eq!(inputs.places(&[(1, 4..5)]).remove(0), Place::Record { name: "y", start: 1 });
    }
    let proteins = load(&[("p.fa", b">x\nMNNPEL\n>y\nMNNPEL\n")]);
    assert_eq!(proteins.symbols(), Symbols::Narrow(vec![b"MNNPEL"; 2]));
}

#[test]
fn text_beside_fasta_ignores_case_too() {
    let inputs = load(&[("genome.fa", b">x\nacgt\n"), ("probe.txt", b"acGT")]);
    assert_eq!(inputs.symbols(), Symbols::Narrow(vec![b"ACGT"; 2]));
    assert_eq!(*inputs.excerpts(&[(1, 0..4)]).remove(0), *b"acGT");
}

#[test]
fn a_quoted_e_mail_stays_text() {
    for mail in
        ["> lunch at one?\nYes, gladly.\n", "> coming\nYes\n", "> ready?\nOK\n", ">> all quoted\n"]
    {
        assert_eq!(
            load(&[("mail", mail.as_bytes())]).symbols(),
            Symbols::Narrow(vec![mail.as_bytes()])
        );
    }
    let forced = load_with(&[("a.fa", b">x\nAC\n")], |o| o.format = Some(Format::Text)).unwrap();
    assert_eq!(forced.symbols(), Symbols::Narrow(vec![b">x\nAC\n"]));
}

#[test]
fn broken_fasta_names_the_line() {
    for (content, cause) in
        [(">x\r\nAC\r\nG7T\r\n", "line 3 is not FASTA: '7'"), ("\nACGT\n", "line 2")]
    {
        let error = load_with(&[("a.FASTA", content.as_bytes())], |_| {}).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn corpus_files_resolve_paths_and_name_their_faults() {
    let folder = tempfile::tempdir().unwrap();
    let read = |content: &str| {
        std::fs::write(folder.path().join("c.toml"), content).unwrap();
        corpus::read(&folder.path().join("c.toml")).map_err(|error| error.to_string())
    };
    let case = "[[case]]\nname = 'x'\nfiles = ['a', 'b']\n";
    let cases = read(&format!("\u{FEFF}{case}")).unwrap();
    assert_eq!((&cases[0].files[1], cases[0].length), (&folder.path().join("b"), None));

    for (content, cause) in [
        (format!("{case}lenght = 3"), "line 4"),
        (case.repeat(2), "two cases are called \"x\""),
        (format!("format_version = 2\n{case}"), "format version 2"),
        (String::new(), "no [[case]]"),
    ] {
        assert!(read(&content).unwrap_err().contains(cause), "{content}");
    }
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
        text in "[ae\r\n<é日😀\u{301}\u{323}\u{338}\u{344}\u{F73}\u{1100}\u{1161}\u{11A8}\u{212B}]{0,14}",
    ) {
        let normalise = |text: &str| String::from_iter(text.replace("\r\n", "\n").replace('\r', "\n").nfc());
        let inputs = Inputs::load(&[Source::Text(text.clone().into())], &Options::default()).unwrap();
        let expected = normalise(&text);
        let count = codes(&inputs)[0].len();
        prop_assert_eq!(count, expected.chars().count());
        prop_assert_eq!(&*inputs.excerpts(&[(0, 0..count)]).remove(0), expected.as_bytes());
        for (index, symbol) in expected.chars().enumerate() {
            prop_assert!(normalise(&text[stored_bytes(&inputs, 0, index..index + 1)]).contains(symbol));
        }
    }
}
