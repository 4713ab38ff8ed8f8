//! Where the lines and the words of a text stand.

use std::iter;
use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use crate::Unit;
use crate::typography::{is_invisible, is_other_apostrophe};

/// The first line of `text`, and its length with the break: LF, CRLF or CR.
pub(crate) fn first_line(text: &[u8]) -> (usize, usize) {
    match memchr::memchr2(b'\n', b'\r', text) {
        Some(length) if text[length..].starts_with(b"\r\n") => (length, length + 2),
        Some(length) => (length, length + 1),
        None => (text.len(), text.len()),
    }
}

/// The lines, without their breaks. A final break starts no further line.
pub(crate) fn lines(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    iter::from_fn(move || {
        let start = Some(next).filter(|&start| start < text.len())?;
        let (length, with_break) = first_line(&text[start..]);
        next += with_break;
        Some(start..start + length)
    })
}

/// The symbols of one `line` of `text`: its words, or else the line itself.
pub(crate) fn in_line(
    text: &str,
    line: Range<usize>,
    unit: Unit,
) -> impl Iterator<Item = Range<usize>> {
    let (start, line_text) = (line.start, &text[line.clone()]);
    let in_text = move |(offset, word): (usize, &str)| start + offset..start + offset + word.len();
    let (mut whole, mut words, mut rejoined) = (None, None, Vec::new());
    if unit != Unit::Word {
        whole = Some(line);
    } else if line_text.contains(|character| stand_in(character) != character) {
        let adjusted = String::from_iter(line_text.chars().map(stand_in));
        rejoined.extend(adjusted.unicode_word_indices().map(in_text));
    } else {
        words = Some(line_text.unicode_word_indices());
    }
    words.into_iter().flatten().map(in_text).chain(rejoined).chain(whole)
}

/// Unicode's rules split a word at some apostrophes, and at a space of zero width. For those, this is a
/// character at which they do not. It takes as many bytes, so that offsets stay as they are.
#[inline]
fn stand_in(character: char) -> char {
    match character.len_utf8() {
        1 if character == '`' => '\'',
        2 if is_other_apostrophe(character) => '·',
        3 if is_other_apostrophe(character) => '’',
        3 if is_invisible(character) => '\u{2060}',
        _ => character,
    }
}
