//! From the numbers of symbols to their bytes, and from bytes to lines and columns.
//!
//! No map from symbols back to bytes is kept, as it would be eight times the size of the text. The
//! positions that are asked for, which ascend and are distinct, come from walking the text again.

use std::borrow::Cow;
use std::ops::Range;

use crate::equivalence::{Equivalence, Symbols};
use crate::normal::pieces;
use crate::{Unit, tokens};

/// Where a symbol stands in a text.
#[derive(Clone)]
pub(crate) struct Mark {
    /// A cluster that NFC changes has no inner offsets, so each of its symbols covers all its bytes.
    pub(crate) bytes: Range<usize>,
    /// How many characters of such a cluster come before the symbol, and how many after it.
    pub(crate) before: usize,
    pub(crate) after: usize,
}

impl From<Range<usize>> for Mark {
    fn from(bytes: Range<usize>) -> Self {
        Self { bytes, before: 0, after: 0 }
    }
}

/// A symbol beyond the last stands at the end of the text.
pub(crate) fn of_symbols(
    text: &str,
    unit: Unit,
    equivalence: Equivalence,
    symbols: &[usize],
) -> Vec<Mark> {
    let mut marks = match unit {
        Unit::Word | Unit::Line => of_tokens(text, unit, symbols),
        _ => of_characters(text, equivalence, symbols),
    };
    marks.resize(symbols.len(), Mark::from(text.len()..text.len()));
    marks
}

fn of_tokens(text: &str, unit: Unit, symbols: &[usize]) -> Vec<Mark> {
    let lines = tokens::lines(text.as_bytes());
    let mut tokens = lines.flat_map(|line| tokens::in_line(text, line, unit)).enumerate();
    let find = |&symbol: &usize| tokens.find(|&(index, _)| index == symbol);
    symbols.iter().map_while(find).map(|(_, bytes)| bytes.into()).collect()
}

fn of_characters(text: &str, equivalence: Equivalence, symbols: &[usize]) -> Vec<Mark> {
    let (mut marks, mut first) = (Vec::with_capacity(symbols.len()), 0);
    for (bytes, stretch) in equivalence.stretches(text) {
        if marks.len() == symbols.len() {
            break;
        }
        let end = first + stretch.text().chars().count();
        let inside = symbols[marks.len()..].iter().take_while(|&&symbol| symbol < end);
        match (&stretch, stretch.text()) {
            (Symbols::Replaced(_), _) => marks.extend(inside.map(|_| Mark::from(bytes.clone()))),
            (_, normal) if matches!(normal, Cow::Owned(_)) || normal.len() != bytes.len() => {
                let mark =
                    |at| Mark { bytes: bytes.clone(), before: at - first, after: end - at - 1 };
                marks.extend(inside.map(mark));
            }
            (_, normal) => {
                let (mut rest, mut next) = (normal.chars(), first);
                marks.extend(inside.map_while(|&symbol| {
                    let width = rest.nth(symbol - next)?.len_utf8();
                    let end = bytes.end - rest.as_str().len();
                    next = symbol + 1;
                    Some(Mark::from(end - width..end))
                }));
            }
        }
        first = end;
    }
    marks
}

/// The line and the column, both from 1, at each of these offsets. Columns count characters.
pub(crate) fn lines_and_columns(text: &str, offsets: &[usize]) -> Vec<[usize; 2]> {
    let (mut counted, mut line, mut column) = (0, 1, 1);
    let advance_to = |&offset: &usize| {
        let bytes = text.as_bytes();
        if let Some(last_break) = memchr::memrchr2(b'\n', b'\r', &bytes[counted..offset]) {
            let line_start = counted + last_break + 1;
            line += tokens::lines(&bytes[counted..line_start]).count();
            (counted, column) = (line_start, 1);
        }
        column += pieces(&text[counted..offset]).map(|(_, piece)| piece.length()).sum::<usize>();
        counted = offset;
        [line, column]
    };
    offsets.iter().map(advance_to).collect()
}

/// The same for bytes that are their own symbols, and whose only line break is LF.
pub(crate) fn lines_and_columns_of_bytes(bytes: &[u8], offsets: &[usize]) -> Vec<[usize; 2]> {
    let (mut counted, mut line, mut line_start) = (0, 1, 0);
    let advance_to = |&offset: &usize| {
        let between = &bytes[counted..offset];
        if let Some(last_break) = memchr::memrchr(b'\n', between) {
            line += memchr::memchr_iter(b'\n', between).count();
            line_start = counted + last_break + 1;
        }
        counted = offset;
        [line, offset - line_start + 1]
    };
    offsets.iter().map(advance_to).collect()
}
