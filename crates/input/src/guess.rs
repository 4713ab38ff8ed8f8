//! What a file without a byte-order mark is likely to be.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, UTF_16BE, UTF_16LE};

/// How much of a file a guess looks at.
const SAMPLE: usize = 1 << 20;

/// Whether `stored` is UTF-8, and not just by accident, as two other encodings can be.
pub(crate) fn is_utf8_text(stored: &[u8], declared: Option<&'static Encoding>) -> bool {
    let is_other = match declared {
        Some(utf16) if utf16 == UTF_16LE || utf16 == UTF_16BE => looks_binary(stored),
        Some(other) if other != ISO_2022_JP => false,
        _ => is_iso_2022_jp(stored),
    };
    !is_other && !has_nul(stored) && str::from_utf8(stored).is_ok()
}

/// The encoding of what is not UTF-8 text, or `None` if it is binary.
pub(crate) fn encoding(stored: &[u8]) -> Option<&'static Encoding> {
    if has_nul(stored) {
        return utf16_order(stored);
    }
    if is_iso_2022_jp(stored) {
        return Some(ISO_2022_JP);
    }
    if damage(stored).is_some() {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let start = Encoding::ascii_valid_up_to(stored).saturating_sub(64);
    let end = stored.len().min(start + SAMPLE);
    detector.feed(&stored[start..end], end == stored.len());
    Some(detector.guess(None, Utf8Detection::Deny))
}

/// Nearly any bytes decode in a legacy encoding, but text has few control characters.
pub(crate) fn looks_binary(text: &[u8]) -> bool {
    let is_odd = |&&byte: &&u8| byte < b' ' && !b"\t\n\x0C\r\x1B".contains(&byte);
    has_nul(text) || text.iter().filter(is_odd).count() > text.len() / 100
}

/// Why `stored` is no text, to follow "is".
pub(crate) fn kind_of_binary(stored: &[u8]) -> String {
    const PACKED: [(&[u8], &str); 5] = [
        (b"PK\x03\x04", "a zip archive or an office document"),
        (b"%PDF-", "PDF"),
        (b"BZh", "bzip2"),
        (b"\xFD7zXZ", "xz"),
        (b"\x28\xB5\x2F\xFD", "zstd"),
    ];
    if let Some((_, kind)) = PACKED.iter().find(|(magic, _)| stored.starts_with(magic)) {
        return format!("binary ({kind}, whose text must be extracted first)");
    }
    match damage(stored).filter(|_| !has_nul(stored)) {
        Some(offset) => format!("UTF-8 with a bad byte at offset {offset}"),
        None => "binary".to_owned(),
    }
}

/// The first bad byte of what is otherwise UTF-8, such as a log that was cut within a character. A
/// legacy encoding would accept it, and garble every other character beyond ASCII.
fn damage(stored: &[u8]) -> Option<usize> {
    let first = str::from_utf8(stored).err()?.valid_up_to();
    let (mut good, mut bad) = (0, 0);
    for chunk in stored[..stored.len().min(first + SAMPLE)].utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    (good >= 4 * bad).then_some(first)
}

/// Spaces, digits and Latin letters put a NUL in every second byte of UTF-16.
fn utf16_order(stored: &[u8]) -> Option<&'static Encoding> {
    let sample = &stored[..stored.len().min(SAMPLE)];
    let nuls = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd, enough) = (nuls(0), nuls(1), (sample.len() / 20).max(2));
    match () {
        () if odd >= enough && even <= odd / 8 => Some(UTF_16LE),
        () if even >= enough && odd <= even / 8 => Some(UTF_16BE),
        () => None,
    }
}

/// It is all ASCII, with this escape before each run of Japanese.
fn is_iso_2022_jp(stored: &[u8]) -> bool {
    memchr::memmem::find(&stored[..stored.len().min(SAMPLE)], b"\x1B$B").is_some()
        && stored.is_ascii()
}

fn has_nul(bytes: &[u8]) -> bool {
    memchr::memchr(0, bytes).is_some()
}
