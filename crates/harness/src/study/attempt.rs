//! What a measurement of an algorithm and one of a solver have in common.

use std::time::Duration;

use super::Plan;
use crate::measure::{Counted, Effort, Timing, Unmeasured};
use crate::record::{Figures, Status};

pub(super) fn too_slow(predicted: Duration, limit: Duration) -> Status {
    Status::Skipped(format!("a run would take about {predicted:.1?}; the limit is {limit:?}"))
}

pub(super) fn out_of_time() -> Status {
    Status::Skipped("the study's time ran out".to_owned())
}

pub(super) fn effort(plan: &Plan, timeout: Duration) -> Effort {
    // The floor keeps a hiccup of the machine from ending a series.
    Effort::new(plan.min_samples, Duration::from_micros(plan.sampling_us))
        .with_timeout(timeout.max(Duration::from_millis(200)))
}

/// The status to record, with the answer if there is one; or else the algorithm's fault.
pub(super) fn settle<Answer>(
    measured: Result<(Counted<Answer>, Timing), Unmeasured>,
    length_of: impl FnOnce(&Answer) -> usize,
) -> Result<(Status, Option<Answer>), String> {
    match measured {
        Ok((Counted { answer, steps, peak_bytes }, timing)) => {
            let length = length_of(&answer) as u64;
            Ok((Status::Ok(Figures { length, timing, peak_bytes, steps }), Some(answer)))
        }
        Err(Unmeasured::Refused(error)) => Ok((Status::Skipped(error.to_string()), None)),
        Err(late @ Unmeasured::TimedOut(_)) => Ok((Status::TimedOut(late.to_string()), None)),
        Err(Unmeasured::Faulty(fault)) => Err(fault),
    }
}
