//! Stored bytes to UTF-8, never with a loss, and offsets back again.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use crate::allowance::Allowance;
use crate::buffer::Buffer;
use crate::{Cause, guess, iso_2022};

/// The stored form of a text.
#[derive(Debug)]
pub(crate) struct Decoding {
    pub(crate) encoding: &'static Encoding,
    pub(crate) is_guess: bool,
    /// The length of the byte-order mark.
    pub(crate) mark: usize,
    /// The ISO-2022 encoding whose escapes the text holds, if it was read as UTF-8 all the same.
    pub(crate) undecoded: Option<&'static str>,
    /// The text, unless it was stored as UTF-8.
    pub(crate) converted: Option<Buffer>,
}

impl Decoding {
    /// Decodes `stored`, or gives `None` if it is binary. A byte-order mark decides, then being valid
    /// UTF-8, then the `declared` encoding, then a guess.
    pub(crate) fn of(
        stored: &[u8],
        declared: Option<&'static Encoding>,
        allowance: &mut Allowance,
    ) -> Result<Option<Self>, Cause> {
        if stored.starts_with(b"\xFF\xFE\0\0") || stored.starts_with(b"\0\0\xFE\xFF") {
            return Err(Cause::Utf32);
        }
        let as_utf8 = |undecoded| Self {
            encoding: UTF_8,
            is_guess: false,
            mark: 0,
            undecoded,
            converted: None,
        };
        // One pass rules out what else could pass for UTF-8: binary data, UTF-16 and ISO-2022.
        let is_plain =
            || declared.is_none() && memchr::memchr2(0, iso_2022::ESCAPE, stored).is_none();
        let (encoding, mark) = match (Encoding::for_bom(stored), declared) {
            (Some(marked), _) => marked,
            (None, _) if is_plain() && str::from_utf8(stored).is_ok() => {
                return Ok(Some(as_utf8(None)));
            }
            (None, _) if guess::is_utf8_text(stored, declared) => {
                return Ok(Some(as_utf8(iso_2022::recognise(stored))));
            }
            (None, Some(declared)) => (declared, 0),
            (None, None) => return Self::guessed(stored, allowance),
        };
        let decoding = Self::attempt(stored, encoding, mark, allowance)?;
        // `--encoding` cannot overrule a byte-order mark, so the message must not suggest it.
        let cause = if mark > 0 { Cause::DamagedText } else { Cause::Undecodable };
        decoding.map(Some).ok_or(cause(encoding.name()))
    }

    fn guessed(stored: &[u8], allowance: &mut Allowance) -> Result<Option<Self>, Cause> {
        let Some(encoding) = guess::encoding(stored) else { return Ok(None) };
        Ok(match Self::attempt(stored, encoding, 0, allowance)? {
            Some(decoding) if guess::looks_binary(decoding.utf8(stored)) => {
                decoding.release(allowance);
                None
            }
            decoding => decoding.map(|decoding| Self { is_guess: true, ..decoding }),
        })
    }

    fn attempt(
        stored: &[u8],
        encoding: &'static Encoding,
        mark: usize,
        allowance: &mut Allowance,
    ) -> Result<Option<Self>, Cause> {
        let decoding =
            |converted| Self { encoding, is_guess: false, mark, undecoded: None, converted };
        let mut rest = &stored[mark..];
        if encoding == UTF_8 {
            return Ok(str::from_utf8(rest).is_ok().then(|| decoding(None)));
        }
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (mut text, mut chunk) = (Vec::new(), [0; 16 << 10]);
        let outcome = loop {
            let (outcome, read, written) =
                decoder.decode_to_utf8_without_replacement(rest, &mut chunk, true);
            allowance.reserve(&mut text, written)?;
            text.extend_from_slice(&chunk[..written]);
            rest = &rest[read..];
            if outcome != DecoderResult::OutputFull {
                break outcome;
            }
        };
        allowance.shrink(&mut text);
        let decoding = decoding(Some(Buffer::Heap(text)));
        if outcome == DecoderResult::InputEmpty {
            return Ok(Some(decoding));
        }
        decoding.release(allowance);
        Ok(None)
    }

    pub(crate) fn release(self, allowance: &mut Allowance) {
        self.converted.into_iter().for_each(|text| text.release(allowance));
    }

    /// The text, which is valid UTF-8.
    pub(crate) fn utf8<'a>(&'a self, stored: &'a [u8]) -> &'a [u8] {
        self.converted.as_deref().unwrap_or(&stored[self.mark..])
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

/// `utf8` was checked when it was decoded, so nothing is replaced.
pub(crate) fn as_text(utf8: &[u8]) -> Cow<'_, str> {
    // The strict check is the faster one.
    str::from_utf8(utf8).map_or_else(|_| String::from_utf8_lossy(utf8), Cow::Borrowed)
}
