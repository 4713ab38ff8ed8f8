use std::io::Write;

use lzma_rust2::{XzOptions, XzWriter};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::*;

pub(crate) type Pack = fn(&[u8]) -> Vec<u8>;

pub(crate) const PACKERS: [(&str, Pack); 4] = [
    ("gzip", gzip),
    ("xz", |bytes| {
        let mut writer = XzWriter::new(Vec::new(), XzOptions::with_preset(0)).unwrap();
        writer.write_all(bytes).unwrap();
        writer.finish().unwrap()
    }),
    ("zstd", |bytes| compress_to_vec(bytes, CompressionLevel::Fastest)),
    ("bzip2", |bytes| {
        let mut writer = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
        writer.write_all(bytes).unwrap();
        writer.finish().unwrap()
    }),
];

#[test]
fn members_are_joined_and_padding_is_skipped() {
    for (name, pack) in PACKERS {
        let file =
            [pack(b"three "), pack(b""), vec![0; 3], pack(b"members"), vec![0; 509]].concat();
        assert_eq!(
            load(&[("file", &file)]).symbols(),
            Symbols::Narrow(vec![b"three members"]),
            "{name}"
        );
        assert_eq!(
            load(&[("twice", &gzip(&pack(b"inner")))]).symbols(),
            Symbols::Narrow(vec![b"inner"])
        );
    }
    let skippable = b"\x50\x2A\x4D\x18\x02\0\0\0ab";
    let file = [&skippable[..], &PACKERS[2].1(b"data"), skippable].concat();
    assert_eq!(load(&[("file", &file)]).symbols(), Symbols::Narrow(vec![b"data"]));
    assert_eq!(
        load(&[("text", b"BZh9 is a name")]).symbols(),
        Symbols::Narrow(vec![b"BZh9 is a name"])
    );
}

#[test]
fn a_cut_at_any_place_or_a_foreign_tail_is_an_error_that_names_the_file() {
    for (name, pack) in PACKERS {
        let whole = pack(b"one fish, two fish, red fish, blue fish");
        let cuts = (5..whole.len()).map(|end| whole[..end].to_vec());
        for file in cuts.chain([[&whole[..], b"tail"].concat()]) {
            let error = load_with(&[("cut", &file)], |_| {}).unwrap_err().to_string();
            assert!(error.contains(&format!("cut: the {name} data is damaged")), "{error}");
        }
    }
}

#[test]
fn a_changed_byte_never_gives_other_text() {
    let text = b"a sentence that is too short to compress";
    for (name, pack) in PACKERS {
        let mut file = pack(text);
        let middle = file.len() / 2;
        file[middle] ^= 1;
        assert!(load_with(&[("file", &file)], |_| {}).is_err(), "{name}");
    }
}

#[test]
fn the_output_and_the_window_count_against_the_limit() {
    for (name, pack) in PACKERS {
        let file = pack(&[b'a'; 100_000]).repeat(30);
        let within = |bytes| load_with(&[("file", &file)], |o| o.max_bytes = Some(bytes));
        assert_eq!(codes(&within(5_000_000).unwrap())[0].len(), 3_000_000, "{name}");
        assert!(within(2_900_000).unwrap_err().to_string().contains("memory limit"), "{name}");
    }
    // This zstd frame asks for a window of 2 GiB, and holds one byte.
    let greedy = b"\x28\xB5\x2F\xFD\x00\xA8\x09\0\0a";
    let refused = load_with(&[("file", greedy)], |o| o.max_bytes = Some(1 << 30));
    assert!(refused.unwrap_err().to_string().contains("memory limit"));
}
