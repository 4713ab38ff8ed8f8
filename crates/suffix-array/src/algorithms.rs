//! The three algorithms. Each sorts the suffixes, finds the answer's length, and then its place.

use lcsubstr_core::{
    Algorithm, Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol,
};

use crate::sort::Construction;
use crate::{SuffixArray, cost};

/// `suffix-array`: SA-IS, then a sliding window.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixArray;

impl Algorithm for ViaSuffixArray {
    fn description(&self) -> Description {
        cost::SA_IS
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_sa_is(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let array = SuffixArray::build(problem.inputs(), Construction::SaIs, probe)?;
        let length = array.common_length_by_window(problem.inputs().len(), probe);
        Ok(array.earliest_common(length, probe))
    }
}

/// `suffix-array-dc3`: DC3, then a sliding window.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixArrayDc3;

impl Algorithm for ViaSuffixArrayDc3 {
    fn description(&self) -> Description {
        cost::DC3
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_dc3(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let array = SuffixArray::build(problem.inputs(), Construction::Dc3, probe)?;
        let length = array.common_length_by_window(problem.inputs().len(), probe);
        Ok(array.earliest_common(length, probe))
    }
}

/// `suffix-array-doubling`: prefix doubling, then a binary search on the length.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixArrayDoubling;

impl Algorithm for ViaSuffixArrayDoubling {
    fn description(&self) -> Description {
        cost::DOUBLING
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        cost::estimate_doubling(shape)
    }

    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let array = SuffixArray::build(problem.inputs(), Construction::Doubling, probe)?;
        Ok(array.earliest_common(array.common_length_by_bisection(probe), probe))
    }
}
