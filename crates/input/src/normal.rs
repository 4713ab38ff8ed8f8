//! Text in its normal form: NFC, with CRLF and CR read as LF.

use std::borrow::Cow;
use std::iter;
use std::ops::Range;
use std::sync::OnceLock;

use encoding_rs::Encoding;
use unicode_normalization::char::{canonical_combining_class, decompose_canonical};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc, is_nfc_quick};

/// A stretch of text that normalises independently of its neighbours.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    /// Text that is in normal form already.
    Normal(&'a str),
    /// A line break with a CR.
    LineBreak(&'a str),
    /// A character with those that NFC may join to it or reorder, such as a letter with its accents.
    Cluster(&'a str),
}

impl<'a> Piece<'a> {
    pub(crate) fn normalised(self) -> Cow<'a, str> {
        match self {
            Self::Normal(text) => text.into(),
            Self::LineBreak(_) => "\n".into(),
            Self::Cluster(cluster) if is_nfc(cluster) => cluster.into(),
            Self::Cluster(cluster) => cluster.nfc().collect(),
        }
    }

    /// The characters in its normal form.
    pub(crate) fn length(self) -> usize {
        self.normalised().chars().count()
    }
}

/// Cuts `text` into pieces, each with its bytes.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = (Range<usize>, Piece<'_>)> {
    let next_cr = |from: usize| {
        memchr::memchr(b'\r', &text.as_bytes()[from..]).map_or(text.len(), |offset| from + offset)
    };
    // Remembered, or every accent would scan to the end of a file without one.
    let (mut start, mut cr) = (0, next_cr(0));
    iter::from_fn(move || {
        let rest = Some(&text[start..]).filter(|rest| !rest.is_empty())?;
        let piece = if start == cr {
            let line_break = &rest[..if rest.starts_with("\r\n") { 2 } else { 1 }];
            cr = next_cr(start + 1);
            Piece::LineBreak(line_break)
        } else {
            first_piece(&text[start..cr])
        };
        let (Piece::Normal(taken) | Piece::LineBreak(taken) | Piece::Cluster(taken)) = piece;
        start += taken.len();
        Some((start - taken.len()..start, piece))
    })
}

pub(crate) fn normalise(text: &str) -> Cow<'_, str> {
    let mut pieces = pieces(text).map(|(_, piece)| piece.normalised());
    let first = pieces.next().unwrap_or_default();
    pieces.fold(first, |all, piece| (all.into_owned() + &piece).into())
}

/// `text` is not empty, and has no CR.
fn first_piece(text: &str) -> Piece<'_> {
    let Some(unstable) = first_unstable(text) else { return Piece::Normal(text) };
    // The character before may be the letter that an accent belongs to, unless it ends a line.
    let letter = text.floor_char_boundary(unstable.saturating_sub(1));
    if let before @ 1.. = if text[..unstable].ends_with('\n') { unstable } else { letter } {
        return Piece::Normal(&text[..before]);
    }
    let next = text.char_indices().skip(1).find(|&(_, next)| stands_alone(next));
    Piece::Cluster(&text[..next.map_or(text.len(), |(offset, _)| offset)])
}

fn first_unstable(text: &str) -> Option<usize> {
    let mut rest = text.chars();
    loop {
        let offset = text.len() - rest.as_str().len();
        let character = rest.next()?;
        if !character.is_ascii() {
            if !is_stable(character) {
                return Some(offset);
            }
        } else if let after = rest.as_str()
            && after.as_bytes().first().is_some_and(u8::is_ascii)
        {
            rest = after[Encoding::ascii_valid_up_to(after.as_bytes())..].chars();
        }
    }
}

/// Whether NFC neither changes `character` nor joins it to what precedes it. Asking Unicode's tables
/// each time would take most of the time of reading, so the answers are kept, a block at a time.
#[inline]
fn is_stable(character: char) -> bool {
    const BLOCK: usize = 0x1000;
    static BLOCKS: [OnceLock<Vec<bool>>; 0x110] = [const { OnceLock::new() }; 0x110];

    let look_up = |scalar: usize| {
        char::from_u32(scalar as u32).is_some_and(|character| {
            canonical_combining_class(character) == 0
                && is_nfc_quick(iter::once(character)) == IsNormalized::Yes
        })
    };
    let (block, within) = (character as usize / BLOCK, character as usize % BLOCK);
    BLOCKS[block].get_or_init(|| (block * BLOCK..).take(BLOCK).map(look_up).collect())[within]
}

/// Whether NFC never joins `character` to what precedes it, though it may change it.
pub(crate) fn stands_alone(character: char) -> bool {
    let mut first = None;
    decompose_canonical(character, |part| _ = first.get_or_insert(part));
    is_stable(first.unwrap_or(character))
}
