use std::io::{self, Write};

use indicatif::HumanCount;
use lcsubstr::Match;
use lcsubstr_input::{Place, Span, Strand, Unit, escape_invalid_utf8};

use super::{Answer, Layout, counted, span, unit_noun};
use crate::terminal::{self, BOLD, FOUND};

/// A match of more characters is shown by its two ends.
const SHOWN: usize = 240;

const EACH_END: usize = SHOWN / 4;

impl Answer<'_> {
    pub(super) fn describe(
        &self,
        places: &[(usize, Place)],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let noun = unit_noun(self.inputs.unit());
        let quote = |text: &str| format!("\"{FOUND}{}{FOUND:#}\"", terminal::escape_line(text));
        let mut ends = self.inputs.excerpts(self.matches.iter().flat_map(ends).collect());
        let mut places = places.iter();
        for found in self.matches {
            let [head, tail] = [(); 2].map(|()| ends.next().unwrap_or_default());
            write!(out, "{BOLD}{}{BOLD:#}: ", counted(found.length(), noun))?;
            if found.length() > SHOWN || starts_of_characters(&head).nth(SHOWN).is_some() {
                let head = &head[..starts_of_characters(&head).nth(EACH_END).unwrap_or(head.len())];
                let tail = &tail[starts_of_characters(&tail).nth_back(EACH_END - 1).unwrap_or(0)..];
                let [head, tail] = [head, tail].map(|end| quote(&escape_invalid_utf8(end)));
                write!(out, "{head} … {tail} (-o prints all of it)")?;
            } else {
                write!(out, "{}", quote(&escape_invalid_utf8(&head)))?;
            }
            writeln!(out, "{}", self.remark(found))?;
            for (input, place) in places.by_ref().take(found.occurrences().len()) {
                writeln!(out, "  {}", terminal::escape_line(&self.address(*input, place)))?;
            }
        }
        Ok(())
    }

    pub(super) fn address(&self, input: usize, place: &Place) -> String {
        let name = self.inputs.name(input);
        let strand = if place.strand == Some(Strand::Reverse) { ", reverse strand" } else { "" };
        match &place.position {
            Some(at) if self.inputs.unit() == Unit::Byte => {
                format!("{name}: offset {}", at.bytes.start)
            }
            Some(at) => format!("{name}:{}:{}{strand}", at.line, at.column),
            None => {
                // Two records may have one header, so the number is shown too.
                let (number, position) = (place.record_index.unwrap_or(0) + 1, place.start + 1);
                let header = shortened(place.header.unwrap_or_default());
                format!("{name}: record {number} ({header}), position {position}{strand}")
            }
        }
    }

    /// Says how often a pattern or a repeat occurs, and in how many inputs a match stands unless that is all.
    fn remark(&self, found: &Match) -> String {
        let holders = found.occurrences().chunk_by(|a, b| a.input() == b.input()).count();
        let is_counted = self.layout != Layout::Plain;
        let inputs = match self.inputs.count() {
            all if all > 1 && (holders < all || is_counted) => {
                Some(format!("in {} of {}", HumanCount(holders as u64), counted(all, "input")))
            }
            _ => None,
        };
        let times = is_counted.then(|| counted(found.occurrences().len(), "time"));
        times.into_iter().chain(inputs).map(|part| format!(", {part}")).collect()
    }
}

fn shortened(header: &str) -> String {
    match header.char_indices().nth(EACH_END) {
        Some((end, _)) => format!("{}…", &header[..end]),
        None => header.to_owned(),
    }
}

/// Enough of the start and of the end of a match to show it.
fn ends(found: &Match) -> [Span; 2] {
    let length = found.length();
    [0..length.min(SHOWN), length.saturating_sub(EACH_END)..length].map(|part| span(found, part))
}

fn starts_of_characters(utf8: &[u8]) -> impl DoubleEndedIterator<Item = usize> {
    let is_continuation = |byte: u8| byte & 0xC0 == 0x80;
    (0..utf8.len()).filter(move |&offset| !is_continuation(utf8[offset]))
}
