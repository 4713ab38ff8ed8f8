use std::num::NonZeroUsize;

use lcsubstr_core::{Error, EventLog, Find, Limits, Match, NoProbe, Probe, StepCounter};

use crate::{Glance, found};

#[test]
fn trivial_inputs_never_reach_the_algorithm() {
    assert_eq!(Glance.find::<u8>(&[]), Err(Error::NoInputs));
    assert_eq!(Glance.find(&[b"abc"]), Ok(Some(Match::new(3, [0]))));
    assert_eq!(Glance.find(&[b"", b"abc"]), Ok(None));
    assert_eq!(Glance.find(&[&['é', 'b'], &['b', 'é']]), Ok(Some(Match::new(1, [0, 1]))));
    assert_eq!(Glance.name(), "glance");
}

#[test]
fn a_limit_may_be_met_exactly() {
    let half = [7u8; 499];
    assert!(Glance.find(&[&half, &half]).is_ok());
    let beyond = Glance.find(&[&half, &[7; 500]]).unwrap_err().to_string();
    assert_eq!(beyond, "the inputs hold 1001 symbols, and glance takes at most 1000");

    let within =
        |bytes| Glance.find_within(&[b"ab", b"ba"], Limits::default().with_max_bytes(bytes));
    assert_eq!(within(32), Ok(Some(Match::new(1, [0, 1]))));
    assert_eq!(within(31), Err(Error::out_of_memory("glance", 32, 31)));
}

#[test]
fn probes_get_the_steps_and_the_events() {
    let inputs: [&[u8]; 4] = [b"abcd", b"cba", b"ba", b"ab"];
    let limits = Limits::default().with_threads(NonZeroUsize::MAX).with_max_bytes(500);
    assert_eq!((limits.threads(), limits.max_bytes()), (NonZeroUsize::MAX, Some(500)));

    let (mut counter, mut log) = (StepCounter::default(), EventLog::default());
    for probe in [&mut counter as &mut dyn Probe, &mut log] {
        assert_eq!(
            Glance.find_probed(&inputs, limits, probe),
            Ok(Some(Match::new(1, [0, 2, 1, 0])))
        );
    }
    assert_eq!((counter.total(), log.events()), (4, &[(2usize, 3usize, limits)][..]));
}

#[test]
fn events_that_nobody_wants_are_not_built() {
    NoProbe.event::<()>(|| panic!("built"));
    Probe::event::<()>(&mut (&mut StepCounter::default() as &mut dyn Probe), || panic!("built"));
}

#[test]
fn a_match_gives_its_first_range_in_each_input() {
    let twice = found(3, &[(4, 9), (2, 7), (2, 5)]);
    let places = twice.occurrences().iter().map(|at| (at.input(), at.start()));
    assert_eq!((twice.length(), Vec::from_iter(places)), (3, vec![(2, 5), (2, 7), (4, 9)]));
    assert_eq!([1, 2, 4, 5].map(|input| twice.range(input)), [None, Some(5..8), Some(9..12), None]);
    assert_eq!(Match::locate(b"", &[b"a"]), None);
    assert_eq!(Match::locate(b"a", &[b"a", b"b"]), None);
}
