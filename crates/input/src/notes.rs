//! Tells the user of what is read as it should be, but perhaps not as they expect.

use lcsubstr_core::layout::strands::is_base;

use crate::file::File;
use crate::given::Role;
use crate::sequence::{Record, Sequences};
use crate::{Molecule, container, guess};

/// Why the file `name` is read as bytes, and what might change that.
pub(crate) fn on_binary(name: &str, stored: &[u8]) -> String {
    let (kind, advice) = describe_binary(stored);
    format!("{name} is {kind}, so all inputs are compared as bytes{advice}")
}

/// A note for each binary file that is left out of its folder, given by its name and its bytes.
pub(crate) fn on_files_left_out<'a>(
    files: impl Iterator<Item = (&'a str, &'a [u8])>,
) -> Vec<String> {
    /// A folder may have thousands of images. A file for which there is advice is always named.
    const MOST_NAMED: usize = 10;

    let (mut notes, mut unnamed) = (Vec::new(), 0);
    for (name, stored) in files {
        match describe_binary(stored) {
            (kind, advice)
                if notes.len() >= MOST_NAMED && advice.is_empty() && kind == "binary" =>
            {
                unnamed += 1;
            }
            (kind, advice) => {
                notes.push(format!(
                    "{name} is left out of its folder of text, as it is {kind}{advice}"
                ));
            }
        }
    }
    notes.extend((unnamed > 0).then(|| format!("{unnamed} more binary files are left out")));
    notes
}

/// What a binary file is, and any advice, as the end of a sentence.
fn describe_binary(stored: &[u8]) -> (String, String) {
    if let Some(container) = container::recognise(stored) {
        return (container.kind.to_owned(), format!("; {}", container.advice));
    }
    let kind = match guess::damage(stored).filter(|_| !guess::has_nul(stored)) {
        Some(offset) => format!("UTF-8 with a bad byte at offset {offset}"),
        None => "binary".to_owned(),
    };
    let advice = guess::utf16_of_east_asia(stored).map_or(String::new(), |encoding| {
        let label = encoding.name().to_lowercase();
        format!("; if it is UTF-16 without a byte-order mark, give --encoding {label}")
    });
    (kind, advice)
}

/// A note for the empty records of a sequence file, and one for the circular ones.
pub(crate) fn on_records(name: &str, sequences: &Sequences) -> impl Iterator<Item = String> {
    let note = |is_meant: fn(&Record) -> bool, what: &str| {
        let mut meant = (1..).zip(&sequences.records).filter(|(_, record)| is_meant(record));
        let (number, first) = meant.next()?;
        let others = match meant.count() {
            0 => String::new(),
            more => format!(", and so it is with {more} more"),
        };
        Some(format!("{name}: record {number} ({}) {what}{others}", sequences.header(first)))
    };
    let empty =
        note(|record| record.residues.is_empty(), "has no sequence, so nothing can match it");
    let circular = note(
        |record| record.is_circular,
        "is circular, but a match across its origin is not found",
    );
    empty.into_iter().chain(circular)
}

/// A note if a search in DNA has a pattern with codes that stand for several bases.
pub(crate) fn on_iupac_codes(files: &[File], both_strands: bool) -> Option<String> {
    let pattern = files.last().filter(|file| file.role == Role::Pattern)?.content.bytes();
    let mut sequences = files.iter().filter_map(|file| file.content.sequences());
    let is_dna = both_strands || sequences.any(|one| one.molecule == Some(Molecule::Dna));
    let code = pattern.iter().find(|base| !b"ACGTU".contains(&base.to_ascii_uppercase()))?;
    (is_dna && pattern.iter().all(|&byte| is_base(byte))).then(|| {
        format!(
            "the pattern's {} does not stand for several bases: IUPAC codes are compared as letters, and the N \
             of a sequence file matches nothing; search for each sequence that the pattern stands for",
            char::from(*code)
        )
    })
}
