//! Grow a palindrome from each centre: each symbol, and each gap between two.

use lcsubstr_core::query::{Cost, Palindrome};
use lcsubstr_core::{Error, Match, Probe, Symbol};

use crate::{Naive, cost};

impl Palindrome for Naive {
    fn cost() -> Cost {
        cost::palindrome()
    }

    fn solve_palindrome<S: Symbol>(
        text: &[S],
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let mut best = 0..0;
        for centre in 0..=2 * text.len() {
            let (left, right) = (centre / 2, centre.div_ceil(2));
            let outwards = text[..left].iter().rev().zip(&text[right..]);
            let radius = outwards.take_while(|(a, b)| a == b).count();
            probe.steps(radius + 1);
            let palindrome = left - radius..right + radius;
            if palindrome.len() > best.len() {
                best = palindrome;
            }
        }
        Ok(Some(Match::new(best.len(), [best.start])))
    }
}
