use crate::{Limits, Match};

/// The inputs as an algorithm receives them: at least two, none empty, and within its limits.
///
/// Only this crate makes one, so no algorithm repeats those checks.
#[derive(Clone, Copy, Debug)]
pub struct Problem<'a, S> {
    inputs: &'a [&'a [S]],
    limits: Limits,
}

impl<'a, S> Problem<'a, S> {
    /// `None` if there are fewer than two inputs, or one is empty. Those need no algorithm.
    pub(crate) fn new(inputs: &'a [&'a [S]], limits: Limits) -> Option<Self> {
        let is_trivial = inputs.len() < 2 || inputs.iter().any(|input| input.is_empty());
        (!is_trivial).then_some(Self { inputs, limits })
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

    /// The index of the shortest input; the earliest, if several are.
    pub fn shortest(&self) -> usize {
        (0..self.inputs.len()).min_by_key(|&input| self.inputs[input].len()).unwrap_or(0)
    }

    /// The threads and the memory that the run may use.
    pub fn limits(&self) -> Limits {
        self.limits
    }
}

/// The longest common substring of inputs that make no [`Problem`]. A single input is its own answer, and an
/// empty one shares nothing.
pub(crate) fn trivial_answer<S>(inputs: &[&[S]]) -> Option<Match> {
    match inputs {
        [only] if !only.is_empty() => Some(Match::new(only.len(), [0])),
        _ => None,
    }
}
