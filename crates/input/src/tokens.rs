//! Where the lines and the words of a text stand.

use std::iter;
use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use crate::Unit;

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
    let start = line.start;
    let words = (unit == Unit::Word).then(|| text[line.clone()].unicode_word_indices());
    let whole = words.is_none().then_some(line);
    let words = words.into_iter().flatten();
    words.map(move |(offset, word)| start + offset..start + offset + word.len()).chain(whole)
}
