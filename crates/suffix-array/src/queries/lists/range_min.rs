use std::ops::Range;

/// The least of any range of values, in logarithmic time: a binary tree of minima over them.
pub(crate) struct RangeMin<'a> {
    /// Node `i` has the children `2i` and `2i + 1`. The values follow as the leaves.
    inner: Vec<u32>,
    values: &'a [u32],
}

impl<'a> RangeMin<'a> {
    pub(crate) fn new(values: &'a [u32]) -> Self {
        let mut tree = Self { inner: vec![0; values.len()], values };
        for node in (1..values.len()).rev() {
            tree.inner[node] = tree.at(2 * node).min(tree.at(2 * node + 1));
        }
        tree
    }

    pub(crate) fn least(&self, range: Range<usize>) -> u32 {
        let (mut left, mut right) = (range.start + self.inner.len(), range.end + self.inner.len());
        let mut least = u32::MAX;
        while left < right {
            least = least.min(self.at(left)).min(self.at(right - 1));
            (left, right) = (left.div_ceil(2), right / 2);
        }
        least
    }

    fn at(&self, node: usize) -> u32 {
        self.inner.get(node).copied().unwrap_or_else(|| self.values[node - self.inner.len()])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_range_of_every_size_has_its_minimum() {
        let values = Vec::from_iter((0..40).map(|index| index * 37 % 41));
        for values in (1..=values.len()).map(|size| &values[..size]) {
            let tree = RangeMin::new(values);
            for (start, end) in (1..=values.len()).flat_map(|end| (0..end).map(move |i| (i, end))) {
                assert_eq!(Some(&tree.least(start..end)), values[start..end].iter().min());
            }
        }
    }
}
