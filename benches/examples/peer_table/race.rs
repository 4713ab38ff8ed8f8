//! Times contenders in turns, so that a slow spell of the machine hits all alike.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use lcsubstr_benches::contender::Run;
use lcsubstr_harness::measure::Timing;

/// Slow contenders get the first number of turns, and others at least the second.
const MIN_TURNS: [usize; 2] = [3, 5];
const SLOW_RACE: Duration = Duration::from_secs(10);

/// A shorter turn would mostly measure the clock, so short runs are repeated within it.
const SHORTEST_TURN: Duration = Duration::from_micros(200);

/// The median nanoseconds of each of `runs`, after turns that take `duration` at least. All must
/// give the same length every time.
pub(crate) fn race(runs: &[Run], duration: Duration) -> Result<Vec<u64>> {
    let mut lengths = runs.iter().map(|run| run());
    let expected = lengths.next().unwrap_or(0);
    ensure!(lengths.all(|length| length == expected), "the contenders disagree");

    let (mut samples, mut repeats) = (vec![Vec::new(); runs.len()], vec![1u32; runs.len()]);
    let start = Instant::now();
    for turns in 0.. {
        let elapsed = start.elapsed();
        if turns >= MIN_TURNS[usize::from(elapsed < SLOW_RACE)] && elapsed >= duration {
            break;
        }
        for ((run, samples), repeats) in runs.iter().zip(&mut samples).zip(&mut repeats) {
            let (turn, count) = (Instant::now(), *repeats);
            ensure!((0..count).all(|_| run() == expected), "a contender changed its answer");
            let elapsed = turn.elapsed();
            samples.push(elapsed.as_nanos() as f64 / f64::from(count));
            if elapsed < SHORTEST_TURN {
                *repeats *= 2;
            }
        }
    }
    Ok(samples.into_iter().filter_map(Timing::of).map(|timing| timing.median_ns).collect())
}
