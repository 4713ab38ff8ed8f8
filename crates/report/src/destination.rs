use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::report::{CHARTS, ENVIRONMENT, MEASUREMENTS, PAGE, README, STEPS, check_peers};
use crate::{Error, Report, SIGNATURE, headline};

/// A directory that a report can be written to.
#[derive(Clone, Debug)]
pub struct Destination {
    directory: PathBuf,
}

impl Destination {
    /// Finds what would stop a report from being written to `directory`, before minutes are spent on
    /// measuring. It leaves no trace.
    pub fn check(directory: &Path) -> Result<Self, Error> {
        let nearest = directory.ancestors().find(|ancestor| ancestor.exists());
        staging_in(nearest.unwrap_or(".".as_ref())).map_err(Error::io(directory))?;
        check_peers(directory)?;

        let at = |name| directory.join(name);
        let files = [PAGE, README, MEASUREMENTS, ENVIRONMENT].map(at);
        let is_report = files[..2].iter().any(|page| is_ours(page))
            || files[2..].iter().all(|file| file.is_file());
        let in_the_way =
            files.into_iter().find(|file| file.is_dir() || file.exists() && !is_report);
        match in_the_way.or([CHARTS, STEPS].map(at).into_iter().find(|folder| folder.is_file())) {
            Some(path) => Err(Error::WouldReplace(path)),
            None => Ok(Self { directory: directory.to_owned() }),
        }
    }

    /// Writes `report`, and returns the path of its page.
    ///
    /// All files are written aside and then moved into place, so a failure leaves the previous report
    /// whole. Charts of that report that this one lacks are removed; other files stay. If the
    /// `README.md` above the directory has markers for it, the headline figures go between them.
    pub fn publish(&self, report: &Report) -> Result<PathBuf, Error> {
        let charts = self.directory.join(CHARTS);
        let mut files = report.files();
        files.iter_mut().for_each(|(path, _)| *path = self.directory.join(&*path));
        files.extend(headline::spliced_readme(&self.directory, &report.data()));

        for folder in
            [&*charts].into_iter().chain(files.iter().filter_map(|(path, _)| path.parent()))
        {
            fs::create_dir_all(folder).map_err(Error::io(folder))?;
        }
        let staging = staging_in(&self.directory).map_err(Error::io(&self.directory))?;
        let aside = |kind: &str, index: usize| staging.path().join(format!("{kind}-{index}"));
        for (index, (path, bytes)) in files.iter().enumerate() {
            write_through(&aside("new", index), bytes).map_err(Error::io(path))?;
        }

        let old_charts = fs::read_dir(&charts).map_err(Error::io(&charts))?.flatten();
        let mut replaced =
            Vec::from_iter(old_charts.map(|entry| entry.path()).filter(|path| is_ours(path)));
        replaced.extend(files.iter().map(|(path, _)| path.clone()).filter(|path| path.is_file()));
        replaced.sort();
        replaced.dedup();

        let out = replaced.into_iter().enumerate().map(|(index, path)| (path, aside("old", index)));
        let into =
            files.into_iter().enumerate().map(|(index, (path, _))| (aside("new", index), path));
        rename_all(&Vec::from_iter(out.chain(into))).map_err(Error::io(&self.directory))?;
        Ok(self.directory.join(PAGE))
    }
}

fn staging_in(directory: &Path) -> io::Result<TempDir> {
    // The error would name a temporary path that the user has never heard of.
    tempfile::Builder::new()
        .prefix(".staging")
        .tempdir_in(directory)
        .map_err(|error| error.kind().into())
}

/// A full disk may show only when the data is flushed.
fn write_through(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::create(path)?;
    file.write_all(bytes)?;
    file.sync_data()
}

fn is_ours(path: &Path) -> bool {
    path.is_file() && fs::read_to_string(path).is_ok_and(|text| text.contains(SIGNATURE))
}

/// Makes all of the moves, or none.
fn rename_all(moves: &[(PathBuf, PathBuf)]) -> io::Result<()> {
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(error) = fs::rename(from, to) {
            moves[..done].iter().rev().try_for_each(|(from, to)| fs::rename(to, from))?;
            return Err(error);
        }
    }
    Ok(())
}
