//! A shared machine has spells in which everything runs several times slower. They last longer than a
//! measurement, so no median sees through them; a study waits them out instead.

use std::cell::Cell;
use std::hint::black_box;
use std::thread::sleep;
use std::time::{Duration, Instant};

const NAP: Duration = Duration::from_millis(20);

pub(super) struct Calm {
    /// The least time that the gauge has taken.
    best: Cell<Duration>,
    patience: Cell<Duration>,
}

impl Calm {
    /// All waits together take at most `patience`.
    pub(super) fn new(patience: Duration) -> Self {
        Self { best: Cell::new(Duration::MAX), patience: Cell::new(patience) }
    }

    pub(super) fn wait(&self) {
        self.wait_on(gauge);
    }

    fn wait_on(&self, mut gauge: impl FnMut() -> Duration) {
        loop {
            let now = gauge();
            self.best.set(now.min(self.best.get()));
            match self.patience.get().checked_sub(NAP) {
                Some(left) if now > 2 * self.best.get() => self.patience.set(left),
                _ => return,
            }
            sleep(NAP);
        }
    }
}

/// The time of a fixed piece of work: the least of a few tries, so that one interruption is no spell.
fn gauge() -> Duration {
    let once = |_| {
        let (start, mut cells) = (Instant::now(), [0usize; 64]);
        (0..8192).for_each(|index| black_box(&mut cells)[index % 64] += index);
        start.elapsed()
    };
    (0..3).map(once).min().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_waits_through_a_spell_while_its_patience_lasts() {
        let calm = Calm::new(3 * NAP);
        let mut readings = [10, 19, 50, 40, 11, 50, 50, 50].map(Duration::from_micros).into_iter();
        let left = [(); 5].map(|()| {
            calm.wait_on(|| readings.next().unwrap());
            readings.len()
        });
        assert_eq!(left, [7, 6, 3, 1, 0]);
    }
}
