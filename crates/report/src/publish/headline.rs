//! The chart and the figures that a project's README repeats between two markers.

use std::fs;
use std::path::{Path, PathBuf};

use super::replace::apply_all;
use crate::data::Data;
use crate::document::markdown;
use crate::file_names::README;
use crate::{Error, sections};

/// A README that has the markers, split around the figures.
pub(super) struct Headline {
    pub(super) readme: PathBuf,
    /// The report's folder as a link from the README has it.
    folder: String,
    before: String,
    after: String,
}

impl Headline {
    /// The headline in the README above `directory`, if that has markers that name the directory.
    pub(super) fn above(directory: &Path) -> Option<Self> {
        let readme = directory.parent()?.join(README);
        let text = fs::read_to_string(&readme).ok()?;
        let name = directory.file_name()?.to_str()?;
        let [start, end] =
            ["start", "end"].map(|edge| format!("<!-- headline of {name}: {edge} -->"));
        // The prose may mention a marker too, so take the two that stand closest together.
        let mut ends =
            text.match_indices(&end).map(|(at, _)| (&text[..at], &text[at + end.len()..]));
        let (before, after) =
            ends.find_map(|(head, after)| Some((head.rsplit_once(&start)?.0, after)))?;
        let in_link = |byte: u8| match byte.is_ascii_alphanumeric() || b"-_.".contains(&byte) {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
        let folder = String::from_iter(name.bytes().map(in_link)) + "/";
        Some(Self {
            readme,
            folder,
            before: format!("{before}{start}"),
            after: format!("{end}{after}"),
        })
    }

    pub(super) fn update(&self, data: &Data) -> Result<(), Error> {
        let figures = markdown::render_blocks(&sections::headline(data), &self.folder);
        let text = format!("{}\n\n{figures}{}", self.before, self.after);
        // If the README is a link, the file behind it is the one to replace.
        let file = fs::canonicalize(&self.readme).map_err(Error::io(&self.readme))?;
        apply_all(&[(file, Some(text.into_bytes()))])
    }
}
