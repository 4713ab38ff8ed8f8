//! Numbers for words and for lines.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use crate::allowance::Allowance;
use crate::codes::Codes;
use crate::normal::normalise;
use crate::{Cause, Options, Unit, case, tokens, typography};

/// What an entry takes at worst: while the table doubles, it is there three and a half times.
const ENTRY_BYTES: usize = 120;

/// Gives equal tokens equal numbers. A token is copied only if its normal form differs from it.
pub(crate) struct Lexicon<'a> {
    options: &'a Options,
    numbers: HashMap<Cow<'a, str>, u32>,
    bytes: usize,
    /// Reused, to spare an allocation for each token.
    folded: String,
}

/// A text's symbols.
pub(crate) struct Encoded {
    pub(crate) codes: Codes,
    /// Under [`Options::per_line`], the symbols of each line that is not empty.
    pub(crate) lines: Vec<Range<usize>>,
}

impl<'a> Lexicon<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        Self { options, numbers: HashMap::new(), bytes: 0, folded: String::new() }
    }

    pub(crate) fn encode(
        &mut self,
        text: &'a str,
        allowance: &mut Allowance,
    ) -> Result<Encoded, Cause> {
        let (mut codes, mut lines, mut count) = (Codes::empty(0, allowance)?, Vec::new(), 0);
        for line in tokens::lines(text.as_bytes()) {
            let first = count;
            for token in tokens::in_line(text, line.clone(), self.options.unit) {
                let number = self.number(&text[token], allowance)?;
                codes.push(number, allowance)?;
                count += 1;
            }
            if self.options.per_line && !line.is_empty() {
                allowance.push(&mut lines, first..count)?;
            }
        }
        codes.shrink(allowance);
        Ok(Encoded { codes, lines })
    }

    pub(crate) fn release(self, allowance: &mut Allowance) {
        allowance.give_back(self.bytes);
    }

    /// Words never depend on typography. Lines do unless they are loose, and then they lose extra spaces too.
    fn without_typography(&self, token: &'a str) -> Cow<'a, str> {
        match self.options.unit {
            Unit::Word if token.contains(typography::is_typographic) => {
                typography::plain(token).into()
            }
            Unit::Line if self.options.loose => {
                Vec::from_iter(typography::plain(token).split_whitespace()).join(" ").into()
            }
            _ => token.into(),
        }
    }

    fn number(&mut self, token: &'a str, allowance: &mut Allowance) -> Result<u32, Cause> {
        let plain = self.without_typography(token);
        let normal = if plain.is_ascii() { Cow::Borrowed(&*plain) } else { normalise(&plain) };
        self.folded.clear();
        if self.options.ignore_case {
            case::fold_into(&normal, &mut self.folded);
            // Folding can part a letter from its accents.
            if !self.folded.is_ascii()
                && let Cow::Owned(joined) = normalise(&self.folded)
            {
                self.folded = joined;
            }
        }
        let key = if self.options.ignore_case { &*self.folded } else { &*normal };
        if let Some(&number) = self.numbers.get(key) {
            return Ok(number);
        }

        let number = u32::try_from(self.numbers.len()).map_err(|_| Cause::TooManySymbols)?;
        let is_token = key == token;
        let bytes = ENTRY_BYTES + if is_token { 0 } else { key.len() + 24 };
        allowance.take(bytes)?;
        self.bytes += bytes;
        self.numbers.insert(if is_token { token.into() } else { key.to_owned().into() }, number);
        Ok(number)
    }
}
