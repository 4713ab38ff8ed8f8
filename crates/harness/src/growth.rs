//! Fits exponents, and holds step counts to an algorithm's claim.

use std::fmt;

use lcsubstr_core::query::Solver;
use lcsubstr_core::{Algorithm, Description, Find, Growth, Limits, StepCounter};

use crate::measure::Timing;
use crate::samples::slices;
use crate::standard_query::StandardQuery;
use crate::workload::Workload;

/// How far a fitted exponent may lie from the claimed one.
pub const TOLERANCE: f64 = 0.15;

/// Random inputs must be read, so steps that grow more slowly than this on them were not all reported.
const LEAST_EXPONENT: f64 = 0.5;

/// The `e` for which `y = c·xᵉ` fits `points` best, by least squares on the logarithms. It takes two
/// distinct positive `x`, and ignores points that are not positive.
pub fn fit_exponent(points: impl IntoIterator<Item = (f64, f64)>) -> Option<f64> {
    let positive = points.into_iter().filter(|&(x, y)| x > 0.0 && y > 0.0);
    let logs: Vec<(f64, f64)> = positive.map(|(x, y)| (x.ln(), y.ln())).collect();
    let mean_x = logs.iter().map(|(x, _)| x).sum::<f64>() / logs.len() as f64;
    let variance: f64 = logs.iter().map(|(x, _)| (x - mean_x).powi(2)).sum();
    // Any constant may be subtracted from y. With this one, a flat line gives exactly 0.
    let covariance: f64 = logs.iter().map(|(x, y)| (x - mean_x) * (y - logs[0].1)).sum();
    (variance > 1e-9).then(|| covariance / variance)
}

/// The least exponent between two neighbours among the last four of `points`.
///
/// A tuned engine changes its method with the size. That makes its steps jump once, which tilts a fitted
/// line. Only growth that is too fast shows between all the neighbours.
#[doc(hidden)]
pub fn sustained_exponent(points: &[(f64, f64)]) -> Option<f64> {
    let last = &points[points.len().saturating_sub(4)..];
    last.windows(2).filter_map(|pair| fit_exponent(pair.iter().copied())).reduce(f64::min)
}

/// An exponent that was fitted to measured times.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exponent {
    /// The `e` of [`fit_exponent`].
    pub value: f64,
    /// How far it may be off, to either side.
    pub uncertainty: f64,
}

impl Exponent {
    /// Fits `points`, each of which is an `x`, a `y` and the [uncertainty] of that `y`.
    ///
    /// The result is uncertain for two reasons, and the greater counts: a rerun would move each point within
    /// its interval, and the points may not lie on a straight line.
    ///
    /// [uncertainty]: crate::measure::Timing::uncertainty
    fn fit(points: impl IntoIterator<Item = (f64, f64, f64)>) -> Option<Self> {
        let points = Vec::from_iter(points.into_iter().filter(|&(x, y, _)| x > 0.0 && y > 0.0));
        let value = fit_exponent(points.iter().map(|&(x, y, _)| (x, y)))?;
        let count = points.len() as f64;
        let mean_x = points.iter().map(|point| point.0.ln()).sum::<f64>() / count;
        let mean_y = points.iter().map(|point| point.1.ln()).sum::<f64>() / count;
        let (mut variance, mut from_intervals, mut from_misfit) = (0.0, 0.0, 0.0);
        for &(x, y, uncertainty) in &points {
            let offset = x.ln() - mean_x;
            variance += offset.powi(2);
            from_intervals += (offset * uncertainty).powi(2);
            from_misfit += (y.ln() - mean_y - value * offset).powi(2);
        }
        let standard_error = (from_misfit / (count - 2.0).max(1.0) / variance).sqrt();
        Some(Self {
            value,
            uncertainty: (from_intervals.sqrt() / variance).max(2.0 * standard_error),
        })
    }

    /// Fits the time beyond `start_up_ns`, where that is at least as much again. Each of `timings` comes with
    /// its length.
    pub fn of_timings(
        timings: impl IntoIterator<Item = (f64, Timing)>,
        start_up_ns: u64,
    ) -> Option<Self> {
        Self::fit(timings.into_iter().filter_map(|(length, timing)| {
            let work =
                timing.time_ns.checked_sub(start_up_ns).filter(|&work| work >= start_up_ns)?;
            Some((length, work as f64, timing.uncertainty() * timing.time_ns as f64 / work as f64))
        }))
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2} ± {:.2}", self.value, self.uncertainty.max(0.01))
    }
}

/// The exponent that `growth` itself shows over `sizes`: a log factor makes it a little over 1.
pub(crate) fn claimed_exponent(
    growth: Growth,
    sizes: impl IntoIterator<Item = f64>,
) -> Option<f64> {
    fit_exponent(sizes.into_iter().map(|size| (size, growth.at(size))))
}

/// Step counts that grow faster than the algorithm claims, or too few to tell.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub struct GrowthError {
    /// The algorithm's name.
    pub algorithm: &'static str,
    /// The workload's name.
    pub workload: &'static str,
    /// The exponent of the claim.
    pub claimed: f64,
    /// The exponent of the step counts; 0 if there are none.
    pub fitted: f64,
}

impl fmt::Display for GrowthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { algorithm, workload, claimed, fitted } = self;
        write!(f, "{algorithm} claims an exponent of {claimed:.2} on {workload}, but ")?;
        match *fitted < LEAST_EXPONENT {
            true => {
                write!(f, "reports too few steps to show it; call probe.step() in its inner loops")
            }
            false => write!(f, "its steps fit {fitted:.2}"),
        }
    }
}

/// Another name for [`GrowthError`].
#[deprecated(note = "use `GrowthError`")]
pub type Excess = GrowthError;

/// The exponent of the steps that `algorithm` takes on two inputs of `workload`, as their length
/// doubles; `None` if it reports no steps.
pub fn step_exponent(algorithm: &dyn Algorithm, workload: Workload) -> Option<f64> {
    fit_exponent(step_counts(algorithm, workload))
}

/// The same for the [standard query](StandardQuery::new) of `solver`'s kind.
#[doc(hidden)]
pub fn query_exponent(solver: Solver, workload: Workload) -> Option<f64> {
    fit_exponent(query_counts(solver, workload))
}

/// Checks the typical claim on random DNA, and the worst-case claim on every other workload. An algorithm
/// that reports no steps fails.
pub fn check_step_growth(algorithm: &dyn Algorithm) -> Result<(), GrowthError> {
    check(algorithm.description(), Workload::ALL, |workload| step_counts(algorithm, workload))
}

/// The same for `solver`, on random DNA, mutated copies and the hostile workloads.
pub fn check_query_growth(solver: Solver) -> Result<(), GrowthError> {
    let hostile = Workload::ALL.iter().copied().filter(|workload| workload.is_hostile());
    let workloads = Vec::from_iter(hostile.chain([Workload::RandomDna, Workload::Mutated]));
    check(solver.description(), &workloads, |workload| query_counts(solver, workload))
}

/// Pairs of a size and its steps.
type Counts = Vec<(f64, f64)>;

fn step_counts(algorithm: &dyn Algorithm, workload: Workload) -> Counts {
    counts(algorithm.description(), |size, counter| {
        let inputs = workload.generate(2, size, 1);
        algorithm.find_probed(&slices(&inputs), Limits::default(), counter).is_ok()
    })
}

fn query_counts(solver: Solver, workload: Workload) -> Counts {
    counts(solver.description(), |size, counter| {
        let StandardQuery { query, inputs, .. } =
            StandardQuery::new(solver.kind(), workload, size, 1);
        solver.ask_probed(&query, &slices(&inputs), Limits::default(), counter).is_ok()
    })
}

fn counts(description: Description, succeeds: impl Fn(usize, &mut StepCounter) -> bool) -> Counts {
    let count = |size: f64| {
        let mut counter = StepCounter::default();
        (size, if succeeds(size as usize, &mut counter) { counter.total() as f64 } else { 0.0 })
    };
    sizes(description).map(count).collect()
}

fn check(
    description: Description,
    workloads: &[Workload],
    counts: impl Fn(Workload) -> Counts,
) -> Result<(), GrowthError> {
    let time = description.time();
    for &workload in workloads {
        let growth = if workload == Workload::RandomDna { time.typical() } else { time.worst() };
        let (counts, claimed) = (counts(workload), claimed_exponent(growth, sizes(description)));
        let claimed = claimed.expect("there are several sizes");
        let error = |fitted| {
            let (algorithm, workload) = (description.name(), workload.name());
            Err(GrowthError { algorithm, workload, claimed, fitted })
        };
        let plain = fit_exponent(counts.iter().copied()).unwrap_or(0.0);
        if workload == Workload::RandomDna && plain < LEAST_EXPONENT {
            return error(plain);
        }
        // A count that is very low by luck at a small size would make the fitted line too steep. So
        // counts far below the claim are raised to a floor that itself grows as claimed.
        let raise_to_floor = |(size, steps): (f64, f64)| (size, steps.max(growth.at(size) / 16.0));
        let raised = Vec::from_iter(counts.into_iter().map(raise_to_floor));
        let fitted = match description.is_tuned() {
            true => sustained_exponent(&raised),
            false => fit_exponent(raised),
        };
        if let Some(fitted) = fitted.filter(|&fitted| fitted > claimed + TOLERANCE) {
            return error(fitted);
        }
    }
    Ok(())
}

/// Lengths at which the leading term of the bound outweighs the others, and a run is still brief.
fn sizes(description: Description) -> impl Iterator<Item = f64> {
    let powers = match description.time().worst().exponent() {
        // A tuned engine has other methods for short inputs.
        0 | 1 if description.is_tuned() => 14..=18,
        0 | 1 => 10..=14,
        2 => 7..=10,
        _ => 5..=8,
    };
    powers.map(|power| 2f64.powi(power))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fit_recovers_a_power() {
        let cubic = [2.0, 5.0, 30.0].map(|x: f64| (x, 7.0 * x.powi(3)));
        assert!((fit_exponent(cubic).unwrap() - 3.0).abs() < 1e-9);
        assert_eq!(fit_exponent([(2.0, 48.0), (4.0, 48.0), (8.0, 48.0)]), Some(0.0));
    }

    #[test]
    fn wide_intervals_or_a_bend_make_an_exponent_uncertain() {
        let fit = |points: [(f64, f64); 3], uncertainty| {
            Exponent::fit(points.map(|(x, y)| (x, y, uncertainty))).unwrap().to_string()
        };
        let (straight, bent) =
            ([(1.0, 1.0), (2.0, 4.0), (4.0, 16.0)], [(1.0, 1.0), (2.0, 2.0), (4.0, 16.0)]);
        assert_eq!(fit(straight, 0.04), "2.00 ± 0.04");
        assert_eq!(fit(straight, 0.4), "2.00 ± 0.41");
        assert_eq!(fit(bent, 0.04), "2.00 ± 1.15");
    }

    #[test]
    fn too_few_points_give_no_fit() {
        assert_eq!(fit_exponent([]), None);
        assert_eq!(fit_exponent([(4.0, 1.0), (4.0, 9.0), (8.0, 0.0)]), None);
    }
}
