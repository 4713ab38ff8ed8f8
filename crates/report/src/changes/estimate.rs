//! Estimates how each algorithm's time changed, apart from the machine's speed.
//!
//! All figures here are natural logarithms of ratios, so that they can be added and averaged. For small
//! ones, 0.05 is about 5%.

use std::collections::{BTreeSet, HashMap};

use lcsubstr_harness::record::{FORMAT_VERSION, Figures, Measurement, Point, Sweep, Text};
use lcsubstr_harness::timing::median;

use super::{Change, Verdict};

/// A whole line can shift by this much from one process to the next, however many points it has.
const BETWEEN_PROCESSES: f64 = 0.04;

/// The same if one side was measured without rounds, and on a single input.
const BETWEEN_METHODS: f64 = 0.3;

/// Inputs from this length on are too long for the processor to learn.
const TOO_LONG_TO_LEARN: u64 = 4096;

/// Algorithms whose changes are this close have changed alike.
const ALIKE: f64 = 0.05;

/// If the machine's change is unknown, it may be this much: a factor of 1.7.
const UNKNOWN_MACHINE: f64 = 0.53;

/// The verdict is `same` if the interval rules out a change of a tenth.
const NOTABLE: f64 = 0.095;

/// One algorithm on one workload, with the old and the new figures at each point that both have.
struct Line<'a> {
    algorithm: &'a str,
    workload: &'a str,
    points: Vec<(&'a Point, [&'a Figures; 2])>,
}

pub(super) fn changes(old: &[Measurement], new: &[Measurement]) -> Vec<Change> {
    let mut lines = shared_lines(old, new);
    let methods_differ = lines.iter().flat_map(|line| &line.points).any(|(_, [old, new])| {
        old.timing.has_measured_interval != new.timing.has_measured_interval
    });
    for line in lines.iter_mut().filter(|_| methods_differ) {
        if line.points.iter().any(|(point, _)| point.size >= TOO_LONG_TO_LEARN) {
            line.points.retain(|(point, _)| point.size >= TOO_LONG_TO_LEARN);
        }
    }
    let machine = machine_change(&lines);
    let (shift, machine_uncertainty) = machine.unwrap_or((0.0, UNKNOWN_MACHINE));
    let floor = if methods_differ { BETWEEN_METHODS } else { BETWEEN_PROCESSES };

    let change = |line: &Line| {
        let (change, own_uncertainty) = line.time_change();
        let (change, uncertainty) =
            (change - shift, own_uncertainty.hypot(floor).hypot(machine_uncertainty));
        let verdict = match change.abs() {
            size if size > uncertainty && change > 0.0 => Verdict::Slower,
            size if size > uncertainty => Verdict::Faster,
            size if size + uncertainty < NOTABLE => Verdict::Same,
            _ => Verdict::Unclear,
        };
        Change {
            algorithm: Text(line.algorithm.to_owned()),
            workload: Text(line.workload.to_owned()),
            ratio: to_ratio(change),
            low: to_ratio(change - uncertainty),
            high: to_ratio(change + uncertainty),
            steps_ratio: line.steps_change().map(to_ratio),
            verdict,
            machine_ratio: machine.map(|_| to_ratio(shift)),
            methods_differ,
            format_version: FORMAT_VERSION,
        }
    };
    lines.iter().map(change).collect()
}

/// Four decimals are more than any measurement has.
fn to_ratio(change: f64) -> f64 {
    (change.exp() * 1e4).round() / 1e4
}

fn shared_lines<'a>(old: &'a [Measurement], new: &'a [Measurement]) -> Vec<Line<'a>> {
    // How many different symbols the inputs happen to have depends on the seed, so it tells points apart
    // only where it is the variable.
    let key = |Measurement { algorithm, point, .. }: &'a Measurement| {
        let alphabet = (point.sweep == Sweep::Alphabet).then_some(point.alphabet);
        let variables = (point.inputs, point.size, point.planted, alphabet);
        (algorithm.as_str(), point.workload.as_str(), point.sweep as u8, variables)
    };
    let old =
        HashMap::<_, _>::from_iter(old.iter().filter_map(|row| Some((key(row), row.figures()?))));
    let mut lines: Vec<Line> = Vec::new();
    for row in new {
        let Some((&before, after)) = old.get(&key(row)).zip(row.figures()) else { continue };
        let (algorithm, workload, ..) = key(row);
        let point = (&row.point, [before, after]);
        match lines.iter_mut().find(|line| (line.algorithm, line.workload) == (algorithm, workload))
        {
            Some(line) => line.points.push(point),
            None => lines.push(Line { algorithm, workload, points: vec![point] }),
        }
    }
    lines
}

/// The change that most algorithms share, and its uncertainty.
fn machine_change(lines: &[Line]) -> Option<(f64, f64)> {
    let of_algorithm = |name: &str| {
        let own = || lines.iter().filter(|line| line.algorithm == name);
        // An algorithm whose steps have changed says nothing about the machine.
        let steps_change = median(own().filter_map(Line::steps_change)).unwrap_or(0.0);
        median(own().map(|line| line.time_change().0)).filter(|_| steps_change.abs() < ALIKE)
    };
    let names = BTreeSet::from_iter(lines.iter().map(|line| line.algorithm));
    let changes = Vec::from_iter(names.into_iter().filter_map(of_algorithm));
    let middle = median(changes.iter().copied())?;
    let distance = median(changes.iter().map(|change| (change - middle).abs()))?;
    // One algorithm cannot tell its own change from the machine's, nor can two that differ.
    let is_shared = changes.len() > 2 || changes.len() == 2 && 2.0 * distance < ALIKE;
    is_shared.then_some((middle, 2.0 * distance))
}

impl Line<'_> {
    /// The mean change of the points, in which a precise one counts for more, and its uncertainty. That is
    /// what their intervals allow, or what their scatter shows if that is more.
    fn time_change(&self) -> (f64, f64) {
        let points = Vec::from_iter(self.points.iter().map(|(_, [old, new])| {
            let uncertainty = old.timing.uncertainty().hypot(new.timing.uncertainty()).max(1e-3);
            ((new.timing.time_ns as f64 / old.timing.time_ns as f64).ln(), uncertainty.powi(-2))
        }));
        let weight: f64 = points.iter().map(|(_, weight)| weight).sum();
        let mean = points.iter().map(|(change, weight)| change * weight).sum::<f64>() / weight;
        let squares: f64 =
            points.iter().map(|(change, weight)| (change - mean).powi(2) * weight).sum();
        let standard_error = (squares / weight / (points.len() as f64 - 1.0).max(1.0)).sqrt();
        (mean, weight.sqrt().recip().max(2.0 * standard_error))
    }

    fn steps_change(&self) -> Option<f64> {
        let counted = self.points.iter().filter(|(_, both)| both.iter().all(|one| one.steps > 0));
        let changes = counted.map(|(_, [old, new])| (new.steps as f64 / old.steps as f64).ln());
        let changes = Vec::from_iter(changes);
        (!changes.is_empty()).then(|| changes.iter().sum::<f64>() / changes.len() as f64)
    }
}
