/// How a cost grows with the input length L, when the number of inputs and the alphabet are fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Growth {
    /// 1
    Constant,
    /// L
    Linear,
    /// L·log L
    LinearLog,
    /// L·log² L
    LinearLogSquared,
    /// L²
    Quadratic,
    /// L³
    Cubic,
}

impl Growth {
    /// The power of L.
    pub const fn exponent(self) -> u8 {
        match self {
            Self::Constant => 0,
            Self::Linear | Self::LinearLog | Self::LinearLogSquared => 1,
            Self::Quadratic => 2,
            Self::Cubic => 3,
        }
    }

    /// The power of log L.
    pub const fn log_factors(self) -> u8 {
        match self {
            Self::LinearLog => 1,
            Self::LinearLogSquared => 2,
            _ => 0,
        }
    }

    /// The function's value at `length`.
    pub fn at(self, length: f64) -> f64 {
        let log = length.max(2.0).log2();
        length.powi(self.exponent().into()) * log.powi(self.log_factors().into())
    }
}

/// A claim about cost: a formula for readers, and its growth for tests and reports to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    formula: &'static str,
    worst: Growth,
    typical: Growth,
}

impl Bound {
    /// A bound with the same growth on random input as on the worst.
    pub const fn new(formula: &'static str, growth: Growth) -> Self {
        Self { formula, worst: growth, typical: growth }
    }

    /// Claims a slower growth on random input.
    #[must_use]
    pub const fn typically(self, typical: Growth) -> Self {
        Self { typical, ..self }
    }

    /// The formula, in the input length L, the number of inputs N and the answer's length K.
    pub const fn formula(&self) -> &'static str {
        self.formula
    }

    /// The growth on the worst input.
    pub const fn worst(&self) -> Growth {
        self.worst
    }

    /// The growth on random input.
    pub const fn typical(&self) -> Growth {
        self.typical
    }
}

/// What an algorithm says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Description {
    name: &'static str,
    time: Bound,
    space: Bound,
    max_symbols: u64,
    variant_of: Option<&'static str>,
    tuned: bool,
}

impl Description {
    /// Describes an algorithm that takes inputs of any size.
    pub const fn new(name: &'static str, time: Bound, space: Bound) -> Self {
        Self { name, time, space, max_symbols: u64::MAX, variant_of: None, tuned: false }
    }

    /// Sets the largest size of all inputs together, counting one separator for each.
    #[must_use]
    pub const fn with_max_symbols(self, max_symbols: u64) -> Self {
        Self { max_symbols, ..self }
    }

    /// Marks the algorithm as another form of the one called `name`.
    #[must_use]
    pub const fn into_variant_of(self, name: &'static str) -> Self {
        Self { variant_of: Some(name), ..self }
    }

    /// Marks the algorithm as written for speed rather than for reading, so that reports can rank
    /// the others without it.
    #[must_use]
    pub const fn into_tuned(self) -> Self {
        Self { tuned: true, ..self }
    }

    /// The name on the command line and in reports.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The claim about time.
    pub const fn time(&self) -> Bound {
        self.time
    }

    /// Whether the claimed time on the worst input is linear, apart from powers of log L.
    pub const fn is_near_linear(&self) -> bool {
        self.time.worst.exponent() <= 1
    }

    /// The claim about memory beside the inputs.
    pub const fn space(&self) -> Bound {
        self.space
    }

    /// The largest size of all inputs together, counting one separator for each.
    pub const fn max_symbols(&self) -> u64 {
        self.max_symbols
    }

    /// The algorithm that this one is another form of.
    pub const fn variant_of(&self) -> Option<&'static str> {
        self.variant_of
    }

    /// Whether the algorithm is written for speed rather than for reading.
    pub const fn is_tuned(&self) -> bool {
        self.tuned
    }
}
