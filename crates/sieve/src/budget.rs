use crate::tuning::Tuning;

/// The effort of keeping a sample that the filters let through, and of indexing it.
pub(crate) const SURVIVOR: u64 = 24;

/// The effort of fetching the symbols around a pair of samples.
pub(crate) const PAIR: u64 = 12;

/// The effort of recording a match, and of sorting it later.
pub(crate) const SEGMENT: u64 = 48;

/// The effort of comparing `symbols` equal symbols.
pub(crate) fn comparing<U>(symbols: usize) -> u64 {
    (symbols * size_of::<U>() / 32) as u64
}

/// The passes would cost more time or memory than they are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flooded;

/// What the passes may still spend before a suffix array is the better bet.
///
/// Sampling is counted apart from the *effort* that hits cause, whose unit is about a nanosecond.
/// Random inputs need much sampling, but are slow to sort too. Repetitive ones sort quickly, so
/// they must be given up early.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    samples: u64,
    effort: u64,
    bytes: u64,
    spent: u64,
}

impl Budget {
    /// `chance_rate` is the samples a symbol that a pass at the length of a chance match takes.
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

    /// The budget for when there is no suffix array to turn to: still linear, but patient.
    pub(crate) fn for_last_resort(self) -> Self {
        const PATIENCE: u64 = 256;
        let [samples, effort] = [self.samples, self.effort].map(|n| n.saturating_mul(PATIENCE));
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

    /// How many items fit in a list.
    pub(crate) fn fitting<T>(&self) -> usize {
        (self.bytes_per_table() / size_of::<T>() as u64).min(u32::MAX.into()) as usize
    }

    /// How many items each of `threads` may add to a list, if an item costs `effort`. A list that
    /// overflows leaves half of the effort for another try.
    pub(crate) fn room_for<T>(&self, effort: u64, threads: usize) -> usize {
        (self.effort / effort / 2).min((self.fitting::<T>() / threads) as u64) as usize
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
        self.spent += effort / PAIR;
        left.map(drop).ok_or(Flooded)
    }

    /// The elementary steps since the last call: samples, and effort counted in pairs.
    pub(crate) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.spent) as usize
    }
}
