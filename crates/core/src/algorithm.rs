use crate::find::Dispatch;
use crate::{Description, Error, Estimate, Match, Probe, Problem, Shape, Symbol};

/// A way to find the longest common substring.
///
/// Implement this trait, and call it through [`Find`](crate::Find), which also works on a
/// `dyn Algorithm`.
///
/// ```
/// use lcsubstr_core::*;
///
/// struct LongestFirst;
///
/// impl Algorithm for LongestFirst {
///     fn description(&self) -> Description {
///         let time = Bound::new("O(N·L³) on random input", Growth::Cubic);
///         Description::new("longest-first", time, Bound::new("O(1)", Growth::Constant))
///     }
///
///     fn solve<S: Symbol>(
///         &self,
///         problem: Problem<S>,
///         probe: &mut impl Probe,
///     ) -> Result<Option<Match>, Error> {
///         let first = problem.first();
///         let mut substrings = (1..=first.len()).rev().flat_map(|length| first.windows(length));
///         Ok(substrings.find_map(|substring| {
///             probe.step();
///             Match::locate(substring, problem.inputs())
///         }))
///     }
/// }
///
/// let algorithm: &dyn Algorithm = &LongestFirst;
/// assert_eq!(algorithm.find(&[b"xabxa", b"babxba"])?, Some(Match::new(3, [1, 1])));
/// # Ok::<(), Error>(())
/// ```
pub trait Algorithm: Dispatch + Send + Sync {
    /// The name, the claimed bounds and the largest input.
    fn description(&self) -> Description;

    /// The time and memory to expect. The default goes by the claimed bounds.
    fn estimate(&self, shape: &Shape) -> Estimate {
        Estimate::from_bounds(&self.description(), shape)
    }

    /// Refuses inputs for a limit of the algorithm's own, beside its largest size and the memory allowed.
    /// It is called before every run. The default refuses nothing.
    fn check_shape(&self, _shape: &Shape) -> Result<(), Error> {
        Ok(())
    }

    /// Finds [the answer](crate#the-answer), reporting its work to `probe`.
    fn solve<S: Symbol>(
        &self,
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error>
    where
        Self: Sized;
}
