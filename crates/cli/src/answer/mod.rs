//! Prints matches: as JSON (`json.rs`), as text with their places (`text.rs`), as a table of pairs
//! (`pairs.rs`), or as the bare match.

mod json;
mod pairs;
mod text;

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};
use std::ops::Range;

use anyhow::{Result, bail};
use bytesize::ByteSize;
use clap::Args;
use indicatif::HumanCount;
use lcsubstr::{Limits, Match};
use lcsubstr_input::{Inputs, Place, Span, Unit, escape_invalid_utf8};

use crate::exit::Exit;
use crate::{progress, terminal};

pub(crate) const TOO_MANY_OCCURRENCES: &str = "the occurrences are too many to list within the limit on memory; --count without --json gives their number";

#[derive(Args)]
#[command(next_help_heading = "Output")]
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
    /// The limit on memory includes the inputs.
    limits: Limits,
    algorithm: &'static str,
    matches: &'a [Match],
    /// What was looked for, as in the message "No common substring."
    description: &'a str,
    /// Whether there are more matches than these.
    is_cut: bool,
    pub(crate) layout: Layout,
}

/// What an answer shows beside each match and its places.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    Plain,
    /// How often the pattern occurs.
    Search {
        count: usize,
    },
    /// How often each repeat occurs.
    Repeats,
    /// How much of each input is covered by passages of the least length.
    Pairs {
        min_length: usize,
    },
}

/// The occurrences of all matches, in order, each with the number of its input.
type Places<'a> = Vec<(usize, Place<'a>)>;

impl<'a> Answer<'a> {
    pub(crate) fn new(
        inputs: &'a Inputs,
        limits: Limits,
        algorithm: &'static str,
        matches: &'a [Match],
        description: &'a str,
    ) -> Self {
        Self {
            inputs,
            limits,
            algorithm,
            matches,
            description,
            is_cut: false,
            layout: Layout::Plain,
        }
    }

    pub(crate) fn truncated_if(self, is_cut: bool) -> Self {
        Self { is_cut, ..self }
    }

    pub(crate) fn print(&self, args: &AnswerArgs) -> Result<Exit> {
        if args.json {
            terminal::print_json(&self.to_json(&self.places()?))?;
        } else if self.matches.is_empty() {
            terminal::note(&format!("No {}.", self.description));
        } else if args.only_text {
            terminal::print_raw(|out| self.write_texts(out))?;
        } else {
            let places = self.places()?;
            terminal::print(|out| match self.layout {
                Layout::Pairs { min_length } => self.tabulate_pairs(min_length, &places, out),
                _ => self.describe(&places, out),
            })?;
        }
        Ok(Exit::success_if(!self.matches.is_empty()))
    }

    fn write_texts(&self, out: &mut dyn Write) -> io::Result<()> {
        let is_terminal = io::stdout().is_terminal();
        for bytes in self.texts() {
            if is_terminal {
                out.write_all(terminal::escape_lines(&escape_invalid_utf8(&bytes)).as_bytes())?;
            } else {
                out.write_all(&bytes)?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    /// Each match in full.
    fn texts(&self) -> impl Iterator<Item = Cow<'a, [u8]>> {
        self.inputs.excerpts(self.matches.iter().map(|one| span(one, 0..one.length())).collect())
    }

    /// Locates every occurrence, unless that would take more memory than is allowed.
    fn places(&self) -> Result<Places<'a>> {
        const BYTES_PER_PLACE: u64 = 320;

        let count: usize = self.matches.iter().map(|found| found.occurrences().len()).sum();
        let needed = self.inputs.memory() + count as u64 * BYTES_PER_PLACE;
        if let Some(limit) = self.limits.max_bytes().filter(|&limit| needed > limit) {
            if let Layout::Search { .. } = self.layout {
                bail!(TOO_MANY_OCCURRENCES);
            }
            let (count, limit) = (HumanCount(count as u64), ByteSize(limit));
            bail!(
                "{count} occurrences are too many to list in {limit} of memory; -o prints only the text"
            );
        }
        Ok(progress::while_doing("locating", || self.inputs.places_of(self.matches)))
    }
}

/// What to call one symbol.
pub(crate) fn unit_noun(unit: Unit) -> &'static str {
    if unit == Unit::Char { "character" } else { unit.name() }
}

/// Such as "1 word" or "1,200 words".
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", HumanCount(number as u64), if number == 1 { "" } else { "s" })
}

/// Some symbols of a match, at its first occurrence.
fn span(found: &Match, symbols: Range<usize>) -> Span {
    let first = found.occurrences()[0];
    (first.input(), first.start() + symbols.start..first.start() + symbols.end)
}
