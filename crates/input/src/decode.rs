//! Stored bytes to UTF-8, never with a loss, and offsets back again.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::Problem;

/// The stored form of a text.
#[derive(Debug)]
pub(crate) struct Decoding {
    pub(crate) encoding: &'static Encoding,
    pub(crate) is_guess: bool,
    /// The length of the byte-order mark.
    pub(crate) mark: usize,
    /// The text, unless it was stored as UTF-8.
    pub(crate) converted: Option<String>,
}

impl Decoding {
    /// Decodes `stored`, or gives `None` if it is binary. A byte-order mark decides, then being valid
    /// UTF-8, then the `declared` encoding, then a guess.
    pub(crate) fn of(
        stored: &[u8],
        declared: Option<&'static Encoding>,
    ) -> Result<Option<Self>, Problem> {
        if stored.starts_with(b"\xFF\xFE\0\0") || stored.starts_with(b"\0\0\xFE\xFF") {
            return Err(Problem::Utf32);
        }
        let is_plain_utf8 = || !has_nul(stored) && str::from_utf8(stored).is_ok();
        let (encoding, mark) = match (Encoding::for_bom(stored), declared) {
            (Some(marked), _) => marked,
            (None, _) if is_plain_utf8() => {
                return Ok(Some(Self {
                    encoding: UTF_8,
                    is_guess: false,
                    mark: 0,
                    converted: None,
                }));
            }
            (None, Some(declared)) => (declared, 0),
            (None, None) => {
                let guessed =
                    guess(stored).and_then(|encoding| Self::attempt(stored, encoding, 0, true));
                return Ok(guessed.filter(|decoding| !looks_binary(decoding.utf8(stored))));
            }
        };
        Self::attempt(stored, encoding, mark, false)
            .map(Some)
            .ok_or(Problem::Undecodable(encoding.name()))
    }

    fn attempt(
        stored: &[u8],
        encoding: &'static Encoding,
        mark: usize,
        is_guess: bool,
    ) -> Option<Self> {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&stored[mark..])?;
        let converted = (encoding != UTF_8).then(|| text.into_owned());
        Some(Self { encoding, is_guess, mark, converted })
    }

    /// The text, which is valid UTF-8.
    pub(crate) fn utf8<'a>(&'a self, stored: &'a [u8]) -> &'a [u8] {
        self.converted.as_ref().map_or(&stored[self.mark..], String::as_bytes)
    }

    /// The offsets in `stored` of the characters at these `ascending` offsets in the text.
    pub(crate) fn stored_offsets(&self, stored: &[u8], ascending: &[usize]) -> Vec<usize> {
        if self.converted.is_none() {
            return ascending.iter().map(|offset| self.mark + offset).collect();
        }
        let mut decoder = self.encoding.new_decoder_without_bom_handling();
        let (mut read, mut written, mut discard) = (self.mark, 0, [0; 4096]);
        let advance_to = |&offset: &usize| {
            while written < offset && read < stored.len() {
                // A byte yields at most three, or six when it completes a pair of characters, so a
                // chunk of this size cannot pass the offset.
                let chunk = ((offset - written) / 8).clamp(1, 512).min(stored.len() - read);
                let (_, consumed, produced, _) =
                    decoder.decode_to_utf8(&stored[read..read + chunk], &mut discard, false);
                (read, written) = (read + consumed, written + produced);
            }
            read
        };
        ascending.iter().map(advance_to).collect()
    }
}

fn has_nul(bytes: &[u8]) -> bool {
    memchr::memchr(0, bytes).is_some()
}

fn guess(stored: &[u8]) -> Option<&'static Encoding> {
    if !has_nul(stored) {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        let start = Encoding::ascii_valid_up_to(stored).saturating_sub(64);
        let end = stored.len().min(start + (1 << 20));
        detector.feed(&stored[start..end], end == stored.len());
        return Some(detector.guess(None, Utf8Detection::Deny));
    }
    // Spaces, digits and Latin letters put a NUL in every second byte of UTF-16.
    let nuls = |parity| stored.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd, enough) = (nuls(0), nuls(1), (stored.len() / 20).max(2));
    match () {
        () if odd >= enough && even <= odd / 8 => Some(UTF_16LE),
        () if even >= enough && odd <= even / 8 => Some(UTF_16BE),
        () => None,
    }
}

/// Nearly any bytes decode in a legacy encoding, but text has few control characters.
fn looks_binary(text: &[u8]) -> bool {
    let is_odd = |&&byte: &&u8| byte < b' ' && !b"\t\n\x0C\r\x1B".contains(&byte);
    has_nul(text) || text.iter().filter(is_odd).count() > text.len() / 100
}
