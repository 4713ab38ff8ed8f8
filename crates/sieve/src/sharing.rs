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
    /// How many places, inputs or sides that is.
    pub(crate) fn holders(self) -> usize {
        match self {
            Self::Inputs(holders) => holders,
            Self::Twice | Self::BothSides(_) => 2,
        }
    }
}
