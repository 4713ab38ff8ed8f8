use super::{Query, QueryKind};
use crate::symbol::Codes;
use crate::{
    Algorithm, Description, Error, Estimate, Limits, Match, NoProbe, Probe, Shape, Symbol, find,
};

pub(super) type Answer = Result<Vec<Match>, Error>;

/// What an algorithm claims and expects for one kind of query.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub(super) description: Description,
    pub(super) estimate: fn(&Shape) -> Estimate,
}

impl Cost {
    /// The bounds are in the size of the inputs plus that of the answer.
    pub const fn new(description: Description, estimate: fn(&Shape) -> Estimate) -> Self {
        Self { description, estimate }
    }

    /// The same as `A` has for the longest common substring.
    pub fn of<A: Algorithm + Default>() -> Self {
        Self::new(A::default().description(), |shape| A::default().estimate(shape))
    }

    pub(super) fn admit<S: Symbol>(&self, inputs: &[&[S]], limits: Limits) -> Result<(), Error> {
        find::admit(&self.description, self.estimate, inputs, limits)
    }
}

/// One algorithm's way to answer one kind of query, once that has been checked.
pub(super) trait Method {
    const KIND: QueryKind;

    fn cost() -> Cost;

    /// `None` if the query is of another kind.
    fn answer<S: Symbol + TryFrom<u32>>(
        query: &Query,
        inputs: &[&[S]],
        limits: Limits,
        probe: &mut impl Probe,
    ) -> Option<Answer>;
}

type Erased = fn(&Query, Codes, Limits, Option<&mut dyn Probe>) -> Option<Answer>;

/// One algorithm's way to answer one kind of [`Query`].
#[derive(Clone, Copy, Debug)]
pub struct Solver {
    kind: QueryKind,
    cost: fn() -> Cost,
    answer: Erased,
}

impl Solver {
    pub(super) const fn new<M: Method>() -> Self {
        let answer: Erased = |query, inputs, limits, probe| match (inputs, probe) {
            (Codes::U8(inputs), None) => M::answer(query, inputs, limits, &mut NoProbe),
            (Codes::U32(inputs), None) => M::answer(query, inputs, limits, &mut NoProbe),
            (Codes::U8(inputs), Some(mut probe)) => M::answer(query, inputs, limits, &mut probe),
            (Codes::U32(inputs), Some(mut probe)) => M::answer(query, inputs, limits, &mut probe),
        };
        Self { kind: M::KIND, cost: M::cost, answer }
    }

    /// The kind of query that it answers.
    pub const fn kind(&self) -> QueryKind {
        self.kind
    }

    /// The algorithm's name.
    pub fn name(&self) -> &'static str {
        self.description().name()
    }

    /// The name, the claimed bounds and the largest input.
    pub fn description(&self) -> Description {
        (self.cost)().description
    }

    /// The time and memory to expect, beside those of the answer itself.
    pub fn estimate(&self, shape: &Shape) -> Estimate {
        ((self.cost)().estimate)(shape)
    }

    /// Whether it would start on `inputs`, or the error that it would give.
    pub fn admit<S: Symbol>(&self, inputs: &[&[S]], limits: Limits) -> Result<(), Error> {
        (self.cost)().admit(inputs, limits)
    }

    /// Answers `query` on one thread.
    pub fn ask<S: Symbol>(&self, query: &Query, inputs: &[&[S]]) -> Result<Vec<Match>, Error> {
        self.ask_within(query, inputs, Limits::default())
    }

    /// Like [`ask`](Self::ask), with the threads and the memory that `limits` allow.
    pub fn ask_within<S: Symbol>(
        &self,
        query: &Query,
        inputs: &[&[S]],
        limits: Limits,
    ) -> Result<Vec<Match>, Error> {
        self.run(query, inputs, limits, None)
    }

    /// Like [`ask_within`](Self::ask_within), with `probe` watching.
    pub fn ask_probed<S: Symbol>(
        &self,
        query: &Query,
        inputs: &[&[S]],
        limits: Limits,
        probe: &mut dyn Probe,
    ) -> Result<Vec<Match>, Error> {
        self.run(query, inputs, limits, Some(probe))
    }

    fn run<S: Symbol>(
        &self,
        query: &Query,
        inputs: &[&[S]],
        limits: Limits,
        probe: Option<&mut dyn Probe>,
    ) -> Answer {
        query.check(inputs.len())?;
        self.admit(inputs, limits)?;
        let answer = S::with_codes(inputs, |codes| (self.answer)(query, codes, limits, probe));
        answer.unwrap_or_else(|| {
            let (asked, known) = (query.kind().name(), self.kind.name());
            Err(Error::BadQuery { reason: format!("a solver for {known} cannot answer {asked}") })
        })
    }
}
