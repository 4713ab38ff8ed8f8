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
    /// The problem, or else the longest common substring of inputs too trivial to be one.
    pub(crate) fn new(inputs: &'a [&'a [S]], limits: Limits) -> Result<Self, Option<Match>> {
        match inputs {
            _ if inputs.is_empty() || inputs.iter().any(|input| input.is_empty()) => Err(None),
            [only] => Err(Some(Match::new(only.len(), [0]))),
            _ => Ok(Self { inputs, limits }),
        }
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
