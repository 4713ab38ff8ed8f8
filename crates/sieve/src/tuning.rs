use crate::diagonals;
use crate::kernels::Kernels;

/// The constants that choose between the engine's paths. They change the time, never the answer, so tests move
/// them to reach every path with small inputs.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "libsais"), expect(dead_code, reason = "two are for libsais alone"))]
pub(crate) struct Tuning {
    pub(crate) kernels: Kernels,
    /// Inputs no longer than this go to [`diagonals`].
    pub(crate) diagonals_up_to: usize,
    /// The longest gram of a pass, if the symbols are bytes. A gram of 32-bit symbols has half as many.
    pub(crate) gram_bytes: usize,
    /// The limit on the samples of all passes together, as a multiple of those of one pass at the chance
    /// length. Ordinary inputs need no pass with more samples than that one.
    pub(crate) passes_at_chance: f64,
    /// The [effort](crate::budget) that all passes together may spend, for each input symbol.
    pub(crate) effort_per_symbol: f64,
    /// This is added to the limit on samples and to that on effort, since a suffix array is slow to start on short inputs.
    pub(crate) base_allowance: f64,
    /// The schedule skips ahead to a round that should be the last, if that round costs at most this
    /// many times as much as the regular next one.
    pub(crate) max_jump_cost: f32,
    /// Whether to report every sample and pair to the probe.
    pub(crate) reports_details: bool,
    /// A pass looks for periodic runs if it has more pairs than this for each sample that it kept.
    pub(crate) pairs_per_sample_for_runs: usize,
    /// A thread is started only for this many samples, since starting it takes about as long.
    pub(crate) samples_per_thread: usize,
    /// What `effort_per_symbol` is when every maximal match is to be listed. The matches themselves are
    /// then much of the effort, and a suffix array would have to list them too.
    pub(crate) effort_per_symbol_for_all_matches: f64,
    /// Fewer symbols than this go to the suffix array without narrowing.
    pub(crate) narrows_from: usize,
    /// Narrowing estimates from the inputs how long a gram must be to be rare. This caps that estimate.
    pub(crate) max_shortest_gram: usize,
    /// Narrowing gives up if a window has more samples than this on average. Random text has 2.
    pub(crate) max_samples_per_window: f64,
    /// Beyond this many symbols, the suffix array has 64-bit entries.
    pub(crate) max_symbols_for_i32_rows: usize,
    /// libsais sets up 65,536 buckets for 16-bit letters, which pays only from this many symbols.
    pub(crate) min_symbols_for_u16_letters: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            kernels: Kernels::detect(),
            diagonals_up_to: diagonals::MAX_LENGTH,
            gram_bytes: 32,
            passes_at_chance: 3.0,
            effort_per_symbol: 3.0,
            base_allowance: 200_000.0,
            max_jump_cost: 4.0,
            reports_details: false,
            pairs_per_sample_for_runs: 4,
            samples_per_thread: 50_000,
            effort_per_symbol_for_all_matches: 32.0,
            narrows_from: 2_000,
            max_shortest_gram: 64,
            max_samples_per_window: 12.0,
            max_symbols_for_i32_rows: i32::MAX as usize - 1,
            min_symbols_for_u16_letters: 1 << 18,
        }
    }
}

impl Tuning {
    /// The default, unless a test has chosen another for its thread.
    pub(crate) fn current() -> Self {
        #[cfg(test)]
        if let Some(chosen) = crate::tests::CHOSEN_TUNING.get() {
            return chosen;
        }
        Self::default()
    }
}
