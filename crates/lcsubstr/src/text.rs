use std::ops::Range;

use crate::one_call::find_symbols;
use crate::{Error, Match};

/// A common substring of texts, with its places both in characters and in bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextMatch<'a> {
    text: &'a str,
    in_chars: Match,
    in_bytes: Match,
}

impl<'a> TextMatch<'a> {
    /// The substring, borrowed from the first input.
    pub fn as_str(&self) -> &'a str {
        self.text
    }

    /// The number of characters.
    pub fn length(&self) -> usize {
        self.in_chars.length()
    }

    /// The characters of its first occurrence in input number `input`.
    pub fn char_range(&self, input: usize) -> Option<Range<usize>> {
        self.in_chars.range(input)
    }

    /// The bytes of its first occurrence in input number `input`, for slicing that input.
    pub fn byte_range(&self, input: usize) -> Option<Range<usize>> {
        self.in_bytes.range(input)
    }
}

/// The longest common substring of texts, measured in characters, so that it never splits one.
///
/// Characters are compared as they are; nothing is normalised.
pub fn find_str<T: AsRef<str>>(inputs: &[T]) -> Result<Option<TextMatch<'_>>, Error> {
    let texts: Vec<&str> = inputs.iter().map(AsRef::as_ref).collect();
    if texts.iter().all(|text| text.is_ascii()) {
        let found = find_symbols::<u8>(&texts)?;
        return Ok(found.and_then(|found| {
            let text = &texts[0][found.range(0)?];
            Some(TextMatch { text, in_bytes: found.clone(), in_chars: found })
        }));
    }

    let characters: Vec<Vec<char>> = texts.iter().map(|text| text.chars().collect()).collect();
    Ok(find_symbols::<char>(&characters)?.and_then(|in_chars| {
        let bytes_of = |characters: &[char]| characters.iter().map(|c| c.len_utf8()).sum();
        let places = in_chars.occurrences().iter();
        let starts = places.map(|place| bytes_of(&characters[place.input()][..place.start()]));
        let in_bytes = Match::new(bytes_of(&characters[0][in_chars.range(0)?]), starts);
        Some(TextMatch { text: &texts[0][in_bytes.range(0)?], in_chars, in_bytes })
    }))
}
