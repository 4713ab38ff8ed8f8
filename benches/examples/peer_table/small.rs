//! The sieve against the best classic, on inputs too small for it to sample much.

use std::time::Duration;

use anyhow::{Context, Result};
use lcsubstr::{Find, Shape, Sieve};
use lcsubstr_benches::contender::{Contender, Run};
use lcsubstr_harness::samples::slices;
use lcsubstr_harness::workload::Workload;

use crate::race::race;
use crate::{Outcome, Side};

/// A classic that is expected to take this many times as long as another cannot be the best.
const HOPELESS: u32 = 50;

/// The size from 8 to 4,096 at which the sieve does worst on `workload`.
pub(crate) fn closest_call(workload: Workload) -> Result<Outcome> {
    let mut outcomes = Vec::new();
    for size in (3..=12).map(|power| 1 << power) {
        let inputs = workload.generate(2, size, 1);
        let shape = Shape::counted(&slices(&inputs));
        let mut field = lcsubstr::algorithms().to_vec();
        field.retain(|algorithm| !algorithm.description().is_tuned());
        let least = field.iter().map(|classic| classic.estimate(&shape).time()).min();
        field.retain(|classic| Some(classic.estimate(&shape).time() / HOPELESS) <= least);
        field.push(&Sieve);

        let runs: Vec<Run> =
            field.iter().map(|&one| Contender::Ours(one).prepare(&inputs)).collect();
        let times = race(&runs, Duration::from_millis(150))?;
        let side = |(algorithm, nanos): (&&dyn lcsubstr::Algorithm, u64)| Side {
            name: algorithm.name().to_owned(),
            nanos,
        };
        let mut sides: Vec<Side> = field.iter().zip(times).map(side).collect();
        let ours = sides.pop().context("the sieve ran")?;
        let peer = sides.into_iter().min_by_key(|side| side.nanos).context("a classic ran")?;
        let label = format!("{}, the worst size from 8 to 4,096: {size}", workload.name());
        outcomes.push(Outcome { label, ours, peer, goal: Some(1.0) });
    }
    outcomes.into_iter().min_by(|a, b| a.ratio().total_cmp(&b.ratio())).context("a size ran")
}
