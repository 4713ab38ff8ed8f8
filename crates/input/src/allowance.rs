use std::io;

use crate::Cause;

/// The memory that reading may take. Whatever grows with the files is counted here before it is
/// allocated, so that too much is an error with a file's name, and not an abort.
#[derive(Debug)]
pub(crate) struct Allowance {
    limit: u64,
    used: u64,
}

impl Allowance {
    pub(crate) fn new(limit: Option<u64>) -> Self {
        Self { limit: limit.unwrap_or(u64::MAX), used: 0 }
    }

    pub(crate) fn used(&self) -> u64 {
        self.used
    }

    pub(crate) fn left(&self) -> usize {
        usize::try_from(self.limit - self.used).unwrap_or(usize::MAX)
    }

    pub(crate) fn take(&mut self, bytes: usize) -> Result<(), Cause> {
        if bytes > self.left() {
            return Err(self.exceeded());
        }
        self.used += bytes as u64;
        Ok(())
    }

    /// The error for a need beyond the limit.
    pub(crate) fn exceeded(&self) -> Cause {
        match self.limit {
            u64::MAX => io::Error::from(io::ErrorKind::OutOfMemory).into(),
            limit => Cause::TooLarge(limit),
        }
    }

    pub(crate) fn give_back(&mut self, bytes: usize) {
        self.used -= bytes as u64;
    }

    /// Makes room for `more` items.
    #[inline]
    pub(crate) fn reserve<T>(&mut self, items: &mut Vec<T>, more: usize) -> Result<(), Cause> {
        match more.saturating_sub(items.capacity() - items.len()) {
            0 => Ok(()),
            lacking => self.grow(items, lacking),
        }
    }

    #[inline]
    pub(crate) fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Result<(), Cause> {
        self.reserve(items, 1).map(|()| items.push(item))
    }

    pub(crate) fn shrink<T>(&mut self, items: &mut Vec<T>) {
        self.give_back((items.capacity() - items.len()) * size_of::<T>());
        items.shrink_to_fit();
    }

    /// Grows by a half, but near the limit by less, so that what fits is not refused.
    #[cold]
    fn grow<T>(&mut self, items: &mut Vec<T>, lacking: usize) -> Result<(), Cause> {
        let affordable = self.left() / size_of::<T>() / 2;
        let extra = (items.capacity() / 2).max(16).min(affordable).max(lacking);
        self.take(extra.saturating_mul(size_of::<T>()))?;
        let spare = items.capacity() - items.len();
        Ok(items.try_reserve_exact(spare + extra).map_err(io::Error::from)?)
    }
}
