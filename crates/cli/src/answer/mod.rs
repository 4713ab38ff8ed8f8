//! Matches as JSON, as bare text, and for people.

mod json;
mod people;

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};
use std::ops::Range;

use anyhow::Result;
use clap::Args;
use lcsubstr::Match;
use lcsubstr_input::{Inputs, Place, Span};

use crate::commands::Verdict;
use crate::terminal;

#[derive(Args)]
pub(crate) struct AnswerArgs {
    /// Print only the matching text, in full
    #[arg(short, long, conflicts_with = "json")]
    only_text: bool,

    /// Print JSON
    #[arg(long)]
    pub(crate) json: bool,
}

pub(crate) struct Answer<'a> {
    inputs: &'a Inputs,
    algorithm: &'static str,
    matches: &'a [Match],
    /// What was looked for, to follow "No".
    sought: &'a str,
    /// Whether there are more matches than these.
    pub(crate) truncated: bool,
    /// The occurrences of a pattern.
    pub(crate) count: Option<usize>,
}

impl<'a> Answer<'a> {
    pub(crate) fn new(
        inputs: &'a Inputs,
        algorithm: &'static str,
        matches: &'a [Match],
        sought: &'a str,
    ) -> Self {
        Self { inputs, algorithm, matches, sought, truncated: false, count: None }
    }

    pub(crate) fn print(&self, args: &AnswerArgs) -> Result<Verdict> {
        if args.json {
            terminal::print_json(&self.to_json())?;
        } else if self.matches.is_empty() {
            terminal::note(&format!("No {}.", self.sought));
        } else if args.only_text {
            terminal::print_raw(|out| self.write_texts(out))?;
        } else {
            terminal::print(|out| self.describe(out))?;
        }
        Ok(Verdict::from(!self.matches.is_empty()))
    }

    fn write_texts(&self, out: &mut dyn Write) -> io::Result<()> {
        let is_terminal = io::stdout().is_terminal();
        for bytes in self.texts() {
            if is_terminal {
                out.write_all(terminal::lines(&spell(&bytes)).as_bytes())?;
            } else {
                out.write_all(&bytes)?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    /// Each match in full. Overlapping matches can add up to far more than the inputs, so they are
    /// fetched in batches of a bounded size.
    fn texts(&self) -> impl Iterator<Item = Cow<'a, [u8]>> {
        const BATCH_SYMBOLS: usize = 64 << 20;

        let mut symbols = 0;
        let batches = self.matches.chunk_by(move |found, _| {
            symbols = if symbols < BATCH_SYMBOLS { symbols + found.length() } else { 0 };
            symbols > 0
        });
        batches.flat_map(|batch| {
            self.inputs
                .excerpts(&Vec::from_iter(batch.iter().map(|one| span(one, 0..one.length()))))
        })
    }

    /// The places of all occurrences of all matches, in order.
    fn places(&self) -> Vec<Place<'a>> {
        let spans = self.matches.iter().flat_map(|found| {
            found
                .occurrences()
                .iter()
                .map(|at| (at.input(), at.start()..at.start() + found.length()))
        });
        self.inputs.places(&Vec::from_iter(spans))
    }
}

/// Some symbols of a match, at its first occurrence.
fn span(found: &Match, symbols: Range<usize>) -> Span {
    let first = found.occurrences()[0];
    (first.input(), first.start() + symbols.start..first.start() + symbols.end)
}

/// `bytes` as text, with those that are not UTF-8 written like `\xff`.
pub(crate) fn spell(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}
