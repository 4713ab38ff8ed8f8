//! Inputs that the caller holds in memory, and the options that only they have.

use std::collections::BTreeMap;
use std::fmt;
use std::hash::Hash;

use lcsubstr_core::layout::Symbols;
use lcsubstr_core::query::QueryKind;

use super::prepared::PreparedInMemory;
use super::sequence::{Encode, Input, RoomForCopies, Sequence, number_items};
use super::source::{Prepared, Source};
use super::{Finder, Found, Options, Place};
use crate::{Error, Match, Occurrence};

/// The inputs of a [`Finder`], if they are strings or slices. `K` is `str` or `[T]`.
pub struct InMemory<'a, K: ?Sized> {
    inputs: Vec<&'a K>,
    against: Option<Vec<&'a K>>,
    templates: Vec<&'a K>,
    unmatched: Vec<&'a K>,
    both_strands: bool,
    encode: Encoder<K>,
}

type Encoder<K> = for<'s> fn(&[&'s K], RoomForCopies) -> Result<Symbols<'s>, Error>;

/// # Inputs
impl<'a, K: Encode + ?Sized> Finder<InMemory<'a, K>> {
    /// Compares strings by their characters, or lists of `u8`, `u32` or `char` by those. Nothing is normalised.
    ///
    /// It takes anything that yields references: `["a", "b"]`, `&strings`, `[&a, &b]` or `text.lines()`.
    pub fn new<I>(inputs: impl IntoIterator<Item = &'a I>) -> Self
    where
        I: Input<Sequence = K> + ?Sized + 'a,
    {
        Self::of(inputs.into_iter().map(I::as_sequence).collect(), K::encode)
    }
}

impl<'a> Finder<InMemory<'a, [u8]>> {
    /// Compares byte strings. Unlike [`new`](Self::new), it takes literals of different lengths, which Rust
    /// sees as different types.
    pub fn bytes(inputs: &[&'a [u8]]) -> Self {
        Self::new(inputs.iter().copied())
    }
}

impl<'a, T: Eq + Hash> Finder<InMemory<'a, [T]>> {
    /// Compares lists of words, tokens, numbers, or anything else that can be hashed.
    pub fn items<I: AsRef<[T]> + ?Sized + 'a>(inputs: impl IntoIterator<Item = &'a I>) -> Self {
        Self::of(borrow(inputs).collect(), number_items)
    }
}

impl<'a, K: Sequence + ?Sized> Finder<InMemory<'a, K>> {
    fn of(inputs: Vec<&'a K>, encode: Encoder<K>) -> Self {
        let (templates, unmatched) = (Vec::new(), Vec::new());
        let source =
            InMemory { inputs, against: None, templates, unmatched, both_strands: false, encode };
        Self { source, options: Options::default() }
    }

    /// Makes `pairs` compare each input with each of `others`, and neither group within itself. They are
    /// numbered after the inputs.
    ///
    /// ```
    /// let finder = lcsubstr::Finder::new(["red fox", "red hen"]).against(["a fox"]);
    /// let pairs = finder.min_length(3).pairs()?;
    /// assert_eq!((pairs.len(), pairs[0].range(0), pairs[0].range(2)), (1, Some(3..7), Some(1..5)));
    /// # Ok::<(), lcsubstr::Error>(())
    /// ```
    pub fn against<I: AsRef<K> + ?Sized + 'a>(
        mut self,
        others: impl IntoIterator<Item = &'a I>,
    ) -> Self {
        self.source.against.get_or_insert_default().extend(borrow(others));
        self
    }

    /// Makes `matches`, `pairs` and `repeats` ignore what comes from a template, such as a licence header. A
    /// symbol matches nothing if it lies in a passage of [`min_length`](Self::min_length) or more that one of
    /// `templates` has too.
    pub fn exclude<I: AsRef<K> + ?Sized + 'a>(
        mut self,
        templates: impl IntoIterator<Item = &'a I>,
    ) -> Self {
        self.source.templates.extend(borrow(templates));
        self
    }

    /// Makes each of these `symbols` match nothing, not even itself. Use it for unknown bases, or for the
    /// separator between the records of one input.
    pub fn unmatched(mut self, symbols: &'a (impl AsRef<K> + ?Sized)) -> Self {
        self.source.unmatched.push(symbols.as_ref());
        self
    }

    /// Lets DNA or RNA match by its reverse complement too. U then equals T, and a symbol that is neither
    /// an IUPAC code nor [`unmatched`](Self::unmatched) is an error. So are a line break, a gap, and any of
    /// [`items`](Finder::items). Case counts, and N matches N unless it is unmatched.
    ///
    /// In `pairs`, `repeats` and `search`, every input has both strands. In the other queries the first input
    /// keeps to its forward strand, so a query of a single input sees no reverse strand.
    pub fn both_strands(mut self) -> Self {
        self.source.both_strands = true;
        self
    }

    /// Every occurrence of `pattern`, overlapping ones too, or `None` if it has none.
    pub fn search(
        &self,
        pattern: &(impl AsRef<K> + ?Sized),
    ) -> Result<Option<Found<'a, K>>, Error> {
        let inputs = self.prepare_search(pattern.as_ref())?;
        Ok(self.ask_about(&inputs, QueryKind::Search)?.into_iter().next())
    }

    /// The number of those occurrences. It takes no memory for them.
    pub fn count(&self, pattern: &(impl AsRef<K> + ?Sized)) -> Result<usize, Error> {
        self.count_in(&self.prepare_search(pattern.as_ref())?)
    }

    fn prepare_search<'s>(&'s self, pattern: &'s K) -> Result<PreparedInMemory<'s>, Error> {
        self.source.prepare_with(
            QueryKind::Search,
            Some(pattern),
            RoomForCopies(self.options.max_memory),
        )
    }
}

fn borrow<'a, K: ?Sized + 'a, I: AsRef<K> + ?Sized + 'a>(
    inputs: impl IntoIterator<Item = &'a I>,
) -> impl Iterator<Item = &'a K> {
    inputs.into_iter().map(I::as_ref)
}

impl<'a, K: Sequence + ?Sized> InMemory<'a, K> {
    fn prepare_with<'s>(
        &'s self,
        kind: QueryKind,
        pattern: Option<&'s K>,
        room: RoomForCopies,
    ) -> Result<PreparedInMemory<'s>, Error> {
        // They are encoded together, so that equal items get equal numbers.
        let against = self.against.as_deref().unwrap_or_default();
        let all = [&self.inputs, against, &self.templates, &self.unmatched, pattern.as_slice()];
        let mut symbols = match all[1..].iter().all(|more| more.is_empty()) {
            true => (self.encode)(&self.inputs, room)?,
            false => (self.encode)(&all.concat(), room)?,
        };
        let pattern = split_off_codes(&mut symbols, pattern.iter().len());
        let unmatched = split_off_codes(&mut symbols, self.unmatched.len());

        let second_side = self.against.as_ref().map(|_| self.inputs.len());
        let count = self.inputs.len() + against.len();
        let prepared = PreparedInMemory::new(symbols, count, second_side, pattern);
        match self.both_strands || !unmatched.is_empty() {
            true => prepared.with_blanks(&unmatched, self.both_strands.then_some(kind), room),
            false => Ok(prepared),
        }
    }

    fn input(&self, number: usize) -> &'a K {
        let in_second_side = || self.against.as_ref()?.get(number - self.inputs.len());
        self.inputs.get(number).or_else(in_second_side).expect("a match lies in an input")
    }
}

/// Removes the last `count` of `symbols`, and returns all their codes as one list.
fn split_off_codes(symbols: &mut Symbols, count: usize) -> Vec<u32> {
    match symbols {
        _ if count == 0 => Vec::new(),
        Symbols::Narrow(all) => {
            all.split_off(all.len() - count).concat().into_iter().map(u32::from).collect()
        }
        Symbols::Wide(all) => all.split_off(all.len() - count).concat(),
    }
}

impl<'a, K: Sequence + ?Sized> Source for InMemory<'a, K> {
    type Found = Found<'a, K>;
    type Prepared<'s>
        = PreparedInMemory<'s>
    where
        Self: 's;

    /// At worst there is a `Found` for each place.
    const BYTES_PER_PLACE: u64 = (size_of::<Place>() + size_of::<Found<K>>()) as u64;

    fn prepare(
        &self,
        kind: QueryKind,
        max_memory: Option<u64>,
    ) -> Result<PreparedInMemory<'_>, Error> {
        self.prepare_with(kind, None, RoomForCopies(max_memory))
    }

    fn present(&self, inputs: &PreparedInMemory, matches: Vec<Match>) -> Vec<Found<'a, K>> {
        let mut tables = BTreeMap::new();
        let mut place = |at: &Occurrence, length: usize| {
            let (input, sequence) = (at.input(), self.input(at.input()));
            let (start, is_reverse) =
                inputs.on_forward_strand(input, at.start()..at.start() + length);
            let table = match inputs.are_bytes() {
                true => &[][..],
                false => tables.entry(input).or_insert_with(|| sequence.offset_table()),
            };
            let slice = sequence.offset(table, start)..sequence.offset(table, start + length);
            Place { input, range: start..start + length, slice, is_reverse }
        };
        let to_found = |found: Match| {
            let places = found.occurrences().iter().map(|at| place(at, found.length()));
            let mut places = Vec::from_iter(places);
            places.sort_by_key(|place| (place.input, place.range.start));
            let value = &self.input(places[0].input)[places[0].slice.clone()];
            Found { value, places, covered: found.covered() }
        };
        matches.into_iter().map(to_found).collect()
    }
}

// A derived `Clone` would ask that `K` be `Clone`, which no `str` or slice is.
impl<K: ?Sized> Clone for InMemory<'_, K> {
    fn clone(&self) -> Self {
        let [inputs, templates, unmatched] =
            [&self.inputs, &self.templates, &self.unmatched].map(Vec::clone);
        Self { inputs, against: self.against.clone(), templates, unmatched, ..*self }
    }
}

/// The inputs themselves may be gigabytes long, so only their number is shown.
impl<K: ?Sized> fmt::Debug for InMemory<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InMemory").field("inputs", &self.inputs.len()).finish_non_exhaustive()
    }
}
