use std::num::NonZeroUsize;

/// What a run may use. The default is one thread and any amount of memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    threads: NonZeroUsize,
    max_bytes: Option<u64>,
}

impl Limits {
    /// Allows this many threads. The answer never depends on it.
    #[must_use]
    pub const fn with_threads(self, threads: NonZeroUsize) -> Self {
        Self { threads, ..self }
    }

    /// Refuses a run that is estimated to need more than `bytes` beside its inputs.
    #[must_use]
    pub const fn with_max_bytes(self, bytes: u64) -> Self {
        Self { max_bytes: Some(bytes), ..self }
    }

    /// The threads allowed.
    pub const fn threads(&self) -> NonZeroUsize {
        self.threads
    }

    /// The memory allowed, if it is limited.
    pub const fn max_bytes(&self) -> Option<u64> {
        self.max_bytes
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self { threads: NonZeroUsize::MIN, max_bytes: None }
    }
}
