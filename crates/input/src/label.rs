//! The labels of encodings, as people type them.

use encoding_rs::Encoding;

/// What Python, Windows and iconv call some encodings, beside the labels of the web's standard.
const ALIASES: [(&[&str], &str); 14] = [
    (&["utf8sig", "utf8bom", "cp65001", "u8"], "utf-8"),
    (&["utf16", "utf16le", "ucs2", "ucs2le", "cp1200"], "utf-16le"),
    (&["utf16be", "ucs2be", "cp1201"], "utf-16be"),
    (&["shiftjis", "cp932", "windows932", "windows31j", "mskanji"], "shift_jis"),
    (&["cp936", "ms936", "windows936", "euccn"], "gbk"),
    (&["cp949", "ms949", "uhc"], "euc-kr"),
    (&["cp950", "ms950", "windows950", "big5hkscs"], "big5"),
    (&["cp874", "tis620"], "windows-874"),
    (&["iso2022jp", "jis"], "iso-2022-jp"),
    (&["macroman"], "macintosh"),
    (&["maccyrillic"], "x-mac-cyrillic"),
    (&["latin7"], "iso-8859-13"),
    (&["latin8"], "iso-8859-14"),
    (&["latin9"], "iso-8859-15"),
];

/// The encoding that `label` names. Case, hyphens, underscores and spaces make no difference.
pub(crate) fn encoding(label: &str) -> Option<&'static Encoding> {
    let bare = label.to_ascii_lowercase().replace(['-', '_', ' '], "");
    let bare = bare
        .strip_prefix("win")
        .filter(|rest| rest.starts_with('1'))
        .map_or(bare.clone(), |number| format!("cp{number}"));
    let alias =
        ALIASES.iter().find(|(names, _)| names.contains(&&*bare)).map(|(_, standard)| *standard);
    // Most other labels of the standard have one hyphen, or none.
    let hyphenated = bare.char_indices().map(|(at, _)| format!("{}-{}", &bare[..at], &bare[at..]));
    let iso = bare.strip_prefix("iso8859").map(|part| format!("iso-8859-{part}"));
    let spellings =
        [label, &bare].into_iter().chain(alias).map(str::to_owned).chain(iso).chain(hyphenated);
    spellings
        .into_iter()
        .find_map(|spelling| Encoding::for_label_no_replacement(spelling.as_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_taken_as_people_type_them() {
        for (labels, name) in [
            (
                "latin-1 Latin_1 iso8859_1 ISO-8859-1 cp1252 win1252 windows_1252 us_ascii",
                "windows-1252",
            ),
            ("utf_8 UTF8 utf-8-sig", "UTF-8"),
            ("utf16 utf_16_le", "UTF-16LE"),
            ("cp932 shift-jis SJIS", "Shift_JIS"),
            ("euc_jp eucjp", "EUC-JP"),
            ("koi8_r", "KOI8-R"),
            ("gb_2312 cp936", "GBK"),
            ("iso_8859_15 latin-9", "ISO-8859-15"),
            ("iso8859-16", "ISO-8859-16"),
        ] {
            for label in labels.split(' ') {
                assert_eq!(encoding(label).map(Encoding::name), Some(name), "{label}");
            }
        }
        assert_eq!(["", "klingon", "utf-32", "é"].map(encoding), [None; 4]);
    }
}
