//! Runs several algorithms on the same inputs for `compare`, each for as long as its time limit allows.
//! `output` shows the results.

pub(crate) mod output;

use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use indicatif::HumanDuration;
use lcsubstr::{Algorithm, Find, Limits, Match, Shape, Symbol};
use lcsubstr_harness::Failure;
use lcsubstr_harness::measure::{Effort, Unmeasured, measure};
use lcsubstr_report::units;
use serde::Serialize;

use crate::resources::{Job, reason_to_refuse};
use crate::{progress, terminal};

/// How long the algorithms may take. `None` is no limit.
#[derive(Clone, Copy)]
pub(crate) struct TimeLimits {
    pub(crate) one_run: Option<Duration>,
    pub(crate) in_all: Option<Duration>,
    /// Whether to start an algorithm whose own estimate says that it would be stopped.
    pub(crate) tries_hopeless: bool,
}

#[derive(Serialize)]
pub(crate) struct Comparison {
    pub(crate) agree: bool,
    /// The agreed length; 0 without agreement.
    length: usize,
    results: Vec<Entry>,
}

#[derive(Serialize)]
pub(crate) struct Entry {
    algorithm: &'static str,
    #[serde(flatten)]
    status: Status,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "kebab-case")]
enum Status {
    Ok {
        length: usize,
        nanos: u64,
        peak_bytes: u64,
        steps: u64,
        #[serde(skip)]
        answer: Option<Match>,
    },
    /// It gave no answer for lack of time or memory.
    Skipped {
        reason: String,
        /// Whether it was started, and then stopped by the clock.
        stopped: bool,
        /// The reason in a few words, for a row of the table.
        #[serde(skip)]
        brief: String,
        #[serde(skip)]
        needs_more_time: bool,
    },
    Failed {
        reason: String,
    },
}

/// Tells `finished` of each result as it comes. The comparison lists them in the order of `algorithms`.
pub(crate) fn compare<S: Symbol + From<u8>>(
    algorithms: &[&'static dyn Algorithm],
    inputs: &[&[S]],
    limits: Limits,
    time_limits: TimeLimits,
    mut finished: impl FnMut(&Entry) -> Result<()>,
) -> Result<Comparison> {
    let (shape, started) = (Shape::counted(inputs), Instant::now());
    // With an empty input, every algorithm returns at once.
    let estimate = |algorithm: &dyn Algorithm| match shape.shortest {
        0.0 => Duration::ZERO,
        _ => algorithm.estimate(&shape).time(),
    };
    // The quickest go first, so that the end of the time costs the fewest results.
    let mut order = Vec::from_iter(algorithms.iter().copied().enumerate());
    order.sort_by_key(|&(_, algorithm)| estimate(algorithm));

    let mut results = Vec::new();
    for (index, algorithm) in order {
        // An algorithm runs twice: once to count its steps and memory, and once to be timed.
        let share = time_limits.in_all.map(|all| all.saturating_sub(started.elapsed()) / 2);
        let time_limit = time_limits.one_run.into_iter().chain(share).min();
        let is_hopeless = time_limit.is_some_and(|limit| estimate(algorithm) > limit)
            && !(time_limits.tries_hopeless || algorithm.description().is_tuned());

        let name = algorithm.name();
        let status = match reason_to_refuse(Job::Algorithm(algorithm), inputs, limits, None) {
            Some(reason) => Status::too_large(reason),
            None if is_hopeless && time_limits.one_run >= Some(estimate(algorithm)) => {
                Status::too_slow(name, "was skipped, as the time for all was nearly up", false)
            }
            None if is_hopeless => {
                let time = HumanDuration(estimate(algorithm));
                Status::too_slow(
                    name,
                    &format!("was skipped, as it would take about {time}"),
                    false,
                )
            }
            None => {
                let is_last_of_time = time_limit < time_limits.one_run;
                progress::while_doing(name, || {
                    run(algorithm, inputs, limits, time_limit, is_last_of_time)
                })
            }
        };
        let entry = Entry { algorithm: name, status };
        finished(&entry)?;
        results.push((index, entry));
    }
    results.sort_by_key(|&(index, _)| index);
    check_agreement(algorithms, results.into_iter().map(|(_, entry)| entry).collect(), inputs)
}

fn run<S: Symbol>(
    algorithm: &dyn Algorithm,
    inputs: &[&[S]],
    limits: Limits,
    time_limit: Option<Duration>,
    is_last_of_time: bool,
) -> Status {
    let effort = Effort::new(1, Duration::from_millis(20));
    let effort = time_limit.map_or(effort, |limit| effort.with_timeout(limit));
    match measure(algorithm, inputs, limits, effort) {
        Ok((counted, timing)) => Status::Ok {
            length: counted.answer.as_ref().map_or(0, Match::length),
            nanos: timing.median_ns,
            peak_bytes: counted.peak_bytes.expect("the counting allocator is installed"),
            steps: counted.steps,
            answer: counted.answer,
        },
        Err(Unmeasured::Faulty(reason)) => Status::Failed { reason },
        Err(Unmeasured::TimedOut(limit)) => {
            let limit = units::time(limit.as_nanos() as f64);
            let cause = if is_last_of_time { ", as the time for all was nearly up" } else { "" };
            Status::too_slow(algorithm.name(), &format!("was stopped after {limit}{cause}"), true)
        }
        Err(refusal) => Status::too_large(refusal.to_string()),
    }
}

impl Entry {
    pub(crate) fn is_skipped(&self) -> bool {
        matches!(self.status, Status::Skipped { .. })
    }
}

impl Status {
    /// `event` says what happened to the algorithm `name`, and starts with "was".
    fn too_slow(name: &str, event: &str, stopped: bool) -> Self {
        Self::Skipped {
            reason: format!("{name} {event}; --time-limit SECONDS or --force allows more"),
            stopped,
            brief: event.trim_start_matches("was ").to_owned(),
            needs_more_time: true,
        }
    }

    fn too_large(reason: String) -> Self {
        let brief = format!("skipped: {reason}");
        Self::Skipped { reason, stopped: false, brief, needs_more_time: false }
    }
}

/// If the algorithms disagree, this shows the user a shrunken input on which they do.
fn check_agreement<S: Symbol + From<u8>>(
    algorithms: &[&'static dyn Algorithm],
    results: Vec<Entry>,
    inputs: &[&[S]],
) -> Result<Comparison> {
    let (mut answers, mut to_shrink, mut reasons) = (Vec::new(), Vec::new(), Vec::new());
    for (&algorithm, entry) in algorithms.iter().zip(&results) {
        match &entry.status {
            Status::Ok { answer, .. } => answers.push((algorithm, answer)),
            Status::Skipped { reason, .. } => reasons.push(reason.as_str()),
            Status::Failed { .. } => to_shrink = vec![algorithm],
        }
    }
    if reasons.len() == algorithms.len() {
        bail!("no algorithm could run:\n  {}", reasons.join("\n  "));
    }
    if let Some(&(differing, _)) = answers.iter().find(|(_, answer)| *answer != answers[0].1) {
        to_shrink = vec![answers[0].0, differing];
    }
    if !to_shrink.is_empty() {
        terminal::note(&Failure::among(&to_shrink, inputs).to_string());
        return Ok(Comparison { agree: false, length: 0, results });
    }
    Ok(Comparison { agree: true, length: answers[0].1.as_ref().map_or(0, Match::length), results })
}
