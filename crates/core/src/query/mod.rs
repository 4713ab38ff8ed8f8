//! The other questions that these algorithms answer, each behind a trait of its own.
//!
//! A trait has two things to implement, a [`Cost`] and a method that solves, and one to call. A
//! [`Solver`] is any of them with its type erased, to be chosen at run time and given a [`Query`].

mod all;
mod at_least;
mod matches;
mod palindrome;
mod repeat;
mod search;
mod solver;

pub use self::all::AllTies;
pub use self::at_least::AtLeast;
pub use self::matches::{MaximalMatches, Ranking};
pub use self::palindrome::Palindrome;
pub use self::repeat::Repeat;
pub use self::search::Search;
pub use self::solver::{Cost, Solver};
use crate::{Error, Shape, Symbol};

/// Which of several equally long answers are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ties {
    /// The one that occurs first, by input and then by start.
    First,
    /// Each distinct one, in that order.
    All,
}

impl Ties {
    /// The most answers that are wanted.
    pub const fn limit(self) -> usize {
        match self {
            Self::First => 1,
            Self::All => usize::MAX,
        }
    }
}

/// A question, as a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Query {
    /// See [`AllTies`].
    All,
    /// See [`AtLeast`].
    AtLeast {
        /// How many inputs must hold the substring.
        holders: usize,
        /// Which ties to give.
        ties: Ties,
    },
    /// See [`Search`].
    Search {
        /// The [codes](Symbol::code) of the pattern's symbols.
        pattern: Vec<u32>,
    },
    /// See [`Repeat`].
    Repeat,
    /// See [`Palindrome`].
    Palindrome,
    /// See [`MaximalMatches`].
    Matches {
        /// The least length of a match.
        min_length: usize,
        /// The most matches to give.
        limit: Option<usize>,
    },
}

/// A [`Query`] without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum QueryKind {
    /// `all`
    All,
    /// `at-least`
    AtLeast,
    /// `search`
    Search,
    /// `repeat`
    Repeat,
    /// `palindrome`
    Palindrome,
    /// `matches`
    Matches,
}

impl QueryKind {
    /// Every kind.
    pub const ALL: &[Self] =
        &[Self::All, Self::AtLeast, Self::Search, Self::Repeat, Self::Palindrome, Self::Matches];

    /// The name on the command line and in reports.
    pub const fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::AtLeast => "at-least",
            Self::Search => "search",
            Self::Repeat => "repeat",
            Self::Palindrome => "palindrome",
            Self::Matches => "matches",
        }
    }
}

impl Query {
    /// A search for `pattern`.
    pub fn search<S: Symbol>(pattern: &[S]) -> Self {
        Self::Search { pattern: pattern.iter().map(|symbol| symbol.code()).collect() }
    }

    /// The kind of question.
    pub const fn kind(&self) -> QueryKind {
        match self {
            Self::All => QueryKind::All,
            Self::AtLeast { .. } => QueryKind::AtLeast,
            Self::Search { .. } => QueryKind::Search,
            Self::Repeat => QueryKind::Repeat,
            Self::Palindrome => QueryKind::Palindrome,
            Self::Matches { .. } => QueryKind::Matches,
        }
    }

    /// The [counted](Shape::counted) shape of `inputs`, as this question meets them.
    pub fn shape<S: Symbol>(&self, inputs: &[&[S]]) -> Shape {
        match self {
            Self::Search { pattern } => Shape::searched(pattern, inputs),
            _ => Shape::counted(inputs),
        }
    }

    /// Whether the question makes sense for this many `inputs`.
    pub fn check(&self, inputs: usize) -> Result<(), Error> {
        let name = self.kind().name();
        let reason = match self {
            _ if inputs == 0 => return Err(Error::NoInputs),
            Self::AtLeast { holders, .. } if !(1..=inputs).contains(holders) => {
                format!(
                    "{name} takes a number from 1 to {inputs}, the number of inputs, not {holders}"
                )
            }
            Self::Search { pattern } if pattern.is_empty() => {
                "the pattern is empty; give at least one symbol".to_owned()
            }
            Self::Repeat | Self::Palindrome if inputs != 1 => {
                format!("{name} takes one input, not {inputs}")
            }
            Self::Matches { .. } if inputs != 2 => format!("{name} takes two inputs, not {inputs}"),
            Self::Matches { min_length: 0, .. } => "the least length must be 1 or more".to_owned(),
            _ => return Ok(()),
        };
        Err(Error::BadQuery { reason })
    }
}
