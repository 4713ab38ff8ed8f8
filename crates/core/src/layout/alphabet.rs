use std::cmp::Reverse;
use std::ops::Range;

use super::graph::COLUMNS;
use crate::Symbol;

/// A symbol's number in an [`Alphabet`], or a separator.
pub type Letter = u32;

const ABSENT: Letter = Letter::MAX;

/// Numbers the symbols that occur, without gaps. The first numbers are kept for separators, which
/// therefore differ from all data.
#[derive(Clone, Debug)]
pub struct Alphabet {
    /// The distinct codes, ascending; `None` if they are small enough to index `letters` directly.
    sparse_codes: Option<Vec<u32>>,
    letters: Vec<Letter>,
    size: usize,
    frequent: Range<Letter>,
}

impl Alphabet {
    /// Letters in the order of the symbols.
    pub fn in_order<S: Symbol>(inputs: &[&[S]], separators: usize) -> Self {
        let (sparse_codes, counts) = count(inputs);
        let slots = (0..counts.len()).filter(|&slot| counts[slot] > 0);
        Self::number(sparse_codes, counts.len(), slots, separators)
    }

    /// Letters from the most frequent symbol to the rarest.
    pub fn by_frequency<S: Symbol>(inputs: &[&[S]], separators: usize) -> Self {
        let (sparse_codes, counts) = count(inputs);
        let mut slots: Vec<usize> = (0..counts.len()).filter(|&slot| counts[slot] > 0).collect();
        slots.sort_by_key(|&slot| Reverse(counts[slot]));

        let total: usize = counts.iter().sum();
        let mut uncovered = total;
        let frequent = slots.iter().take(COLUMNS).position(|&slot| {
            uncovered -= counts[slot];
            uncovered <= total / 16
        });
        let end = separators + frequent.map_or(0, |last| last + 1);
        let alphabet = Self::number(sparse_codes, counts.len(), slots, separators);
        Self { frequent: separators as Letter..end as Letter, ..alphabet }
    }

    fn number(
        sparse_codes: Option<Vec<u32>>,
        slot_count: usize,
        slots: impl IntoIterator<Item = usize>,
        separators: usize,
    ) -> Self {
        let mut letters = vec![ABSENT; slot_count];
        let mut size = separators;
        for slot in slots {
            letters[slot] = size as Letter;
            size += 1;
        }
        Self { sparse_codes, letters, size, frequent: 0..0 }
    }

    /// The letter for `symbol`, if it occurs.
    #[inline]
    pub fn letter<S: Symbol>(&self, symbol: S) -> Option<Letter> {
        let slot = match &self.sparse_codes {
            None => symbol.code() as usize,
            Some(codes) => codes.binary_search(&symbol.code()).ok()?,
        };
        self.letters.get(slot).copied().filter(|&letter| letter != ABSENT)
    }

    /// The number of letters, separators included.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The few letters that make up nearly all of the inputs; empty if no few do.
    pub fn frequent(&self) -> Range<Letter> {
        self.frequent.clone()
    }
}

/// Counts each symbol: by code if a table of all codes is no larger than the inputs, and otherwise
/// by rank among the distinct codes, which are returned too.
fn count<S: Symbol>(inputs: &[&[S]]) -> (Option<Vec<u32>>, Vec<usize>) {
    let symbols = || inputs.iter().flat_map(|input| input.iter().copied());
    let total: usize = inputs.iter().map(|input| input.len()).sum();
    let largest = symbols().max().map_or(0, |symbol| symbol.code() as usize);
    if largest < total.max(256) {
        let mut counts = vec![0; largest + 1];
        symbols().for_each(|symbol| counts[symbol.code() as usize] += 1);
        return (None, counts);
    }
    let mut sorted = inputs.concat();
    sorted.sort_unstable();
    let (codes, counts) = sorted.chunk_by(S::eq).map(|run| (run[0].code(), run.len())).unzip();
    (Some(codes), counts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_follow_the_separators_in_symbol_order() {
        for [low, high] in [[3, 200], [0, u32::MAX]] {
            let alphabet = Alphabet::in_order(&[&[high, high], &[low]], 2);
            assert_eq!([low, high, 7].map(|code| alphabet.letter(code)), [Some(2), Some(3), None]);
            assert_eq!(alphabet.size(), 4);
        }
    }

    #[test]
    fn stray_symbols_in_dna_are_not_frequent() {
        let dna = [b"ACGT".repeat(100), b"NYRKMSWBD".to_vec()].concat();
        let alphabet = Alphabet::by_frequency(&[&dna], 1);
        assert_eq!(alphabet.frequent(), 1..5);
        assert!(b"ACGT".iter().all(|&base| alphabet.letter(base).is_some_and(|l| l < 5)));
    }

    #[test]
    fn a_wide_alphabet_has_no_frequent_letters() {
        assert!(Alphabet::by_frequency(&[b"abcdefghijklmnop"], 0).frequent().is_empty());
    }
}
