use std::time::Duration;

use crate::layout::Alphabet;
use crate::{Description, Symbol};

/// The sizes of a set of inputs: all that an [`Estimate`] depends on.
///
/// Sizes are `f64` because estimates multiply them far beyond any integer type.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shape {
    /// The number of inputs.
    pub inputs: f64,
    /// The symbols in all inputs.
    pub total: f64,
    /// The symbols in the first input.
    pub first: f64,
    /// The symbols in the shortest input.
    pub shortest: f64,
    /// The symbols in the longest input.
    pub longest: f64,
    /// The symbols in the longest input after the first.
    pub longest_other: f64,
    /// The most distinct symbols that there can be.
    pub alphabet: f64,
    /// Whether a handful of symbols is known to make up nearly everything, as in DNA.
    pub few_symbols: bool,
    /// How many symbols two suffixes are known to share on average: about 0 unless the inputs are
    /// repetitive. In a search, the pattern stands for one of the two.
    pub mean_match: f64,
}

impl Shape {
    /// The shape of inputs of these lengths, with nothing known about their symbols.
    pub fn from_lengths(lengths: impl IntoIterator<Item = usize, IntoIter: Clone>) -> Self {
        let lengths = lengths.into_iter();
        let total = lengths.clone().map(|length| length as f64).sum();
        Self {
            inputs: lengths.clone().count() as f64,
            total,
            first: lengths.clone().next().unwrap_or(0) as f64,
            shortest: lengths.clone().min().unwrap_or(0) as f64,
            longest_other: lengths.clone().skip(1).max().unwrap_or(0) as f64,
            longest: lengths.max().unwrap_or(0) as f64,
            alphabet: total,
            few_symbols: false,
            mean_match: 0.0,
        }
    }

    /// The shape of `inputs`, without reading their symbols.
    pub fn of<S: Symbol>(inputs: &[&[S]]) -> Self {
        let shape = Self::from_lengths(inputs.iter().map(|input| input.len()));
        Self { alphabet: shape.alphabet.min(256f64.powi(size_of::<S>() as i32)), ..shape }
    }

    /// The shape of `inputs`, with their symbols read once for a tighter estimate.
    pub fn counted<S: Symbol>(inputs: &[&[S]]) -> Self {
        let mean_match = match inputs {
            [] => 0.0,
            [only] => mean_match(only, only),
            [a, b, ..] => mean_match(a, b),
        };
        Self { mean_match, ..Self::with_alphabet(inputs) }
    }

    /// Like [`counted`](Self::counted), for a search for the codes in `pattern`.
    pub(crate) fn searched<S: Symbol>(pattern: &[u32], inputs: &[&[S]]) -> Self {
        let shape = Self::with_alphabet(inputs);
        let weighted = inputs.iter().filter(|input| !input.is_empty()).map(|input| {
            let share = input.len() as f64 / shape.total;
            let samples = (share * f64::from(SAMPLES)).ceil() as u32;
            share * mean_pattern_match(pattern, input, samples)
        });
        Self { mean_match: weighted.sum(), ..shape }
    }

    fn with_alphabet<S: Symbol>(inputs: &[&[S]]) -> Self {
        let alphabet = Alphabet::by_frequency(inputs, 0);
        let few_symbols = (1..=4).contains(&alphabet.frequent().len());
        Self { alphabet: alphabet.size() as f64, few_symbols, ..Self::of(inputs) }
    }

    /// The pairs of a position in the first input and a position in another.
    pub fn pairs(&self) -> f64 {
        self.first * (self.total - self.first)
    }

    /// The memory for an answer with a place in each input, and for gathering those places.
    pub fn answer_bytes(&self) -> f64 {
        48.0 * self.inputs
    }
}

/// [`Shape::mean_match`] is the mean of this many samples.
const SAMPLES: u32 = 256;

/// Each sample lies this share of an input's length after the one before, wrapping around at the end.
/// There is a step for each of two inputs. Both are irrational, so that no period lines up with them.
const STEPS: [f64; 2] = [0.754_877_666, 0.569_840_291];

fn mean_match<S: Symbol>(a: &[S], b: &[S]) -> f64 {
    const ENOUGH: usize = 1 << 16;

    mean_of(SAMPLES, |sample| {
        let (a, b) = (suffix_after(a, sample * STEPS[0]), suffix_after(b, sample * STEPS[1]));
        a.iter().zip(b).take(ENOUGH).take_while(|(x, y)| x == y).count()
    })
}

fn mean_pattern_match<S: Symbol>(pattern: &[u32], text: &[S], samples: u32) -> f64 {
    mean_of(samples, |sample| {
        let suffix = suffix_after(text, sample * STEPS[0]);
        suffix.iter().zip(pattern).take_while(|&(x, &code)| x.code() == code).count()
    })
}

fn mean_of(samples: u32, length: impl Fn(f64) -> usize) -> f64 {
    (1..=samples).map(f64::from).map(length).sum::<usize>() as f64 / f64::from(samples)
}

/// The suffix that starts at this `share` of the length of `text`. A share of 1.25 counts as 0.25.
fn suffix_after<S>(text: &[S], share: f64) -> &[S] {
    &text[(share.fract() * text.len() as f64) as usize..]
}

/// A rough forecast of a run, good for refusing hopeless ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Estimate {
    time: Duration,
    bytes: u64,
}

impl Estimate {
    /// A forecast of `nanos` on typical input and a current processor, with at most about `bytes`
    /// of memory beside the inputs.
    pub fn new(nanos: f64, bytes: f64) -> Self {
        Self { time: Duration::from_nanos(nanos as u64), bytes: bytes as u64 }
    }

    /// What the claimed bounds suggest, at a few nanoseconds a step and a word a cell.
    pub(crate) fn from_bounds(description: &Description, shape: &Shape) -> Self {
        let steps = shape.inputs * description.time().typical().at(shape.longest);
        let cells = description.space().typical().at(shape.total);
        Self::new(2.0 * steps, 8.0 * cells)
    }

    /// The time on typical input.
    pub fn time(&self) -> Duration {
        self.time
    }

    /// The memory beside the inputs.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }
}
