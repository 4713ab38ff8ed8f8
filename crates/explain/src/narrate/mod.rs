//! From each algorithm's events to steps.

mod automaton;
mod dp;
mod ext_kmp;
mod hash;
mod naive;
mod sieve;
mod sorting;
mod suffix_array;
mod tree;

use std::any::Any;
use std::ops::Range;

use lcsubstr::{Algorithm, EventLog, Find, Limits, Match};
use lcsubstr_sieve::SieveByPasses;

use crate::Error;
use crate::state::{Mark, State, Step, Table};
use crate::texts::Texts;

/// The answer's length, and the steps to it.
pub(crate) fn narrate(
    algorithm: &dyn Algorithm,
    texts: &Texts,
) -> Result<(usize, Vec<Step>), Error> {
    match algorithm.name() {
        "naive" => tell(algorithm, texts, naive::narrate),
        "dp" => tell(algorithm, texts, |texts, events| dp::narrate(texts, events, true)),
        "dp-table" => tell(algorithm, texts, |texts, events| dp::narrate(texts, events, false)),
        "hash" => {
            tell(algorithm, texts, |texts, events| hash::narrate(texts, events, "a hash table"))
        }
        "hash-sorted" => {
            tell(algorithm, texts, |texts, events| hash::narrate(texts, events, "a sorted list"))
        }
        "ext-kmp" => tell(algorithm, texts, ext_kmp::narrate),
        "suffix-array" | "suffix-array-doubling" | "suffix-array-dc3" => {
            tell(algorithm, texts, suffix_array::narrate)
        }
        "suffix-automaton" => tell(algorithm, texts, automaton::narrate),
        "suffix-tree" => tell(algorithm, texts, tree::narrate),
        "sieve" => tell(&SieveByPasses, texts, sieve::narrate),
        other => Err(Error::Untold(other)),
    }
}

fn tell<E: Any + Clone>(
    algorithm: &dyn Algorithm,
    texts: &Texts,
    narrator: impl FnOnce(&Texts, &[E]) -> Vec<Step>,
) -> Result<(usize, Vec<Step>), Error> {
    let (inputs, mut log) =
        (Vec::from_iter(texts.codes.iter().map(Vec::as_slice)), EventLog::default());
    let answer = algorithm.find_probed(&inputs, Limits::default(), &mut log)?;
    // With one input or an empty one, no algorithm has to run.
    let mut steps =
        if log.events().is_empty() { Vec::new() } else { narrator(texts, log.events()) };
    let graph = steps.last().and_then(|step| step.state.graph.clone());
    steps.push(conclusion(texts, answer.as_ref(), State { graph, ..State::default() }));
    Ok((answer.map_or(0, |found| found.length()), steps))
}

fn conclusion(texts: &Texts, answer: Option<&Match>, mut state: State) -> Step {
    let range = |input| answer.and_then(|found| found.range(input)).unwrap_or(0..0);
    let rows = (0..texts.count()).map(|input| texts.row(input, Mark::Changed.within(range(input))));
    state.tables.push(Table::numbered(rows));
    state.telling(match answer {
        None => "The inputs share no symbol, so there is no common substring.".to_owned(),
        Some(found) => format!(
            "The answer is {}, of length {}, shown where it first stands in each input.",
            texts.quote(0, range(0)),
            found.length()
        ),
    })
}

/// `1 symbol`, `2 symbols`.
fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The verdict on a candidate that the first input has at `start`, which becomes `best` if it is longer.
fn judge(texts: &Texts, start: usize, length: usize, best: &mut Range<usize>) -> String {
    let candidate = texts.quote(0, start..start + length);
    match length {
        0 => format!("So nothing that starts at {start} of X is in every input."),
        _ if length > best.len() => {
            *best = start..start + length;
            format!("So every input holds {candidate}, from {start} of X: the longest so far.")
        }
        _ => format!(
            "So every input holds {candidate}, which does not beat {}.",
            texts.quote(0, best.clone())
        ),
    }
}
