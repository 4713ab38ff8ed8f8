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

/// The symbols of `text`.
pub(crate) fn symbols_of(text: &str) -> String {
    let mut symbols = String::with_capacity(text.len());
    pieces(text).for_each(|(_, piece)| piece.for_each_char(|symbol| symbols.push(symbol)));
    symbols
}

/// Where a symbol stands.
#[derive(Clone)]
pub(crate) struct Mark {
    /// A cluster that NFC changes has no inner offsets, so each of its symbols covers all its bytes.
    pub(crate) bytes: Range<usize>,
    /// How many symbols of such a cluster come before.
    pub(crate) skip: usize,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

/// The marks of the symbols with these numbers, which ascend and are distinct.
pub(crate) fn marks_in_text(text: &str, symbols: &[usize]) -> Vec<Mark> {
    let mut marks = Vec::with_capacity(symbols.len());
    let (mut index, mut line, mut column) = (0, 1, 1);
    for (bytes, piece) in pieces(text) {
        let (mut offset, piece_start) = (bytes.start, index);
        piece.for_each_char(|character| {
            let (bytes, skip) = match piece {
                Piece::Plain(_) | Piece::Normal(_) => (offset..offset + character.len_utf8(), 0),
                Piece::LineBreak | Piece::Changed(_) => (bytes.clone(), index - piece_start),
            };
            offset = bytes.end;
            if symbols.get(marks.len()) == Some(&index) {
                marks.push(Mark { bytes, skip, line, column });
            }
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
            index += 1;
        });
        if marks.len() == symbols.len() {
            break;
        }
    }
    marks.resize(symbols.len(), Mark { bytes: text.len()..text.len(), skip: 0, line, column });
    marks
}

/// The same for bytes that are their own symbols, and whose only line break is LF.
pub(crate) fn marks_in_bytes(bytes: &[u8], offsets: &[usize]) -> Vec<Mark> {
    let (mut counted, mut line, mut line_start) = (0, 1, 0);
    let mark = |&offset: &usize| {
        let between = &bytes[counted..offset];
        if let Some(last_break) = memchr::memrchr(b'\n', between) {
            line += memchr::memchr_iter(b'\n', between).count();
            line_start = counted + last_break + 1;
        }
        counted = offset;
        Mark { bytes: offset..offset + 1, skip: 0, line, column: offset - line_start + 1 }
    };
    offsets.iter().map(mark).collect()
}
