use std::ops::Range;

use lcsubstr_core::Occurrence;

/// A range of one input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub(crate) input: usize,
    pub(crate) range: Range<usize>,
}

/// Disjoint parts of the inputs, in ascending order.
///
/// A *position* counts through all parts, as if they were joined with one separator after each.
#[derive(Clone, Debug)]
pub(crate) struct Parts {
    list: Vec<Part>,
    /// The position at which each part starts, and then the position after the last separator.
    starts: Vec<usize>,
}

impl Parts {
    pub(crate) fn new(list: Vec<Part>) -> Self {
        let mut starts = Vec::with_capacity(list.len() + 1);
        starts.push(0);
        for (index, part) in list.iter().enumerate() {
            starts.push(starts[index] + part.range.len() + 1);
        }
        Self { list, starts }
    }

    /// All of each input.
    pub(crate) fn whole<S>(inputs: &[&[S]]) -> Self {
        let part = |(input, text): (usize, &&[S])| Part { input, range: 0..text.len() };
        Self::new(inputs.iter().enumerate().map(part).collect())
    }

    pub(crate) fn count(&self) -> usize {
        self.list.len()
    }

    /// The number of positions, without the separator after the last part.
    pub(crate) fn length(&self) -> usize {
        self.starts[self.list.len()].saturating_sub(1)
    }

    /// Each part, with the position at which it starts.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Part, usize)> {
        self.list.iter().zip(self.starts.iter().copied())
    }

    /// The symbols of each part.
    pub(crate) fn texts<'a, S>(&self, inputs: &[&'a [S]]) -> Vec<&'a [S]> {
        self.list.iter().map(|part| &inputs[part.input][part.range.clone()]).collect()
    }

    /// The first position that belongs to `input` or to a later one.
    pub(crate) fn start_of_input(&self, input: usize) -> usize {
        self.starts[self.list.partition_point(|part| part.input < input)]
    }

    #[inline]
    pub(crate) fn occurrence(&self, position: usize) -> Occurrence {
        let index = self.starts[1..].partition_point(|&start| start <= position);
        let Part { input, range } = &self.list[index];
        Occurrence::new(*input, range.start + position - self.starts[index])
    }
}
