//! Finds and reads the real inputs of a report.

use std::path::Path;

use anyhow::Result;
use lcsubstr::Limits;
use lcsubstr_harness::record::Credit;
use lcsubstr_harness::study::Case;
use lcsubstr_input::{Options, corpus};

use crate::inputs::with_symbols;
use crate::terminal::note;

/// Where a checkout of the project lists its own real inputs.
const PROJECT_CORPUS: &str = "benches/corpus/corpus.toml";

/// The cases of the corpus file at `path`, or without one those of the project that have been fetched.
pub(crate) fn load(path: Option<&Path>, limits: Limits) -> Result<Vec<Case>> {
    let cases = path.map_or_else(fetched_cases, |path| Ok(corpus::read(path)?))?;
    let mut options = Options::default();
    options.max_bytes = limits.max_bytes();
    let load = |case: corpus::Case| {
        let inputs = case.load(&options)?;
        inputs.notes().iter().for_each(|text| note(&format!("note: {text}")));
        // A report is meant to be shared, so it names the files without their directories.
        let names = case.files.iter().filter_map(|file| file.file_name());
        let names = names.map(|name| name.display().to_string()).collect();
        let credit = Credit::new(case.name, names, case.source);
        Ok(with_symbols!(inputs, |symbols| Case::new(credit, symbols, case.length)))
    };
    cases.into_iter().map(load).collect()
}

fn fetched_cases() -> Result<Vec<corpus::Case>> {
    if !Path::new(PROJECT_CORPUS).is_file() {
        note(
            "note: this report will have generated inputs only; --corpus FILE.toml adds real ones",
        );
        return Ok(Vec::new());
    }
    let is_fetched = |case: &corpus::Case| case.files.iter().all(|file| file.exists());
    let (fetched, missing): (Vec<_>, Vec<_>) =
        corpus::read(PROJECT_CORPUS.as_ref())?.into_iter().partition(is_fetched);
    if !missing.is_empty() {
        let names = Vec::from_iter(missing.iter().map(|case| case.name.as_str())).join(", ");
        note(&format!(
            "note: these real inputs are left out: {names}. To download them, run \
             benches/corpus/fetch; the next report will then include them."
        ));
    }
    Ok(fetched)
}
