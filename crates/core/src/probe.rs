use std::any::Any;

/// Watches an algorithm run.
///
/// An algorithm reports each elementary step (a comparison, a cell, an edge followed) and each
/// notable event. It is generic over its probe, so with [`NoProbe`] the calls compile to nothing.
///
/// ```
/// use lcsubstr_core::{Probe, StepCounter};
///
/// fn sum(numbers: &[u32], probe: &mut impl Probe) -> u32 {
///     probe.steps(numbers.len());
///     numbers.iter().sum()
/// }
///
/// let mut counter = StepCounter::default();
/// assert_eq!(sum(&[4, 5, 6], &mut counter), 15);
/// assert_eq!(counter.total(), 3);
/// ```
pub trait Probe {
    /// The algorithm took `count` elementary steps.
    fn steps(&mut self, count: usize);

    /// Whether events are worth building.
    #[inline]
    fn wants_events(&self) -> bool {
        false
    }

    /// Receives an event. Each algorithm's crate defines its own event type, to downcast to.
    #[inline]
    fn record(&mut self, _event: &dyn Any) {}

    /// The algorithm took one elementary step.
    #[inline]
    fn step(&mut self) {
        self.steps(1);
    }

    /// Reports an event, building it only if the probe wants it.
    #[inline]
    fn event<E: Any>(&mut self, build: impl FnOnce() -> E)
    where
        Self: Sized,
    {
        if self.wants_events() {
            self.record(&build());
        }
    }
}

impl Probe for &mut dyn Probe {
    #[inline]
    fn steps(&mut self, count: usize) {
        (**self).steps(count);
    }

    #[inline]
    fn wants_events(&self) -> bool {
        (**self).wants_events()
    }

    #[inline]
    fn record(&mut self, event: &dyn Any) {
        (**self).record(event);
    }
}

/// The probe that costs nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoProbe;

impl Probe for NoProbe {
    #[inline]
    fn steps(&mut self, _count: usize) {}
}

/// Counts steps. The count depends on the inputs alone, not on the machine.
#[derive(Clone, Copy, Debug, Default)]
pub struct StepCounter {
    total: u64,
}

impl StepCounter {
    /// The steps so far.
    pub fn total(&self) -> u64 {
        self.total
    }
}

impl Probe for StepCounter {
    #[inline]
    fn steps(&mut self, count: usize) {
        self.total += count as u64;
    }
}

/// Keeps the events of type `E`, in order.
#[derive(Clone, Debug)]
pub struct EventLog<E> {
    events: Vec<E>,
}

impl<E> EventLog<E> {
    /// The events so far.
    pub fn events(&self) -> &[E] {
        &self.events
    }
}

impl<E> Default for EventLog<E> {
    fn default() -> Self {
        Self { events: Vec::new() }
    }
}

impl<E: Any + Clone> Probe for EventLog<E> {
    fn steps(&mut self, _count: usize) {}

    fn wants_events(&self) -> bool {
        true
    }

    fn record(&mut self, event: &dyn Any) {
        self.events.extend(event.downcast_ref::<E>().cloned());
    }
}
