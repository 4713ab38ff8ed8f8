//! What a run may use, and the refusal of one that would need more.

use std::num::NonZeroUsize;
use std::time::Duration;

use anyhow::{Result, bail};
use clap::Args;
use indicatif::HumanDuration;
use lcsubstr::query::{Query, Solver};
use lcsubstr::{
    Algorithm, Description, Error, Estimate, Find, Limits, Shape, Symbol, machine_limits,
    machine_limits_with_threads,
};
use lcsubstr_input::Inputs;

/// A run that is estimated to take longer than this needs `--force`.
pub(crate) const TIME_LIMIT: Duration = Duration::from_secs(120);

/// A run that is about to start, and whose memory and time can be estimated.
#[derive(Clone, Copy)]
pub(crate) enum Job<'a> {
    Algorithm(&'static dyn Algorithm),
    Solver(Solver, &'a Query),
    /// A solver that gets the inputs a window at a time: its time adds up, but its memory does not.
    Windowed(Solver, &'a Query),
}

impl Job<'_> {
    fn description(self) -> Description {
        match self {
            Self::Algorithm(algorithm) => algorithm.description(),
            Self::Solver(solver, _) | Self::Windowed(solver, _) => solver.description(),
        }
    }

    fn estimate(self, shape: &Shape) -> Estimate {
        match self {
            Self::Algorithm(algorithm) => algorithm.estimate(shape),
            Self::Solver(solver, _) | Self::Windowed(solver, _) => solver.estimate(shape),
        }
    }

    fn counted_shape<S: Symbol>(self, inputs: &[&[S]]) -> Shape {
        match self {
            Self::Algorithm(_) => Shape::counted(inputs),
            Self::Solver(_, query) | Self::Windowed(_, query) => query.shape(inputs),
        }
    }

    fn check_limits<S: Symbol>(self, inputs: &[&[S]], limits: Limits) -> Result<(), Error> {
        match self {
            Self::Algorithm(algorithm) => algorithm.check_limits(inputs, limits),
            Self::Solver(solver, _) => solver.check_limits(inputs, limits),
            Self::Windowed(..) => Ok(()),
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct Resources {
    /// The most threads to use [default: all cores, or one where algorithms are timed]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,

    /// Refuse to use more memory, such as 512M or 4G [default: what is available]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_memory: Option<u64>,

    /// Run even if the estimated time is hopeless
    #[arg(long)]
    pub(crate) force: bool,
}

impl Resources {
    pub(crate) fn limits(&self) -> Limits {
        self.cap_memory(self.threads.map_or_else(machine_limits, machine_limits_with_threads))
    }

    /// Only one algorithm can use threads, so a fair comparison gives it one unless told otherwise.
    pub(crate) fn limits_for_timing(&self) -> Limits {
        self.cap_memory(machine_limits_with_threads(self.threads.unwrap_or(NonZeroUsize::MIN)))
    }

    fn cap_memory(&self, machine: Limits) -> Limits {
        let bytes = self.max_memory.into_iter().chain(machine.max_bytes()).min();
        bytes.map_or(machine, |bytes| machine.with_max_bytes(bytes))
    }

    /// Refuses a run that is too large or too slow, and names which of `alternatives` would cope.
    pub(crate) fn check_limits<'a, S: Symbol>(
        &self,
        job: Job,
        alternatives: impl Iterator<Item = Job<'a>>,
        inputs: &[&[S]],
        limits: Limits,
    ) -> Result<()> {
        let time_limit = (!self.force).then_some(TIME_LIMIT);
        let Some(reason) = reason_to_refuse(job, inputs, limits, time_limit) else { return Ok(()) };
        let shape = Shape::of(inputs);
        let mut quickest_first = Vec::from_iter(alternatives);
        quickest_first
            .sort_by_key(|other| (!other.description().is_tuned(), other.estimate(&shape).time()));
        let copes =
            |other: &Job| reason_to_refuse(*other, inputs, limits, Some(TIME_LIMIT)).is_none();
        match quickest_first.into_iter().find(copes) {
            Some(other) => bail!("{reason}; -a {} would cope", other.description().name()),
            None => bail!("{reason}; no other algorithm would cope either"),
        }
    }
}

/// `limits`, less the memory that `inputs` already take.
pub(crate) fn limits_after_reading(inputs: &Inputs, limits: Limits) -> Limits {
    limits_after_taking(inputs.memory(), limits)
}

/// `limits`, less this many bytes that are `taken`.
pub(crate) fn limits_after_taking(taken: u64, limits: Limits) -> Limits {
    let left = limits.max_bytes().map(|bytes| bytes.saturating_sub(taken));
    left.map_or(limits, |bytes| limits.with_max_bytes(bytes))
}

/// Why `job` should not start on `inputs`, if there is a reason.
pub(crate) fn reason_to_refuse<S: Symbol>(
    job: Job,
    inputs: &[&[S]],
    limits: Limits,
    time_limit: Option<Duration>,
) -> Option<String> {
    if matches!(job, Job::Algorithm(_)) && inputs.iter().any(|input| input.is_empty()) {
        return None;
    }
    if let Err(error) = job.check_limits(inputs, limits) {
        return Some(error.to_string());
    }
    // The tuned engine is never refused for its time, since nothing would be quicker. For the others,
    // an estimate from the sizes comes first, because a closer one must read the inputs.
    let description = job.description();
    let time_limit = time_limit.filter(|_| !description.is_tuned())?;
    if description.is_near_linear() && job.estimate(&Shape::of(inputs)).time() <= time_limit {
        return None;
    }
    let time = job.estimate(&job.counted_shape(inputs)).time();
    (time > time_limit).then(|| {
        let (name, time, limit) = (description.name(), HumanDuration(time), time_limit.as_secs());
        format!("{name} would take about {time}, and the limit without --force is {limit} seconds")
    })
}

/// Units are powers of 1,024, whichever way they are spelt.
fn parse_size(text: &str) -> Result<u64, String> {
    let lower = text.to_ascii_lowercase();
    let stem = lower.strip_suffix("ib").or(lower.strip_suffix('b')).unwrap_or(&lower);
    let unit = if stem.ends_with(char::is_alphabetic) { "ib" } else { "" };
    match format!("{stem}{unit}").parse() {
        Ok(bytesize::ByteSize(bytes)) if bytes > 0 => Ok(bytes),
        _ => Err("expected a size above zero, such as 512M or 4G".to_owned()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_binary() {
        for (text, bytes) in
            [("512M", 512 << 20), ("4g", 4 << 30), ("1.5KiB", 1536), ("2MB", 2 << 20)]
        {
            assert_eq!(parse_size(text), Ok(bytes));
        }
        assert_eq!(parse_size("100"), Ok(100));
        for text in ["", "0", "-1M", "lots", "M", "1X"] {
            assert!(parse_size(text).is_err(), "{text}");
        }
    }
}
