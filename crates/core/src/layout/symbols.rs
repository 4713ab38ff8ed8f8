//! Inputs whose symbols are bytes or 32-bit codes, as is known only at run time.

use std::borrow::Cow;

use crate::Symbol;

/// Borrowed inputs. Characters pass as their codes.
#[derive(Clone, Copy, Debug)]
pub enum Codes<'a> {
    /// A byte each.
    U8(&'a [&'a [u8]]),
    /// Four bytes each.
    U32(&'a [&'a [u32]]),
}

/// Inputs that may be owned.
#[derive(Clone, Debug)]
pub enum Symbols<'a> {
    /// A byte each.
    Narrow(Vec<Cow<'a, [u8]>>),
    /// Four bytes each.
    Wide(Vec<Cow<'a, [u32]>>),
}

/// Evaluates `$body` with `$slices` bound to some [`Symbols`] as a `&[&[S]]`, whichever type `S` is. A
/// closure cannot be generic over the two, which is why this is a macro.
#[doc(hidden)]
#[macro_export]
macro_rules! with_slices {
    ($symbols:expr, |$slices:ident| $body:expr) => {
        match $symbols {
            $crate::layout::Symbols::Narrow(all) => {
                let $slices = &Vec::from_iter(all.iter().map(|input| &**input))[..];
                $body
            }
            $crate::layout::Symbols::Wide(all) => {
                let $slices = &Vec::from_iter(all.iter().map(|input| &**input))[..];
                $body
            }
        }
    };
}

impl Symbols<'_> {
    /// The first `length` symbols of each input, or all of one that is shorter.
    pub fn prefixes(&self, length: usize) -> Symbols<'_> {
        with_slices!(self, |inputs| {
            Vec::from_iter(inputs.iter().map(|input| &input[..length.min(input.len())]))[..].into()
        })
    }

    /// The number of inputs.
    pub fn count(&self) -> usize {
        match self {
            Self::Narrow(all) => all.len(),
            Self::Wide(all) => all.len(),
        }
    }

    /// The number of symbols in all inputs together.
    pub fn total_length(&self) -> usize {
        match self {
            Self::Narrow(all) => all.iter().map(|input| input.len()).sum(),
            Self::Wide(all) => all.iter().map(|input| input.len()).sum(),
        }
    }

    /// The inputs, if they are bytes.
    pub fn bytes(&self) -> Option<Vec<&[u8]>> {
        let Self::Narrow(all) = self else { return None };
        Some(all.iter().map(|input| &**input).collect())
    }

    /// A copy, with each symbol as its code.
    pub fn codes(&self) -> Vec<Vec<u32>> {
        with_slices!(self, |inputs| {
            inputs.iter().map(|input| input.iter().map(|symbol| symbol.code()).collect()).collect()
        })
    }

    /// A copy that borrows nothing.
    pub fn to_static(&self) -> Symbols<'static> {
        with_slices!(self, |inputs| Vec::from_iter(inputs.iter().map(|one| one.to_vec())).into())
    }
}

impl From<Vec<Vec<u8>>> for Symbols<'_> {
    fn from(inputs: Vec<Vec<u8>>) -> Self {
        Self::Narrow(inputs.into_iter().map(Cow::from).collect())
    }
}

impl From<Vec<Vec<u32>>> for Symbols<'_> {
    fn from(inputs: Vec<Vec<u32>>) -> Self {
        Self::Wide(inputs.into_iter().map(Cow::from).collect())
    }
}

impl<'a> From<&[&'a [u8]]> for Symbols<'a> {
    fn from(inputs: &[&'a [u8]]) -> Self {
        Self::Narrow(inputs.iter().copied().map(Cow::from).collect())
    }
}

impl<'a> From<&[&'a [u32]]> for Symbols<'a> {
    fn from(inputs: &[&'a [u32]]) -> Self {
        Self::Wide(inputs.iter().copied().map(Cow::from).collect())
    }
}
