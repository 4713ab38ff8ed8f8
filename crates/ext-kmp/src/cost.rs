//! The claimed bounds, and the estimates by which a hopeless run is refused.
//!
//! The times are rough figures for a current processor. Tests hold them to the steps that are counted,
//! and the memory to the heap that is used.

use lcsubstr_core::query::Cost;
use lcsubstr_core::{Bound, Description, Estimate, Growth, Shape};

/// Finding the common prefix at one position takes this long.
const NANOS_PER_POSITION: f64 = 1.5;

/// The Z array has an entry for each symbol of the pattern.
const BYTES_PER_ENTRY: f64 = 8.0;

pub(crate) const DESCRIPTION: Description = Description::new(
    "ext-kmp",
    Bound::new("O(N·L²)", Growth::Quadratic),
    Bound::new("O(L)", Growth::Linear),
);

pub(crate) fn estimate(shape: &Shape) -> Estimate {
    // Each suffix of the first input is matched against the other inputs, and against itself.
    let positions = shape.pairs() + shape.first * shape.shortest / 2.0;
    let bytes = BYTES_PER_ENTRY * shape.shortest + shape.answer_bytes();
    Estimate::new(NANOS_PER_POSITION * positions, bytes)
}

pub(crate) fn search() -> Cost {
    /// The text is read only once, so it is not in the cache.
    const NANOS_PER_POSITION: f64 = 4.0;

    let [time, space] = ["O(N·L + K)", "O(K)"].map(|bound| Bound::new(bound, Growth::Linear));
    let description = Description::new(DESCRIPTION.name(), time, space);
    Cost::new(description, |shape| Estimate::new(NANOS_PER_POSITION * shape.total, 0.0))
}
