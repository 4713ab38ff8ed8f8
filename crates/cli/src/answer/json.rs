use std::fmt::Write;

use lcsubstr::{Match, Occurrence};
use lcsubstr_input::{Place, Unit};
use serde::{Serialize, Serializer};

use super::Answer;

#[derive(Serialize)]
pub(super) struct AnswerJson<'a> {
    unit: &'static str,
    algorithm: &'static str,
    length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    truncated: bool,
    #[serde(serialize_with = "write_matches")]
    matches: &'a Answer<'a>,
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
#[serde(untagged)]
enum OccurrenceJson<'a> {
    Text {
        input: usize,
        name: &'a str,
        start: usize,
        byte_start: usize,
        byte_end: usize,
        line: usize,
        column: usize,
    },
    Record {
        input: usize,
        name: &'a str,
        record: &'a str,
        start: usize,
        strand: char,
    },
}

impl Answer<'_> {
    pub(super) fn to_json(&self) -> AnswerJson<'_> {
        AnswerJson {
            unit: self.inputs.unit().name(),
            algorithm: self.algorithm,
            length: self.matches.iter().map(Match::length).max().unwrap_or(0),
            count: self.count,
            truncated: self.truncated,
            matches: self,
        }
    }
}

/// Writes each match as it is made, so that the texts are never all in memory.
fn write_matches<S: Serializer>(answer: &Answer, serializer: S) -> Result<S::Ok, S::Error> {
    let occurrence = |(at, place): (&Occurrence, _)| {
        let (input, name) = (at.input(), answer.inputs.name(at.input()));
        match place {
            Place::Text { bytes, line, column } => {
                let (start, byte_start, byte_end) = (at.start(), bytes.start, bytes.end);
                OccurrenceJson::Text { input, name, start, byte_start, byte_end, line, column }
            }
            Place::Record { name: record, start } => {
                OccurrenceJson::Record { input, name, record, start, strand: '+' }
            }
        }
    };
    let mut places = answer.places().into_iter();
    serializer.collect_seq(answer.matches.iter().zip(answer.texts()).map(|(found, bytes)| {
        MatchJson {
            text: String::from_utf8_lossy(&bytes).into_owned(),
            hex: (answer.inputs.unit() == Unit::Byte).then(|| hex(&bytes)),
            length: found.length(),
            occurrences: found.occurrences().iter().zip(&mut places).map(occurrence).collect(),
        }
    }))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut hex, byte| {
        let _ = write!(hex, "{byte:02x}");
        hex
    })
}
