//! Compares algorithms with the oracle on seeded inputs.

use std::cell::LazyCell;

use lcsubstr_core::query::{Query, Solver, Ties};
use lcsubstr_core::{Algorithm, Symbol};
use rand::SeedableRng;

use crate::Failure;
use crate::outcome::{Checked, Outcome};
use crate::samples::{hash_collision, slices};
use crate::workload::{Random, Workload, below};

/// Checks `algorithms` on `inputs`, and shrinks the first wrong answer or panic.
pub fn check_inputs<S: Symbol + From<u8>>(
    algorithms: &[&dyn Algorithm],
    inputs: &[&[S]],
) -> Result<(), Failure> {
    check(algorithms, &Query::Find, inputs)
}

/// Checks `solvers` on `query`, and shrinks the inputs of the first wrong answer or panic.
pub fn check_query<S: Symbol + From<u8>>(
    solvers: &[Solver],
    query: &Query,
    inputs: &[&[S]],
) -> Result<(), Failure> {
    check(solvers, query, inputs)
}

fn check<S: Symbol + From<u8>>(
    checked: &[impl Checked],
    query: &Query,
    inputs: &[&[S]],
) -> Result<(), Failure> {
    // The oracle is slow, so it is asked only if someone answers this query.
    let right = LazyCell::new(|| Outcome::of_oracle(query, inputs));
    let mut able = checked.iter().filter(|one| one.answers(query));
    match able.find(|&&one| Outcome::of(one, query, inputs) != *right) {
        Some(&wrong) => Err(Failure::against_oracle(wrong, query, inputs)),
        None => Ok(()),
    }
}

/// Checks `algorithms` on one case for each seed. A seed picks the workload, the number of inputs,
/// their lengths and the symbol type, so it alone replays a failure.
pub fn check_cases(
    algorithms: &[&dyn Algorithm],
    seeds: impl IntoIterator<Item = u64>,
) -> Result<(), Failure> {
    seeds.into_iter().try_for_each(|seed| check_case(algorithms, seed))
}

/// The same for `solvers`. A seed also picks the parameters of each query.
pub fn check_query_cases(
    solvers: &[Solver],
    seeds: impl IntoIterator<Item = u64>,
) -> Result<(), Failure> {
    seeds.into_iter().try_for_each(|seed| check_case(solvers, seed))
}

fn check_case(checked: &[impl Checked], seed: u64) -> Result<(), Failure> {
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
    if seed % 250 == 249 && checked.iter().all(|one| one.answers(&Query::Find)) {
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
    let result = match below(6, random) {
        0 => check_as(checked, seed, &inputs, awkward),
        1 => check_as(checked, seed, &inputs, wide),
        2 => check_as(checked, seed, &inputs, |byte| u32::MAX - u32::from(awkward(byte))),
        3 => check_as(checked, seed, &inputs, character),
        _ => check_as(checked, seed, &inputs, |byte| byte),
    };
    result.map_err(|failure| {
        let failure = failure.with_origin(format!("{}, seed {seed}", workload.name()));
        failure.with_replay(format!("lcsubstr check --seed {seed} --cases 1"))
    })
}

fn check_as<S: Symbol + From<u8>>(
    checked: &[impl Checked],
    seed: u64,
    inputs: &[Vec<u8>],
    convert: impl Fn(u8) -> S,
) -> Result<(), Failure> {
    let converted = inputs.iter().map(|input| input.iter().map(|&byte| convert(byte)).collect());
    let converted: Vec<Vec<S>> = converted.collect();
    let inputs = slices(&converted);
    let asked = queries(&inputs, &mut Random::seed_from_u64(!seed));
    asked.iter().try_for_each(|(query, inputs)| check(checked, query, inputs))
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
        (Query::Find, inputs.to_vec()),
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
