use std::fmt::Debug;
use std::hash::Hash;

use crate::layout::Codes;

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
    fn with_codes<R>(inputs: &[&[Self]], then: impl FnOnce(Codes) -> R) -> R;
}

pub trait Sealed {}

impl Sealed for u8 {}
impl Sealed for u32 {}
impl Sealed for char {}

impl Symbol for u8 {
    fn with_codes<R>(inputs: &[&[Self]], then: impl FnOnce(Codes) -> R) -> R {
        then(Codes::U8(inputs))
    }
}

impl Symbol for u32 {
    fn with_codes<R>(inputs: &[&[Self]], then: impl FnOnce(Codes) -> R) -> R {
        then(Codes::U32(inputs))
    }
}

impl Symbol for char {
    fn with_codes<R>(inputs: &[&[Self]], then: impl FnOnce(Codes) -> R) -> R {
        then(Codes::U32(&Vec::from_iter(inputs.iter().map(|input| bytemuck::cast_slice(input)))))
    }
}
