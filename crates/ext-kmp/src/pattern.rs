use lcsubstr_core::{Probe, Symbol};

use crate::Event;

/// A pattern with its Z array.
pub(crate) struct Pattern<'a, S> {
    symbols: &'a [S],
    /// `z[i]` is the length of the common prefix of the pattern and its suffix from `i`.
    z: Vec<usize>,
}

impl<'a, S: Symbol> Pattern<'a, S> {
    pub(crate) fn with_capacity(length: usize) -> Self {
        Self { symbols: &[], z: Vec::with_capacity(length) }
    }

    /// Becomes the pattern `symbols`. The Z array is the pattern matched against itself, and each
    /// entry needs only earlier ones.
    pub(crate) fn prepare(&mut self, symbols: &'a [S], probe: &mut impl Probe) {
        self.symbols = symbols;
        self.z.resize(symbols.len(), 0);
        self.z[0] = symbols.len();
        let mut z_box = ZBox::default();
        for position in 1..symbols.len() {
            self.z[position] = z_box.common_prefix(symbols, &self.z, symbols, position, probe);
        }
        probe.event(|| Event::Prepared(self.z.clone()));
    }

    /// The length of the common prefix of the pattern and each suffix of `text`, in order.
    pub(crate) fn common_prefixes(
        &self,
        text: &[S],
        probe: &mut impl Probe,
    ) -> impl Iterator<Item = usize> {
        let (pattern, z, mut z_box) = (self.symbols, self.z.as_slice(), ZBox::default());
        (0..text.len()).map(move |position| z_box.common_prefix(pattern, z, text, position, probe))
    }
}

/// The match that reaches furthest into the text so far: `text[start..end]` equals
/// `pattern[..end - start]`.
#[derive(Default)]
struct ZBox {
    start: usize,
    end: usize,
}

impl ZBox {
    /// The common prefix of `pattern` and `text[position..]`, for ascending positions. Every
    /// comparison that succeeds moves `end` forward, which is why a whole text takes linear time.
    #[inline]
    fn common_prefix<S: Symbol>(
        &mut self,
        pattern: &[S],
        z: &[usize],
        text: &[S],
        position: usize,
        probe: &mut impl Probe,
    ) -> usize {
        probe.step();
        let mut known = 0;
        if position < self.end {
            known = self.end - position;
            let length = z[position - self.start];
            if length < known {
                // The same mismatch happened inside the pattern.
                probe.event(|| Event::Reused { position, length });
                return length;
            }
        }
        let (mut length, most) = (known, pattern.len().min(text.len() - position));
        while length < most && pattern[length] == text[position + length] {
            length += 1;
        }
        probe.steps(length - known);
        probe.event(|| Event::Compared { position, known, fresh: length - known });
        *self = Self { start: position, end: position + length };
        length
    }
}

#[cfg(test)]
mod tests {
    use lcsubstr_core::NoProbe;
    use lcsubstr_harness::samples::all_strings;

    use super::*;

    fn brute_force(pattern: &[u8], text: &[u8]) -> Vec<usize> {
        let longest_at = |i| (0..=pattern.len()).rfind(|&n| text[i..].starts_with(&pattern[..n]));
        (0..text.len()).filter_map(longest_at).collect()
    }

    #[test]
    fn z_array_and_extensions_match_brute_force() {
        let strings = all_strings(2, 8);
        let mut pattern = Pattern::with_capacity(0);
        for symbols in strings.iter().filter(|symbols| !symbols.is_empty()) {
            pattern.prepare(symbols, &mut NoProbe);
            assert_eq!(pattern.z, brute_force(symbols, symbols), "{symbols:?}");
            for text in &strings {
                let found: Vec<usize> = pattern.common_prefixes(text, &mut NoProbe).collect();
                assert_eq!(found, brute_force(symbols, text), "{symbols:?} in {text:?}");
            }
        }
    }
}
