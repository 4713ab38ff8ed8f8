//! The claimed bounds, and the estimates by which a hopeless run is refused.
//!
//! The times are rough figures for a current processor. Tests hold them to the steps that are counted,
//! and the memory to the heap that is used.

use lcsubstr_core::query::Cost;
use lcsubstr_core::{Bound, Description, Estimate, Growth, Shape};

/// Trying an alignment takes this long if its first symbols differ.
const NANOS_PER_ALIGNMENT: f64 = 1.5;

/// Each equal symbol adds this.
const NANOS_PER_EQUAL_SYMBOL: f64 = 0.3;

pub(crate) const DESCRIPTION: Description =
    describe(Bound::new("O(N·L²·K)", Growth::Cubic).typically(Growth::Quadratic));

const fn describe(time: Bound) -> Description {
    Description::new("naive", time, Bound::new("O(1)", Growth::Constant))
}

pub(crate) fn estimate(shape: &Shape) -> Estimate {
    Estimate::new(nanos_for(shape.pairs(), shape), shape.answer_bytes())
}

fn nanos_for(alignments: f64, shape: &Shape) -> f64 {
    alignments * (NANOS_PER_ALIGNMENT + NANOS_PER_EQUAL_SYMBOL * shape.mean_match)
}

/// Any two positions may be aligned.
pub(crate) fn at_least() -> Cost {
    Cost::new(DESCRIPTION, |shape| {
        Estimate::new(nanos_for(shape.total.powi(2), shape), shape.answer_bytes())
    })
}

/// Each alignment is tried twice: to the left, and then to the right.
pub(crate) fn matches() -> Cost {
    let time = Bound::new("O(L²)", Growth::Quadratic);
    Cost::new(describe(time), |shape| Estimate::new(2.0 * NANOS_PER_ALIGNMENT * shape.pairs(), 0.0))
}

/// A text has two centres for each symbol, and growing one takes about two alignments' time.
pub(crate) fn palindrome() -> Cost {
    let time = Bound::new("O(L·K)", Growth::Quadratic).typically(Growth::Linear);
    Cost::new(describe(time), |shape| Estimate::new(nanos_for(4.0 * shape.total, shape), 0.0))
}

/// Each position is aligned with the later ones.
pub(crate) fn repeat() -> Cost {
    let time = Bound::new("O(L²·K)", Growth::Cubic).typically(Growth::Quadratic);
    Cost::new(describe(time), |shape| {
        Estimate::new(nanos_for(shape.total.powi(2) / 2.0, shape), 0.0)
    })
}

/// The pattern is aligned with each position.
pub(crate) fn search() -> Cost {
    let time = Bound::new("O(N·L·K)", Growth::Quadratic).typically(Growth::Linear);
    Cost::new(describe(time), |shape| Estimate::new(nanos_for(shape.total, shape), 0.0))
}
