//! The inputs at each point of each sweep.

use lcsubstr_core::{Shape, Symbol};

use super::Plan;
use crate::record::{Credit, Point, Sweep};
use crate::samples::slices;
use crate::workload::{Workload, planted, random_over};

#[derive(Clone, Debug)]
pub(super) enum Inputs {
    Narrow(Vec<Vec<u8>>),
    Wide(Vec<Vec<u32>>),
}

/// Real inputs for a [`Study`](super::Study).
#[derive(Clone, Debug)]
pub struct Case {
    pub(super) credit: Credit,
    pub(super) inputs: Inputs,
    pub(super) known_length: Option<usize>,
}

impl Case {
    /// A case whose answer must have `known_length`, if that is given.
    pub fn new<S: Symbol>(credit: Credit, inputs: &[&[S]], known_length: Option<usize>) -> Self {
        fn copy<S: Symbol, T>(inputs: &[&[S]], store: fn(u32) -> T) -> Vec<Vec<T>> {
            inputs.iter().map(|input| input.iter().map(|s| store(s.code())).collect()).collect()
        }
        let inputs = match size_of::<S>() {
            1 => Inputs::Narrow(copy(inputs, |code| code as u8)),
            _ => Inputs::Wide(copy(inputs, |code| code)),
        };
        Self { credit, inputs, known_length }
    }
}

impl Inputs {
    pub(super) fn shape(&self) -> Shape {
        match self {
            Self::Narrow(inputs) => Shape::counted(&slices(inputs)),
            Self::Wide(inputs) => Shape::counted(&slices(inputs)),
        }
    }
}

pub(super) fn point_of(sweep: Sweep, workload: &str, shape: &Shape) -> Point {
    Point {
        sweep,
        workload: workload.to_owned(),
        inputs: shape.inputs as u64,
        size: (shape.total / shape.inputs).round() as u64,
        symbols: shape.total as u64,
        alphabet: shape.alphabet as u64,
        planted: None,
    }
}

/// A generated point, before its inputs are made.
#[derive(Clone, Copy, Debug)]
pub(super) enum Recipe {
    Length { workload: Workload, size: usize },
    Inputs { count: usize, size: usize },
    Alphabet { alphabet: u32, size: usize },
    Answer { length: usize, size: usize },
}

impl Recipe {
    /// Size by size, so that running out of time cuts all workloads alike.
    pub(super) fn length_sweep(plan: &Plan) -> Vec<Self> {
        let at = |size| Workload::ALL.iter().map(move |&workload| Self::Length { workload, size });
        doubling(16, plan.max_size).flat_map(at).collect()
    }

    pub(super) fn other_sweeps(plan: &Plan) -> Vec<Self> {
        let size = plan.short_size;
        let mut recipes =
            Vec::from_iter(doubling(2, 1024).map(|count| Self::Inputs { count, size }));
        for size in [plan.short_size, plan.long_size] {
            let alphabets = [2].into_iter().chain(doubling(4, 65_536).step_by(2));
            recipes
                .extend(alphabets.map(|letters| Self::Alphabet { alphabet: letters as u32, size }));
            let lengths = doubling(8, size).step_by(2);
            recipes.extend(lengths.map(|length| Self::Answer { length, size }));
        }
        recipes
    }

    pub(super) fn workload_name(self) -> &'static str {
        match self {
            Self::Length { workload, .. } => workload.name(),
            Self::Inputs { .. } => "many-inputs",
            Self::Alphabet { .. } => "alphabets",
            Self::Answer { .. } => "answer-lengths",
        }
    }

    /// Points with the same key form a series, in which each predicts the next.
    pub(super) fn series(self) -> (&'static str, usize) {
        match self {
            Self::Length { .. } | Self::Inputs { .. } => (self.workload_name(), 0),
            Self::Alphabet { size, .. } | Self::Answer { size, .. } => (self.workload_name(), size),
        }
    }

    pub(super) fn generate(self, seed: u64) -> Inputs {
        match self {
            Self::Length { workload, size } => Inputs::Narrow(workload.generate(2, size, seed)),
            Self::Inputs { count, size } => Inputs::Narrow(planted(size / 8, count, size, seed)),
            Self::Alphabet { alphabet, size } => Inputs::Wide(random_over(alphabet, 2, size, seed)),
            Self::Answer { length, size } => Inputs::Narrow(planted(length, 2, size, seed)),
        }
    }

    pub(super) fn point(self, shape: &Shape) -> Point {
        let point = |sweep| point_of(sweep, self.workload_name(), shape);
        match self {
            Self::Length { .. } => point(Sweep::Length),
            Self::Inputs { .. } => point(Sweep::Inputs),
            Self::Alphabet { alphabet, .. } => {
                Point { alphabet: alphabet.into(), ..point(Sweep::Alphabet) }
            }
            Self::Answer { length, .. } => {
                Point { planted: Some(length as u64), ..point(Sweep::Answer) }
            }
        }
    }
}

pub(super) fn doubling(from: usize, to: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(from), |n| n.checked_mul(2)).take_while(move |&n| n <= to)
}
