//! A pattern occurs wherever its common prefix with the text is all of it.

use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Bound, Description, Error, Estimate, Growth, Occurrence, Probe, Symbol};

use crate::ExtKmp;
use crate::pattern::Pattern;

impl Search for ExtKmp {
    fn cost() -> Cost {
        let [time, space] = ["O(N·L + K)", "O(K)"].map(|bound| Bound::new(bound, Growth::Linear));
        let description = Description::new("ext-kmp", time, space);
        Cost::new(description, |shape| Estimate::new(4.0 * shape.total, 0.0))
    }

    fn solve_search<S: Symbol>(
        symbols: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        let mut pattern = Pattern::with_capacity(symbols.len());
        pattern.prepare(symbols, probe);
        let mut found = Vec::new();
        for (input, text) in inputs.iter().enumerate() {
            let lengths = pattern.common_prefixes(text, probe).enumerate();
            let whole = lengths.filter(|&(_, length)| length == symbols.len());
            found.extend(whole.map(|(start, _)| Occurrence::new(input, start)));
        }
        Ok(found)
    }
}
