//! The types that can be inputs, and how each becomes symbols.

use std::borrow::Cow;
use std::collections::HashMap;
use std::hash::Hash;
use std::ops::{Index, Range};

use lcsubstr_core::layout::Symbols;

use crate::Error;

/// What [`Finder::new`](super::Finder::new) takes as an input: a string, or a list of `u8`, `u32` or `char`.
pub trait Input {
    /// `str`, `[u8]`, `[u32]` or `[char]`. A match is a slice of this type.
    type Sequence: Encode + ?Sized;

    /// The input, borrowed.
    fn as_sequence(&self) -> &Self::Sequence;
}

macro_rules! input {
    ([$($generics:tt)*] $input:ty => $sequence:ty $(where $($bounds:tt)*)?) => {
        impl<$($generics)*> Input for $input $(where $($bounds)*)? {
            type Sequence = $sequence;

            fn as_sequence(&self) -> &$sequence {
                self
            }
        }
    };
}

input!([] str => str);
input!([] String => str);
input!([S] [S] => [S] where [S]: Encode);
input!([S] Vec<S> => [S] where [S]: Encode);
input!([S, const N: usize] [S; N] => [S] where [S]: Encode);
input!([K: Encode + ?Sized] Box<K> => K);
input!([K: Encode + ToOwned + ?Sized] Cow<'_, K> => K);

impl<I: Input + ?Sized> Input for &I {
    type Sequence = I::Sequence;

    fn as_sequence(&self) -> &I::Sequence {
        (**self).as_sequence()
    }
}

/// A string or a slice.
pub trait Sequence: Index<Range<usize>, Output = Self> {
    /// The table that [`offset`](Self::offset) needs. It is empty if each symbol is one element.
    fn offset_table(&self) -> Vec<usize> {
        Vec::new()
    }

    /// The index at which to slice, in order to skip this many `symbols`.
    fn offset(&self, _table: &[usize], symbols: usize) -> usize {
        symbols
    }
}

impl<T> Sequence for [T] {}

/// The table of a string has the byte offset of one character in so many.
const CHARACTERS_PER_ENTRY: usize = 64;

impl Sequence for str {
    fn offset_table(&self) -> Vec<usize> {
        if self.is_ascii() {
            return Vec::new();
        }
        offsets(self).step_by(CHARACTERS_PER_ENTRY).collect()
    }

    fn offset(&self, table: &[usize], symbols: usize) -> usize {
        let Some(&start) = table.get(symbols / CHARACTERS_PER_ENTRY) else { return symbols };
        let rest = offsets(&self[start..]).nth(symbols % CHARACTERS_PER_ENTRY);
        start + rest.expect("a match lies within its input")
    }
}

/// The byte offset of each character, and then that of the end.
fn offsets(text: &str) -> impl Iterator<Item = usize> {
    text.char_indices().map(|(offset, _)| offset).chain([text.len()])
}

/// A sequence whose symbols have codes of their own, so that they need no numbering.
pub trait Encode: Sequence {
    fn encode<'a>(all: &[&'a Self], room: RoomForCopies) -> Result<Symbols<'a>, Error>;
}

impl Encode for str {
    fn encode<'a>(all: &[&'a str], room: RoomForCopies) -> Result<Symbols<'a>, Error> {
        if all.iter().all(|text| text.is_ascii()) {
            return Ok(Symbols::Narrow(all.iter().map(|text| text.as_bytes().into()).collect()));
        }
        room.check(size_of::<u32>() * all.iter().map(|text| text.chars().count()).sum::<usize>())?;
        let copy = |text: &&str| {
            let mut codes = Vec::with_capacity(text.chars().count());
            codes.extend(text.chars().map(u32::from));
            codes.into()
        };
        Ok(Symbols::Wide(all.iter().map(copy).collect()))
    }
}

impl Encode for [u8] {
    fn encode<'a>(all: &[&'a [u8]], _: RoomForCopies) -> Result<Symbols<'a>, Error> {
        Ok(all.into())
    }
}

impl Encode for [u32] {
    fn encode<'a>(all: &[&'a [u32]], _: RoomForCopies) -> Result<Symbols<'a>, Error> {
        Ok(all.into())
    }
}

impl Encode for [char] {
    fn encode<'a>(all: &[&'a [char]], room: RoomForCopies) -> Result<Symbols<'a>, Error> {
        room.check(all.iter().map(|&text| size_of_val(text)).sum())?;
        Ok(Symbols::Wide(
            all.iter().map(|text| text.iter().map(|&one| u32::from(one)).collect()).collect(),
        ))
    }
}

/// Gives equal items equal numbers. These start above those of the bytes, so that none is taken for a base.
pub(super) fn number_items<'a, T: Eq + Hash>(
    all: &[&'a [T]],
    room: RoomForCopies,
) -> Result<Symbols<'a>, Error> {
    /// An entry takes 17 bytes. While the table grows, it has room for up to 3.5 times its entries.
    const BYTES_PER_ENTRY: usize = 60;

    let copy_bytes = size_of::<u32>() * all.iter().map(|items| items.len()).sum::<usize>();
    room.check(copy_bytes)?;
    let (mut numbers, mut numbered) = (HashMap::new(), Vec::new());
    for items in all {
        let mut codes = Vec::with_capacity(items.len());
        for item in *items {
            if numbers.len() == numbers.capacity() {
                room.check(copy_bytes + BYTES_PER_ENTRY * numbers.len())?;
            }
            let next = u32::try_from(256 + numbers.len());
            let next =
                next.map_err(|_| Error::bad_query("there are more than 2³² different items"))?;
            codes.push(*numbers.entry(item).or_insert(next));
        }
        numbered.push(codes);
    }
    Ok(numbered.into())
}

/// The `max_memory` of a finder, for checking a copy of its inputs before that is made.
#[derive(Clone, Copy)]
pub struct RoomForCopies(pub(super) Option<u64>);

impl RoomForCopies {
    pub(super) fn check(self, bytes: usize) -> Result<(), Error> {
        /// For a smaller copy, it is not worth the time to ask the system.
        const LARGE: usize = 4 << 20;

        let of_machine = || (bytes >= LARGE).then(crate::machine_limits)?.max_bytes();
        match self.0.or_else(of_machine) {
            Some(limit) if bytes as u64 > limit => {
                Err(Error::out_of_memory("a copy of the inputs", bytes as u64, limit))
            }
            _ => Ok(()),
        }
    }
}
