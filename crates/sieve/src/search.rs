//! Finds a pattern by testing three of its symbols at 256 starts at once.
//!
//! Only the starts that pass are compared in full. In repetitive text nearly all pass, which would take
//! quadratic time, so `ext-kmp` takes over once the comparisons exceed a linear budget.

use lcsubstr_core::layout::Codes;
use lcsubstr_core::query::{Cost, Search};
use lcsubstr_core::{Description, Error, Estimate, Occurrence, Probe, Symbol};
use lcsubstr_ext_kmp::ExtKmp;

use crate::diagonals::set_bits;
use crate::kernels::{BLOCK, Kernels};
use crate::raw_symbol::RawSymbol;
use crate::{NAME, Sieve};

const WORDS: usize = 4;
const STARTS_AT_ONCE: usize = WORDS * BLOCK;

/// The symbols that may be compared for each start. Comparing so many takes about as long as one step
/// of `ext-kmp`.
const COMPARED_PER_START: usize = 32;

impl Search for Sieve {
    fn cost() -> Cost {
        let classic = <ExtKmp as Search>::cost().description();
        let description = Description::new(NAME, classic.time(), classic.space()).into_tuned();
        Cost::new(description, |shape| Estimate::new(0.2 * shape.total, 0.0))
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        probe: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        S::with_codes(&[&[pattern], inputs].concat(), |codes| match codes {
            Codes::U8(all) => search(all[0], &all[1..], probe),
            Codes::U32(all) => search(all[0], &all[1..], probe),
        })
    }
}

fn search<S: RawSymbol>(
    pattern: &[S],
    inputs: &[&[S]],
    mut probe: &mut dyn Probe,
) -> Result<Vec<Occurrence>, Error> {
    let (kernels, mut found) = (Kernels::detect(), Vec::new());
    for (input, text) in inputs.iter().enumerate().filter(|(_, text)| text.len() >= pattern.len()) {
        let (starts, mut compared) = (text.len() - pattern.len() + 1, 0);
        'input: for first in (0..starts).step_by(STARTS_AT_ONCE) {
            let passed = set_bits(likely_starts(pattern, &text[first..], kernels));
            for start in passed.map(|offset| first + offset).take_while(|&start| start < starts) {
                if compared > COMPARED_PER_START * (start + pattern.len()) {
                    let rest = ExtKmp::solve_search(pattern, &[&text[start..]], &mut probe)?;
                    found.extend(rest.iter().map(|at| Occurrence::new(input, start + at.start())));
                    break 'input;
                }
                let length = kernels.common_prefix(pattern, &text[start..]);
                compared += length;
                if length == pattern.len() {
                    found.push(Occurrence::new(input, start));
                }
            }
        }
        probe.steps(1 + (starts + compared) / COMPARED_PER_START);
    }
    Ok(found)
}

/// A bit for each of the first starts of `text`. It is 0 only if the pattern does not start there.
#[inline]
fn likely_starts<S: RawSymbol>(pattern: &[S], text: &[S], kernels: Kernels) -> [u64; WORDS] {
    let mut likely = [u64::MAX; WORDS];
    for offset in [0, pattern.len() / 2, pattern.len() - 1] {
        let (mut equal, mut padded) = ([[0; WORDS]], None);
        let blocks = text[offset..].as_chunks().0.first_chunk().unwrap_or_else(|| {
            let blocks = padded.insert([[S::zeroed(); BLOCK]; WORDS]);
            blocks.as_flattened_mut()[..text.len() - offset].copy_from_slice(&text[offset..]);
            blocks
        });
        kernels.equality_masks(&[pattern[offset]], blocks, &mut equal);
        likely = std::array::from_fn(|word| likely[word] & equal[0][word]);
    }
    likely
}
