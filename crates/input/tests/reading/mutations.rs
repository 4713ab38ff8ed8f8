//! No damage to a valid file makes reading it, or locating something in it, panic or hang.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::compressed::PACKERS;
use crate::formats::{EMBL, FASTA, FASTQ, GENBANK};
use crate::*;

const PROSE: &str = "“Don’t”  ﬁnd e\u{AD}\u{301} Ϊ\u{301}\r\n\u{200B} – 日本\n";
const ALIGNED: &str = "; remark\n>a\nAC..gu-N\n\n>b\n1 uuXa 4\n>c\n";

/// Bytes that mean something to one of the readers.
const TELLING: &[u8] = b"\n\r\0 >@+/;#.-1U\xFF\xCC";

/// The place of a change, how many bytes it removes, and what it puts there.
type Change = (Index, usize, Vec<u8>);

fn changes() -> impl Strategy<Value = Vec<Change>> {
    let byte = prop_oneof![select(TELLING), any::<u8>()];
    vec((any::<Index>(), prop_oneof![9 => 0..3usize, 1 => 0..200usize], vec(byte, 0..3)), 1..4)
}

fn changed(mut bytes: Vec<u8>, changes: Vec<Change>) -> Vec<u8> {
    for (place, removed, inserted) in changes {
        let start = place.index(bytes.len() + 1);
        bytes.splice(start..bytes.len().min(start + removed), inserted);
    }
    bytes
}

/// Either the error names the file, or every symbol can be found again.
fn check(name: &str, file: &[u8], adjust: impl FnOnce(&mut Options)) {
    let limited = |options: &mut Options| {
        options.max_bytes = Some(64 << 20);
        adjust(options);
    };
    let inputs = match load_with(&[(name, file)], limited) {
        Ok(inputs) => inputs,
        Err(error) => return assert!(error.name.ends_with(name), "{error}"),
    };
    for (input, symbols) in codes(&inputs).iter().enumerate() {
        let spans =
            Vec::from_iter((0..symbols.len()).map(|at| (input, at..symbols.len().min(at + 3))));
        assert_eq!(inputs.places(&spans).len(), symbols.len());
        assert_eq!(inputs.excerpts(spans).count(), symbols.len());
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 3000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn of_sequence_files(
        (name, text) in select(vec![("a.fa", FASTA), ("a.fa", ALIGNED), ("a.fq", FASTQ), ("a.gb", GENBANK), ("a.embl", EMBL)]),
        is_named: bool,
        both_strands: bool,
        changes in changes(),
    ) {
        check(if is_named { name } else { "a" }, &changed(text.into(), changes), |o| o.both_strands = both_strands);
    }

    #[test]
    fn of_compressed_files((_, pack) in select(PACKERS.to_vec()), changes in changes()) {
        check("a", &changed(pack(GENBANK.as_bytes()), changes), |_| {});
    }

    #[test]
    fn of_text(
        unit in select(vec![Unit::Char, Unit::Word, Unit::Line]),
        switches: [bool; 3],
        changes in changes(),
    ) {
        let text = String::from_utf8_lossy(&changed(PROSE.into(), changes)).into_owned();
        check("a", text.as_bytes(), |options| {
            options.unit = unit;
            [options.loose, options.ignore_case, options.per_line] = switches;
        });
    }
}
