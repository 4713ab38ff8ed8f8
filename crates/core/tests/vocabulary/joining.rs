use lcsubstr_core::layout::{Alphabet, Joined, Letters, reserve_tightly};
use lcsubstr_core::{Error, Occurrence};

use crate::found;

fn join(inputs: &[&[u32]]) -> Joined {
    Joined::new(inputs, Alphabet::in_order, "test", 1000).unwrap()
}

#[test]
fn each_input_ends_in_a_separator_of_its_own() {
    let text = join(&[&[70, 50, 70], &[], &[60, 50]]);
    assert_eq!((text.input_count(), text.alphabet().size()), (3, 6));
    assert!((0..text.length()).map(|at| text.at(at)).eq([5, 3, 5, 0, 1, 4, 3, 2]));
    assert!((0..text.length()).map(|at| text.owner(at)).eq([0, 0, 0, 0, 1, 2, 2, 2]));

    let position = |(input, start)| text.position(Occurrence::new(input, start));
    assert_eq!([(0, 2), (2, 0), (2, 1)].map(position), [Some(2), Some(5), Some(6)]);
    assert_eq!([(0, 3), (1, 0), (2, 2), (3, 0), (9, 0)].map(position), [None; 5]);

    let unordered = || [6, 2, 5, 0].into_iter();
    assert_eq!(text.first_occurrences(1, unordered()), found(1, &[(0, 0), (2, 0)]));
    assert_eq!(text.first_two(1, unordered()), found(1, &[(0, 0), (0, 2)]));
    assert_eq!(text.occurrences(unordered())[3], Occurrence::new(2, 1));
}

#[test]
fn letters_are_bytes_for_as_long_as_they_fit() {
    let distinct = |count| join(&[&Vec::from_iter(0..count)]);
    assert!(matches!(distinct(255).letters(), Letters::Narrow(_)));
    assert!(matches!(distinct(256).letters(), Letters::Wide(_)));
    assert_eq!(distinct(256).at(255), 256);
    let beyond = Joined::new(&[&[0u8; 9]], Alphabet::in_order, "test", 9);
    assert!(matches!(beyond, Err(Error::TooLarge { symbols: 10, .. })));
}

#[test]
fn frequent_letters_cover_fifteen_sixteenths() {
    let frequent = |rare| {
        let text = [vec![1u8; 160 - rare], vec![2; rare]].concat();
        Alphabet::by_frequency(&[&text], 2).frequent()
    };
    assert_eq!([frequent(10), frequent(11)], [2..3, 2..4]);
}

#[test]
fn a_full_list_grows_by_an_eighth() {
    let mut items = vec![0u8; 800];
    reserve_tightly(&mut items, 1);
    assert_eq!(items.capacity(), 900);
    items.push(0);
    reserve_tightly(&mut items, 99);
    assert_eq!(items.capacity(), 900);
    reserve_tightly(&mut items, 500);
    assert_eq!(items.capacity(), 1301);
}
