//! Prefix doubling (Manber and Myers, 1990).
//!
//! Suppose that the suffixes are ranked by their first `width` letters. The first `2 · width` letters
//! of the suffix at `i` are then described by the pair of ranks at `i` and `i + width`, and a radix
//! sort of those pairs takes linear time. The rounds end once `width` passes the longest repeat: a
//! few on random text, log L on `aaa…a`.

use lcsubstr_core::Probe;

use super::Code;
use super::counting_sort::counting_sort;
use crate::{Event, Position};

pub(super) fn sort<C: Code>(text: &[C], alphabet: usize, probe: &mut impl Probe) -> Vec<Position> {
    let length = text.len() as Position;
    let letter = |suffix: Position| text[suffix as usize].index();
    let mut sa = counting_sort(&Vec::from_iter(0..length), alphabet, letter, probe);
    let (mut rank, mut classes) = rank_by(&sa, letter, probe);

    let mut width = 1;
    probe.event(|| Event::Ranked(width, rank.clone()));
    while classes < text.len() {
        // The order by second halves is known already: the empty ones, then `sa` shifted back.
        let mut by_second_half = Vec::with_capacity(text.len());
        by_second_half.extend(length - width..length);
        by_second_half.extend(sa.into_iter().filter_map(|suffix| suffix.checked_sub(width)));
        sa =
            counting_sort(&by_second_half, classes, |suffix| rank[suffix as usize] as usize, probe);

        let halves = |suffix| (rank[suffix as usize], rank.get((suffix + width) as usize).copied());
        (rank, classes) = rank_by(&sa, halves, probe);
        width *= 2;
        probe.event(|| Event::Ranked(width, rank.clone()));
    }
    sa
}

/// Gives suffixes with equal keys equal ranks, and counts the distinct ones.
fn rank_by<K: PartialEq>(
    sorted: &[Position],
    key: impl Fn(Position) -> K,
    probe: &mut impl Probe,
) -> (Vec<u32>, usize) {
    probe.steps(sorted.len());
    let mut rank = vec![0; sorted.len()];
    let (mut class, mut previous) = (0, key(sorted[0]));
    for &suffix in sorted {
        let current = key(suffix);
        class += u32::from(current != previous);
        rank[suffix as usize] = class;
        previous = current;
    }
    (rank, class as usize + 1)
}
