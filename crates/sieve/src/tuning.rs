use crate::diagonals;
use crate::kernels::Kernels;

/// The thresholds between the engine's paths. They change the time, never the answer, so tests move
/// them to reach every path with small inputs.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "libsais"), expect(dead_code, reason = "two are for libsais alone"))]
pub(crate) struct Tuning {
    pub(crate) kernels: Kernels,
    /// Inputs no longer than this go to [`diagonals`].
    pub(crate) diagonals_up_to: usize,
    /// A gram is worth no more bytes than this, unless the inputs prove repetitive.
    pub(crate) gram_bytes: usize,
    /// The samples that all passes together may take, in passes at the length that chance gives.
    pub(crate) passes_at_chance: f64,
    /// The [effort](crate::budget::Budget) that all passes together may spend, for each symbol.
    pub(crate) effort_per_symbol: f64,
    /// Added to both allowances, since a suffix array is slow to start.
    pub(crate) base_allowance: f64,
    /// Take a round that should settle the answer, if it costs at most this many plain ones.
    pub(crate) worth_of_a_jump: f32,
    /// Whether to report every sample and pair.
    pub(crate) tells_details: bool,
    /// Look for periodic runs once a pass has this many pairs for each surviving sample.
    pub(crate) pairs_per_sample_for_runs: usize,
    /// Starting a thread costs as much as about this many samples.
    pub(crate) samples_per_thread: usize,
    /// Beyond this many symbols, the suffix array has 64-bit entries.
    pub(crate) narrow_rows_up_to: usize,
    /// From this many symbols, 16-bit letters repay the 65,536 buckets that they need.
    pub(crate) short_letters_from: usize,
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
            worth_of_a_jump: 4.0,
            tells_details: false,
            pairs_per_sample_for_runs: 4,
            samples_per_thread: 50_000,
            narrow_rows_up_to: i32::MAX as usize - 1,
            short_letters_from: 1 << 18,
        }
    }
}
