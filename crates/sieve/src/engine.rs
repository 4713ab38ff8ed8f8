//! Sends the inputs down the path that suits them.

use lcsubstr_core::{AnyInputs, Error, Limits, Match, Probe};

use crate::agreement::agreement;
use crate::budget::{Budget, Flooded};
use crate::grid::Planner;
use crate::pass::Context;
use crate::round::{Outcome, round};
use crate::schedule::Schedule;
use crate::tuning::Tuning;
use crate::{Event, Unit, diagonals, fallback};

type Answer = Result<Option<Match>, Error>;

/// Solves for two or more inputs, none empty. Steps are reported in batches, so a probe behind a
/// pointer costs nothing, and the engine is compiled once.
pub(crate) fn solve(
    inputs: AnyInputs,
    limits: Limits,
    tuning: &Tuning,
    probe: &mut dyn Probe,
) -> Answer {
    match inputs {
        AnyInputs::U8(inputs) => solve_units(inputs, limits, tuning, probe),
        AnyInputs::U32(inputs) => solve_units(inputs, limits, tuning, probe),
        AnyInputs::Char(inputs) => {
            let codes: Vec<&[u32]> = inputs.iter().map(|text| bytemuck::cast_slice(text)).collect();
            solve_units(&codes, limits, tuning, probe)
        }
    }
}

fn solve_units<U: Unit>(
    inputs: &[&[U]],
    limits: Limits,
    tuning: &Tuning,
    mut probe: &mut dyn Probe,
) -> Answer {
    let prefix = inputs[1..]
        .iter()
        .fold(inputs[0], |prefix, input| &prefix[..tuning.kernels.common_prefix(prefix, input)]);
    probe.steps(inputs.len() * (1 + prefix.len() / 32));
    let lengths = || inputs.iter().map(|input| input.len());
    if lengths().any(|length| length == prefix.len()) {
        Probe::event(&mut probe, || Event::Prefix);
        return Ok(Some(Match::new(prefix.len(), inputs.iter().map(|_| 0))));
    }

    let longest = lengths().max().unwrap_or(0);
    if longest <= tuning.diagonals_up_to {
        Probe::event(&mut probe, || Event::Diagonals);
        probe.steps(inputs[0].len() * inputs.len());
        return Ok(diagonals::solve(inputs, longest, tuning.kernels));
    }

    let max_bytes = limits.max_bytes().unwrap_or(u64::MAX);
    by_rounds(inputs, prefix.len(), limits, tuning, probe).or_else(|Flooded| {
        Probe::event(&mut probe, || Event::Fallback);
        fallback::solve(inputs, max_bytes, tuning, probe)
    })
}

fn by_rounds<U: Unit>(
    inputs: &[&[U]],
    shared_prefix: usize,
    limits: Limits,
    tuning: &Tuning,
    probe: &mut dyn Probe,
) -> Result<Option<Match>, Flooded> {
    // The shortest input is the cheapest to compare, and rules out the most.
    let mut order: Vec<usize> = (1..inputs.len()).collect();
    order.sort_by_key(|&input| inputs[input].len());
    let pair = [inputs[0], inputs[order[0]]];
    let lengths = pair.map(<[U]>::len);

    let mut planner = Planner::new::<U>(agreement(pair), tuning);
    let mut schedule = Schedule::new(inputs, shared_prefix, planner.agreement);
    let symbols = inputs.iter().map(|input| input.len()).fold(0, usize::saturating_add);
    let chance_rate =
        planner.plan(schedule.by_chance(), lengths).cost / (lengths[0] + lengths[1]) as f32;
    let max_bytes = limits.max_bytes().unwrap_or(u64::MAX);
    let mut budget = Budget::new(symbols, chance_rate, max_bytes, tuning);
    if fallback::least_bytes(symbols, tuning) > max_bytes {
        budget = budget.for_last_resort();
    }

    let mut context = Context { tuning, threads: limits.threads().get(), budget, probe };
    while let Some(threshold) = schedule.next(&planner, lengths) {
        match round(inputs, &order, threshold, &planner, &mut context) {
            Ok(Outcome::Found(answer)) => return Ok(Some(answer)),
            Ok(Outcome::Shorter { at_least }) => {
                schedule.failed = Some(threshold);
                schedule.at_least = schedule.at_least.max(at_least);
            }
            Err(Flooded) => {
                context.report(|| Event::Flooded);
                schedule.flooded_at(threshold);
                planner = planner.with_longer_grams().ok_or(Flooded)?;
            }
        }
    }
    Ok(None)
}
