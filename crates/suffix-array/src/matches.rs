//! Maximal matches.
//!
//! Two suffixes, one of each input, start a maximal match of at least some length if they stand in
//! one run of rows with that Height, and different letters precede them. Its length is the least
//! Height between them.
//!
//! There can be L² such pairs, but they can be counted in linear time. So under a limit, a binary
//! search first finds the length at which the limit cuts, and only what is needed gets listed.

use lcsubstr_core::layout::Letter;
use lcsubstr_core::query::{Cost, MaximalMatches, Ranking};
use lcsubstr_core::{Bound, Error, Growth, Probe, Problem, Symbol};

use crate::algorithms::{describe, estimate};
use crate::range_min::RangeMin;
use crate::sort::Construction;
use crate::{Position, Row, SuffixArray, ViaSuffixArray};

impl MaximalMatches for ViaSuffixArray {
    fn cost() -> Cost {
        let time = Bound::new("O((L + matches)·log L)", Growth::LinearLog);
        Cost::new(describe("suffix-array", time), |shape| estimate(shape, 120.0, 34.0))
    }

    fn solve_matches<S: Symbol>(
        problem: Problem<S>,
        ranking: &mut Ranking,
        probe: &mut impl Probe,
    ) -> Result<(), Error> {
        let array = SuffixArray::build(problem.inputs(), Construction::SaIs, probe)?;
        let longest = array.common_length_by_window(2, probe);
        let Some(least) =
            u32::try_from(ranking.min_length()).ok().filter(|&least| least <= longest)
        else {
            return Ok(());
        };
        let pairs = Pairs::new(&array, problem.first().len() as Position + 1);

        // All matches of `fitting` symbols or more are within the limit.
        let (mut too_many, mut fitting) = (least - 1, longest + 1);
        let mut length = least;
        while fitting - too_many > 1 {
            match pairs.count(length, probe) <= ranking.limit() as u64 {
                true => fitting = length,
                false => too_many = length,
            }
            length = too_many.midpoint(fitting);
        }
        pairs.offer(fitting, u32::MAX, ranking, probe)?;
        if too_many >= least {
            pairs.offer(too_many, too_many, ranking, probe)?;
        }
        Ok(())
    }
}

struct Pairs<'a, S> {
    array: &'a SuffixArray<S>,
    /// Where the second input starts.
    second: Position,
    /// The letter before each row's suffix. Before an input's start stands a separator of its own.
    before: Vec<Letter>,
    heights: RangeMin<'a>,
}

impl<'a, S: Symbol> Pairs<'a, S> {
    fn new(array: &'a SuffixArray<S>, second: Position) -> Self {
        let before = |suffix: &Position| suffix.checked_sub(1).unwrap_or(array.text.length() - 1);
        let before = array.sa.iter().map(|suffix| array.text.at(before(suffix))).collect();
        Self { array, second, before, heights: RangeMin::new(&array.height) }
    }

    fn is_first(&self, row: usize) -> bool {
        self.array.sa[row] < self.second
    }

    /// The number of maximal matches of at least `length` symbols.
    fn count(&self, length: u32, probe: &mut impl Probe) -> u64 {
        probe.steps(self.before.len());
        let mut seconds_after = vec![0u64; self.array.text.alphabet().size()];
        let mut matches = 0;
        for rows in self.array.runs(length).filter(|rows| rows.len() >= 2) {
            let letters = |of_first: bool| {
                let rows = rows.clone().filter(move |&row| self.is_first(row) == of_first);
                rows.map(|row| self.before[row] as usize)
            };
            let seconds =
                letters(false).inspect(|&letter| seconds_after[letter] += 1).count() as u64;
            matches += letters(true).map(|letter| seconds - seconds_after[letter]).sum::<u64>();
            letters(false).for_each(|letter| seconds_after[letter] = 0);
        }
        matches
    }

    /// Offers the matches from `least` to `most` symbols by their starts in the first input, until
    /// they alone fill the ranking.
    fn offer(
        &self,
        least: u32,
        most: u32,
        ranking: &mut Ranking,
        probe: &mut impl Probe,
    ) -> Result<(), Error> {
        // A run goes by its first row.
        let (mut firsts, mut seconds) = (Vec::<(Position, Row, Row)>::new(), Vec::new());
        for rows in self.array.runs(least).filter(|rows| rows.len() >= 2) {
            for row in rows.clone() {
                match self.is_first(row) {
                    true => firsts.push((self.array.sa[row], rows.start as Row, row as Row)),
                    false => seconds.push(((rows.start as Row, self.before[row]), row as Row)),
                }
            }
        }
        probe.steps(self.before.len());
        firsts.sort_unstable();
        seconds.sort_unstable();

        let mut offered = 0;
        for (start, run, row) in firsts {
            let (row, letter) = (row as usize, self.before[row as usize]);
            let [from, same, different, to] =
                [(run, 0), (run, letter), (run, letter + 1), (run + 1, 0)]
                    .map(|bound| seconds.partition_point(|&(key, _)| key < bound));
            for &(_, other) in seconds[from..same].iter().chain(&seconds[different..to]) {
                probe.step();
                let other = other as usize;
                let length = self.heights.least(row.min(other) + 1..row.max(other) + 1);
                if length <= most {
                    let starts = [start, self.array.sa[other] - self.second];
                    ranking.offer(length as usize, starts.map(|start| start as usize))?;
                    offered += 1;
                }
            }
            if offered >= ranking.limit() {
                break;
            }
        }
        Ok(())
    }
}
