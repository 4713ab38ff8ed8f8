use crate::layout::{Codes, joined_length};
use crate::problem::trivial_answer;
use crate::{
    Algorithm, Description, Error, Estimate, Limits, Match, NoProbe, Probe, Problem, Shape, Symbol,
};

type Answer = Result<Option<Match>, Error>;

/// Runs an [`Algorithm`]. Every algorithm has these methods, and so does `dyn Algorithm`.
pub trait Find: Algorithm {
    /// The algorithm's name.
    fn name(&self) -> &'static str {
        self.description().name()
    }

    /// The longest common substring of `inputs`, found on one thread.
    fn find<S: Symbol>(&self, inputs: &[&[S]]) -> Result<Option<Match>, Error> {
        self.find_within(inputs, Limits::default())
    }

    /// Like [`find`](Self::find), with the threads and the memory that `limits` allow.
    fn find_within<S: Symbol>(
        &self,
        inputs: &[&[S]],
        limits: Limits,
    ) -> Result<Option<Match>, Error> {
        S::with_codes(inputs, |codes| self.dispatch(codes, limits, None))
    }

    /// Like [`find_within`](Self::find_within), with `probe` watching.
    fn find_probed<S: Symbol>(
        &self,
        inputs: &[&[S]],
        limits: Limits,
        probe: &mut dyn Probe,
    ) -> Result<Option<Match>, Error> {
        S::with_codes(inputs, |codes| self.dispatch(codes, limits, Some(probe)))
    }

    /// Checks, without running the algorithm, that `inputs` are within its largest size and that its
    /// estimated memory is within `limits`. Every run starts with this check.
    fn check_limits<S: Symbol>(&self, inputs: &[&[S]], limits: Limits) -> Result<(), Error> {
        check_limits(&self.description(), |shape| self.estimate(shape), inputs, limits)?;
        self.check_shape(&Shape::of(inputs))
    }

    /// Another name for [`check_limits`](Self::check_limits).
    #[deprecated(note = "use `check_limits`")]
    fn admit<S: Symbol>(&self, inputs: &[&[S]], limits: Limits) -> Result<(), Error> {
        self.check_limits(inputs, limits)
    }
}

pub(crate) fn check_limits<S: Symbol>(
    description: &Description,
    estimate: impl Fn(&Shape) -> Estimate,
    inputs: &[&[S]],
    limits: Limits,
) -> Result<(), Error> {
    let algorithm = description.name();
    joined_length(inputs, algorithm, description.max_symbols())?;
    // Counting the alphabet takes a pass, so only do it if the pessimistic estimate fails.
    if let Some(limit) = limits.max_bytes()
        && estimate(&Shape::of(inputs)).bytes() > limit
        && let needed = estimate(&Shape::counted(inputs)).bytes()
        && needed > limit
    {
        return Err(Error::OutOfMemory { algorithm, needed, limit });
    }
    Ok(())
}

impl<A: Algorithm + ?Sized> Find for A {}

/// The bridge from a trait object, which cannot have generic methods, to [`Algorithm::solve`].
pub trait Dispatch {
    fn dispatch(&self, inputs: Codes, limits: Limits, probe: Option<&mut dyn Probe>) -> Answer;
}

impl<A: Algorithm> Dispatch for A {
    fn dispatch(&self, inputs: Codes, limits: Limits, probe: Option<&mut dyn Probe>) -> Answer {
        match inputs {
            Codes::U8(inputs) => run(self, inputs, limits, probe),
            Codes::U32(inputs) => run(self, inputs, limits, probe),
        }
    }
}

fn run<S: Symbol>(
    algorithm: &impl Algorithm,
    inputs: &[&[S]],
    limits: Limits,
    probe: Option<&mut dyn Probe>,
) -> Answer {
    if inputs.is_empty() {
        return Err(Error::NoInputs);
    }
    let Some(problem) = Problem::new(inputs, limits) else { return Ok(trivial_answer(inputs)) };
    algorithm.check_limits(inputs, limits)?;
    match probe {
        None => algorithm.solve(problem, &mut NoProbe),
        Some(mut probe) => algorithm.solve(problem, &mut probe),
    }
}
