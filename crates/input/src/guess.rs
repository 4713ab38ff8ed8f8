//! What a file without a byte-order mark is likely to be.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, UTF_16BE, UTF_16LE};

use crate::iso_2022;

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
        // Some Chinese characters have a NUL as their low byte, which suggests the wrong order.
        let east_asian = utf16_of_east_asia(stored);
        return utf16_order(stored).filter(|&order| east_asian.is_none_or(|other| other == order));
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

/// Whether `stored` has a byte-order mark of UTF-16, or early on the NUL bytes that come with it.
pub(crate) fn may_be_utf16(stored: &[u8]) -> bool {
    matches!(stored, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..])
        || has_nul(&stored[..stored.len().min(4096)])
}

/// The order of UTF-16 in which `stored` is mostly Chinese, Japanese or Korean, if there is one. Such text
/// has too few NUL bytes to be sure of, and so it is not guessed.
pub(crate) fn utf16_of_east_asia(stored: &[u8]) -> Option<&'static Encoding> {
    let (pairs, _) = stored[..stored.len().min(SAMPLE)].as_chunks();
    let is_usual = |unit: &u16| matches!(unit, 9..=0x7E | 0xA0..=0xFF | 0x2010..=0x2027 | 0x3000..=0x30FF | 0x4E00..=0x9FFF | 0xAC00..=0xD7A3 | 0xFF00..=0xFF5E);
    let usual =
        |read: fn([u8; 2]) -> u16| pairs.iter().map(|&pair| read(pair)).filter(is_usual).count();
    let orders = [(usual(u16::from_be_bytes), UTF_16BE), (usual(u16::from_le_bytes), UTF_16LE)];
    let (count, encoding) = orders.into_iter().max_by_key(|&(count, _)| count)?;
    (orders[0].0 != orders[1].0 && 10 * count >= 9 * pairs.len()).then_some(encoding)
}

/// The first bad byte of what is otherwise UTF-8, such as a log that was cut within a character. A
/// legacy encoding would accept it, and garble every other character beyond ASCII.
pub(crate) fn damage(stored: &[u8]) -> Option<usize> {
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

/// Whether `part` of a file, though valid UTF-8, has a sign of binary data, UTF-16 or ISO-2022.
pub(crate) fn has_sign_of_other_encoding(part: &[u8]) -> bool {
    has_nul(part) || iso_2022::recognise(part).is_some()
}

/// It is all ASCII, with an escape before each run of Japanese.
fn is_iso_2022_jp(stored: &[u8]) -> bool {
    iso_2022::recognise(stored) == Some(ISO_2022_JP.name()) && stored.is_ascii()
}

pub(crate) fn has_nul(bytes: &[u8]) -> bool {
    memchr::memchr(0, bytes).is_some()
}
