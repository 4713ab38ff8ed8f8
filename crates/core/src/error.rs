use std::time::Duration;

use bytesize::ByteSize;

/// Why an algorithm gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The list of inputs was empty.
    #[error("no inputs were given; at least one is needed")]
    NoInputs,

    /// The inputs are beyond what the algorithm's indices can address.
    #[error("the inputs hold {symbols} symbols, and {algorithm} takes at most {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// The algorithm's name.
        algorithm: &'static str,
        /// The size of all inputs, counting one separator for each.
        symbols: u64,
        /// The largest size that the algorithm takes.
        limit: u64,
    },

    /// The work would not fit in the memory allowed.
    #[error("{algorithm} needs {}", shortage(*.needed, *.limit))]
    #[non_exhaustive]
    OutOfMemory {
        /// The algorithm's name.
        algorithm: &'static str,
        /// The estimated need in bytes. From a run that has stopped midway, it is only a lower bound.
        needed: u64,
        /// The bytes allowed.
        limit: u64,
    },

    /// The query makes no sense as it is asked.
    #[error("{reason}")]
    #[non_exhaustive]
    BadQuery {
        /// What is wrong, and what would work.
        reason: String,
    },

    /// The answer itself would not fit in the memory allowed.
    #[error(
        "{algorithm} found more matches than fit in {} of memory; ask for fewer or longer ones",
        ByteSize(*.limit)
    )]
    #[non_exhaustive]
    TooManyMatches {
        /// The algorithm's name.
        algorithm: &'static str,
        /// The bytes that were left for matches.
        limit: u64,
    },

    /// The run is estimated to take longer than is allowed.
    #[error("{algorithm} would take about {estimate:.0?}, and the limit is {limit:?}")]
    #[non_exhaustive]
    TooSlow {
        /// The algorithm's name.
        algorithm: &'static str,
        /// The estimated time.
        estimate: Duration,
        /// The time allowed.
        limit: Duration,
    },

    /// A `Finder` did not start the algorithm.
    #[error("{reason}{}", advice(*.would_cope, *.may_cope))]
    #[non_exhaustive]
    Refused {
        /// [`TooLarge`](Self::TooLarge), [`OutOfMemory`](Self::OutOfMemory) or
        /// [`TooSlow`](Self::TooSlow).
        reason: Box<Error>,
        /// The quickest algorithm that is sure to keep within the limits, if there is one.
        would_cope: Option<&'static str>,
        /// An algorithm that is quicker still, but whose need of memory shows only as it runs.
        may_cope: Option<&'static str>,
    },

    /// The caller stopped the run.
    #[error("the run was cancelled")]
    Cancelled,
}

fn shortage(needed: u64, limit: u64) -> String {
    match [needed, limit].map(|bytes| ByteSize(bytes).to_string()) {
        // The two may round to the same text.
        [needed, limit] if needed == limit => format!("more memory than the limit of {limit}"),
        [needed, limit] => format!("about {needed} of memory, and the limit is {limit}"),
    }
}

fn advice(would_cope: Option<&str>, may_cope: Option<&str>) -> String {
    let would = would_cope.map(|name| format!("; {name} would cope"));
    would.into_iter().chain(may_cope.map(|name| format!("; {name} may cope"))).collect()
}

impl Error {
    /// An [`Error::OutOfMemory`], for an algorithm that has found that it needs at least `needed` bytes.
    pub fn out_of_memory(algorithm: &'static str, needed: u64, limit: u64) -> Self {
        Self::OutOfMemory { algorithm, needed, limit }
    }

    /// An [`Error::TooManyMatches`].
    pub fn too_many_matches(algorithm: &'static str, limit: u64) -> Self {
        Self::TooManyMatches { algorithm, limit }
    }

    /// An [`Error::TooSlow`].
    pub fn too_slow(algorithm: &'static str, estimate: Duration, limit: Duration) -> Self {
        Self::TooSlow { algorithm, estimate, limit }
    }

    /// An [`Error::Refused`].
    pub fn refused(
        reason: Self,
        would_cope: Option<&'static str>,
        may_cope: Option<&'static str>,
    ) -> Self {
        Self::Refused { reason: Box::new(reason), would_cope, may_cope }
    }

    /// An [`Error::BadQuery`].
    pub fn bad_query(reason: impl ToString) -> Self {
        Self::BadQuery { reason: reason.to_string() }
    }
}
