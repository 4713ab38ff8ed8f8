//! Compare each suffix with each later one.

use lcsubstr_core::query::{Cost, Repeat};
use lcsubstr_core::{Error, Match, Occurrence, Probe, Symbol};

use crate::{Naive, common_prefix, cost};

impl Repeat for Naive {
    fn cost() -> Cost {
        cost::repeat()
    }

    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error> {
        let (mut longest, mut starts) = (0, [0, 0]);
        for first in 0..text.len() {
            for second in first + 1..text.len() {
                let length = common_prefix(&text[first..], &text[second..], probe);
                // Strictly longer, so that the earliest pair keeps a tie.
                if length > longest {
                    (longest, starts) = (length, [first, second]);
                }
            }
        }
        Ok((longest > 0).then(|| Match::at(longest, starts.map(|start| Occurrence::new(0, start)))))
    }
}
