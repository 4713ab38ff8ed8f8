//! From symbols back to the files. Any number of spans takes one walk over each file.

use std::borrow::Cow;
use std::ops::Range;

use crate::Inputs;
use crate::codes::Codes;
use crate::inputs::{Content, Input};
use crate::text::{Mark, marks_in_bytes, marks_in_text, symbols_of};

/// Some symbols of an input: its number, and their range.
pub type Span = (usize, Range<usize>);

/// Where some symbols stand in their file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place<'a> {
    /// In text or raw bytes.
    Text {
        /// The bytes of the file as stored, after unzipping.
        bytes: Range<usize>,
        /// The line, from 1.
        line: usize,
        /// The symbol within the line, from 1.
        column: usize,
    },
    /// In FASTA.
    Record {
        /// The first word of the record's header.
        name: &'a str,
        /// The residue within the record, from 0.
        start: usize,
    },
}

impl Inputs {
    /// Where each of `spans` stands in its file.
    pub fn places(&self, spans: &[Span]) -> Vec<Place<'_>> {
        self.by_input(spans, |input, content, ranges| {
            if let Content::Fasta(fasta) = content {
                let place = |symbols: &Range<usize>| {
                    let position = input.part.start + symbols.start;
                    let record = fasta.record_at(position);
                    let start = position - record.map_or(0, |record| record.residues.start);
                    Place::Record { name: record.map_or("", |record| &record.name), start }
                };
                return ranges.iter().map(place).collect();
            }
            let marks = marks(input, content, ranges);
            let offsets = marks.iter().flat_map(|mark| [mark.bytes.start, mark.bytes.end]);
            let offsets = match content {
                Content::Text(stored, decoding) => {
                    in_order(offsets, |ascending| decoding.stored_offsets(stored, ascending))
                }
                _ => offsets.collect(),
            };
            let place = |(mark, &[start, end]): (&Mark, &[usize; 2])| Place::Text {
                bytes: start..end,
                line: mark.line,
                column: mark.column,
            };
            marks.iter().zip(offsets.as_chunks().0).map(place).collect()
        })
    }

    /// Each of `spans` as UTF-8, in its own case; with [`Unit::Byte`](crate::Unit::Byte), the bytes
    /// as they are.
    pub fn excerpts(&self, spans: &[Span]) -> Vec<Cow<'_, [u8]>> {
        self.by_input(spans, |input, content, ranges| match content {
            Content::Fasta(fasta) => {
                let shift = |range: &Range<usize>| {
                    input.part.start + range.start..input.part.start + range.end
                };
                ranges
                    .iter()
                    .map(|range| fasta.as_stored(shift(range)).into_bytes().into())
                    .collect()
            }
            _ if is_bytes(input, content) => {
                ranges.iter().map(|range| content.bytes()[range.clone()].into()).collect()
            }
            _ => {
                let text = content.text();
                let spell = |(mark, range): (Mark, &Range<usize>)| {
                    let symbols = symbols_of(&text[mark.bytes]);
                    String::from_iter(symbols.chars().skip(mark.skip).take(range.len()))
                        .into_bytes()
                        .into()
                };
                marks(input, content, ranges).into_iter().zip(ranges).map(spell).collect()
            }
        })
    }

    /// Gives `locate` the ranges of each input together, and its results back in the order of `spans`.
    fn by_input<'a, T>(
        &'a self,
        spans: &[Span],
        locate: impl Fn(&'a Input, &'a Content, &[Range<usize>]) -> Vec<T>,
    ) -> Vec<T> {
        let mut ranges = vec![Vec::new(); self.inputs.len()];
        spans.iter().for_each(|(input, range)| ranges[*input].push(range.clone()));
        let located = |(input, ranges): (&'a Input, Vec<Range<usize>>)| match ranges.is_empty() {
            true => Vec::new().into_iter(),
            false => locate(input, &self.files[input.file].1, &ranges).into_iter(),
        };
        let mut results = Vec::from_iter(self.inputs.iter().zip(ranges).map(located));
        spans.iter().filter_map(|&(input, _)| results[input].next()).collect()
    }
}

fn is_bytes(input: &Input, content: &Content) -> bool {
    matches!((content, &input.codes), (Content::Raw(_), _) | (_, Codes::InPlace))
}

/// The mark of each range's first symbol, with the bytes of the whole range.
fn marks(input: &Input, content: &Content, ranges: &[Range<usize>]) -> Vec<Mark> {
    let ends = ranges.iter().flat_map(|range| [range.start, range.end.saturating_sub(1)]);
    let marks = in_order(ends, |ascending| match is_bytes(input, content) {
        true => marks_in_bytes(content.bytes(), ascending),
        false => marks_in_text(&content.text(), ascending),
    });
    let whole = |([first, last], range): (&[Mark; 2], &Range<usize>)| {
        let end = if range.is_empty() { first.bytes.start } else { last.bytes.end };
        Mark { bytes: first.bytes.start..end, ..*first }
    };
    marks.as_chunks().0.iter().zip(ranges).map(whole).collect()
}

/// The value for each of `keys`, from a `sweep` that takes them in ascending order.
fn in_order<T: Clone>(
    keys: impl Iterator<Item = usize> + Clone,
    sweep: impl FnOnce(&[usize]) -> Vec<T>,
) -> Vec<T> {
    let mut ascending = Vec::from_iter(keys.clone());
    ascending.sort_unstable();
    ascending.dedup();
    let values = sweep(&ascending);
    keys.map(|key| values[ascending.partition_point(|&other| other < key)].clone()).collect()
}
