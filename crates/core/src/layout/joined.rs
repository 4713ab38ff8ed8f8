use std::collections::BTreeMap;

use super::{Alphabet, Letter};
use crate::{Error, Match, Occurrence, Symbol};

/// The letters of a [`Joined`] text, a byte each if they fit.
#[derive(Clone, Debug)]
pub enum Letters {
    /// At most 256 letters.
    Narrow(Vec<u8>),
    /// More.
    Wide(Vec<u32>),
}

/// All inputs as one text. Input number `i` is followed by the separator `i`, which occurs nowhere
/// else, so no repeated substring crosses from one input into the next.
#[derive(Clone, Debug)]
pub struct Joined {
    letters: Letters,
    /// Where each input starts, and then the length of the text.
    starts: Vec<u32>,
    alphabet: Alphabet,
}

impl Joined {
    /// Joins `inputs` under the alphabet that `number` makes, unless the text would be longer than
    /// `limit`.
    pub fn new<S: Symbol>(
        inputs: &[&[S]],
        number: fn(&[&[S]], usize) -> Alphabet,
        algorithm: &'static str,
        limit: u32,
    ) -> Result<Self, Error> {
        let length = joined_length(inputs, algorithm, limit.into())? as usize;
        let alphabet = number(inputs, inputs.len());
        let letters = if alphabet.size() <= 256 {
            Letters::Narrow(to_letters(inputs, &alphabet, length, |letter| letter as u8))
        } else {
            Letters::Wide(to_letters(inputs, &alphabet, length, |letter| letter))
        };
        let mut starts = vec![0];
        for (index, input) in inputs.iter().enumerate() {
            starts.push(starts[index] + input.len() as u32 + 1);
        }
        Ok(Self { letters, starts, alphabet })
    }

    /// The letter at `position`.
    #[inline]
    pub fn at(&self, position: u32) -> Letter {
        match &self.letters {
            Letters::Narrow(letters) => letters[position as usize].into(),
            Letters::Wide(letters) => letters[position as usize],
        }
    }

    /// All letters.
    pub fn letters(&self) -> &Letters {
        &self.letters
    }

    /// The alphabet of the letters.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of letters, separators included.
    #[inline]
    pub fn length(&self) -> u32 {
        self.starts[self.input_count()]
    }

    /// The number of inputs.
    #[inline]
    pub fn input_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The input that `position` lies in, or whose separator it is.
    #[inline]
    pub fn owner(&self, position: u32) -> usize {
        self.starts[1..].partition_point(|&start| start <= position)
    }

    /// `position` as a place in the inputs.
    pub fn occurrence(&self, position: u32) -> Occurrence {
        let input = self.owner(position);
        Occurrence::new(input, (position - self.starts[input]) as usize)
    }

    /// The position of a symbol of the inputs, if there is such a symbol.
    pub fn position(&self, place: Occurrence) -> Option<u32> {
        let &[start, next, ..] = self.starts.get(place.input()..)? else { return None };
        (place.start() < (next - start - 1) as usize).then(|| start + place.start() as u32)
    }

    /// The match that stands at `positions`, with the first of them in each input.
    pub fn first_occurrences(&self, length: u32, positions: impl Iterator<Item = u32>) -> Match {
        let mut starts = BTreeMap::new();
        for place in positions.map(|position| self.occurrence(position)) {
            let start = starts.entry(place.input()).or_insert(place.start());
            *start = place.start().min(*start);
        }
        let places = starts.into_iter().map(|(input, start)| Occurrence::new(input, start));
        Match::at(length as usize, places)
    }

    /// The match that stands at `positions`, with the first two of them.
    pub fn first_two(&self, length: u32, positions: impl Iterator<Item = u32>) -> Match {
        Match::at(length as usize, self.occurrences(positions).into_iter().take(2))
    }

    /// `positions` as places in the inputs, ascending.
    pub fn occurrences(&self, positions: impl Iterator<Item = u32>) -> Vec<Occurrence> {
        let mut positions = Vec::from_iter(positions);
        positions.sort_unstable();
        positions.into_iter().map(|position| self.occurrence(position)).collect()
    }
}

fn to_letters<S: Symbol, L>(
    inputs: &[&[S]],
    alphabet: &Alphabet,
    length: usize,
    store: impl Fn(Letter) -> L,
) -> Vec<L> {
    let mut letters = Vec::with_capacity(length);
    for (separator, input) in (0..).zip(inputs) {
        let letter = |symbol| alphabet.letter(symbol).expect("the alphabet is that of the inputs");
        letters.extend(input.iter().map(|&symbol| store(letter(symbol))));
        letters.push(store(separator));
    }
    letters
}

/// The length of `inputs` joined with a separator after each, if there are any and it is within `limit`.
pub fn joined_length<S>(
    inputs: &[&[S]],
    algorithm: &'static str,
    limit: u64,
) -> Result<u64, Error> {
    match inputs.iter().map(|input| input.len() as u64 + 1).fold(0, u64::saturating_add) {
        0 => Err(Error::NoInputs),
        symbols if symbols > limit => Err(Error::TooLarge { algorithm, symbols, limit }),
        symbols => Ok(symbols),
    }
}
