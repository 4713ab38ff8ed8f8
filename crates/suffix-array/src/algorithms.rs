use lcsubstr_core::query::Cost;
use lcsubstr_core::{
    Algorithm, Bound, Description, Error, Estimate, Growth, Match, Probe, Problem, Shape, Symbol,
};

use crate::array::MAX_SYMBOLS;
use crate::sort::Construction;
use crate::{SharedRows, SuffixArray};

pub(crate) const LINEAR: Bound = Bound::new("O(N·L)", Growth::Linear);

/// `suffix-array`: SA-IS, then a sliding window.
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaSuffixArray;

impl Algorithm for ViaSuffixArray {
    fn description(&self) -> Description {
        describe("suffix-array", LINEAR)
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        estimate(shape, 50.0, 20.0)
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
        describe("suffix-array-dc3", LINEAR).into_variant_of("suffix-array")
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        // The blocks of the merge take up to 48 KiB, which counts only for short inputs.
        estimate(shape, 90.0, 24.0 + (49_152.0 / shape.total).min(24.0))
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
        let time = Bound::new("O(N·L·log(N·L))", Growth::LinearLog).typically(Growth::Linear);
        describe("suffix-array-doubling", time).into_variant_of("suffix-array")
    }

    fn estimate(&self, shape: &Shape) -> Estimate {
        estimate(shape, 12.0 * (shape.longest + 1.0).log2(), 22.0)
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

/// The cost of a query in `lists/`, whose time is bounded by `formula`.
pub(crate) fn cost_of_list(formula: &'static str) -> Cost {
    let description = describe("suffix-array", Bound::new(formula, Growth::LinearLog));
    const BYTES: usize = SharedRows::BYTES_PER_ROW + SharedRows::BYTES_PER_SYMBOL;
    Cost::new(description, |shape| estimate(shape, 120.0, BYTES as f64))
}

pub(crate) fn describe(name: &'static str, time: Bound) -> Description {
    Description::new(name, time, LINEAR).with_max_symbols(MAX_SYMBOLS.into())
}

pub(crate) fn estimate(shape: &Shape, nanos_per_letter: f64, bytes_per_letter: f64) -> Estimate {
    let (letters, alphabet) = (shape.total + shape.inputs, shape.alphabet + shape.inputs);
    let widening = if alphabet > 256.0 { 7.0 } else { 0.0 };
    let bytes = (bytes_per_letter + widening) * letters + 24.0 * alphabet;
    Estimate::new(nanos_per_letter * letters, bytes)
}
