//! Short cuts to [`Finder::find`], with its default options.

use std::hash::Hash;
use std::ops::Range;

use crate::{Error, Finder, Found, Match};

/// The longest common substring of byte strings. For literals of different lengths, or for any option,
/// use [`Finder::bytes`].
pub fn find_bytes(inputs: &[impl AsRef<[u8]>]) -> Result<Option<Match>, Error> {
    let found = Finder::new(inputs.iter().map(AsRef::as_ref)).find();
    Ok(found.map_err(without_advice)?.map(Match::from))
}

/// The longest run of items that all inputs share: words, tokens, numbers, or anything else that
/// can be hashed. For any option, use [`Finder::items`].
pub fn find_items<T: Eq + Hash>(inputs: &[impl AsRef<[T]>]) -> Result<Option<Match>, Error> {
    Ok(Finder::items(inputs).find().map_err(without_advice)?.map(Match::from))
}

/// The longest common substring of texts, measured in characters, so that it never splits one. For any
/// option, use [`Finder::new`].
///
/// Characters are compared as they are; nothing is normalised.
pub fn find_str<T: AsRef<str>>(inputs: &[T]) -> Result<Option<TextMatch<'_>>, Error> {
    let found = Finder::new(inputs.iter().map(AsRef::as_ref)).find();
    Ok(found.map_err(without_advice)?.map(TextMatch))
}

/// These functions cannot run another algorithm, so a refusal is only its reason.
fn without_advice(error: Error) -> Error {
    if let Error::Refused { reason, .. } = error { *reason } else { error }
}

/// A common substring of texts, with its places both in characters and in bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextMatch<'a>(Found<'a, str>);

impl<'a> TextMatch<'a> {
    /// The substring, borrowed from the first input.
    pub fn as_str(&self) -> &'a str {
        self.0.value()
    }

    /// The number of characters.
    pub fn length(&self) -> usize {
        self.0.length()
    }

    /// The characters of its first occurrence in input number `input`.
    pub fn char_range(&self, input: usize) -> Option<Range<usize>> {
        self.0.range(input)
    }

    /// The bytes of its first occurrence in input number `input`, for slicing that input.
    pub fn byte_range(&self, input: usize) -> Option<Range<usize>> {
        self.0.byte_range(input)
    }
}
