//! Limits the work of the passes, which is what keeps the sieve linear on every input.
//!
//! Two things are counted: the samples that are hashed, and the *effort* of following up those that
//! match. One unit of effort takes about a nanosecond.

use crate::tuning::Tuning;

/// The effort of keeping a sample that the filters let through, and of indexing it.
pub(crate) const KEPT_SAMPLE_EFFORT: u64 = 24;

/// The effort of fetching the symbols around a pair of samples.
pub(crate) const PAIR_EFFORT: u64 = 12;

/// The effort of recording a match, and of sorting it later.
pub(crate) const SEGMENT_EFFORT: u64 = 48;

/// The effort of comparing `symbols` equal symbols.
pub(crate) fn comparison_effort<S>(symbols: usize) -> u64 {
    (symbols * size_of::<S>() / 32) as u64
}

/// The passes would cost more time or memory than they are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flooded;

/// What the passes may still spend before a suffix array would have been faster.
///
/// Samples and effort have separate limits. Random inputs need many samples, but a suffix array is slow
/// on them too, so that limit is generous. Repetitive inputs cause much effort, and a suffix array is
/// fast on them, so that limit is tight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    samples: u64,
    effort: u64,
    bytes: u64,
    /// The steps that have not been reported to the probe yet.
    spent: u64,
}

impl Budget {
    /// `chance_rate` is the number of samples for each input symbol in a pass whose threshold is the
    /// chance length (see `schedule`). Unrelated inputs need that pass, so the budget must cover it.
    pub(crate) fn new(symbols: usize, chance_rate: f32, max_bytes: u64, tuning: &Tuning) -> Self {
        let sampling = tuning.passes_at_chance * f64::from(chance_rate.max(0.25));
        let allowance = |rate: f64| (rate * symbols as f64 + tuning.base_allowance) as u64;
        Self {
            samples: allowance(sampling),
            effort: allowance(tuning.effort_per_symbol),
            bytes: max_bytes,
            spent: 0,
        }
    }

    /// A far larger budget, though still a linear one, for when a suffix array would not fit in memory.
    pub(crate) fn without_fallback(self) -> Self {
        const FACTOR: u64 = 256;
        let [samples, effort] = [self.samples, self.effort].map(|n| n.saturating_mul(FACTOR));
        Self { samples, effort, ..self }
    }

    pub(crate) fn effort_left(&self) -> u64 {
        self.effort
    }

    /// The memory that one of a pass's tables or lists may take. Several live at once, and a list
    /// is copied as it grows.
    pub(crate) fn bytes_per_table(&self) -> u64 {
        self.bytes / 8
    }

    /// How many items of type `T` one list may hold.
    pub(crate) fn items_that_fit<T>(&self) -> usize {
        (self.bytes_per_table() / size_of::<T>() as u64).min(u32::MAX.into()) as usize
    }

    /// How many items each of `threads` may add to a list, if an item costs `effort`. The memory is divided
    /// among the threads. Each may use half of the effort left, as following the items up takes the rest.
    pub(crate) fn room_for<T>(&self, effort: u64, threads: usize) -> usize {
        (self.effort / effort / 2).min((self.items_that_fit::<T>() / threads) as u64) as usize
    }

    pub(crate) fn spend_samples(&mut self, samples: usize) -> Result<(), Flooded> {
        self.samples = self.samples.checked_sub(samples as u64).ok_or(Flooded)?;
        self.spent += samples as u64;
        Ok(())
    }

    /// Accounts for effort that was already made.
    pub(crate) fn spend_effort(&mut self, effort: u64) -> Result<(), Flooded> {
        let left = self.effort.checked_sub(effort);
        self.effort = left.unwrap_or(0);
        self.spent += effort / PAIR_EFFORT;
        left.map(drop).ok_or(Flooded)
    }

    /// The steps to report to the probe since the last call. A sample is one step, and so is the
    /// effort of one pair.
    pub(crate) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.spent) as usize
    }
}
