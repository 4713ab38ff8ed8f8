use std::fmt::Debug;
use std::hash::Hash;

/// An element of an input: `u8`, `u32` or `char`.
///
/// The set is closed, so that `dyn Algorithm` can serve all of it. Number anything else (words,
/// tokens) as `u32`.
pub trait Symbol: Copy + Ord + Hash + Debug + Into<u32> + Send + Sync + Sealed + 'static {
    /// The symbol's number. Symbols are equal, and ordered, as their codes are.
    #[inline]
    fn code(self) -> u32 {
        self.into()
    }

    #[doc(hidden)]
    fn tag<'a>(inputs: &'a [&'a [Self]]) -> AnyInputs<'a>;
}

/// Inputs with their symbol type moved from compile time to run time.
#[derive(Clone, Copy, Debug)]
pub enum AnyInputs<'a> {
    /// Bytes.
    U8(&'a [&'a [u8]]),
    /// Numbers.
    U32(&'a [&'a [u32]]),
    /// Characters.
    Char(&'a [&'a [char]]),
}

pub trait Sealed {}

macro_rules! symbols {
    ($($symbol:ty => $variant:ident),*) => {$(
        impl Sealed for $symbol {}

        impl Symbol for $symbol {
            fn tag<'a>(inputs: &'a [&'a [Self]]) -> AnyInputs<'a> {
                AnyInputs::$variant(inputs)
            }
        }
    )*};
}

symbols!(u8 => U8, u32 => U32, char => Char);
