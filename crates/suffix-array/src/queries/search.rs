//! The suffixes that start with a pattern stand together, so two binary searches find them.

use std::cmp::Ordering;

use lcsubstr_core::layout::Letter;
use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Error, NoProbe, Occurrence, Probe, Symbol};

use crate::sort::Construction;
use crate::{Position, SuffixArray, ViaSuffixArray};

/// Each of these takes O(K·log(N·L)) for a pattern of K symbols, beside its answer. An empty pattern
/// has no occurrences.
///
/// ```
/// use lcsubstr_core::Occurrence;
/// use lcsubstr_suffix_array::SuffixArray;
///
/// let array = SuffixArray::new(&[b"banana", b"ananas"])?;
/// assert!(array.contains(b"nas") && !array.contains(b"aa"));
/// assert_eq!(array.count(b"ana"), 4);
/// assert_eq!(array.occurrences(b"nan"), [Occurrence::new(0, 2), Occurrence::new(1, 1)]);
/// # Ok::<(), lcsubstr_core::Error>(())
/// ```
impl<S: Symbol> SuffixArray<S> {
    /// Whether `pattern` occurs in some input.
    pub fn contains(&self, pattern: &[S]) -> bool {
        self.count(pattern) > 0
    }

    /// How often `pattern` occurs, overlaps included.
    pub fn count(&self, pattern: &[S]) -> usize {
        self.starting_with(pattern, &mut NoProbe).len()
    }

    /// Where `pattern` occurs, by input and then by start.
    pub fn occurrences(&self, pattern: &[S]) -> Vec<Occurrence> {
        self.text.occurrences(self.starting_with(pattern, &mut NoProbe).iter().copied())
    }

    fn starting_with(&self, pattern: &[S], probe: &mut impl Probe) -> &[Position] {
        let letters = pattern.iter().map(|&symbol| self.text.alphabet().letter(symbol));
        let Some(letters) = letters.collect::<Option<Vec<Letter>>>().filter(|all| !all.is_empty())
        else {
            return &[];
        };
        // Every suffix ends in a separator, which differs from the pattern, so none is overrun.
        let mut compare = |suffix: Position| {
            let orders = (suffix..).zip(&letters).map(|(at, letter)| self.text.at(at).cmp(letter));
            orders.inspect(|_| probe.step()).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        };
        let from = &self.sa[self.sa.partition_point(|&suffix| compare(suffix).is_lt())..];
        &from[..from.partition_point(|&suffix| compare(suffix).is_eq())]
    }
}

impl Search for ViaSuffixArray {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        let array = SuffixArray::build(inputs, Construction::SaIs, probe)?;
        Ok(array.text.occurrences(array.starting_with(pattern, probe).iter().copied()))
    }
}
