//! `check --command`.

use std::time::Duration;

use anyhow::Result;
use lcsubstr_harness::workload::Workload;
use serde_json::json;

use super::Verdict;
use crate::program::{self, Counterexample, Fault, Growth, Program, Trial};
use crate::{progress, terminal};

#[derive(clap::Args)]
#[command(next_help_heading = "Your own program")]
pub(crate) struct ProgramArgs {
    /// Check this program instead. It reads one input a line, and prints a length. No shell is run.
    #[arg(long, value_name = "PROGRAM ARGS", conflicts_with = "algorithms")]
    pub(super) command: Option<String>,

    /// Give it up to this many lines
    #[arg(long, value_name = "N", default_value_t = 2, requires = "command")]
    #[arg(value_parser = clap::value_parser!(u16).range(2..))]
    inputs: u16,

    /// Stop a run after this long
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = parse_seconds, requires = "command")]
    timeout: Duration,

    /// If it passes, estimate how its time grows
    #[arg(long, requires = "command")]
    growth: bool,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number of seconds above zero")
}

pub(super) fn run(
    command: &str,
    args: &ProgramArgs,
    seed: u64,
    cases: u32,
    is_json: bool,
) -> Result<Verdict> {
    let program = Program::new(command, args.timeout)?;
    let bar = progress::bar(cases as usize);
    let trial = program::stress(
        &program,
        bar.wrap_iter(program::cases(seed, cases as usize, args.inputs.into())),
    )?;
    let is_right = trial.counterexample.is_none();

    bar.set_message("timing it");
    let workloads =
        [Workload::RandomLetters, Workload::Unary].into_iter().filter(|_| args.growth && is_right);
    let growths = workloads
        .map(|workload| program::growth(&program, workload))
        .collect::<Result<Vec<_>>>()?;
    bar.finish_and_clear();

    if is_json {
        let failure =
            trial.counterexample.as_ref().map(|Counterexample { inputs, fault, answer }| {
                let printed = if let Fault::Wrong(said) = fault { Some(said) } else { None };
                json!({
                    "kind": fault.kind(), "message": fault.to_string(), "inputs": inputs,
                    "printed": printed, "length": answer.len(), "text": answer,
                })
            });
        terminal::print_json(&json!({
            "agree": is_right, "seed": seed, "cases": trial.passed, "too_slow_from": trial.too_long,
            "failure": failure, "growth": growths,
        }))?;
    } else {
        let lines = describe(&trial, seed).into_iter().chain(growths.iter().map(describe_growth));
        terminal::print(|out| {
            writeln!(out, "{}", terminal::lines(&Vec::from_iter(lines).join("\n")))
        })?;
    }
    Ok(Verdict::from(is_right))
}

fn describe(trial: &Trial, seed: u64) -> Vec<String> {
    let Some(Counterexample { inputs, fault, answer }) = &trial.counterexample else {
        let slow = trial.too_long.map(|length| {
            format!("It ran out of time at {length} letters a line, so longer cases were left out.")
        });
        return [format!("The program was right in all {} cases (seed: {seed}).", trial.passed)]
            .into_iter()
            .chain(slow)
            .collect();
    };
    let right = match answer.len() {
        0 => "0, as the lines share no letter".to_owned(),
        length @ 1..=60 => format!("{length}, for {answer:?}"),
        length => length.to_string(),
    };
    vec![format!(
        "The smallest failing input found (seed: {seed}):\n\n{}\n\n{fault}\nThe right answer is \
         {right}.",
        inputs.join("\n")
    )]
}

fn describe_growth(Growth { workload, exponent, up_to, stopped_by }: &Growth) -> String {
    let finding = match exponent {
        Some(exponent) => format!("time grows like L^{exponent:.1}"),
        None => "too few sizes took a measurable time".to_owned(),
    };
    let remark = stopped_by
        .as_ref()
        .map_or(String::new(), |fault| format!(" At twice that length, {fault}"));
    format!("On {workload}, up to L = {up_to}, {finding}.{remark}")
}
