//! Compares algorithms with the oracle on seeded inputs.

use lcsubstr_core::query::{Query, Solver, Ties};
use lcsubstr_core::{Algorithm, Symbol};
use rand::SeedableRng;

use crate::outcome::Outcome;
use crate::samples::{hash_collision, slices};
use crate::workload::{Random, Workload, below};
use crate::{Failure, oracle};

/// Checks `algorithms` on `inputs`, and shrinks the first wrong answer or panic.
pub fn check_inputs<S: Symbol + From<u8>>(
    algorithms: &[&dyn Algorithm],
    inputs: &[&[S]],
) -> Result<(), Failure> {
    let right = Outcome::Answer(oracle::longest_common(inputs));
    match algorithms.iter().find(|&&algorithm| Outcome::of(algorithm, inputs) != right) {
        Some(&wrong) => Err(Failure::against_oracle(wrong, inputs)),
        None => Ok(()),
    }
}

/// Checks `solvers` on `query`, and shrinks the inputs of the first wrong answer or panic.
pub fn check_query<S: Symbol + From<u8>>(
    solvers: &[Solver],
    query: &Query,
    inputs: &[&[S]],
) -> Result<(), Failure> {
    let right = Outcome::from(oracle::answer(query, inputs));
    let mut able = solvers.iter().filter(|solver| solver.kind() == query.kind());
    match able.find(|&&solver| Outcome::of_query(solver, query, inputs) != right) {
        Some(&wrong) => Err(Failure::among_solvers(&[wrong], query, inputs)),
        None => Ok(()),
    }
}

/// Checks `algorithms` on one case for each seed. A seed picks the workload, the number of inputs,
/// their lengths and the symbol type, so it alone replays a failure.
pub fn check_cases(
    algorithms: &[&dyn Algorithm],
    seeds: impl IntoIterator<Item = u64>,
) -> Result<(), Failure> {
    seeds.into_iter().try_for_each(|seed| check_case(UnderTest::Algorithms(algorithms), seed))
}

/// The same for `solvers`. A seed also picks the parameters of each query.
pub fn check_query_cases(
    solvers: &[Solver],
    seeds: impl IntoIterator<Item = u64>,
) -> Result<(), Failure> {
    seeds.into_iter().try_for_each(|seed| check_case(UnderTest::Solvers(solvers, seed), seed))
}

#[derive(Clone, Copy)]
enum UnderTest<'a> {
    Algorithms(&'a [&'a dyn Algorithm]),
    /// With the seed of the queries.
    Solvers(&'a [Solver], u64),
}

fn check_case(under_test: UnderTest, seed: u64) -> Result<(), Failure> {
    let random = &mut Random::seed_from_u64(seed);
    let mut workload = Workload::ALL[below(Workload::ALL.len(), random)];
    let count = [1, 2, 2, 2, 2, 2, 3, 3, 4, 7][below(10, random)];
    let size = 1 + below([4, 12, 12, 40, 40, 150, 400][below(7, random)], random);

    let mut inputs = workload.generate(count, size, seed);
    for input in &mut inputs {
        match below(4, random) {
            0 => input.truncate(below(size + 1, random)),
            1 => drop(input.drain(..below(size, random))),
            _ => {}
        }
    }

    // A hash modulo 2⁶⁴ collides only on long inputs. They are slow to check, so they come seldom.
    if matches!(under_test, UnderTest::Algorithms(_)) && seed % 250 == 249 {
        (workload, inputs) = (Workload::ThueMorse, hash_collision());
    }

    // These conversions bring in the symbols that wrong programs trip over: the values that tutorials
    // reserve as separators, and the ends of each type's range.
    let awkward = |byte: u8| match byte {
        b'a' | b'A' => 0,
        b'b' | b'C' => u8::MAX,
        b'c' | b'G' => b'#',
        b'd' | b'T' => b'$',
        other => other,
    };
    // These codes differ only in their upper 16 bits, which catches truncation, and `a` becomes 0.
    let wide = |byte| u32::from_be_bytes([awkward(byte), byte, 0, 1]) ^ 0x0061_0001;
    let character = |byte| ['\0', '日', char::MAX, char::from(byte)][usize::from(byte % 4)];
    let checked = match below(6, random) {
        0 => check_as(under_test, &inputs, awkward),
        1 => check_as(under_test, &inputs, wide),
        2 => check_as(under_test, &inputs, |byte| u32::MAX - u32::from(awkward(byte))),
        3 => check_as(under_test, &inputs, character),
        _ => check_as(under_test, &inputs, |byte| byte),
    };
    checked.map_err(|failure| {
        let failure = failure.with_origin(format!("{}, seed {seed}", workload.name()));
        failure.with_replay(format!("lcsubstr check --seed {seed} --cases 1"))
    })
}

fn check_as<S: Symbol + From<u8>>(
    under_test: UnderTest,
    inputs: &[Vec<u8>],
    convert: impl Fn(u8) -> S,
) -> Result<(), Failure> {
    let converted = inputs.iter().map(|input| input.iter().map(|&byte| convert(byte)).collect());
    let converted: Vec<Vec<S>> = converted.collect();
    let inputs = slices(&converted);
    match under_test {
        UnderTest::Algorithms(algorithms) => check_inputs(algorithms, &inputs),
        UnderTest::Solvers(solvers, seed) => {
            let mut asked = queries(&inputs, &mut Random::seed_from_u64(!seed));
            asked.retain(|(query, _)| solvers.iter().any(|solver| solver.kind() == query.kind()));
            asked.iter().try_for_each(|(query, inputs)| check_query(solvers, query, inputs))
        }
    }
}

/// A query of each kind, with those of `inputs` that it takes.
fn queries<'a, S: Symbol>(inputs: &[&'a [S]], random: &mut Random) -> Vec<(Query, Vec<&'a [S]>)> {
    let (first, last) = (inputs[0], inputs[inputs.len() - 1]);
    let (holders, ties) =
        (1 + below(inputs.len(), random), [Ties::First, Ties::All][below(2, random)]);
    // Taken from the joined inputs, so that some patterns cross from one into the next.
    let joined = inputs.concat();
    let pattern = &joined[below(joined.len() + 1, random)..];
    let pattern = &pattern[..pattern.len().min([1, 2, 3, 8, 50][below(5, random)])];
    let min_length = [1, 2, 3, 5, 20][below(5, random)];
    let limit = [None, Some(1), Some(5), Some(40)][below(4, random)];
    let divide = below(inputs.len() + 1, random);
    let second_side = [None, Some(divide)][below(2, random)];
    vec![
        (Query::All, inputs.to_vec()),
        (Query::AtLeast { holders, ties }, inputs.to_vec()),
        (Query::search(pattern), inputs.to_vec()),
        (Query::Repeat, vec![first]),
        (Query::Palindrome, vec![last]),
        (Query::Matches { min_length, limit }, vec![first, last]),
        (Query::MaximalRepeats { min_length, holders, limit }, inputs.to_vec()),
        (Query::Pairs { min_length, second_side, limit }, inputs.to_vec()),
        (Query::Exclude { min_length, first_template: divide }, inputs.to_vec()),
    ]
}
