use lcsubstr_core::{Limits, Probe};

use crate::Event;
use crate::sharing::Sharing;
use crate::tuning::Tuning;

/// What narrowing and the fallback know of the query that is being answered.
pub(crate) struct Job<'a, S> {
    pub(crate) inputs: &'a [&'a [S]],
    pub(crate) sharing: Sharing,
    pub(crate) limits: Limits,
    pub(crate) tuning: &'a Tuning,
    pub(crate) probe: &'a mut dyn Probe,
}

impl<S> Job<'_, S> {
    pub(crate) fn max_bytes(&self) -> u64 {
        self.limits.max_bytes().unwrap_or(u64::MAX)
    }

    pub(crate) fn report(&mut self, event: impl FnOnce() -> Event) {
        Probe::event(&mut self.probe, event);
    }
}

/// Evaluates `$body` with `$job` bound to a [`Job`] on `$inputs`, as bytes or as 32-bit codes. A closure
/// cannot be generic over the two, which is why this is a macro.
macro_rules! with_job {
    ($inputs:expr, $sharing:expr, $limits:expr, $probe:expr, |$job:ident| $body:expr) => {{
        let (sharing, limits, tuning) = ($sharing, $limits, &$crate::tuning::Tuning::current());
        let probe: &mut dyn lcsubstr_core::Probe = $probe;
        lcsubstr_core::Symbol::with_codes($inputs, |codes| match codes {
            lcsubstr_core::layout::Codes::U8(inputs) => {
                let $job = &mut $crate::job::Job { inputs, sharing, limits, tuning, probe };
                $body
            }
            lcsubstr_core::layout::Codes::U32(inputs) => {
                let $job = &mut $crate::job::Job { inputs, sharing, limits, tuning, probe };
                $body
            }
        })
    }};
}
pub(crate) use with_job;
