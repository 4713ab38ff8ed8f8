use std::fmt::Write;

use lcsubstr::Match;
use lcsubstr_input::{Inputs, Place, Position, Strand, Unit};
use serde::{Serialize, Serializer};

use super::{Answer, Layout};

#[derive(Serialize)]
pub(super) struct AnswerJson<'a> {
    unit: &'static str,
    algorithm: &'static str,
    length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    truncated: bool,
    matches: Matches<'a>,
}

/// Written one at a time, so that the texts are never all in memory.
struct Matches<'a>(&'a Answer<'a>, &'a [(usize, Place<'a>)]);

#[derive(Serialize)]
struct MatchJson<'a> {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    hex: Option<String>,
    length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    covered: Option<[usize; 2]>,
    occurrences: Occurrences<'a>,
}

struct Occurrences<'a>(&'a Inputs, &'a [(usize, Place<'a>)]);

#[derive(Serialize)]
struct OccurrenceJson<'a> {
    input: usize,
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    record: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    record_index: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    header: Option<&'a str>,
    start: usize,
    #[serde(flatten)]
    position: Option<PositionJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strand: Option<char>,
}

#[derive(Serialize)]
struct PositionJson {
    byte_start: usize,
    byte_end: usize,
    line: usize,
    column: usize,
}

impl<'a> Answer<'a> {
    pub(super) fn to_json(&'a self, places: &'a [(usize, Place)]) -> AnswerJson<'a> {
        AnswerJson {
            unit: self.inputs.unit().name(),
            algorithm: self.algorithm,
            length: self.matches.iter().map(Match::length).max().unwrap_or(0),
            count: if let Layout::Search { count } = self.layout { Some(count) } else { None },
            truncated: self.is_cut,
            matches: Matches(self, places),
        }
    }
}

impl Serialize for Matches<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(answer, mut places) = *self;
        serializer.collect_seq(answer.matches.iter().zip(answer.texts()).map(|(found, bytes)| {
            let own;
            (own, places) = places.split_at(found.occurrences().len());
            MatchJson {
                text: String::from_utf8_lossy(&bytes).into_owned(),
                hex: (answer.inputs.unit() == Unit::Byte).then(|| hex(&bytes)),
                length: found.length(),
                count: (answer.layout == Layout::Repeats).then_some(own.len()),
                covered: found.covered(),
                occurrences: Occurrences(answer.inputs, own),
            }
        }))
    }
}

impl Serialize for Occurrences<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(inputs, places) = *self;
        let position = |&Position { ref bytes, line, column, .. }: &Position| PositionJson {
            byte_start: bytes.start,
            byte_end: bytes.end,
            line,
            column,
        };
        serializer.collect_seq(places.iter().map(|&(input, ref place)| OccurrenceJson {
            input,
            name: inputs.name(input),
            record: place.record,
            record_index: place.record_index,
            header: place.header,
            start: place.start,
            position: place.position.as_ref().map(position),
            strand: place.strand.map(Strand::sign),
        }))
    }
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::with_capacity(2 * bytes.len()), |mut hex, byte| {
        let _ = write!(hex, "{byte:02x}");
        hex
    })
}
