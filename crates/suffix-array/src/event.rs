/// What the algorithm tells a probe, for `lcsubstr explain`. It is not part of the public API.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub enum Event {
    /// SA-IS or DC3 starts on this text: the joined inputs, or names from the level above.
    Text(Vec<u32>),
    /// SA-IS found these LMS positions.
    Lms(Vec<u32>),
    /// SA-IS placed the LMS suffixes, or induced the L-type ones, or the S-type ones, in turn.
    Induced(Vec<u32>),
    /// The LMS substrings, or DC3's sample triples, got these names.
    Named(Vec<u32>),
    /// DC3 has the sample in order, and the rest.
    Halves(Vec<u32>, Vec<u32>),
    /// DC3 merged them.
    Merged(Vec<u32>),
    /// Doubling has ranked each suffix by so many letters.
    Ranked(u32, Vec<u32>),
    /// SA is complete.
    Sorted(Vec<u32>),
    /// This suffix shares `known` letters with the row above for sure, and `fresh` more.
    Height { suffix: usize, known: usize, fresh: usize },
    /// The rows from `top` to `bottom` were looked at, and give this length.
    Window { top: usize, bottom: usize, length: u32 },
    /// The binary search tried this length, and all inputs share it or not.
    Guess(u32, bool),
}

impl Event {
    pub(crate) fn text<C: crate::sort::Code>(text: &[C]) -> Self {
        Self::Text(text.iter().map(|&letter| letter.into()).collect())
    }
}
