//! Answers a query so that templates, strands and [blanks](Prepared) are heeded. A solver knows only of
//! symbols that are equal or not, so each query here adjusts either the solver's inputs or its result.

use lcsubstr_core::layout::Codes;
use lcsubstr_core::query::{Masked, Query, Ties};

use super::List;
use super::run::Run;
use super::source::Prepared;
use crate::{Error, Match, Occurrence, Symbol};

/// A search takes this many symbols at a time. Each may start an occurrence, which takes 16 bytes.
const SEARCH_WINDOW: usize = 1 << 16;

/// The matches, at their places among the prepared symbols. There may be more than the query's limit.
pub(super) fn list(
    query: &Query,
    prepared: &impl Prepared,
    run: &Run,
) -> Result<List<Match>, Error> {
    prepared.with_codes(|codes| match codes {
        Codes::U8(all) => Question::new(query, prepared, all, run)?.list(),
        Codes::U32(all) => Question::new(query, prepared, all, run)?.list(),
    })
}

/// The number of occurrences for a search.
pub(super) fn count(query: &Query, prepared: &impl Prepared, run: &Run) -> Result<usize, Error> {
    let mut count = 0;
    let add_one = |_| {
        count += 1;
        Ok(())
    };
    prepared.with_codes(|codes| match codes {
        Codes::U8(all) => Question::new(query, prepared, all, run)?.search(add_one),
        Codes::U32(all) => Question::new(query, prepared, all, run)?.search(add_one),
    })?;
    Ok(count)
}

struct Question<'a, P, S> {
    query: &'a Query,
    prepared: &'a P,
    inputs: &'a [&'a [S]],
    run: &'a Run<'a>,
    /// The stretches of the inputs that come from a template.
    excluded: Vec<Match>,
}

impl<'a, P: Prepared, S: Symbol> Question<'a, P, S> {
    /// `all` are the inputs and then the templates.
    fn new(
        query: &'a Query,
        prepared: &'a P,
        all: &'a [&'a [S]],
        run: &'a Run,
    ) -> Result<Self, Error> {
        let (inputs, templates) = all.split_at(prepared.count());
        let excluded = match *query {
            _ if templates.is_empty() => Vec::new(),
            Query::Matches { min_length, .. }
            | Query::MaximalRepeats { min_length, .. }
            | Query::Pairs { min_length, .. } => {
                run.solve(&Query::Exclude { min_length, first_template: inputs.len() }, all)?
            }
            _ => {
                return Err(Error::bad_query("only matches, pairs and repeats take exclude"));
            }
        };
        Ok(Self { query, prepared, inputs, run, excluded })
    }

    fn list(mut self) -> Result<List<Match>, Error> {
        let has_exclusions = !self.excluded.is_empty();
        let matches = match *self.query {
            Query::Find if self.inputs.len() == 1 => self.longest_stretches(Ties::First)?,
            Query::All if self.inputs.len() == 1 => self.longest_stretches(Ties::All)?,
            Query::AtLeast { holders: 1, ties } => self.longest_stretches(ties)?,
            Query::Search { ref pattern } => Vec::from_iter(self.occurrences(pattern.len())?),
            Query::Palindrome => Vec::from_iter(self.longest_palindrome()?),
            Query::Repeat => self.exclude_blanks().solve(&Query::Repeat)?,
            Query::MaximalRepeats { min_length, holders, limit } => {
                self.exclude_blanks().repeats(min_length, holders, limit)?
            }
            Query::Pairs { min_length, second_side, limit } => {
                self.pairs(min_length, second_side, limit)?
            }
            _ => self.solve(self.query)?,
        };
        Ok(List { matches, is_truncated: false, has_exclusions })
    }

    /// Asks the solver, about a copy in which the excluded stretches match nothing if there are any.
    fn solve(&self, query: &Query) -> Result<Vec<Match>, Error> {
        fn borrowed<T>(copy: &[Vec<T>]) -> Vec<&[T]> {
            copy.iter().map(Vec::as_slice).collect()
        }

        if self.excluded.is_empty() {
            return self.run.solve(query, self.inputs);
        }
        let masked =
            self.run.within_limits(|limits| Masked::new(self.inputs, &self.excluded, limits))?;
        self.run.take(masked.bytes());
        match &masked {
            Masked::Narrow(copy) => self.run.solve(query, &borrowed(copy)),
            Masked::Wide(copy) => self.run.solve(query, &borrowed(copy)),
        }
    }

    /// The blanks of one input equal each other. So a query that compares an input with itself must exclude them.
    fn exclude_blanks(&mut self) -> &Self {
        for (input, symbols) in self.inputs.iter().enumerate() {
            let (mut start, end) = (0, symbols.len()..symbols.len());
            for stretch in self.prepared.stretches(input).chain([end]) {
                if stretch.start > start {
                    self.excluded
                        .push(Match::at(stretch.start - start, [Occurrence::new(input, start)]));
                }
                start = stretch.end;
            }
        }
        self
    }

    /// The answer if one input is enough. A solver would give the longest whole input, but a match must not
    /// hold a blank. So each stretch between blanks is made an input of its own.
    fn longest_stretches(&self, ties: Ties) -> Result<Vec<Match>, Error> {
        let of_input = |input| self.prepared.stretches(input).map(move |range| (input, range));
        let all = || (0..self.inputs.len()).flat_map(of_input);
        let Some(length) = all().map(|(_, range)| range.len()).max() else { return Ok(Vec::new()) };
        let longest = Vec::from_iter(all().filter(|(_, range)| range.len() == length));
        let texts = Vec::from_iter(
            longest.iter().map(|(input, range)| &self.inputs[*input][range.clone()]),
        );
        let in_inputs = |found: Match| {
            let stretches = found.occurrences().iter().map(|at| &longest[at.input()]);
            let mut places = Vec::from_iter(
                stretches.map(|(input, range)| Occurrence::new(*input, range.start)),
            );
            places.dedup_by_key(|place| place.input());
            Match::at(length, places)
        };
        // All solvers share the code for this case, so any will do.
        let query = Query::AtLeast { holders: 1, ties };
        let found = crate::query::fastest(query.kind()).ask(&query, &texts)?;
        Ok(found.into_iter().map(in_inputs).collect())
    }

    /// Searches each stretch between blanks by itself. Even an excluded symbol could be a palindrome's centre.
    fn longest_palindrome(&self) -> Result<Option<Match>, Error> {
        let mut best = 0..0;
        for stretch in self.prepared.stretches(0) {
            if stretch.len() > best.len()
                && let Some(found) =
                    self.run.solve(self.query, &[&self.inputs[0][stretch.clone()]])?.pop()
                && found.length() > best.len()
            {
                let start = stretch.start + found.occurrences()[0].start();
                best = start..start + found.length();
            }
        }
        Ok((!best.is_empty()).then(|| Match::new(best.len(), [best.start])))
    }

    fn repeats(
        &self,
        min_length: usize,
        holders: usize,
        limit: Option<usize>,
    ) -> Result<Vec<Match>, Error> {
        if !self.has_both_strands() {
            return self.solve(self.query);
        }
        // The solver finds each repeat a second time, as its reverse complement. Of the two, keep the one whose
        // first place is on the forward strand. That one is listed earlier, so at least half of any list stays.
        let limit = limit.and_then(|limit| limit.checked_mul(2));
        let mut repeats = self.solve(&Query::MaximalRepeats { min_length, holders, limit })?;
        repeats.retain(|repeat| {
            let places = repeat.occurrences().iter().map(|at| {
                let symbols = at.start()..at.start() + repeat.length();
                (at.input(), self.prepared.on_forward_strand(at.input(), symbols))
            });
            places.min().is_some_and(|(_, (_, is_reverse))| !is_reverse)
        });
        Ok(repeats)
    }

    fn pairs(
        &self,
        min_length: usize,
        second_side: Option<usize>,
        limit: Option<usize>,
    ) -> Result<Vec<Match>, Error> {
        // Every input has both strands or none, and a base that is covered on one is covered on the other too.
        let strands = if self.has_both_strands() { 2 } else { 1 };
        // A file on both sides is paired with itself, so ask for as many more pairs as could be dropped.
        let extra =
            (0..self.inputs.len()).filter(|&one| self.prepared.is_on_both_sides(one)).count();
        let limit = limit.and_then(|limit| limit.checked_add(extra));
        let mut pairs = self.solve(&Query::Pairs { min_length, second_side, limit })?;
        pairs.retain(|pair| {
            let [a, b] = [0, 1].map(|side| pair.occurrences()[side].input());
            !self.prepared.are_the_same(a, b)
        });
        let on_one_strand = |pair: Match| {
            let covered = pair.covered().unwrap_or_default();
            pair.with_covered(covered.map(|symbols| symbols / strands))
        };
        Ok(pairs.into_iter().map(on_one_strand).collect())
    }

    /// The queries that ask this give a reverse strand to all inputs or to none.
    fn has_both_strands(&self) -> bool {
        (0..self.inputs.len()).any(|input| self.inputs[input].len() > self.prepared.length(input))
    }

    fn occurrences(&self, length: usize) -> Result<Option<Match>, Error> {
        let mut places = Vec::new();
        self.search(|place| {
            places.push(place);
            // A growing list takes up to twice the room of its items.
            self.run.check_room_for(places.len(), size_of::<Occurrence>() as u64)
        })?;
        Ok((!places.is_empty()).then(|| Match::at(length, places)))
    }

    /// Calls `take` for each occurrence of the pattern. The inputs are searched in overlapping windows, so that
    /// the occurrences are never all in memory. Short windows are gathered into one call of the solver.
    fn search(&self, mut take: impl FnMut(Occurrence) -> Result<(), Error>) -> Result<(), Error> {
        // No single window may be hopeless, though all together are.
        self.run.check_time(self.query, self.inputs)?;
        let length = self.prepared.pattern().len();
        let (step, overlap) = (SEARCH_WINDOW.max(4 * length), length - 1);
        let mut windows = self.inputs.iter().enumerate().flat_map(|(input, text)| {
            let window = move |start: usize| &text[start..text.len().min(start + step + overlap)];
            let starts = (0..text.len()).step_by(step);
            starts.map(move |start| (Occurrence::new(input, start), window(start)))
        });
        loop {
            let (mut origins, mut batch, mut symbols) = (Vec::new(), Vec::new(), 0);
            while symbols < step
                && let Some((origin, window)) = windows.next()
            {
                origins.push(origin);
                batch.push(window);
                symbols += window.len();
            }
            if batch.is_empty() {
                return Ok(());
            }
            for at in self.run.solve(self.query, &batch)?.iter().flat_map(Match::occurrences) {
                let origin = origins[at.input()];
                take(Occurrence::new(origin.input(), origin.start() + at.start()))?;
            }
        }
    }
}
