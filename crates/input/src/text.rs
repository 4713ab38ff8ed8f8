//! Text as symbols: NFC, with CRLF and CR read as LF.
//!
//! No map from symbols back to bytes is kept, as it would be eight times the size of the text. The
//! few positions that are asked for come from walking the text again.

use std::ops::Range;

use encoding_rs::Encoding;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc, is_nfc_quick};

/// A stretch of text that normalises independently of its neighbours.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    /// ASCII without CR: each byte is a symbol.
    Plain(&'a str),
    /// CRLF or CR.
    LineBreak,
    /// A character with those that may combine with it, already in NFC.
    Normal(&'a str),
    /// The same, but NFC changes it.
    Changed(&'a str),
}

impl Piece<'_> {
    pub(crate) fn for_each_char(self, mut take: impl FnMut(char)) {
        match self {
            Self::Plain(text) | Self::Normal(text) => text.chars().for_each(take),
            Self::LineBreak => take('\n'),
            Self::Changed(text) => text.nfc().for_each(take),
        }
    }
}

/// Cuts `text` into pieces, each with its bytes.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = (Range<usize>, Piece<'_>)> {
    // Remembered, or every line of a CRLF file would scan to the end of it.
    let (mut start, mut ascii_end) = (0, 0);
    std::iter::from_fn(move || {
        let rest = &text[start..];
        let first = rest.chars().next()?;
        if ascii_end <= start {
            ascii_end = start + Encoding::ascii_valid_up_to(rest.as_bytes());
        }
        let ascii = &rest[..ascii_end - start];
        let plain = match memchr::memchr(b'\r', ascii.as_bytes()) {
            Some(before_break) => before_break,
            None if ascii_end == text.len() => ascii.len(),
            // An accent may follow the last letter.
            None => ascii.len().saturating_sub(1),
        };
        let (length, piece) = if first == '\r' {
            (if rest.starts_with("\r\n") { 2 } else { 1 }, Piece::LineBreak)
        } else if plain > 0 {
            (plain, Piece::Plain(&rest[..plain]))
        } else {
            let next = rest.char_indices().skip(1).find(|&(_, next)| stands_alone(next));
            let cluster = &rest[..next.map_or(rest.len(), |(offset, _)| offset)];
            (
                cluster.len(),
                if is_nfc(cluster) { Piece::Normal(cluster) } else { Piece::Changed(cluster) },
            )
        };
        start += length;
        Some((start - length..start, piece))
    })
}

/// Whether normalisation never joins `character` to what precedes it.
fn stands_alone(character: char) -> bool {
    let mut first = None;
    unicode_normalization::char::decompose_canonical(character, |part| {
        _ = first.get_or_insert(part);
    });
    let first = first.unwrap_or(character);
    canonical_combining_class(first) == 0 && is_nfc_quick([first].into_iter()) == IsNormalized::Yes
}

/// Where some symbols of a text stand.
pub(crate) struct Span {
    pub(crate) bytes: Range<usize>,
    pub(crate) line: usize,
    pub(crate) column: usize,
    /// The symbols themselves.
    pub(crate) text: String,
}

/// Finds `symbols` in `text`. A cluster that NFC changes has no inner offsets, so a span that starts
/// or ends inside one covers all its bytes.
pub(crate) fn span(text: &str, symbols: Range<usize>) -> Span {
    let mut span = Span { bytes: text.len()..text.len(), line: 1, column: 1, text: String::new() };
    let mut index = 0;
    for (bytes, piece) in pieces(text) {
        let mut offset = bytes.start;
        let mut visit = |character: char| {
            let covers = match piece {
                Piece::Plain(_) | Piece::Normal(_) => offset..offset + character.len_utf8(),
                Piece::LineBreak | Piece::Changed(_) => bytes.clone(),
            };
            if index < symbols.start {
                span.line += usize::from(character == '\n');
                span.column = if character == '\n' { 1 } else { span.column + 1 };
            } else if index < symbols.end {
                span.bytes = span.bytes.start.min(covers.start)..covers.end;
                span.text.push(character);
            }
            (index, offset) = (index + 1, covers.end);
        };
        piece.for_each_char(&mut visit);
        if index >= symbols.end {
            break;
        }
    }
    span
}

/// The line and the column of `offset` in bytes whose only line break is LF.
pub(crate) fn line_and_column(bytes: &[u8], offset: usize) -> (usize, usize) {
    let before = &bytes[..offset];
    let line_start = memchr::memrchr(b'\n', before).map_or(0, |at| at + 1);
    (memchr::memchr_iter(b'\n', before).count() + 1, offset - line_start + 1)
}
