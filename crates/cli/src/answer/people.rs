use std::io::{self, Write};

use indicatif::HumanCount;
use lcsubstr::Match;
use lcsubstr_input::{Place, Span, Unit};

use super::{Answer, span, spell};
use crate::terminal::{self, BOLD};

/// A longer match is shown by its two ends.
const SHOWN_SYMBOLS: usize = 240;

impl Answer<'_> {
    pub(super) fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        let is_bytes = self.inputs.unit() == Unit::Byte;
        let shown = self.inputs.excerpts(&Vec::from_iter(self.matches.iter().flat_map(ends)));
        let mut places = self.places().into_iter();
        for (found, [head, tail]) in self.matches.iter().zip(shown.as_chunks().0) {
            let length = counted(found.length(), if is_bytes { "byte" } else { "character" });
            write!(out, "{BOLD}{length}{BOLD:#}: \"{}\"", terminal::line(&spell(head)))?;
            if !tail.is_empty() {
                write!(out, " … \"{}\" (-o prints all of it)", terminal::line(&spell(tail)))?;
            }
            writeln!(out, "{}", self.remark(found))?;

            for (at, place) in found.occurrences().iter().zip(&mut places) {
                let name = self.inputs.name(at.input());
                let place = match place {
                    Place::Text { .. } if is_bytes => format!("{name}: offset {}", at.start()),
                    Place::Text { line, column, .. } => format!("{name}:{line}:{column}"),
                    Place::Record { name: record, start } => {
                        format!("{name}: {record}, position {}", start + 1)
                    }
                };
                writeln!(out, "  {}", terminal::line(&place))?;
            }
        }
        Ok(())
    }

    /// How often and in how many inputs, where that is not plain.
    fn remark(&self, found: &Match) -> String {
        let holders = found.occurrences().chunk_by(|a, b| a.input() == b.input()).count();
        let inputs = match self.inputs.count() {
            all if all > 1 && (holders < all || self.count.is_some()) => {
                Some(format!("in {} of {}", HumanCount(holders as u64), counted(all, "input")))
            }
            _ => None,
        };
        let times = self.count.map(|count| counted(count, "time"));
        times.into_iter().chain(inputs).map(|part| format!(", {part}")).collect()
    }
}

/// The start and the end of a long match, or all of a short one and nothing.
fn ends(found: &Match) -> [Span; 2] {
    let (length, each) = (found.length(), SHOWN_SYMBOLS / 4);
    let parts =
        if length > SHOWN_SYMBOLS { [0..each, length - each..length] } else { [0..length, 0..0] };
    parts.map(|part| span(found, part))
}

fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", HumanCount(number as u64), if number == 1 { "" } else { "s" })
}
