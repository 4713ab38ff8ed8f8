//! How a program's time grows.

use std::time::{Duration, Instant};

use anyhow::Result;
use lcsubstr_harness::growth::fit_exponent;
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::workload::Workload;
use serde::Serialize;

use super::{Case, Fault, Program, answer};

const LONGEST: usize = 1 << 20;

/// The inputs stop growing once the work takes this long, and eight times as long as starting up.
const ENOUGH: Duration = Duration::from_millis(500);

/// Work that takes less than this, or less than starting up, is mostly noise.
const NOTICEABLE: Duration = Duration::from_millis(8);

#[derive(Serialize)]
pub(crate) struct Growth {
    pub(crate) workload: &'static str,
    /// The `e` in Lᵉ; `None` if too few sizes took a noticeable time.
    pub(crate) exponent: Option<f64>,
    /// The longest input that was answered rightly and in time.
    pub(crate) up_to: usize,
    /// What went wrong at the next size, unless it only took too long.
    pub(crate) stopped_by: Option<String>,
}

pub(crate) fn growth(program: &Program, workload: Workload) -> Result<Growth> {
    let time = |case: &Case| -> Result<Result<Duration, Fault>> {
        let (inputs, mut least) = (slices(case), Duration::MAX);
        let right = answer(&inputs)?.len();
        for _ in 0..3 {
            let start = Instant::now();
            match program.run(&inputs)? {
                Ok(said) if said == right => least = least.min(start.elapsed()),
                Ok(said) => return Ok(Err(Fault::Wrong(said))),
                Err(fault) => return Ok(Err(fault)),
            }
        }
        Ok(Ok(least))
    };

    let mut growth =
        Growth { workload: workload.name(), exponent: None, up_to: 0, stopped_by: None };
    let (mut start_up, mut points) = (Duration::MAX, Vec::new());
    let sizes = std::iter::successors(Some(4), |size| Some(size * 2));
    for size in sizes.take_while(|&size| size <= LONGEST) {
        let elapsed = match time(&workload.generate(2, size, 1))? {
            Ok(elapsed) => elapsed,
            Err(fault) => {
                growth.stopped_by =
                    (!matches!(fault, Fault::TimedOut(_))).then(|| fault.to_string());
                break;
            }
        };
        start_up = start_up.min(elapsed);
        let work = elapsed - start_up;
        points.extend(
            (work >= NOTICEABLE.max(start_up)).then_some((size as f64, work.as_secs_f64())),
        );
        growth.up_to = size;
        if work >= ENOUGH.max(8 * start_up) {
            break;
        }
    }
    growth.exponent = fit_exponent(points.into_iter().rev().take(3));
    Ok(growth)
}
