use crate::Cause;
use crate::allowance::Allowance;

/// The symbols of one file, a byte each for as long as they fit.
#[derive(Debug, Default)]
pub(crate) enum Codes {
    /// They are the file's own bytes.
    #[default]
    InPlace,
    Narrow(Vec<u8>),
    Wide(Vec<u32>),
}

/// A stored symbol.
pub(crate) trait Code: Copy + Eq + From<u8> + Into<u32> {
    /// `code` must fit.
    fn from_code(code: u32) -> Self;
}

impl Code for u8 {
    fn from_code(code: u32) -> Self {
        code as u8
    }
}

impl Code for u32 {
    fn from_code(code: u32) -> Self {
        code
    }
}

impl Codes {
    /// No symbols yet, with room for the `expected` number.
    pub(crate) fn empty(expected: usize, allowance: &mut Allowance) -> Result<Self, Cause> {
        let mut codes = Vec::new();
        allowance.reserve(&mut codes, expected).map(|()| Self::Narrow(codes))
    }

    #[inline]
    pub(crate) fn push(&mut self, code: u32, allowance: &mut Allowance) -> Result<(), Cause> {
        match (&mut *self, u8::try_from(code)) {
            (Self::Narrow(codes), Ok(byte)) => allowance.push(codes, byte),
            (Self::Wide(codes), _) => allowance.push(codes, code),
            _ => self.widen(&[], allowance).and_then(|()| self.push(code, allowance)),
        }
    }

    /// Appends symbols that are bytes.
    pub(crate) fn extend(
        &mut self,
        bytes: impl ExactSizeIterator<Item = u8>,
        allowance: &mut Allowance,
    ) -> Result<(), Cause> {
        match self {
            Self::Narrow(codes) => {
                allowance.reserve(codes, bytes.len()).map(|()| codes.extend(bytes))
            }
            _ => bytes.into_iter().try_for_each(|byte| self.push(byte.into(), allowance)),
        }
    }

    /// Gives each symbol four bytes. `own_bytes` are those of the file.
    #[cold]
    pub(crate) fn widen(
        &mut self,
        own_bytes: &[u8],
        allowance: &mut Allowance,
    ) -> Result<(), Cause> {
        let (bytes, capacity) = match self {
            Self::InPlace => (own_bytes, 0),
            Self::Narrow(codes) => (codes.as_slice(), codes.capacity()),
            Self::Wide(_) => return Ok(()),
        };
        let mut wide = Vec::new();
        allowance.reserve(&mut wide, capacity.max(bytes.len()))?;
        wide.extend(bytes.iter().map(|&byte| u32::from(byte)));
        self.replace(Self::Wide(wide), allowance);
        Ok(())
    }

    pub(crate) fn replace(&mut self, new: Self, allowance: &mut Allowance) {
        allowance.give_back(match std::mem::replace(self, new) {
            Self::InPlace => 0,
            Self::Narrow(codes) => codes.capacity(),
            Self::Wide(codes) => codes.capacity() * size_of::<u32>(),
        });
    }

    pub(crate) fn shrink(&mut self, allowance: &mut Allowance) {
        match self {
            Self::InPlace => {}
            Self::Narrow(codes) => allowance.shrink(codes),
            Self::Wide(codes) => allowance.shrink(codes),
        }
    }
}
