//! The tests that every [`Solver`] must pass. [`query_suite!`](crate::query_suite) makes a test of
//! each.

use std::thread;

use lcsubstr_core::query::{Query, QueryKind, Solver, Ties};
use lcsubstr_core::{Error, Limits, Match, Occurrence, StepCounter, Symbol};

use crate::cross_check::{check_query, check_query_cases};
use crate::growth::check_query_growth;
use crate::samples::{all_strings, slices};

/// Declares the conformance suite for a slice of [`Solver`](lcsubstr_core::query::Solver)s as
/// `#[test]` functions, in a module called `queries`.
#[macro_export]
macro_rules! query_suite {
    ($solvers:expr) => {
        $crate::query_suite!(@tests $solvers;
            known_answers bad_queries all_small_binary_inputs seeded_workloads
            deep_input_on_a_small_stack many_inputs many_matches step_growth
        );
    };
    (@tests $solvers:expr; $($check:ident)*) => {
        mod queries {
            #[allow(unused_imports)]
            use super::*;
            $(
                #[test]
                fn $check() {
                    for &solver in $solvers.iter() {
                        // The test runner shows this on a failure, so the last line names the one that failed.
                        println!("checking {} for {}", solver.name(), solver.kind().name());
                        $crate::conformance::queries::$check(solver);
                    }
                }
            )*
        }
    };
}

fn at_least(holders: usize, ties: Ties) -> Query {
    Query::AtLeast { holders, ties }
}

fn matches(min_length: usize, limit: Option<usize>) -> Query {
    Query::Matches { min_length, limit }
}

fn repeats(min_length: usize, holders: usize, limit: Option<usize>) -> Query {
    Query::MaximalRepeats { min_length, holders, limit }
}

fn pairs(min_length: usize, second_side: Option<usize>, limit: Option<usize>) -> Query {
    Query::Pairs { min_length, second_side, limit }
}

fn exclude(min_length: usize, first_template: usize) -> Query {
    Query::Exclude { min_length, first_template }
}

fn found(length: usize, places: &[(usize, usize)]) -> Match {
    Match::at(length, places.iter().map(|&(input, start)| Occurrence::new(input, start)))
}

/// Small examples, and the mistakes that they catch.
pub fn known_answers(solver: Solver) {
    let examples: [(Query, &[&str], Vec<Match>); _] = [
        (
            Query::All,
            &["owl-cat-owl", "cat+owl"],
            vec![Match::new(3, [0, 4]), Match::new(3, [4, 0])],
        ),
        (Query::All, &["abc", ""], vec![]),
        // Repeats within one input are not presence in several.
        (at_least(2, Ties::All), &["hahahaha", "hat", "xyz"], vec![found(2, &[(0, 0), (1, 0)])]),
        // The first input need not hold the answer, and an empty one keeps its number.
        (at_least(2, Ties::First), &["ab", "", "plum", "aplus"], vec![found(3, &[(2, 0), (3, 1)])]),
        (
            at_least(1, Ties::All),
            &["ab", "cd", "ab"],
            vec![found(2, &[(0, 0), (2, 0)]), found(2, &[(1, 0)])],
        ),
        (Query::search(b"aa"), &["aaa", "", "baa"], vec![found(2, &[(0, 0), (0, 1), (2, 1)])]),
        // No occurrence crosses from one input into the next.
        (Query::search(b"ab"), &["xa", "bx"], vec![]),
        (Query::search(&['日']), &["abc"], vec![]),
        (Query::Repeat, &["banana"], vec![found(3, &[(0, 1), (0, 3)])]),
        (Query::Repeat, &["xyzab-ab+xy.xy"], vec![found(2, &[(0, 0), (0, 9)])]),
        (Query::Repeat, &["abc"], vec![]),
        // The longest substring that it shares with its reverse is `abc`.
        (Query::Palindrome, &["abcxycba"], vec![Match::new(1, [0])]),
        (Query::Palindrome, &["xabbaycddc"], vec![Match::new(4, [1])]),
        (matches(2, None), &["aaa", "aa"], vec![Match::new(2, [0, 0]), Match::new(2, [1, 0])]),
        (
            matches(1, Some(2)),
            &["a.xyz", "xyz,a;a"],
            vec![Match::new(3, [2, 0]), Match::new(1, [0, 4])],
        ),
        // `an` and `na` extend to `ana` without losing an occurrence.
        (
            repeats(1, 1, None),
            &["banana"],
            vec![found(3, &[(0, 1), (0, 3)]), found(1, &[(0, 1), (0, 3), (0, 5)])],
        ),
        (repeats(2, 2, None), &["ab-ab-xy", "", "xy"], vec![found(2, &[(0, 6), (2, 0)])]),
        // Both shared words count as covered, and not only the longer.
        (
            pairs(3, None, None),
            &["red+green", "blue", "green-red-red"],
            vec![found(5, &[(0, 4), (2, 0)]).with_covered([8, 11])],
        ),
        (
            pairs(2, Some(2), None),
            &["abcd", "abc", "cd"],
            vec![found(2, &[(0, 2), (2, 0)]).with_covered([2, 2])],
        ),
        // Stretches that touch are one, even if they come from two templates.
        (exclude(2, 1), &["abcd.a", "ab", "cd"], vec![found(4, &[(0, 0)])]),
        (exclude(2, 2), &["ab", "ab", "ba"], vec![]),
    ];
    for (query, inputs, right) in examples.into_iter().filter(|row| row.0.kind() == solver.kind()) {
        let bytes = Vec::from_iter(inputs.iter().map(|input| input.as_bytes()));
        assert_eq!(solver.ask(&query, &bytes), Ok(right), "{query:?} on {inputs:?}");
    }
}

/// Questions that make no sense get an error.
pub fn bad_queries(solver: Solver) {
    let other_kind = if solver.kind() == QueryKind::All { matches(1, None) } else { Query::All };
    let senseless = [at_least(0, Ties::First), at_least(3, Ties::All), Query::search::<u8>(&[])];
    let lists = [
        matches(0, None),
        repeats(0, 1, None),
        repeats(1, 3, None),
        pairs(1, Some(3), None),
        exclude(1, 3),
    ];
    for query in senseless.into_iter().chain(lists).chain([Query::Repeat, other_kind]) {
        let answer = solver.ask(&query, &[b"ab", b"ba"]);
        assert!(matches!(answer, Err(Error::BadQuery { .. })), "{query:?}: {answer:?}");
    }
    assert_eq!(solver.ask::<u8>(&Query::All, &[]), Err(Error::NoInputs));
}

/// Every short binary text, pair or triple, with every small parameter.
pub fn all_small_binary_inputs(solver: Solver) {
    let (queries, count, length): (Vec<Query>, u32, usize) = match solver.kind() {
        QueryKind::AtLeast => ((1..=3).map(|holders| at_least(holders, Ties::All)).collect(), 3, 3),
        QueryKind::Search => {
            (all_strings(2, 3)[1..].iter().map(|p| Query::search(p)).collect(), 2, 4)
        }
        QueryKind::Repeat => (vec![Query::Repeat], 1, 12),
        QueryKind::Palindrome => (vec![Query::Palindrome], 1, 12),
        QueryKind::Matches => {
            (vec![matches(1, None), matches(1, Some(3)), matches(2, Some(1))], 2, 5)
        }
        QueryKind::MaximalRepeats => {
            (vec![repeats(1, 1, None), repeats(1, 2, Some(2)), repeats(2, 3, None)], 3, 3)
        }
        QueryKind::Pairs => {
            (vec![pairs(1, None, None), pairs(2, None, Some(1)), pairs(2, Some(1), None)], 3, 3)
        }
        QueryKind::Exclude => (vec![exclude(1, 1), exclude(2, 1), exclude(2, 2)], 3, 3),
        _ => (vec![Query::All], 2, 6),
    };
    let strings = all_strings(2, length);
    for number in 0..strings.len().pow(count) {
        let digit = |place| strings[number / strings.len().pow(place) % strings.len()].as_slice();
        let inputs = Vec::from_iter((0..count).map(digit));
        for query in &queries {
            check_query(&[solver], query, &inputs).unwrap_or_else(|failure| panic!("{failure}"));
        }
    }
}

/// The first cases of the [cross-check](crate::cross_check): every workload and symbol type.
pub fn seeded_workloads(solver: Solver) {
    check_query_cases(&[solver], 0..400).unwrap_or_else(|failure| panic!("{failure}"));
}

/// Equal symbols on a stack of 256 KiB.
pub fn deep_input_on_a_small_stack(solver: Solver) {
    let length = if solver.description().is_near_linear() { 200_000 } else { 300 };
    let run = vec![b'z'; length];
    let (shorter, whole) = (length - 1, Match::new(length - 1, [0, 0]));
    let (query, count, right) = match solver.kind() {
        QueryKind::AtLeast => (at_least(2, Ties::All), 2, whole),
        QueryKind::Search => {
            (Query::search(&run[1..]), 2, found(shorter, &[(0, 0), (0, 1), (1, 0)]))
        }
        QueryKind::Repeat => (Query::Repeat, 1, found(shorter, &[(0, 0), (0, 1)])),
        QueryKind::Palindrome => (Query::Palindrome, 1, Match::new(length, [0])),
        QueryKind::Matches => (matches(1, Some(1)), 2, whole),
        QueryKind::MaximalRepeats => {
            (repeats(1, 1, Some(1)), 2, found(shorter, &[(0, 0), (0, 1), (1, 0)]))
        }
        QueryKind::Pairs => (pairs(1, None, None), 2, whole.with_covered([length, shorter])),
        QueryKind::Exclude => (exclude(1, 1), 2, Match::new(length, [0])),
        _ => (Query::All, 2, whole),
    };
    let answer = thread::scope(|scope| {
        let small = thread::Builder::new().stack_size(256 << 10);
        let worker = small.spawn_scoped(scope, || solver.ask(&query, &[&run, &run[1..]][..count]));
        worker.expect("a thread can start").join().expect("the solver does not panic")
    });
    assert_eq!(answer, Ok(vec![right]));
}

/// A near-linear solver takes 10,000 inputs in far fewer steps than their number times their size.
pub fn many_inputs(solver: Solver) {
    let holds = |input: &usize| input % 3 == 1;
    let text = |input| format!("{}{input:04}", if holds(&input) { "needle" } else { "n" }).into();
    let inputs: Vec<Vec<u8>> = (0..10_000).map(text).collect();
    let needles = Vec::from_iter((0..inputs.len()).filter(holds).map(|input| (input, 0)));
    let (query, right) = match solver.kind() {
        _ if !solver.description().is_near_linear() => return,
        QueryKind::All => (Query::All, Match::new(1, vec![0; inputs.len()])),
        QueryKind::AtLeast => (at_least(3000, Ties::All), found(6, &needles)),
        QueryKind::Search => (Query::search(b"needle"), found(6, &needles)),
        QueryKind::MaximalRepeats => (repeats(5, 3000, None), found(6, &needles)),
        // Over five million pairs reach this length.
        QueryKind::Pairs => {
            (pairs(6, None, Some(1)), found(9, &[(1, 0), (4, 0)]).with_covered([9, 9]))
        }
        _ => return,
    };
    assert_answers_in_few_steps(solver, &query, &inputs, vec![right]);
}

/// A near-linear solver lists the first few of 25 million equal matches without visiting the rest.
pub fn many_matches(solver: Solver) {
    if solver.kind() != QueryKind::Matches || !solver.description().is_near_linear() {
        return;
    }
    let zeros_between = |from: u32| Vec::from_iter((from..from + 5000).flat_map(|own| [0, own]));
    let inputs = [1, 5001].map(zeros_between);
    let right = [0, 2, 4].map(|start| Match::new(1, [0, start])).to_vec();
    assert_answers_in_few_steps(solver, &matches(1, Some(3)), &inputs, right);
}

#[track_caller]
fn assert_answers_in_few_steps<S: Symbol>(
    solver: Solver,
    query: &Query,
    inputs: &[Vec<S>],
    right: Vec<Match>,
) {
    let mut counter = StepCounter::default();
    let answer = solver.ask_probed(query, &slices(inputs), Limits::default(), &mut counter);
    assert_eq!(answer, Ok(right));
    assert!(counter.total() < 100 * inputs.concat().len() as u64, "{} steps", counter.total());
}

/// The steps reported to the probe grow no faster than the description claims, on any workload.
pub fn step_growth(solver: Solver) {
    check_query_growth(solver).unwrap_or_else(|error| panic!("{error}"));
}
