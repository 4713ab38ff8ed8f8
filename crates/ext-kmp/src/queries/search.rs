//! A pattern occurs wherever its common prefix with the text is all of it.

use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Error, Occurrence, Probe, Symbol};

use crate::pattern::Pattern;
use crate::{ExtKmp, cost};

impl Search for ExtKmp {
    fn cost() -> Cost {
        cost::search()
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
