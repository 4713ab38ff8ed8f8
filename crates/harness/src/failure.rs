use std::any::type_name;
use std::fmt;

use lcsubstr_core::query::{Query, Solver};
use lcsubstr_core::{Algorithm, Symbol};

use crate::oracle;
use crate::outcome::{Checked, Outcome};
use crate::samples::slices;
use crate::shrink::shrink;

/// Beyond this many symbols the oracle is too slow to ask, and an input too long to print.
const SMALL: usize = 20_000;

/// A wrong answer, a disagreement or a panic, with the smallest inputs found to cause it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    inputs: Box<[Vec<u32>]>,
    symbol_type: &'static str,
    outcomes: Box<[(&'static str, Outcome)]>,
    query: Option<Box<Query>>,
    origin: Option<String>,
    fault: Option<String>,
    replay: Option<Box<str>>,
}

impl Failure {
    /// Shrinks `inputs`, on which `checked` differs from the oracle.
    pub(crate) fn against_oracle<S: Symbol + From<u8>>(
        checked: impl Checked,
        query: &Query,
        inputs: &[&[S]],
    ) -> Self {
        let is_wrong = |inputs: &[&[S]]| {
            Outcome::of(checked, query, inputs) != Outcome::of_oracle(query, inputs)
        };
        Self::record(&[checked], query, &shrink(inputs, is_wrong))
    }

    /// Shrinks `inputs`, on which the algorithms differ, or one panics or names a false match.
    pub fn among<S: Symbol + From<u8>>(algorithms: &[&dyn Algorithm], inputs: &[&[S]]) -> Self {
        let still_fails = |inputs: &[&[S]]| {
            let outcomes = Vec::from_iter(
                algorithms.iter().map(|&one| Outcome::of(one, &Query::Find, inputs)),
            );
            outcomes.iter().any(|outcome| match outcome {
                Outcome::Answer(Some(found)) if !oracle::is_common(inputs, found) => true,
                Outcome::Panic(_) => true,
                _ => *outcome != outcomes[0],
            })
        };
        Self::record(algorithms, &Query::Find, &shrink(inputs, still_fails))
    }

    /// Shrinks `inputs`, on which some of `solvers` differs from the others, or from the oracle once
    /// they are small enough to ask it.
    pub(crate) fn among_solvers<S: Symbol + From<u8>>(
        solvers: &[Solver],
        query: &Query,
        inputs: &[&[S]],
    ) -> Self {
        let still_fails = |inputs: &[&[S]]| {
            let outcomes = outcomes(solvers, query, inputs);
            outcomes.iter().any(|(_, outcome)| *outcome != outcomes[0].1)
        };
        Self::record(solvers, query, &shrink(inputs, still_fails))
    }

    fn record<S: Symbol>(checked: &[impl Checked], query: &Query, inputs: &[Vec<S>]) -> Self {
        let failure = Self::new(inputs, outcomes(checked, query, &slices(inputs)));
        Self { query: (*query != Query::Find).then(|| query.clone().into()), ..failure }
    }

    pub(crate) fn new<S: Symbol>(
        inputs: &[Vec<S>],
        outcomes: Vec<(&'static str, Outcome)>,
    ) -> Self {
        let codes = |input: &Vec<S>| input.iter().map(|symbol| symbol.code()).collect();
        let inputs = inputs.iter().map(codes).collect();
        let (symbol_type, outcomes) = (type_name::<S>(), outcomes.into());
        Self { inputs, symbol_type, outcomes, query: None, origin: None, fault: None, replay: None }
    }

    /// Says where the inputs came from before they were shrunk.
    pub(crate) fn with_origin(self, origin: String) -> Self {
        Self { origin: Some(origin), ..self }
    }

    /// Says what went wrong at first. A fault that comes and goes may not show on the shrunken inputs.
    pub(crate) fn with_fault(self, fault: String) -> Self {
        Self { fault: Some(fault), ..self }
    }

    pub(crate) fn with_replay(self, command: String) -> Self {
        Self { replay: Some(command.into()), ..self }
    }

    /// A command that shows the failure again, if the algorithms are registered ones.
    pub fn replay(&self) -> Option<String> {
        self.replay.as_deref().map(String::from).or_else(|| {
            let quote = |text: &String| format!(" --string='{}'", text.replace('\'', r"'\''"));
            let texts = self
                .texts()
                .filter(|texts| texts.concat().len() <= SMALL && self.query.is_none())?;
            Some(format!("lcsubstr compare{}", texts.iter().map(quote).collect::<String>()))
        })
    }

    /// The codes of the shrunken inputs.
    pub fn inputs(&self) -> &[Vec<u32>] {
        &self.inputs
    }

    /// The name of each algorithm that ran on the shrunken inputs, and its result in words.
    pub fn verdicts(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.outcomes.iter().map(|(name, outcome)| (*name, outcome.to_string()))
    }

    /// The shrunken inputs as text, if they are all printable ASCII.
    #[doc(hidden)]
    pub fn texts(&self) -> Option<Vec<String>> {
        let printable = |&code: &u32| char::from_u32(code).filter(|c| (' '..='~').contains(c));
        self.inputs.iter().map(|input| input.iter().map(printable).collect()).collect()
    }
}

/// What each of `checked` answers, and then the oracle if the inputs are small enough for it.
fn outcomes<S: Symbol>(
    checked: &[impl Checked],
    query: &Query,
    inputs: &[&[S]],
) -> Vec<(&'static str, Outcome)> {
    let most = if *query == Query::Find { SMALL } else { SMALL / 4 };
    let is_small = inputs.iter().map(|input| input.len()).sum::<usize>() <= most;
    let right = is_small.then(|| ("the right answer", Outcome::of_oracle(query, inputs)));
    checked.iter().map(|&one| (one.label(), Outcome::of(one, query, inputs))).chain(right).collect()
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the cross-check failed")?;
        if let Some(origin) = &self.origin {
            write!(f, " on {origin}")?;
        }
        if let Some(fault) = &self.fault {
            write!(f, ": {fault}")?;
        }
        if let Some(query) = &self.query {
            write!(f, "\nquery: {query:?}")?;
        }
        write!(f, "\nshrunken inputs, as {}:", self.symbol_type)?;
        let texts = self.texts();
        for (index, input) in self.inputs.iter().enumerate() {
            match &texts {
                _ if input.len() > SMALL => write!(f, "\n  {index}: {} symbols", input.len())?,
                Some(texts) => write!(f, "\n  {index}: {:?}", texts[index])?,
                None => write!(f, "\n  {index}: {input:?}")?,
            }
        }
        self.verdicts().try_for_each(|(name, verdict)| write!(f, "\n{name}: {verdict}"))?;
        self.replay().map_or(Ok(()), |command| write!(f, "\nreplay: {command}"))
    }
}

impl std::error::Error for Failure {}
