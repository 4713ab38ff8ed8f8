//! Matches as JSON, as bare text, and for people.

use std::fmt::Write as _;
use std::io::{self, IsTerminal, Write};

use anyhow::Result;
use clap::Args;
use indicatif::HumanCount;
use lcsubstr::{Match, Occurrence};
use lcsubstr_input::{Inputs, Place, Unit};
use serde::Serialize;

use crate::commands::Verdict;
use crate::terminal::{self, BOLD};

/// A longer match is shown by its two ends.
const SHOWN_SYMBOLS: usize = 240;

#[derive(Args)]
pub(crate) struct AnswerArgs {
    /// Print only the matching text, in full
    #[arg(short, long, conflicts_with = "json")]
    only_text: bool,

    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub(crate) struct Answer<'a> {
    pub(crate) inputs: &'a Inputs,
    pub(crate) algorithm: &'static str,
    pub(crate) matches: &'a [Match],
    /// What was looked for, to follow "No".
    pub(crate) sought: &'a str,
}

#[derive(Serialize)]
struct AnswerJson<'a> {
    unit: &'static str,
    algorithm: &'static str,
    length: usize,
    matches: Vec<MatchJson<'a>>,
}

#[derive(Serialize)]
struct MatchJson<'a> {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    hex: Option<String>,
    length: usize,
    occurrences: Vec<OccurrenceJson<'a>>,
}

#[derive(Serialize)]
struct OccurrenceJson<'a> {
    input: usize,
    name: &'a str,
    #[serde(flatten)]
    place: PlaceJson<'a>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum PlaceJson<'a> {
    Text { start: usize, byte_start: usize, byte_end: usize, line: usize, column: usize },
    Record { record: &'a str, start: usize, strand: char },
}

impl<'a> Answer<'a> {
    pub(crate) fn print(&self, args: &AnswerArgs) -> Result<Verdict> {
        if args.json {
            terminal::print_json(&self.to_json())?;
        } else if self.matches.is_empty() {
            terminal::note(&format!("No {}.", self.sought));
        } else if args.only_text {
            terminal::print_raw(|out| self.write_texts(out))?;
        } else {
            terminal::print(|out| self.matches.iter().try_for_each(|one| self.describe(one, out)))?;
        }
        Ok(Verdict::from(!self.matches.is_empty()))
    }

    fn to_json(&self) -> AnswerJson<'a> {
        let convert = |found: &Match| {
            let bytes = self.excerpt(found, 0, found.length());
            let hex = (self.inputs.unit() == Unit::Byte).then(|| {
                bytes.iter().fold(String::new(), |mut hex, byte| {
                    let _ = write!(hex, "{byte:02x}");
                    hex
                })
            });
            let occurrences =
                found.occurrences().iter().map(|&at| self.locate(at, found)).collect();
            let text = String::from_utf8_lossy(&bytes).into_owned();
            MatchJson { text, hex, length: found.length(), occurrences }
        };
        AnswerJson {
            unit: self.inputs.unit().name(),
            algorithm: self.algorithm,
            length: self.matches.iter().map(Match::length).max().unwrap_or(0),
            matches: self.matches.iter().map(convert).collect(),
        }
    }

    fn write_texts(&self, out: &mut dyn Write) -> io::Result<()> {
        let is_terminal = io::stdout().is_terminal();
        for found in self.matches {
            let bytes = self.excerpt(found, 0, found.length());
            if is_terminal {
                out.write_all(terminal::lines(&spell(&bytes)).as_bytes())?;
            } else {
                out.write_all(&bytes)?;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    fn describe(&self, found: &Match, out: &mut dyn Write) -> io::Result<()> {
        let length = found.length();
        let quote = |from, to| terminal::line(&spell(&self.excerpt(found, from, to)));
        let unit = if self.inputs.unit() == Unit::Byte { "byte" } else { "character" };
        let plural = if length == 1 { "" } else { "s" };
        write!(out, "{BOLD}{} {unit}{plural}{BOLD:#}: ", HumanCount(length as u64))?;
        if length <= SHOWN_SYMBOLS {
            writeln!(out, "\"{}\"", quote(0, length))?;
        } else {
            let (head, tail) =
                (quote(0, SHOWN_SYMBOLS / 4), quote(length - SHOWN_SYMBOLS / 4, length));
            writeln!(out, "\"{head}\" … \"{tail}\" (-o prints all of it)")?;
        }
        for &at in found.occurrences() {
            let OccurrenceJson { name, place, .. } = self.locate(at, found);
            let place = match place {
                PlaceJson::Text { start, .. } if self.inputs.unit() == Unit::Byte => {
                    format!(": offset {start}")
                }
                PlaceJson::Text { line, column, .. } => format!(":{line}:{column}"),
                PlaceJson::Record { record, start, .. } => {
                    format!(": {record}, position {}", start + 1)
                }
            };
            writeln!(out, "  {}", terminal::line(&format!("{name}{place}")))?;
        }
        Ok(())
    }

    fn excerpt(&self, found: &Match, from: usize, to: usize) -> Vec<u8> {
        let first = found.occurrences()[0];
        self.inputs.excerpt(first.input(), first.start() + from..first.start() + to).into_owned()
    }

    fn locate(&self, at: Occurrence, found: &Match) -> OccurrenceJson<'a> {
        let (input, start) = (at.input(), at.start());
        let place = match self.inputs.place(input, start..start + found.length()) {
            Place::Text { bytes, line, column } => PlaceJson::Text {
                start,
                byte_start: bytes.start,
                byte_end: bytes.end,
                line,
                column,
            },
            Place::Record { name, start } => PlaceJson::Record { record: name, start, strand: '+' },
        };
        OccurrenceJson { input, name: self.inputs.name(input), place }
    }
}

/// `bytes` as text, with those that are not UTF-8 written like `\xff`.
fn spell(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}
