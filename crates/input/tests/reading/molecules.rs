//! Nucleotides against proteins, and FASTA as it is really saved.

use lcsubstr_input::Molecule;

use crate::*;

/// The stretches of the last input that can match anything.
fn stretches(inputs: &Inputs) -> Vec<String> {
    let last = inputs.count() - 1;
    inputs.stretches(last).map(|stretch| excerpt(inputs, last, stretch)).collect()
}

#[test]
fn comments_gaps_blocks_and_positions_are_not_data() {
    for saved in [
        &b"# by hand\n; twice\n>x\nGATTACAGGC TTAACCGTAG\nCATC\n"[..],
        b">x\n--GATT..ACAGGCTT-aacc...gtagCATC-\n",
        b">x Mal\xE9\n 1 GATTACAGGC TTAACCGTAG\n21 CATC\n",
        b">x\nGAUUACAGGCuuAACCGTAGCAUC\n",
    ] {
        let inputs = load(&[("unnamed", saved)]);
        assert_eq!(inputs.symbols(), Symbols::Narrow(vec![b"GATTACAGGCTTAACCGTAGCATC"]));
        assert!(inputs.notes().is_empty(), "{:?}", inputs.notes());
    }
}

#[test]
fn excerpts_and_places_survive_gaps_and_rna() {
    let inputs = load(&[("a.fna", b">A/New York/1\nA..c.u\n>A/New York/2 \xE9\n.UuT.tGU\n")]);
    assert_eq!([excerpt(&inputs, 0, 0..3), excerpt(&inputs, 1, 0..6)], ["Acu", "UuTtGU"]);
    let place = inputs.places(&[(1, 4..6)]).remove(0);
    assert_eq!((place.record, place.header), (Some("A/New"), Some("A/New York/2 \\xe9")));
    assert_eq!((place.record_index, place.start), (Some(1), 4));
}

#[test]
fn a_pattern_in_rna_finds_dna() {
    let inputs =
        load_with(&[("a.fa", b">x\nGATTACA\n")], |o| o.pattern = Some("gauu".into())).unwrap();
    assert_eq!(inputs.pattern(), &codes(&inputs)[0][..4]);
}

#[test]
fn the_molecule_is_guessed_from_all_inputs_and_doubt_is_noted() {
    let (genome, protein) = (">g\nGATTACAGGCTTAACCGTAGCATC\n", ">p\nMLLEPQFGEEILP\n");
    for (others, last, expected, is_doubtful) in [
        (">a\nGAT\n", "GANTC", &["GA", "TC"][..], true),
        (genome, "GANTC", &["GA", "TC"], false),
        (protein, "GANTC", &["GANTC"], false),
        (">a\nCYSNG\n", "CYSNGTVANK", &["CYSNGTVANK"], true),
        (genome, "ACXXGT.A", &["AC", "GTA"], false),
        (protein, "MKLXXWE.PU", &["MKL", "WE", "PU"], false),
        (">a\nGAT\n", "GATC", &["GATC"], false),
    ] {
        let inputs =
            load(&[("a.fa", others.as_bytes()), ("b.fa", format!(">b\n{last}").as_bytes())]);
        assert_eq!(stretches(&inputs), expected, "{others}{last}");
        assert_eq!(inputs.notes().concat().contains("--molecule"), is_doubtful, "{others}{last}");
    }
    let told =
        load_with(&[("a.fna", b">a\nGANTC")], |o| o.molecule = Some(Molecule::Protein)).unwrap();
    assert_eq!((stretches(&told), told.notes()), (vec!["GANTC".to_owned()], &[][..]));
}

#[test]
fn a_record_without_a_sequence_is_named() {
    let inputs = load(&[("a.fa", b">full\nACGT\n>hollow one\n>last\nACGT\n")]);
    assert!(
        inputs.notes()[0].contains("record 2 (hollow one) has no sequence"),
        "{:?}",
        inputs.notes()
    );
}
