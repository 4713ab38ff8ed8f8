use std::collections::HashMap;
use std::hash::Hash;

use crate::{Error, Find, Limits, Match, Symbol, fastest, machine_limits};

/// The longest common substring of byte strings.
///
/// Large inputs use all cores, and get an error rather than exhaust memory.
pub fn find_bytes(inputs: &[impl AsRef<[u8]>]) -> Result<Option<Match>, Error> {
    find_symbols(inputs)
}

/// The longest run of items that all inputs share: words, tokens, numbers, or anything else that
/// can be hashed.
pub fn find_items<T: Eq + Hash>(inputs: &[impl AsRef<[T]>]) -> Result<Option<Match>, Error> {
    let inputs: Vec<&[T]> = inputs.iter().map(AsRef::as_ref).collect();
    let Some(first) = inputs.first() else { return Err(Error::NoInputs) };
    Error::check_size(&[first], "find_items", u32::MAX.into())?;

    // Items that the first input lacks are never part of the answer, so they all share one number.
    let mut numbers = HashMap::new();
    for item in *first {
        let next = numbers.len() as u32 + 1;
        numbers.entry(item).or_insert(next);
    }
    let number = |item| numbers.get(item).copied().unwrap_or(0);
    let numbered: Vec<Vec<u32>> = inputs.iter().map(|i| i.iter().map(number).collect()).collect();
    find_symbols(&numbered)
}

pub(crate) fn find_symbols<S: Symbol>(inputs: &[impl AsRef<[S]>]) -> Result<Option<Match>, Error> {
    /// Below this many symbols, asking the system about its resources would show in the time.
    const LARGE: usize = 1 << 20;

    let inputs: Vec<&[S]> = inputs.iter().map(AsRef::as_ref).collect();
    let total = inputs.iter().map(|input| input.len()).fold(0, usize::saturating_add);
    let limits = if total < LARGE { Limits::default() } else { machine_limits() };
    fastest().find_within(&inputs, limits)
}
