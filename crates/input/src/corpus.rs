//! Corpus files: lists of real inputs, in TOML.
//!
//! ```toml
//! [[case]]
//! name = "licences"
//! files = ["gpl-2.txt", "lgpl-2.1.txt"]   # relative to this file
//! length = 503                            # optional: the answer to expect
//! source = "Free Software Foundation"     # optional: credited in the report
//! ```

use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::allowance::Allowance;
use crate::decode::Decoding;
use crate::{Cause, Error, Inputs, Options, Source};

/// The version of files that state none, and the only one so far.
const FORMAT_VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Corpus {
    format_version: Option<u32>,
    #[serde(default)]
    case: Vec<Case>,
}

/// One set of real inputs.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Case {
    /// Its name, unique in the corpus.
    pub name: String,
    /// Its files.
    pub files: Vec<PathBuf>,
    /// The length of its answer, in characters.
    pub length: Option<usize>,
    /// The origin and the terms of the files.
    pub source: Option<String>,
}

impl Case {
    /// Reads the files, which must make at least two inputs.
    pub fn load(&self, options: &Options) -> Result<Inputs, Error> {
        let inputs =
            Inputs::load(&Vec::from_iter(self.files.iter().cloned().map(Source::File)), options)?;
        if inputs.count() < 2 {
            let cause = "a case needs two or more files, or one FASTA file of several records";
            return Err(Cause::Corpus(cause.to_owned()).in_file(&self.name));
        }
        Ok(inputs)
    }
}

/// The cases of the corpus at `path`, with the paths of their files resolved.
pub fn read(path: &Path) -> Result<Vec<Case>, Error> {
    let mut cases = parse(path).map_err(|cause| cause.in_file(&path.display().to_string()))?;
    for file in cases.iter_mut().flat_map(|case| &mut case.files) {
        *file = path.parent().unwrap_or(path).join(&*file);
    }
    Ok(cases)
}

fn parse(path: &Path) -> Result<Vec<Case>, Cause> {
    let stored = std::fs::read(path)?;
    let decoding = Decoding::of(&stored, None, &mut Allowance::new(None))?;
    let decoding = decoding
        .filter(|decoding| !decoding.is_guess)
        .ok_or_else(|| Cause::Corpus("a corpus file must be UTF-8".to_owned()))?;
    let corpus: Corpus = toml::from_slice(decoding.utf8(&stored))
        .map_err(|error| Cause::Corpus(error.to_string().trim_end().to_owned()))?;

    let cases = corpus.case;
    let is_repeated =
        |&(index, case): &(usize, &Case)| cases[..index].iter().any(|c| c.name == case.name);
    let cause = if let Some(version) = corpus.format_version.filter(|&v| v != FORMAT_VERSION) {
        format!("format version {version} is unknown; this lcsubstr reads version {FORMAT_VERSION}")
    } else if let Some((_, case)) = cases.iter().enumerate().find(is_repeated) {
        format!("two cases are called {:?}", case.name)
    } else if cases.is_empty() {
        "it lists no [[case]]".to_owned()
    } else {
        return Ok(cases);
    };
    Err(Cause::Corpus(cause))
}
