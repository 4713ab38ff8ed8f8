//! Gives inputs in memory their blanks and their reverse strands.

use std::borrow::Cow;
use std::ops::Range;

use lcsubstr_core::layout::{Alphabet, Codes, Symbols, strands};
use lcsubstr_core::query::QueryKind;
use lcsubstr_core::with_slices;

use super::sequence::RoomForCopies;
use super::source::Prepared;
use crate::{Error, Symbol};

pub struct PreparedInMemory<'a> {
    /// The inputs, and then the templates.
    symbols: Symbols<'a>,
    count: usize,
    second_side: Option<usize>,
    pattern: Vec<u32>,
    /// The blank of each input, and the length of its forward strand. It is empty if there are no blanks.
    blanks: Vec<(u32, usize)>,
}

impl<'a> PreparedInMemory<'a> {
    pub(super) fn new(
        symbols: Symbols<'a>,
        count: usize,
        second_side: Option<usize>,
        pattern: Vec<u32>,
    ) -> Self {
        Self { symbols, count, second_side, pattern, blanks: Vec::new() }
    }

    /// A copy with a blank for each `unmatched` code, and with the reverse strands that a query of this kind
    /// needs, if one is given.
    pub(super) fn with_blanks(
        mut self,
        unmatched: &[u32],
        strands_for: Option<QueryKind>,
        room: RoomForCopies,
    ) -> Result<Self, Error> {
        // Codes from 128 on are no bases, so a blank is its own complement.
        let alphabet = with_slices!(&self.symbols, |all| Alphabet::in_order(all, 0));
        let is_unused =
            |code: &u32| alphabet.letter(*code).is_none() && !self.pattern.contains(code);
        // The last one is for the pattern.
        let blanks =
            Vec::from_iter((128..=u32::MAX).filter(is_unused).take(self.symbols.count() + 1));
        let copier = Copier {
            unmatched: Alphabet::in_order(&[unmatched], 0),
            strands_for,
            count: self.count,
        };

        let is_narrow = self.are_bytes() && blanks.iter().all(|&blank| blank <= u8::MAX.into());
        let (width, strands) =
            (if is_narrow { 1 } else { 4 }, if strands_for.is_some() { 2 } else { 1 });
        room.check(self.memory() as usize + self.total_length() * width * strands)?;

        self.blanks = (0..self.count).map(|input| (blanks[input], self.length(input))).collect();
        self.symbols = match &self.symbols {
            Symbols::Narrow(all) if is_narrow => {
                copier.copy_all(all, &blanks, |code| code as u8)?.into()
            }
            Symbols::Narrow(all) => copier.copy_all(all, &blanks, |code| code)?.into(),
            Symbols::Wide(all) => copier.copy_all(all, &blanks, |code| code)?.into(),
        };
        for code in &mut self.pattern {
            *code = copier.code(*code, blanks[blanks.len() - 1]).unwrap_or(*code);
        }
        Ok(self)
    }

    /// Whether each symbol is a byte, which in a string means that all is ASCII.
    pub(super) fn are_bytes(&self) -> bool {
        matches!(self.symbols, Symbols::Narrow(_))
    }

    fn stored_length(&self, input: usize) -> usize {
        match &self.symbols {
            Symbols::Narrow(all) => all[input].len(),
            Symbols::Wide(all) => all[input].len(),
        }
    }

    fn is_blank(&self, input: usize, position: usize) -> bool {
        let code = match &self.symbols {
            Symbols::Narrow(all) => all[input][position].code(),
            Symbols::Wide(all) => all[input][position],
        };
        self.blanks.get(input).is_some_and(|&(blank, _)| blank == code)
    }
}

struct Copier {
    unmatched: Alphabet,
    strands_for: Option<QueryKind>,
    /// The number of inputs before the templates.
    count: usize,
}

impl Copier {
    /// `store` turns a code into a symbol of the copy.
    fn copy_all<S: Symbol, C: Copy + From<u8> + Into<u32>>(
        &self,
        all: &[Cow<[S]>],
        blanks: &[u32],
        store: impl Fn(u32) -> C,
    ) -> Result<Vec<Vec<C>>, Error> {
        let copy = |(input, (symbols, &blank)): (usize, (&Cow<[S]>, &u32))| {
            let is_reversed = !symbols.is_empty()
                && self.strands_for.is_some_and(|kind| input > 0 || strands::reverses_first(kind));
            let mut copy =
                Vec::with_capacity(if is_reversed { 2 * symbols.len() + 1 } else { symbols.len() });
            for (position, &symbol) in symbols.iter().enumerate() {
                let code = self.code(symbol, blank).ok_or_else(|| {
                    let name = self.name(input);
                    Error::bad_query(format!(
                        "both_strands takes DNA or RNA, and symbol {position} of {name} is no base"
                    ))
                })?;
                copy.push(store(code));
            }
            if is_reversed {
                strands::append_reverse(&mut copy, 0, store(blank), |_| 0..symbols.len());
            }
            Ok(copy)
        };
        all.iter().zip(blanks).enumerate().map(copy).collect()
    }

    fn name(&self, input: usize) -> String {
        input
            .checked_sub(self.count)
            .map_or(format!("input {input}"), |number| format!("template {number}"))
    }

    /// `None` if the symbol has to be a base, and is none.
    fn code<S: Symbol>(&self, symbol: S, blank: u32) -> Option<u32> {
        let code = symbol.code();
        match self.strands_for {
            _ if self.unmatched.letter(code).is_some() => Some(blank),
            None => Some(code),
            Some(_) => u8::try_from(code).is_ok_and(strands::is_base).then(|| with_t_for_u(code)),
        }
    }
}

fn with_t_for_u(code: u32) -> u32 {
    match char::from_u32(code) {
        Some('U') => 'T'.into(),
        Some('u') => 't'.into(),
        _ => code,
    }
}

impl Prepared for PreparedInMemory<'_> {
    fn count(&self) -> usize {
        self.count
    }

    fn with_codes<R>(&self, then: impl FnOnce(Codes) -> R) -> R {
        with_slices!(&self.symbols, |all| Symbol::with_codes(all, then))
    }

    fn total_length(&self) -> usize {
        self.symbols.total_length()
    }

    fn pattern(&self) -> &[u32] {
        &self.pattern
    }

    fn second_side(&self) -> Option<usize> {
        self.second_side
    }

    fn length(&self, input: usize) -> usize {
        self.blanks.get(input).map_or_else(|| self.stored_length(input), |&(_, length)| length)
    }

    fn stretches(&self, input: usize) -> impl Iterator<Item = Range<usize>> {
        let (length, mut start) = (self.stored_length(input), 0);
        let searched = if self.blanks.is_empty() { 0 } else { length };
        let ends = (0..searched).filter(move |&at| self.is_blank(input, at)).chain([length]);
        ends.map(move |end| std::mem::replace(&mut start, end + 1)..end)
            .filter(|one| !one.is_empty())
    }

    fn on_forward_strand(&self, input: usize, symbols: Range<usize>) -> (usize, bool) {
        let length = self.length(input);
        let forward = strands::reverse_to_forward(&symbols, length, |_| 0..length);
        forward.map_or((symbols.start, false), |forward| (forward.start, true))
    }

    /// Only copies count, since the caller holds the rest anyway.
    fn memory(&self) -> u64 {
        fn copied<S: Clone>(all: &[Cow<[S]>]) -> usize {
            all.iter()
                .filter(|one| matches!(one, Cow::Owned(_)))
                .map(|one| size_of_val(&**one))
                .sum()
        }
        match &self.symbols {
            Symbols::Narrow(all) => copied(all) as u64,
            Symbols::Wide(all) => copied(all) as u64,
        }
    }
}
