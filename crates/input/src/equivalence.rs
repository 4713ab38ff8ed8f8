//! What `--loose` and `--ignore-case` do to a text's characters beyond normalising them.
//!
//! Both can change the number of characters. So the text is cut into pieces, as in `normal`, and each
//! piece knows its bytes. That is how a position finds its way back into the file.

use std::borrow::Cow;
use std::iter;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use crate::normal::{self, Piece, stands_alone};
use crate::typography::{self, is_invisible, is_typographic};
use crate::{Options, case};

/// Which differences between characters are ignored.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Equivalence {
    pub(crate) ignores_case: bool,
    pub(crate) is_loose: bool,
    /// Whether line breaks stay, even if `is_loose`.
    keeps_lines: bool,
}

/// The symbols for a stretch of text.
pub(crate) enum Symbols<'a> {
    /// They are the characters of the piece's normal form.
    Own(Piece<'a>),
    /// They are other characters, and each of them stands for the whole stretch.
    Replaced(Cow<'static, str>),
}

impl Symbols<'_> {
    pub(crate) fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Own(piece) => piece.normalised(),
            Self::Replaced(text) => Cow::Borrowed(text),
        }
    }
}

impl Equivalence {
    pub(crate) fn of(options: &Options) -> Self {
        Self {
            ignores_case: options.ignore_case,
            is_loose: options.loose,
            keeps_lines: options.per_line,
        }
    }

    /// Cuts `text` into stretches, each with its bytes and its symbols.
    pub(crate) fn stretches(self, text: &str) -> impl Iterator<Item = (Range<usize>, Symbols<'_>)> {
        let mut start = 0;
        let parts = iter::from_fn(move || {
            let from = Some(start).filter(|&start| start < text.len())?;
            let loose = self.next_loose(&text[from..]);
            let plain_end = loose.as_ref().map_or(text.len(), |(bytes, _)| from + bytes.start);
            let loose = loose
                .map(|(bytes, symbols)| (plain_end..from + bytes.end, Symbols::Replaced(symbols)));
            start = loose.as_ref().map_or(text.len(), |(bytes, _)| bytes.end);
            let plain = normal::pieces(&text[from..plain_end]);
            let plain = plain.map(move |(bytes, piece)| {
                (from + bytes.start..from + bytes.end, self.refolded(piece))
            });
            Some(plain.chain(loose))
        });
        parts.flatten()
    }

    /// Some accented letters are one character in lower case, but two in upper case. Folding each of the
    /// two is then not enough: they must be joined again.
    fn refolded(self, piece: Piece) -> Symbols {
        if self.ignores_case
            && let Piece::Cluster(cluster) = piece
        {
            let joined = self.normalised(cluster);
            if !joined.chars().map(case::fold_char).eq(cluster.nfc().map(case::fold_char)) {
                return Symbols::Replaced(joined.into());
            }
        }
        Symbols::Own(piece)
    }

    fn normalised(self, text: &str) -> String {
        match self.ignores_case {
            true => text.nfc().map(|one| case::fold_char(one).to_ascii_lowercase()).nfc().collect(),
            false => text.nfc().collect(),
        }
    }

    /// The first stretch of `text` that `--loose` replaces, and what it puts there.
    fn next_loose(self, text: &str) -> Option<(Range<usize>, Cow<'static, str>)> {
        if !self.is_loose {
            return None;
        }
        let is_space =
            |one: char| one.is_whitespace() && !(self.keeps_lines && matches!(one, '\n' | '\r'));
        let is_blank = |one: char| is_space(one) || is_invisible(one);
        let is_replaced = |&(at, one): &(usize, char)| match one {
            ' ' => text[at + 1..].starts_with(is_blank),
            _ => is_space(one) || is_typographic(one),
        };
        let (mut start, first) = text.char_indices().find(is_replaced)?;
        let rest = &text[start + first.len_utf8()..];
        if is_space(first) {
            return Some((start..text.len() - rest.trim_start_matches(is_blank).len(), " ".into()));
        }

        let is_accent = |one: char| !is_invisible(one) && !stands_alone(one);
        let end =
            text.len() - rest.trim_start_matches(|one| is_invisible(one) || is_accent(one)).len();
        // An invisible character may stand between a letter and its accent.
        if is_invisible(first) && text[start..end].contains(is_accent) {
            let letter = text[..start].rfind(stands_alone);
            start = letter.filter(|&at| !text[at..].starts_with(['\n', '\r'])).unwrap_or(start);
        }
        Some((start..end, self.normalised(&typography::plain(&text[start..end])).into()))
    }
}
