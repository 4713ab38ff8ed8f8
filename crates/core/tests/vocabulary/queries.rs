use lcsubstr_core::query::*;
use lcsubstr_core::{
    Algorithm, Error, Estimate, Limits, Match, Occurrence, Probe, Problem, Shape, StepCounter,
    Symbol,
};

use crate::{Glance, found};

/// The start of each input that it is given.
fn starts<S>(problem: Problem<S>) -> Result<Vec<Match>, Error> {
    Ok(vec![Match::new(1, problem.inputs().iter().map(|_| 0))])
}

impl AllTies for Glance {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_all<S: Symbol>(
        problem: Problem<S>,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        probe.steps(7);
        starts(problem)
    }
}

impl AtLeast for Glance {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        _: usize,
        _: Ties,
        _: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        starts(problem)
    }
}

impl Search for Glance {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_search<S: Symbol>(
        pattern: &[S],
        inputs: &[&[S]],
        _: &mut impl Probe,
    ) -> Result<Vec<Occurrence>, Error> {
        Ok(Match::locate(pattern, inputs).map_or(Vec::new(), |found| found.occurrences().into()))
    }
}

impl Repeat for Glance {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_repeat<S: Symbol>(text: &[S], _: &mut impl Probe) -> Result<Option<Match>, Error> {
        Ok(Some(found(text.len() - 1, &[(0, 0), (0, 1)])))
    }
}

/// Expects to need a byte for each distinct symbol.
impl Palindrome for Glance {
    fn cost() -> Cost {
        Cost::new(Glance.description(), |shape| Estimate::new(0.0, shape.alphabet))
    }

    fn solve_palindrome<S: Symbol>(text: &[S], _: &mut impl Probe) -> Result<Option<Match>, Error> {
        Ok(Some(Match::new(text.len(), [0])))
    }
}

/// Offers each symbol of the first input as a length, beside the ranking's own settings.
impl MaximalMatches for Glance {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_matches<S: Symbol>(
        problem: Problem<S>,
        ranking: &mut Ranking,
        _: &mut impl Probe,
    ) -> Result<(), Error> {
        let settings = 10 * ranking.min_length() + ranking.limit().min(9);
        let mut lengths = problem.first().iter().map(|symbol| symbol.code() as usize).enumerate();
        lengths.try_for_each(|(start, length)| ranking.offer(length, [start, settings]))
    }
}

#[test]
fn trivial_questions_never_reach_the_solver() {
    assert_eq!(Glance.find_all(&[b"ab"]), Ok(vec![Match::new(2, [0])]));
    assert_eq!(Glance.find_all(&[b"ab", b""]), Ok(vec![]));
    assert_eq!(Glance.search(b"b", &[b"ab"]), Ok(Some(Match::new(1, [1]))));
    assert_eq!(Glance.search(b"c", &[b"ab"]), Ok(None));
    assert_eq!(Glance.longest_repeat(b"aaa"), Ok(Some(found(2, &[(0, 0), (0, 1)]))));
    assert_eq!(Glance.longest_repeat(b""), Ok(None));
    assert_eq!(Glance.longest_palindrome(b"aa"), Ok(Some(Match::new(2, [0]))));
    assert_eq!(Glance.longest_palindrome(b""), Ok(None));
    assert_eq!(Glance.maximal_matches(b"a", b"a", 1, Some(0)), Ok(vec![]));
}

#[test]
fn empty_inputs_hold_nothing_but_keep_their_numbers() {
    let inputs: [&[u8]; 5] = [b"", b"cd", b"ab", b"x", b"cd"];
    let ask = |holders, ties| Glance.find_at_least(&inputs, holders, ties).unwrap();
    assert_eq!(ask(4, Ties::All), [found(1, &[(1, 0), (2, 0), (3, 0), (4, 0)])]);
    assert_eq!(ask(5, Ties::All), []);
    assert_eq!(ask(1, Ties::All), [found(2, &[(1, 0), (4, 0)]), found(2, &[(2, 0)])]);
    assert_eq!(ask(1, Ties::First), ask(1, Ties::All)[..1]);
}

#[test]
fn a_ranking_keeps_the_longest_and_then_the_earliest() {
    let ranked = |min_length, limit| {
        let found = Glance.maximal_matches(&[2u8, 5, 3, 1, 5, 9, 2, 3], &[0], min_length, limit);
        let row = |one: &Match| {
            [one.length(), one.occurrences()[0].start(), one.occurrences()[1].start()]
        };
        Vec::from_iter(found.unwrap().iter().map(row))
    };
    assert_eq!(ranked(1, Some(2)), [[9, 5, 12], [5, 1, 12]]);
    assert_eq!(ranked(5, None), [[9, 5, 59], [5, 1, 59], [5, 4, 59]]);
}

#[test]
fn a_ranking_takes_memory_for_its_limit_or_fails() {
    // The estimate is 8 bytes for each of 101 symbols, and a match takes 128.
    let ask = |limit, bytes| {
        let (query, limits) = (Query::Matches { min_length: 1, limit }, Limits::default());
        let inputs: [&[u8]; 2] = [&[1; 100], &[1]];
        let found =
            Solver::matches::<Glance>().ask_within(&query, &inputs, limits.with_max_bytes(bytes));
        found.map(|found| found.len())
    };
    assert_eq!(ask(None, 808 + 12_800), Ok(100));
    assert!(matches!(ask(None, 807 + 12_800), Err(Error::TooManyMatches { limit: 12_799, .. })));
    assert_eq!(ask(Some(5), 808 + 1280), Ok(5));
    assert!(matches!(ask(None, 808), Err(Error::TooManyMatches { limit: 0, .. })));
    assert!(matches!(ask(None, 807), Err(Error::OutOfMemory { .. })));
}

#[test]
fn a_limit_need_only_cover_the_symbols_that_occur() {
    let within = |bytes| {
        Solver::palindrome::<Glance>()
            .check_limits(&[b"abcabcabc"], Limits::default().with_max_bytes(bytes))
    };
    assert_eq!([within(4), within(3)], [Ok(()), Ok(())]);
    assert_eq!(within(2), Err(Error::out_of_memory("glance", 3, 2)));
}

#[test]
fn a_solver_answers_its_own_kind_only() {
    let (solver, mut counter) = (Solver::all::<Glance>(), StepCounter::default());
    assert_eq!((solver.name(), solver.kind()), ("glance", QueryKind::All));
    assert_eq!(solver.estimate(&Shape::from_lengths([5])).bytes(), 40);
    let answer = solver.ask_probed(&Query::All, &[b"a", b"a"], Limits::default(), &mut counter);
    assert_eq!((answer, counter.total()), (Ok(vec![Match::new(1, [0, 0])]), 7));
    let other = solver.ask(&Query::Repeat, &[b"a"]).unwrap_err().to_string();
    assert_eq!(other, "a solver for all cannot answer repeat");
}

#[test]
fn a_senseless_question_says_what_is_wrong() {
    let at_least = |holders| Query::AtLeast { holders, ties: Ties::First };
    let matches = |min_length| Query::Matches { min_length, limit: None };
    for (query, inputs, complaint) in [
        (Query::All, 0, "no inputs"),
        (at_least(0), 2, "at-least takes a number from 1 to 2"),
        (at_least(3), 2, "not 3"),
        (Query::search::<u8>(&[]), 1, "the pattern is empty"),
        (Query::Palindrome, 2, "palindrome takes one input"),
        (matches(1), 3, "matches takes two inputs"),
        (matches(0), 2, "1 or more"),
    ] {
        let said = query.check(inputs).unwrap_err().to_string();
        assert!(said.contains(complaint), "{said}");
    }
}
