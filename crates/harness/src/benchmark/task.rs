//! What an implementation is asked, and what it answers.

use std::fmt;
use std::ops::Range;

use lcsubstr_core::layout::Symbols;
use lcsubstr_core::query::Query;
use lcsubstr_core::{Match, Shape, with_slices};

/// One set of inputs, and the question about them.
#[derive(Clone, Debug)]
pub struct Task<'a> {
    /// The inputs.
    pub inputs: Symbols<'a>,
    /// The question, unless it is the longest common substring.
    pub query: Option<Query>,
}

impl<'a> Task<'a> {
    /// The task of finding the longest common substring of `inputs`.
    pub fn find(inputs: impl Into<Symbols<'a>>) -> Self {
        Self { inputs: inputs.into(), query: None }
    }

    /// The sizes that an estimate depends on.
    pub fn shape(&self) -> Shape {
        with_slices!(&self.inputs, |inputs| match &self.query {
            Some(query) => query.shape(inputs),
            None => Shape::counted(inputs),
        })
    }
}

/// An answer, in as much detail as the implementation gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Every match, with its places.
    Matches(Vec<Match>),
    /// The place in the first input; `0..0` if there is no match.
    Place(Range<usize>),
    /// Only the length.
    Length(usize),
}

impl Answer {
    /// The length of the longest match.
    pub fn length(&self) -> usize {
        match self {
            Self::Matches(matches) => matches.first().map_or(0, Match::length),
            Self::Place(range) => range.len(),
            Self::Length(length) => *length,
        }
    }

    /// Whether the two are equal in everything that both of them state.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Matches(matches), answer) | (answer, Self::Matches(matches)) => {
                answer.agrees_with_matches(matches)
            }
            (Self::Place(own), Self::Place(other)) => own == other,
            _ => self.length() == other.length(),
        }
    }

    /// The same for matches that are only borrowed, so that a timed loop need not allocate.
    pub(super) fn agrees_with_matches(&self, matches: &[Match]) -> bool {
        match self {
            Self::Matches(own) => own == matches,
            Self::Place(own) => {
                *own == matches.first().and_then(|found| found.range(0)).unwrap_or_default()
            }
            Self::Length(own) => *own == matches.first().map_or(0, Match::length),
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "length {}", self.length())?;
        match self {
            Self::Matches(matches) => match matches.first().and_then(|found| found.range(0)) {
                Some(range) => write!(f, " at {}", range.start),
                None => Ok(()),
            },
            Self::Place(range) => write!(f, " at {}", range.start),
            Self::Length(_) => Ok(()),
        }
    }
}
