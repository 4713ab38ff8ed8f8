use std::time::Duration;

use lcsubstr_core::query::Query;
use lcsubstr_core::{Algorithm, Bound, Description, Growth, Shape};

use crate::{Glance, LINEAR};

#[test]
fn each_growth_has_its_value() {
    use Growth::*;
    let all = [Constant, Linear, LinearLog, LinearLogSquared, Quadratic, Cubic];
    assert_eq!(all.map(|growth| growth.at(8.0)), [1.0, 8.0, 24.0, 72.0, 64.0, 512.0]);
}

#[test]
fn a_description_keeps_what_it_is_told() {
    let time = Bound::new("O(L²)", Growth::Quadratic).typically(Growth::Linear);
    assert_eq!((time.formula(), time.worst()), ("O(L²)", Growth::Quadratic));
    assert_eq!(time.typical(), Growth::Linear);

    let plain = Description::new("plain", time, LINEAR);
    assert_eq!((plain.time(), plain.space(), plain.max_symbols()), (time, LINEAR, u64::MAX));
    assert_eq!((plain.variant_of(), plain.is_tuned()), (None, false));
    let marked = plain.into_variant_of("other").into_tuned();
    assert_eq!((marked.variant_of(), marked.is_tuned()), (Some("other"), true));
}

#[test]
fn near_linear_allows_logarithms_and_goes_by_the_worst_input() {
    use Growth::*;
    let claims = |worst| Description::new("", Bound::new("", worst).typically(Linear), LINEAR);
    let verdicts =
        [Linear, LinearLogSquared, Quadratic].map(|worst| claims(worst).is_near_linear());
    assert_eq!(verdicts, [true, true, false]);
}

#[test]
fn the_default_estimate_goes_by_the_bounds() {
    let shape = Shape::from_lengths([30, 10, 50]);
    let Shape { inputs, total, first, shortest, longest, .. } = shape;
    assert_eq!([inputs, total, first, shortest, longest], [3.0, 90.0, 30.0, 10.0, 50.0]);
    assert_eq!(shape.pairs(), 30.0 * 60.0);
    let estimate = Glance.estimate(&shape);
    assert_eq!((estimate.time(), estimate.bytes()), (Duration::from_nanos(2 * 3 * 50), 8 * 90));
}

#[test]
fn a_shape_knows_the_alphabet_only_once_it_is_counted() {
    let (dna, wide) = (b"ACGT".repeat(100), Vec::from_iter(0..400u32));
    assert_eq!([Shape::of(&[&dna]).alphabet, Shape::of(&[&wide]).alphabet], [256.0, 400.0]);
    let [dna, wide] = [Shape::counted(&[&dna]), Shape::counted(&[&wide])];
    assert_eq!((dna.alphabet, dna.few_symbols), (4.0, true));
    assert_eq!((wide.alphabet, wide.few_symbols), (400.0, false));
}

#[test]
fn the_mean_match_is_close_to_that_of_all_pairs() {
    let (equal, periodic) = (vec![0u8; 3000], [0, 1].repeat(1500));
    let half_equal = [vec![1; 1500], vec![0; 1500]].concat();
    for (inputs, mean) in [
        (&[&equal[..], &equal][..], 1000.0),
        (&[&equal], 1000.0),
        (&[&periodic, &periodic], 500.0),
        (&[&half_equal, &equal], 312.0),
        (&[&equal, &half_equal], 312.0),
    ] {
        let sampled = Shape::counted(inputs).mean_match;
        assert!((0.85..1.15).contains(&(sampled / mean)), "{sampled} is not about {mean}");
    }
    // One endless match must not take a pass over everything for each sample.
    let long = vec![0u8; 1 << 18];
    assert!((40_000.0..=65_536.0).contains(&Shape::counted(&[&long]).mean_match));
}

#[test]
fn a_search_meets_the_pattern_in_every_input_by_its_size() {
    let (equal, other) = (vec![b'a'; 30_000], vec![b'z'; 10_000]);
    let inputs: [&[u8]; 4] = [b"", &other, b"z", &equal];
    let mean = |pattern: &[u8]| Query::search(pattern).shape(&inputs).mean_match.round();
    assert_eq!([mean(b"aaaaaaaab"), mean(b"zzzzzzzz"), mean(b"baaaaaaaa")], [6.0, 2.0, 0.0]);
    assert_eq!(Query::search(b"a").shape::<u8>(&[&[]]).mean_match, 0.0);
    assert_eq!(Query::Repeat.shape(&[&equal]), Shape::counted(&[&equal]));
}

#[test]
fn a_search_is_sampled_all_over_an_input() {
    let half_equal = [vec![b'z'; 20_000], vec![b'a'; 20_000]].concat();
    let sampled = Query::search(&[b'a'; 100]).shape(&[&half_equal]).mean_match;
    assert!((45.0..55.0).contains(&sampled), "{sampled} is not about 50");
}
