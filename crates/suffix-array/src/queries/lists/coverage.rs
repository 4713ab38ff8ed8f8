//! How much of one input lies in substrings that another input holds too.
//!
//! A *window* is a substring of the least length. The windows of one run are equal, so the run's inputs
//! are the *holders* of each of them. Neighbouring windows mostly have the same holders, and are then
//! counted in one step.

use std::collections::HashMap;

use lcsubstr_core::Probe;

use super::SharedRows;
use super::pairs::Pair;

/// Which inputs hold each window.
struct Holders {
    /// The different sets of holders, each in ascending order. Set 0 is empty.
    sets: Vec<Vec<u32>>,
    /// For each input and each start, the number of the window's set; 0 if no other input holds it.
    set_at: Vec<Vec<u32>>,
}

impl SharedRows {
    /// For each of `pairs`, how many symbols of each input lie in a window that the other holds.
    pub(super) fn covered(&self, pairs: &[Pair], probe: &mut impl Probe) -> Vec<[usize; 2]> {
        let mut partners = vec![Vec::new(); self.input_lengths.len()];
        for &[a, b] in pairs {
            partners[a].push(b as u32);
            partners[b].push(a as u32);
        }
        partners.iter_mut().for_each(|list| list.sort_unstable());

        let holders = self.holders(|input| !partners[input].is_empty(), probe);
        let of_input = |(set_at, partners): (&Vec<u32>, &Vec<u32>)| {
            self.covered_by_each(partners, set_at, &holders.sets, probe)
        };
        let counts = Vec::from_iter(holders.set_at.iter().zip(&partners).map(of_input));
        let count = |input: usize, partner: usize| {
            counts[input][partners[input].partition_point(|&other| (other as usize) < partner)]
        };
        pairs.iter().map(|&[a, b]| [count(a, b), count(b, a)]).collect()
    }

    /// The holders of every window, as if only the inputs that are `wanted` were there.
    fn holders(&self, wanted: impl Fn(usize) -> bool, probe: &mut impl Probe) -> Holders {
        probe.steps(self.suffixes.len());
        let lengths = self.input_lengths.iter().enumerate();
        let mut set_at = Vec::from_iter(
            lengths.map(|(input, &length)| vec![0; if wanted(input) { length } else { 0 }]),
        );
        let (mut numbers, mut set) = (HashMap::from([(Vec::new(), 0)]), Vec::new());
        for rows in self.runs(self.min_length) {
            let suffixes = self.suffixes[rows].iter().filter(|one| wanted(one.input as usize));
            set.clear();
            set.extend(suffixes.clone().map(|suffix| suffix.input));
            set.sort_unstable();
            set.dedup();
            if set.len() >= 2 {
                if !numbers.contains_key(&set) {
                    numbers.insert(set.clone(), numbers.len() as u32);
                }
                let number = numbers[&set];
                suffixes.for_each(|one| set_at[one.input as usize][one.start as usize] = number);
            }
        }
        let mut sets = vec![Vec::new(); numbers.len()];
        numbers.into_iter().for_each(|(set, number)| sets[number as usize] = set);
        Holders { sets, set_at }
    }

    /// How many symbols of one input each of its `partners` covers. `set_at` describes that input.
    fn covered_by_each(
        &self,
        partners: &[u32],
        set_at: &[u32],
        sets: &[Vec<u32>],
        probe: &mut impl Probe,
    ) -> Vec<usize> {
        let (mut counts, mut covered_up_to) = (vec![0; partners.len()], vec![0; partners.len()]);
        let mut start = 0;
        for windows in set_at.chunk_by(u32::eq) {
            let (set, end) =
                (&sets[windows[0] as usize], start + windows.len() + self.min_length - 1);
            // Looking up the shorter list in the longer keeps this quick under a limit on the pairs.
            let (short, long) = if set.len() < partners.len() {
                (&set[..], partners)
            } else {
                (partners, &set[..])
            };
            probe.steps(1 + short.len());
            for holder in short.iter().filter(|input| long.binary_search(input).is_ok()) {
                let index = partners.partition_point(|partner| partner < holder);
                counts[index] += end - start.max(covered_up_to[index]);
                covered_up_to[index] = end;
            }
            start += windows.len();
        }
        counts
    }
}
