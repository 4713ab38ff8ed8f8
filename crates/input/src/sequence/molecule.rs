//! Guesses whether sequences are nucleotides or proteins.
//!
//! Every letter of DNA is an amino acid too, so a short sequence may be either. The guess is made once for
//! all inputs: a file that leaves no doubt decides for those that do.

use crate::Molecule;
use crate::file::Content;

/// A large file is judged by this many evenly spread samples, of this many bytes each.
const SAMPLES: usize = 128;
const SAMPLE: usize = 512;

pub(crate) struct Guess {
    pub(crate) molecule: Molecule,
    /// Whether the other molecule is possible too, and would be read differently.
    pub(crate) is_doubtful: bool,
}

#[derive(Clone, Copy, Default)]
struct Letters {
    /// All but N and X, which may stand for an unknown residue and so tell nothing.
    known: usize,
    /// A, C, G, T and U.
    bases: usize,
    /// Those that are not even among IUPAC's codes for uncertain bases.
    only_in_proteins: usize,
    /// Those whose meaning depends on the molecule.
    ambiguous: usize,
}

impl Letters {
    fn add(mut self, bytes: &[u8]) -> Self {
        let samples = bytes.chunks(SAMPLE).step_by(bytes.len() / (SAMPLES * SAMPLE) + 1);
        let mut counts = [0; 256];
        samples.flatten().for_each(|byte| counts[usize::from(byte.to_ascii_uppercase())] += 1);
        let count = |letters: &str| -> usize {
            letters.bytes().map(|byte| counts[usize::from(byte)]).sum()
        };
        self.bases += count("ACGTU");
        self.only_in_proteins += count("EFIJLOPQZ*");
        self.known += count("ACGTU") + count("EFIJLOPQZ*") + count("BDHKMRSVWY");
        self.ambiguous += count("NU.");
        self
    }

    fn are_mostly_bases(self) -> bool {
        10 * self.bases >= 9 * self.known
    }

    /// The molecule, if these letters leave no doubt about it.
    fn certain(self) -> Option<Molecule> {
        // A protein of a hundred residues without any of its own letters is all but impossible.
        let lacks_protein_letters = self.known >= 100 && self.only_in_proteins == 0;
        if self.known >= 20 && self.are_mostly_bases()
            || lacks_protein_letters && 2 * self.bases > self.known
        {
            Some(Molecule::Dna)
        } else {
            (self.only_in_proteins > 0 && 20 * self.only_in_proteins >= self.known)
                .then_some(Molecule::Protein)
        }
    }
}

/// `has_strands` tells that the user asked for both strands, which only nucleotides have.
pub(crate) fn guess<'a>(
    contents: impl Iterator<Item = &'a Content> + Clone,
    has_strands: bool,
) -> Guess {
    let files = contents.clone().filter_map(Content::sequences);
    let of_one = |file: &super::Sequences| {
        file.molecule.or_else(|| Letters::default().add(&file.residues).certain())
    };
    let certain = Vec::from_iter(files.filter_map(of_one));
    if let Some(&molecule) =
        certain.first().filter(|&first| certain.iter().all(|other| other == first))
    {
        return Guess { molecule, is_doubtful: false };
    }

    // A pattern or a string counts too, if it could be a sequence.
    let is_bare_sequence = |text: &[u8]| text.trim_ascii().iter().all(u8::is_ascii_alphabetic);
    let counted = contents.filter(|one| one.sequences().is_some() || is_bare_sequence(one.bytes()));
    let all = counted.fold(Letters::default(), |letters, one| letters.add(one.bytes()));
    let is_dna = all.are_mostly_bases() || has_strands && all.only_in_proteins == 0;
    let likelier = if is_dna { Molecule::Dna } else { Molecule::Protein };
    let files_disagree = !certain.is_empty();
    Guess {
        molecule: all.certain().unwrap_or(likelier),
        is_doubtful: files_disagree || all.certain().is_none() && all.ambiguous > 0 && !has_strands,
    }
}
