//! The figures that a project's README repeats.

use std::fs;
use std::path::{Path, PathBuf};

use crate::data::Data;
use crate::document::markdown;
use crate::sections;

/// The README above `directory` with fresh figures, if it has markers that name the directory.
pub(crate) fn spliced_readme(directory: &Path, data: &Data) -> Option<(PathBuf, Vec<u8>)> {
    let path = directory.parent()?.join("README.md");
    let text = fs::read_to_string(&path).ok()?;
    let name = directory.file_name()?.to_str()?;
    let [start, end] = ["start", "end"].map(|edge| format!("<!-- headline of {name}: {edge} -->"));
    let (before, rest) = text.split_once(&start)?;
    let (_, after) = rest.split_once(&end)?;
    let figures = markdown::render_blocks(&sections::headline(data));
    Some((path, format!("{before}{start}\n\n{figures}{end}{after}").into_bytes()))
}
