use std::fs;
use std::path::{Path, PathBuf};

use lcsubstr_harness::record::{Damage, Environment, Measurement, Record};

use crate::data::Data;
use crate::document::{html, markdown, slug};
use crate::{Duel, Error, sections};

pub(crate) const PAGE: &str = "index.html";
pub(crate) const README: &str = "README.md";
pub(crate) const CHARTS: &str = "charts";
pub(crate) const STEPS: &str = "steps";
pub(crate) const MEASUREMENTS: &str = "measurements.csv";
pub(crate) const ENVIRONMENT: &str = "environment.json";
pub(crate) const PEERS: &str = "peers.csv";

/// A file's contents, with the bytes that they came from. Those are what is written back, so that
/// columns and keys that this release does not know are kept.
#[derive(Clone, Debug)]
struct Stored<T> {
    contents: T,
    bytes: Vec<u8>,
}

impl<T> Stored<T> {
    fn read(path: PathBuf, parse: fn(&[u8]) -> Result<T, Damage>) -> Result<Self, Error> {
        let bytes = fs::read(&path).map_err(Error::io(&path))?;
        let contents = parse(&bytes).map_err(|damage| Error::Damaged { path, damage })?;
        Ok(Self { contents, bytes })
    }
}

/// Measurements, ready to be drawn.
#[derive(Clone, Debug)]
pub struct Report {
    environment: Stored<Environment>,
    measurements: Stored<Vec<Measurement>>,
    peers: Option<Stored<Vec<Duel>>>,
    walk_throughs: Vec<(&'static str, String)>,
}

impl Report {
    /// The report of a study.
    pub fn new(Record { environment, measurements, .. }: Record) -> Self {
        Self {
            environment: Stored { bytes: environment.to_json(), contents: environment },
            measurements: Stored {
                bytes: Measurement::to_csv(&measurements),
                contents: measurements,
            },
            peers: None,
            walk_throughs: Vec::new(),
        }
    }

    /// The report stored in `directory`.
    pub fn open(directory: &Path) -> Result<Self, Error> {
        let measurements = Stored::read(directory.join(MEASUREMENTS), Measurement::from_csv)?;
        let environment = Stored::read(directory.join(ENVIRONMENT), Environment::from_json)?;
        Ok(Self {
            environment,
            measurements,
            peers: read_peers(directory)?,
            walk_throughs: Vec::new(),
        })
    }

    /// Replaces the table of comparisons with other implementations.
    #[must_use]
    #[doc(hidden)]
    pub fn with_peers(self, duels: Vec<Duel>) -> Self {
        let peers =
            (!duels.is_empty()).then(|| Stored { bytes: Duel::to_csv(&duels), contents: duels });
        Self { peers, ..self }
    }

    /// Takes over the table of peers that is stored in `directory`, if there is one.
    #[doc(hidden)]
    pub fn with_peers_of(self, directory: &Path) -> Result<Self, Error> {
        Ok(Self { peers: read_peers(directory)?, ..self })
    }

    /// Adds a page that steps through each algorithm: its name, and the HTML.
    #[must_use]
    #[doc(hidden)]
    pub fn with_walk_throughs(
        self,
        pages: impl IntoIterator<Item = (&'static str, String)>,
    ) -> Self {
        Self { walk_throughs: Vec::from_iter(pages), ..self }
    }

    pub(crate) fn data(&self) -> Data<'_> {
        let duels = self.peers.as_ref().map_or(&[][..], |peers| &peers.contents);
        Data::new(&self.environment.contents, &self.measurements.contents, duels)
    }

    /// Every file, by its path within the report.
    pub(crate) fn files(&self) -> Vec<(PathBuf, Vec<u8>)> {
        let link =
            |&(name, _): &(&'static str, String)| (name, format!("{STEPS}/{}.html", slug(name)));
        let links = Vec::from_iter(self.walk_throughs.iter().map(link));
        let document = sections::compose(&self.data(), &links);
        let mut files = vec![
            (MEASUREMENTS.into(), self.measurements.bytes.clone()),
            (ENVIRONMENT.into(), self.environment.bytes.clone()),
            (PAGE.into(), html::render(&document).into_bytes()),
            (README.into(), markdown::render(&document).into_bytes()),
        ];
        files.extend(self.peers.iter().map(|peers| (PEERS.into(), peers.bytes.clone())));
        let pages = links.into_iter().zip(&self.walk_throughs);
        files.extend(pages.map(|((_, path), (_, page))| (path.into(), page.clone().into_bytes())));
        files.extend(document.figures().map(|figure| {
            (Path::new(CHARTS).join(&figure.file), figure.chart.svg.clone().into_bytes())
        }));
        files
    }
}

pub(crate) fn check_peers(directory: &Path) -> Result<(), Error> {
    read_peers(directory).map(drop)
}

fn read_peers(directory: &Path) -> Result<Option<Stored<Vec<Duel>>>, Error> {
    let path = directory.join(PEERS);
    path.exists().then(|| Stored::read(path, Duel::from_csv)).transpose()
}
