//! A right suffix automaton, for a mistake to be made with.

use std::collections::BTreeMap;

pub(crate) struct Automaton {
    pub(crate) lengths: Vec<usize>,
    pub(crate) links: Vec<usize>,
    pub(crate) next: Vec<BTreeMap<u32, usize>>,
}

impl Automaton {
    /// Straight from the definition: a state for each set of end positions.
    pub(crate) fn of(text: &[u32]) -> Self {
        let mut classes = vec![Vec::from_iter(0..=text.len())];
        let mut states = BTreeMap::from([(classes[0].clone(), 0)]);
        let mut next: Vec<BTreeMap<u32, usize>> = Vec::new();
        while let Some(ends) = classes.get(next.len()).cloned() {
            let mut followed: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
            for &end in ends.iter().filter(|&&end| end < text.len()) {
                followed.entry(text[end]).or_default().push(end + 1);
            }
            let state_of = |(symbol, ends): (u32, Vec<usize>)| {
                let state = *states.entry(ends.clone()).or_insert(classes.len());
                classes.extend((state == classes.len()).then_some(ends));
                (symbol, state)
            };
            next.push(followed.into_iter().map(state_of).collect());
        }

        let length = |ends: &Vec<usize>| {
            let agrees =
                |&back: &usize| ends.iter().all(|end| text[end - back] == text[ends[0] - back]);
            (1..=ends[0]).take_while(agrees).count()
        };
        let link = |ends: &Vec<usize>| {
            let is_larger = |&state: &usize| {
                classes[state].len() > ends.len() && classes[state].binary_search(&ends[0]).is_ok()
            };
            (0..classes.len())
                .filter(is_larger)
                .min_by_key(|&state| classes[state].len())
                .unwrap_or(0)
        };
        Self {
            lengths: classes.iter().map(length).collect(),
            links: classes.iter().map(link).collect(),
            next,
        }
    }
}
