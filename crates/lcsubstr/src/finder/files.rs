//! Inputs that `lcsubstr-input` has read. That crate prepares them itself, since it can do so without a copy.

use std::ops::Range;

use lcsubstr_core::layout::Codes;
use lcsubstr_core::query::QueryKind;
use lcsubstr_input::{Inputs, Strand, Symbols};

use super::source::{Prepared, Source};
use super::{Finder, Options};
use crate::{Error, Match};

impl<'a> Finder<&'a Inputs> {
    /// Compares files. Read them with [options for the query](lcsubstr_input::Options::for_query), which also
    /// hold the strands, the templates, the second side and the pattern. Each query gives a [`Match`] among the
    /// files' symbols, and [`Inputs::places_of`] tells where that stands in the files.
    ///
    /// ```
    /// use lcsubstr::Finder;
    /// use lcsubstr::input::{Inputs, Options, Source};
    /// use lcsubstr::query::QueryKind;
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("genes.fa");
    /// std::fs::write(&path, ">first\nGATTACA\n>second\nccttacc\n")?;
    /// let inputs = Inputs::load(&[Source::File(path)], &Options::for_query(QueryKind::Find))?;
    /// let found = Finder::files(&inputs).find()?.unwrap();
    /// let (_, second) = &inputs.places_of(&[found])[1];
    /// assert_eq!((second.record, second.start), (Some("second"), 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn files(inputs: &'a Inputs) -> Self {
        Self { source: inputs, options: Options::default() }
    }

    /// Every occurrence of [the pattern that was read with the files](lcsubstr_input::Options::pattern).
    pub fn search(&self) -> Result<Option<Match>, Error> {
        self.first(QueryKind::Search)
    }

    /// The number of those occurrences. It takes no memory for them.
    pub fn count(&self) -> Result<usize, Error> {
        self.count_in(&self.source.prepare(QueryKind::Search, None)?)
    }
}

impl<'a> Source for &'a Inputs {
    type Found = Match;
    type Prepared<'s>
        = &'a Inputs
    where
        Self: 's;

    const BYTES_PER_PLACE: u64 = 0;

    fn prepare(&self, kind: QueryKind, _: Option<u64>) -> Result<Self, Error> {
        let reason = "the files' strands were read for another query; use Options::for_query";
        self.has_strands_for(kind).then_some(*self).ok_or_else(|| Error::bad_query(reason))
    }

    fn present(&self, _: &Self, matches: Vec<Match>) -> Vec<Match> {
        matches
    }
}

impl Prepared for &Inputs {
    fn count(&self) -> usize {
        Inputs::count(self)
    }

    fn with_codes<R>(&self, then: impl FnOnce(Codes) -> R) -> R {
        match self.symbols_with_templates() {
            Symbols::Narrow(all) => then(Codes::U8(&all)),
            Symbols::Wide(all) => then(Codes::U32(&all)),
        }
    }

    fn total_length(&self) -> usize {
        self.with_codes(|codes| match codes {
            Codes::U8(all) => all.iter().map(|one| one.len()).sum(),
            Codes::U32(all) => all.iter().map(|one| one.len()).sum(),
        })
    }

    fn pattern(&self) -> &[u32] {
        Inputs::pattern(self)
    }

    fn second_side(&self) -> Option<usize> {
        Inputs::second_side(self)
    }

    fn length(&self, input: usize) -> usize {
        Inputs::length(self, input)
    }

    fn stretches(&self, input: usize) -> impl Iterator<Item = Range<usize>> {
        Inputs::stretches(self, input)
    }

    fn on_forward_strand(&self, input: usize, symbols: Range<usize>) -> (usize, bool) {
        let (strand, forward) = Inputs::on_forward_strand(self, &(input, symbols));
        (forward.start, strand == Strand::Reverse)
    }

    fn memory(&self) -> u64 {
        Inputs::memory(self)
    }

    fn is_on_both_sides(&self, input: usize) -> bool {
        Inputs::is_on_both_sides(self, input)
    }

    fn are_the_same(&self, a: usize, b: usize) -> bool {
        Inputs::are_the_same(self, a, b)
    }
}
