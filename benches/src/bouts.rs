//! Who meets whom, on which inputs, and the ratio aimed for.

use anyhow::Result;
use lcsubstr::{Dp, Sieve, ViaSuffixArray, ViaSuffixAutomaton, ViaSuffixTree};
use lcsubstr_harness::workload::{Workload, random_over};

use crate::contender::Contender::{self, OnCharacters, OnTwoThreads, Ours};
use crate::peers::{GENERAL_SAM, GENERALIZED_SUFFIX_TREE, LIBSAIS, TEXTDISTANCE};
use crate::{corpus, hostile};

const SIZE: usize = 4 << 20;
const SIEVE: Contender = Ours(&Sieve);

/// Two contenders on the same inputs.
pub struct Bout {
    /// What the inputs are.
    pub label: String,
    /// Makes or reads them.
    pub load: Box<dyn Fn() -> Result<Vec<Vec<u8>>>>,
    /// The side that is being judged.
    pub ours: Contender,
    /// The side that it is judged against.
    pub peer: Contender,
    /// The least ratio of the peer's time to ours that is aimed for.
    pub goal: Option<f64>,
}

impl Bout {
    fn real(case: &'static str, ours: Contender, peer: Contender, goal: Option<f64>) -> Self {
        Self { label: case.to_owned(), load: Box::new(|| corpus::bytes(case)), ours, peer, goal }
    }

    fn generated(name: &str, goal: f64, generate: impl Fn() -> Vec<Vec<u8>> + 'static) -> Self {
        let (label, load) = (format!("{name}, 2 × 4 Mi"), Box::new(move || Ok(generate())));
        Self { label, load, ours: SIEVE, peer: LIBSAIS, goal: Some(goal) }
    }
}

/// The sieve against libsais, on real inputs.
pub fn real() -> Vec<Bout> {
    let goals = [
        ("ecoli-pair", Some(60.0)),
        ("pylori-pair", Some(35.0)),
        ("dictionaries", Some(20.0)),
        ("unrelated-genomes", Some(10.0)),
        ("pylori-five", Some(10.0)),
        ("licences", None),
    ];
    goals.map(|(case, goal)| Bout::real(case, SIEVE, LIBSAIS, goal)).into()
}

/// The sieve against libsais, on random inputs over each of `alphabets`.
pub fn random(alphabets: impl IntoIterator<Item = u32>) -> Vec<Bout> {
    let narrow = |input: Vec<u32>| input.into_iter().map(|symbol| symbol as u8).collect();
    let bout = |alphabet| {
        let generate = move || random_over(alphabet, 2, SIZE, 1).into_iter().map(narrow).collect();
        Bout::generated(&format!("random over {alphabet}"), 6.0, generate)
    };
    alphabets.into_iter().map(bout).collect()
}

/// The sieve against libsais, on repetitive inputs.
pub fn hostile() -> Vec<Bout> {
    let classic = Workload::ALL.iter().filter(|workload| workload.is_hostile());
    let classic = classic.map(|one| Bout::generated(one.name(), 0.8, || one.generate(2, SIZE, 1)));
    let devised = hostile::DEVISED.iter();
    classic.chain(devised.map(|(name, make)| Bout::generated(name, 0.8, || make(SIZE)))).collect()
}

/// The sieve against itself: what wide symbols cost, and what a second thread gains.
pub fn scaling() -> Vec<Bout> {
    let on_two_threads = |workload: Workload, mebi: usize| Bout {
        label: format!("{}, 2 × {mebi} Mi", workload.name()),
        load: Box::new(move || Ok(workload.generate(2, mebi << 20, 1))),
        ours: OnTwoThreads(&Sieve),
        peer: SIEVE,
        goal: Some(1.5),
    };
    vec![
        Bout::real("dictionaries", OnCharacters(&Sieve), SIEVE, Some(1.0 / 3.0)),
        on_two_threads(Workload::RandomDna, 32),
        on_two_threads(Workload::RandomBytes, 16),
        on_two_threads(Workload::Mutated, 256),
    ]
}

/// Each classic against the crate that does the same.
pub fn classics() -> Vec<Bout> {
    let on_genomes = |ours, peer, goal| Bout::real("ecoli-pair", Ours(ours), peer, Some(goal));
    vec![
        Bout {
            label: "text, 2 × 20,000".to_owned(),
            load: Box::new(|| Ok(Workload::Text.generate(2, 20_000, 1))),
            ours: Ours(&Dp),
            peer: TEXTDISTANCE,
            goal: Some(20.0),
        },
        on_genomes(&ViaSuffixAutomaton, GENERAL_SAM, 4.0),
        on_genomes(&ViaSuffixTree, GENERALIZED_SUFFIX_TREE, 3.0),
        on_genomes(&ViaSuffixArray, LIBSAIS, 0.4),
    ]
}
