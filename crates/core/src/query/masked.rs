use crate::layout::{Alphabet, joined_length};
use crate::{Error, Limits, Match, Symbol};

/// A copy of some inputs in which certain stretches match nothing, because each symbol there has a value
/// that occurs nowhere else. All positions are the same as in the originals.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Masked {
    /// The inputs were bytes, and enough values of a byte were unused.
    Narrow(Vec<Vec<u8>>),
    /// In any other case, a symbol takes four bytes.
    Wide(Vec<Vec<u32>>),
}

impl Masked {
    /// Copies `inputs`, and hides every occurrence of the matches in `hidden`. Whatever lies outside the
    /// inputs is ignored. It is an error if the copy would take more memory than `limits` allow.
    pub fn new<S: Symbol>(
        inputs: &[&[S]],
        hidden: &[Match],
        limits: Limits,
    ) -> Result<Self, Error> {
        const NAME: &str = "masking";

        let symbols = joined_length(inputs, NAME, i32::MAX as u64)?;
        let alphabet = Alphabet::in_order(inputs, 0);
        let unused = (0..=u32::MAX).filter(|&code| alphabet.letter(code).is_none());
        let lengths = hidden.iter().map(|one| one.length().saturating_mul(one.occurrences().len()));
        let values = lengths.fold(alphabet.size(), usize::saturating_add);
        let is_narrow = size_of::<S>() == 1 && values <= 256;

        let bytes = symbols * if is_narrow { 1 } else { 4 };
        if let Some(limit) = limits.max_bytes().filter(|&limit| bytes > limit) {
            return Err(Error::out_of_memory(NAME, bytes, limit));
        }
        Ok(match is_narrow {
            true => Self::Narrow(copy(inputs, hidden, unused, |code| code as u8)),
            false => Self::Wide(copy(inputs, hidden, unused, |code| code)),
        })
    }

    /// The memory that the copy takes.
    pub fn bytes(&self) -> u64 {
        match self {
            Self::Narrow(inputs) => inputs.iter().map(|input| input.len() as u64).sum(),
            Self::Wide(inputs) => inputs.iter().map(|input| 4 * input.len() as u64).sum(),
        }
    }
}

fn copy<S: Symbol, T>(
    inputs: &[&[S]],
    hidden: &[Match],
    unused: impl Iterator<Item = u32>,
    store: impl Fn(u32) -> T,
) -> Vec<Vec<T>> {
    let copy_of = |input: &&[S]| Vec::from_iter(input.iter().map(|symbol| store(symbol.code())));
    let (mut copies, mut unused) = (Vec::from_iter(inputs.iter().map(copy_of)), unused);
    for found in hidden {
        for place in found.occurrences() {
            let rest = copies.get_mut(place.input()).and_then(|copy| copy.get_mut(place.start()..));
            let stretch = rest.into_iter().flatten().take(found.length());
            stretch.zip(&mut unused).for_each(|(symbol, code)| *symbol = store(code));
        }
    }
    copies
}
