/// Where a substring must occur to matter for a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sharing {
    /// At two places, in one input or in two.
    Twice,
    /// In this many different inputs, which is at least 2.
    Inputs(usize),
    /// In an input before this number, and in one from it on.
    BothSides(usize),
}

impl Sharing {
    /// The number of different places, inputs or sides in which the substring must occur.
    pub(crate) fn least_count(self) -> usize {
        match self {
            Self::Inputs(holders) => holders,
            Self::Twice | Self::BothSides(_) => 2,
        }
    }
}
