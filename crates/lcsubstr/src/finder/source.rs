//! What a [`Finder`](super::Finder) needs of its inputs, whether they are files or in memory.

use std::ops::Range;

use lcsubstr_core::layout::Codes;
use lcsubstr_core::query::QueryKind;

use crate::{Error, Match};

/// The inputs as the caller gave them.
pub trait Source {
    /// What the caller gets for a match.
    type Found;

    type Prepared<'s>: Prepared
    where
        Self: 's;

    /// The memory for each place of an answer, while it is being put into that form.
    const BYTES_PER_PLACE: u64;

    /// Fails rather than make copies that take more than `max_memory`.
    fn prepare(
        &self,
        kind: QueryKind,
        max_memory: Option<u64>,
    ) -> Result<Self::Prepared<'_>, Error>;

    fn present(&self, inputs: &Self::Prepared<'_>, matches: Vec<Match>) -> Vec<Self::Found>;
}

/// The inputs as a solver gets them.
///
/// An input's reverse strand, if it has one, [follows its forward strand](lcsubstr_core::layout::strands).
/// Whatever matches nothing has been replaced by a *blank*: a code that no other input has. So blanks need
/// no more care where two different inputs are compared, but within one input they equal each other.
pub trait Prepared {
    /// The number of inputs, without the templates.
    fn count(&self) -> usize;

    /// Calls `then` with the inputs, followed by the templates.
    fn with_codes<R>(&self, then: impl FnOnce(Codes) -> R) -> R;

    /// The symbols of all inputs and templates.
    fn total_length(&self) -> usize;

    /// The codes of the pattern of a search.
    fn pattern(&self) -> &[u32];

    /// The number of the first input that the earlier ones are compared against, if there are two sides.
    fn second_side(&self) -> Option<usize>;

    /// The length of the forward strand of `input`.
    fn length(&self, input: usize) -> usize;

    /// The parts of `input` between its blanks.
    fn stretches(&self, input: usize) -> impl Iterator<Item = Range<usize>>;

    /// Where `symbols` of `input` start on its forward strand, and whether they lie on the reverse one.
    fn on_forward_strand(&self, input: usize, symbols: Range<usize>) -> (usize, bool);

    /// The memory that counts against the limit before any algorithm runs.
    fn memory(&self) -> u64;

    /// Whether `input` comes from a file that both sides have.
    fn is_on_both_sides(&self, _input: usize) -> bool {
        false
    }

    /// Whether two inputs are the same text of the same file.
    fn are_the_same(&self, _a: usize, _b: usize) -> bool {
        false
    }
}
