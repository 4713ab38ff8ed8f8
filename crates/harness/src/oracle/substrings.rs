use std::collections::BTreeMap;

use lcsubstr_core::{Occurrence, Symbol};

/// The distinct substrings of `length` symbols, each with all its occurrences.
pub(super) fn substrings<'a, S: Symbol>(
    inputs: &[&'a [S]],
    length: usize,
) -> BTreeMap<&'a [S], Vec<Occurrence>> {
    let mut places: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (input, text) in inputs.iter().enumerate() {
        for (start, window) in text.windows(length).enumerate() {
            places.entry(window).or_default().push(Occurrence::new(input, start));
        }
    }
    places
}
