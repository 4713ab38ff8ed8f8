//! Try the pattern at each start.

use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Error, Occurrence, Probe, Symbol};

use crate::{Naive, common_prefix, cost};

impl Search for Naive {
    fn cost() -> Cost {
        cost::search()
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        let mut found = Vec::new();
        for (input, text) in inputs.iter().enumerate() {
            for start in 0..text.len() {
                if common_prefix(pattern, &text[start..], probe) == pattern.len() {
                    found.push(Occurrence::new(input, start));
                }
            }
        }
        Ok(found)
    }
}
