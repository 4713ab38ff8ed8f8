//! Stress-tests a program that someone else wrote.

mod cases;
mod growth;
mod process;

use std::cell::RefCell;

use anyhow::Result;
use lcsubstr::Find;
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::shrink::shrink;

pub(crate) use self::cases::cases;
pub(crate) use self::growth::{Growth, growth};
pub(crate) use self::process::{Fault, Program};

/// A correct program may be slow, so only inputs up to this length must be done in time.
const MUST_FINISH: usize = 120;

type Case = Vec<Vec<u8>>;

/// The smallest inputs found on which the program fails.
pub(crate) struct Counterexample {
    pub(crate) inputs: Vec<String>,
    pub(crate) fault: Fault,
    /// The longest common substring.
    pub(crate) answer: String,
}

#[derive(Default)]
pub(crate) struct Trial {
    pub(crate) passed: u32,
    /// The length of the shortest input that the program was too slow for, if that is no failure.
    pub(crate) too_long: Option<usize>,
    pub(crate) counterexample: Option<Counterexample>,
}

/// Runs `program` on each case until it fails.
pub(crate) fn stress(program: &Program, cases: impl Iterator<Item = Case>) -> Result<Trial> {
    let mut trial = Trial::default();
    for case in cases {
        let longest = case.iter().map(Vec::len).max().unwrap_or(0);
        if trial.too_long.is_some_and(|too_long| longest >= too_long) {
            continue;
        }
        match judge(program, &slices(&case))? {
            None => trial.passed += 1,
            Some(Fault::TimedOut(_)) if longest > MUST_FINISH => trial.too_long = Some(longest),
            Some(fault) => {
                trial.counterexample = Some(smallest(program, &case, fault)?);
                break;
            }
        }
    }
    Ok(trial)
}

fn answer<'a>(inputs: &[&'a [u8]]) -> Result<&'a [u8]> {
    let range = lcsubstr::fastest().find(inputs)?.and_then(|found| found.range(0));
    Ok(&inputs[0][range.unwrap_or(0..0)])
}

fn judge(program: &Program, inputs: &[&[u8]]) -> Result<Option<Fault>> {
    let right = answer(inputs)?.len();
    Ok(match program.run(inputs)? {
        Ok(said) => (said != right).then_some(Fault::Wrong(said)),
        Err(fault) => Some(fault),
    })
}

/// Shrinks `case` within the protocol, for as long as the program fails in the same way.
fn smallest(program: &Program, case: &Case, fault: Fault) -> Result<Counterexample> {
    // The last fault is kept, since a program may not fail the same way twice.
    let last = RefCell::new(Ok(fault));
    let inputs = shrink(&slices(case), |inputs| {
        let is_valid = inputs.len() >= 2 && inputs.iter().all(|input| !input.is_empty());
        let Some(kind) = last.borrow().as_ref().ok().map(Fault::kind).filter(|_| is_valid) else {
            return false;
        };
        let outcome = judge(program, inputs).transpose();
        let outcome = outcome.filter(|new| new.as_ref().map_or(true, |fault| fault.kind() == kind));
        outcome.map(|outcome| last.replace(outcome)).is_some()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let answer = text(answer(&slices(&inputs))?);
    Ok(Counterexample {
        inputs: inputs.iter().map(|input| text(input)).collect(),
        fault: last.into_inner()?,
        answer,
    })
}
