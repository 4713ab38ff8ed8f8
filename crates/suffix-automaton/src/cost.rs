//! The claimed bounds, and the estimates by which a hopeless run is refused.
//!
//! The times are rough figures for a current processor. Tests hold them to the steps that are counted,
//! and the memory to the heap that is used.

use lcsubstr_core::query::Cost;
use lcsubstr_core::{Bound, Description, Estimate, Growth, Shape};

use crate::automaton::{MAX_SYMBOLS, NAME};

/// Adding a symbol, or reading one through the automaton, mostly waits for one state to come from memory.
const NANOS_PER_SYMBOL: f64 = 80.0;

/// A symbol adds up to two states. With few different symbols, a state holds all its edges itself.
const BYTES_PER_SYMBOL_OF_FEW: f64 = 80.0;
const BYTES_PER_SYMBOL_OF_MANY: f64 = 128.0;

/// Each different symbol has a count and a number.
const BYTES_PER_DIFFERENT_SYMBOL: f64 = 24.0;

const LINEAR: Bound = Bound::new("O(N·L)", Growth::Linear);

pub(crate) const DESCRIPTION: Description = describe(Bound::new("O(L)", Growth::Linear));

const fn describe(space: Bound) -> Description {
    Description::new(NAME, LINEAR, space).with_max_symbols(MAX_SYMBOLS as u64)
}

pub(crate) fn estimate(shape: &Shape) -> Estimate {
    let bytes = automaton_bytes(shape.shortest, shape) + shape.answer_bytes();
    Estimate::new(NANOS_PER_SYMBOL * shape.total, bytes)
}

/// The cost of a query that builds the automaton of all inputs, and lists where each state ends.
pub(crate) fn of_index() -> Cost {
    const NANOS_PER_SYMBOL: f64 = 250.0;
    const BYTES_PER_SYMBOL_FOR_ENDS: f64 = 32.0;

    Cost::new(describe(LINEAR), |shape| {
        let symbols = shape.total + shape.inputs;
        let bytes = automaton_bytes(symbols, shape) + BYTES_PER_SYMBOL_FOR_ENDS * symbols;
        Estimate::new(NANOS_PER_SYMBOL * symbols, bytes)
    })
}

fn automaton_bytes(symbols: f64, shape: &Shape) -> f64 {
    let each = if shape.few_symbols { BYTES_PER_SYMBOL_OF_FEW } else { BYTES_PER_SYMBOL_OF_MANY };
    each * symbols + BYTES_PER_DIFFERENT_SYMBOL * shape.alphabet
}
