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
}

#[test]
fn a_bgzip_file_without_its_end_block_is_named() {
    let block = |data: &[u8]| {
        let builder = flate2::GzBuilder::new().extra(*b"BC\x02\0\x1B\0");
        let mut encoder = builder.write(Vec::new(), Compression::fast());
        encoder.write_all(data).unwrap();
        encoder.finish().unwrap()
    };
    let cut = [block(b"two "), block(b"blocks")].concat();
    let whole = [&cut[..], &block(b"")].concat();
    for (packed, is_named) in [
        (cut.clone(), true),
        ([&whole[..], &cut].concat(), true),
        ([&whole[..], &[0; 100]].concat(), false),
        (whole, false),
        (gzip(b"plain gzip"), false),
    ] {
        let notes = load(&[("a.gz", &packed)]).notes().concat();
        assert_eq!(notes.contains("a.gz is a bgzip file without its end block"), is_named);
    }
}

#[test]
fn a_small_file_may_declare_a_huge_window() {
    let within =
        |packed: &[u8]| load_with(&[("a", packed)], |options| options.max_bytes = Some(4 << 20));
    // A frame with a window of 2 GiB, as `zstd --long=31` writes. Each block repeats one letter 100,000 times.
    let zstd = |blocks: usize| {
        let block =
            |is_last: u32| [&(100_000u32 << 3 | 2 | is_last).to_le_bytes()[..3], b"a"].concat();
        [&b"\x28\xB5\x2F\xFD\0\xA8"[..], &block(0).repeat(blocks - 1), &block(1)].concat()
    };
    let xz = |hundred_thousands: usize| {
        let mut options = lzma_rust2::XzOptions::with_preset(0);
        options.lzma_options.dict_size = 16 << 20;
        let mut encoder = lzma_rust2::XzWriter::new(Vec::new(), options).unwrap();
        encoder.write_all(&vec![b'a'; 100_000 * hundred_thousands]).unwrap();
        encoder.finish().unwrap()
    };
    for pack in [zstd, xz] {
        assert_eq!(within(&pack(3)).unwrap().length(0), 300_000);
        assert!(within(&pack(30)).unwrap_err().to_string().contains("memory limit"));
    }
}
