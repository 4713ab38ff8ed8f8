use crate::Limits;

/// The inputs as an algorithm receives them: at least two, none empty, and within its limits.
///
/// Only [`Find`](crate::Find) makes one, so no algorithm repeats those checks.
#[derive(Clone, Copy, Debug)]
pub struct Problem<'a, S> {
    inputs: &'a [&'a [S]],
    limits: Limits,
}

impl<'a, S> Problem<'a, S> {
    pub(crate) fn new(inputs: &'a [&'a [S]], limits: Limits) -> Self {
        Self { inputs, limits }
    }

    /// All inputs.
    pub fn inputs(&self) -> &'a [&'a [S]] {
        self.inputs
    }

    /// The first input, which breaks ties.
    pub fn first(&self) -> &'a [S] {
        self.inputs[0]
    }

    /// The inputs after the first.
    pub fn others(&self) -> &'a [&'a [S]] {
        &self.inputs[1..]
    }

    /// The number of the shortest input; the earliest, if several are.
    pub fn shortest(&self) -> usize {
        (0..self.inputs.len()).min_by_key(|&input| self.inputs[input].len()).unwrap_or(0)
    }

    /// The threads and the memory that the run may use.
    pub fn limits(&self) -> Limits {
        self.limits
    }
}
