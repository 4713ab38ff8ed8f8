//! A directory stands for the files below it.

use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use crate::source::name_of;
use crate::{Cause, Error, Source};

/// The files in `directory` and below it. `notes` learns of entries that are left out.
pub(crate) fn files_below(directory: &Path, notes: &mut Vec<String>) -> Result<Vec<Source>, Error> {
    let is_visible = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut files = Vec::new();
    for entry in WalkDir::new(directory)
        .min_depth(1)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_visible)
    {
        let entry = entry.map_err(|error| {
            let name = name_of(error.path().unwrap_or(directory));
            Cause::Io(error.into_io_error().unwrap_or(std::io::ErrorKind::Other.into()))
                .in_file(&name)
        })?;
        if entry.path().is_file() {
            files.push(Source::File(entry.into_path()));
        } else if !entry.file_type().is_dir() {
            // A link to a directory could lead in a circle, and a pipe could wait for ever.
            let kind =
                if entry.path().is_dir() { "a link to a directory" } else { "not a regular file" };
            notes.push(format!("{} is left out, as it is {kind}", name_of(entry.path())));
        }
    }
    if files.is_empty() {
        Err(Cause::EmptyDirectory.in_file(&name_of(directory)))
    } else {
        Ok(files)
    }
}
