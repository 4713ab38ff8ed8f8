use super::Cost;
use crate::{Error, Limits, Shape, Symbol};

/// What a query for a list of matches asks for, and the memory that the list may take.
#[derive(Clone, Copy, Debug)]
pub struct ListRequest {
    algorithm: &'static str,
    min_length: usize,
    limit: usize,
    limits: Limits,
    list_bytes: u64,
}

impl ListRequest {
    /// What a match takes while the list is made, with room to grow, and then in the answer.
    const BYTES_PER_MATCH: u64 = 96;
    const BYTES_PER_OCCURRENCE: u64 = 16;

    pub(super) fn new<S: Symbol>(
        Cost { description, estimate }: Cost,
        inputs: &[&[S]],
        min_length: usize,
        limit: Option<usize>,
        limits: Limits,
    ) -> Self {
        let (algorithm, limit) = (description.name(), limit.unwrap_or(usize::MAX));
        let request = Self { algorithm, min_length, limit, limits, list_bytes: u64::MAX };
        let Some(max_bytes) = limits.max_bytes() else { return request };
        // Counting the alphabet takes a pass, so only do it if the pessimistic estimate leaves little.
        request.with_working_memory(match estimate(&Shape::of(inputs)).bytes() {
            bytes if bytes < max_bytes / 2 => bytes,
            _ => estimate(&Shape::counted(inputs)).bytes(),
        })
    }

    /// The same request, for a solver that takes this many `bytes` beside the list. One whose estimate
    /// covers all that it takes need not call this.
    #[must_use]
    pub fn with_working_memory(self, bytes: u64) -> Self {
        let list_bytes = self.limits.max_bytes().map_or(u64::MAX, |all| all.saturating_sub(bytes));
        Self { list_bytes, ..self }
    }

    /// The least length of a match, which is at least 1.
    pub fn min_length(&self) -> usize {
        self.min_length
    }

    /// The most matches that are wanted, which is at least 1.
    pub fn limit(&self) -> usize {
        self.limit
    }

    /// The threads and the memory that the run may use.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// Fails if a list of this many `matches`, with this many `occurrences` in all, would not fit.
    #[inline]
    pub fn check_size(&self, matches: usize, occurrences: usize) -> Result<(), Error> {
        let bytes = (matches as u64 * Self::BYTES_PER_MATCH)
            .saturating_add((occurrences as u64).saturating_mul(Self::BYTES_PER_OCCURRENCE));
        if bytes > self.list_bytes {
            return Err(Error::too_many_matches(self.algorithm, self.list_bytes));
        }
        Ok(())
    }
}
