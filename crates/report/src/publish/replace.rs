//! Changes one file, or a set of files all together, so that a failure leaves them as they were.
//!
//! The new contents are first written to a temporary folder, and then moved into place. A move cannot
//! cross from one filesystem to another, and any folder may be a link or a mount, so each folder gets a
//! temporary one of its own.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::fs::{self, File};
use std::io::ErrorKind::{PermissionDenied, ReadOnlyFilesystem};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::Error;

/// A file, and its new contents. `None` removes the file.
pub(super) type Change = (PathBuf, Option<Vec<u8>>);

/// A change that is ready to be made by one move.
struct Staged<'a> {
    path: &'a Path,
    /// Where the old contents are kept for an undo, if there were any.
    old: Option<PathBuf>,
    new: Option<PathBuf>,
}

/// Each file is replaced in one move, so that even a kill leaves it either old or new, and never missing.
pub(super) fn apply_all(changes: &[Change]) -> Result<(), Error> {
    let mut staging: HashMap<&Path, TempDir> = HashMap::new();
    let mut staged = Vec::new();
    for (index, (path, contents)) in changes.iter().enumerate() {
        let folder = path.parent().unwrap_or(path);
        let staging_folder = match staging.entry(folder) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let made = fs::create_dir_all(folder).and_then(|()| staging_in(folder));
                entry.insert(made.map_err(Error::io(folder))?)
            }
        };
        let stem = staging_folder.path().join(index.to_string());
        staged.push(Staged::new(path, contents.as_deref(), &stem).map_err(Error::io(path))?);
    }

    for (done, change) in staged.iter().enumerate() {
        if let Err(error) = move_in(change.new.as_deref(), change.path) {
            // An undo that fails leaves a new file in place of one that was to be replaced anyway.
            // The first changes are the copies of what must not be lost, so the undoing stops there.
            let _ =
                staged[..done].iter().rev().try_for_each(|it| move_in(it.old.as_deref(), it.path));
            return Err(Error::io(change.path)(error));
        }
    }
    Ok(())
}

/// Writes one file that the user has named. If that fails, as on a full disk, the earlier file stays whole.
///
/// A link stays a link, and what it leads to is replaced. A pipe or a device is simply written to, and so is a
/// file in a folder that takes no new ones.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let earlier = fs::metadata(path).ok();
    if earlier.as_ref().is_some_and(|earlier| !earlier.is_file()) {
        return fs::write(path, bytes);
    }
    if earlier.is_some() {
        // A move would replace a file that the user may not write to.
        File::options().append(true).open(path)?;
    }
    let target = follow_links(path)?;
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    let staging = match staging_in(folder.unwrap_or(".".as_ref())) {
        // The file may be writable in a folder that is not.
        Err(error) if matches!(error.kind(), PermissionDenied | ReadOnlyFilesystem) => {
            return fs::write(path, bytes);
        }
        staging => staging?,
    };
    let new = staging.path().join("new");
    stage(&new, bytes, &target)?;
    // A move would part the file from its other names, and it fails if the file is a mount of its own. The staged
    // copy has shown that there is room, so then the file is written in place.
    if earlier.is_some_and(|earlier| has_other_names(&earlier))
        || fs::rename(&new, &target).is_err()
    {
        drop(staging);
        return write_and_sync(&target, bytes);
    }
    Ok(())
}

/// The file that `path` leads to, which need not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    /// The same limit as Linux has.
    const MOST_LINKS: usize = 40;

    let mut target = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&target) else { return Ok(target) };
        target.set_file_name(next);
    }
    Err(io::Error::other("its links lead in a circle"))
}

#[cfg(unix)]
fn has_other_names(file: &fs::Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_other_names(_: &fs::Metadata) -> bool {
    false
}

impl<'a> Staged<'a> {
    fn new(path: &'a Path, contents: Option<&[u8]>, stem: &Path) -> io::Result<Self> {
        let old = path.exists().then(|| stem.with_extension("old"));
        if let Some(old) = &old {
            fs::copy(path, old)?;
        }
        let new = contents.map(|_| stem.with_extension("new"));
        if let Some((new, bytes)) = new.as_ref().zip(contents) {
            stage(new, bytes, path)?;
        }
        Ok(Self { path, old, new })
    }
}

/// Writes the file `new`, which is to replace `path`.
fn stage(new: &Path, bytes: &[u8], path: &Path) -> io::Result<()> {
    write_and_sync(new, bytes)?;
    // Some filesystems have no permissions, and the contents matter more.
    let _ = fs::metadata(path).and_then(|old| fs::set_permissions(new, old.permissions()));
    Ok(())
}

/// Puts the file `source` at `path`, or without one removes `path`.
fn move_in(source: Option<&Path>, path: &Path) -> io::Result<()> {
    source.map_or_else(|| fs::remove_file(path), |source| fs::rename(source, path))
}

pub(super) fn staging_in(folder: &Path) -> io::Result<TempDir> {
    // The error would name a temporary path that the user has never heard of.
    tempfile::Builder::new()
        .prefix(".staging")
        .tempdir_in(folder)
        .map_err(|error| error.kind().into())
}

/// A full disk may show only when the data is flushed.
pub(super) fn write_and_sync(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::create(path)?;
    file.write_all(bytes)?;
    file.sync_data()
}
