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
    #[error(
        "{algorithm} needs about {} of memory, and the limit is {}",
        ByteSize(*.needed),
        ByteSize(*.limit)
    )]
    #[non_exhaustive]
    OutOfMemory {
        /// The algorithm's name.
        algorithm: &'static str,
        /// The estimated need in bytes.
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
}

impl Error {
    /// An [`Error::OutOfMemory`], for an algorithm that learns of its need as it runs.
    pub fn out_of_memory(algorithm: &'static str, needed: u64, limit: u64) -> Self {
        Self::OutOfMemory { algorithm, needed, limit }
    }

    /// The size of `inputs` with a separator for each, if there are any and it is within `limit`.
    #[doc(hidden)]
    pub fn check_size<S>(
        inputs: &[&[S]],
        algorithm: &'static str,
        limit: u64,
    ) -> Result<u64, Self> {
        match inputs.iter().map(|input| input.len() as u64 + 1).fold(0, u64::saturating_add) {
            0 => Err(Self::NoInputs),
            symbols if symbols > limit => Err(Self::TooLarge { algorithm, symbols, limit }),
            symbols => Ok(symbols),
        }
    }
}
