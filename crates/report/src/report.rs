use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use lcsubstr_harness::record::{Environment, FormatError, Measurement, Record, Sweep};

use crate::data::Data;
use crate::document::{html, markdown};
use crate::file_names::{CHARTS, ENVIRONMENT, LISTINGS, MEASUREMENTS, PAGE, PEERS, README};
use crate::peers::PeerComparison;
use crate::{Error, sections};

/// A file's contents, with the bytes that they came from. Those are what is written back, so that
/// columns and keys that this release does not know are kept.
#[derive(Clone, Debug)]
pub(crate) struct Stored<T> {
    contents: T,
    bytes: Vec<u8>,
}

impl<T> Stored<T> {
    fn read(path: PathBuf, parse: fn(&[u8]) -> Result<T, FormatError>) -> Result<Self, Error> {
        let bytes = fs::read(&path).map_err(Error::io(&path))?;
        let contents = parse(&bytes).map_err(|damage| Error::Damaged { path, damage })?;
        Ok(Self { contents, bytes })
    }

    fn read_if_present(
        path: PathBuf,
        parse: fn(&[u8]) -> Result<T, FormatError>,
    ) -> Result<Option<Self>, Error> {
        path.exists().then(|| Self::read(path, parse)).transpose()
    }
}

/// Measurements, ready to be drawn.
#[derive(Clone, Debug)]
pub struct Report {
    environment: Stored<Environment>,
    measurements: Stored<Vec<Measurement>>,
    listings: Option<Stored<Vec<Measurement>>>,
    peers: Option<Stored<Vec<PeerComparison>>>,
}

impl Report {
    /// The report of a study.
    pub fn new(Record { environment, measurements, listings, .. }: Record) -> Self {
        let stored = |rows: Vec<_>| Stored { bytes: Measurement::to_csv(&rows), contents: rows };
        Self {
            environment: Stored { bytes: environment.to_json(), contents: environment },
            measurements: stored(measurements),
            listings: (!listings.is_empty()).then(|| stored(listings)),
            peers: None,
        }
    }

    /// The report stored in `directory`.
    pub fn open(directory: &Path) -> Result<Self, Error> {
        let measurements = Stored::read(directory.join(MEASUREMENTS), Measurement::from_csv)?;
        let environment = Stored::read(directory.join(ENVIRONMENT), Environment::from_json)?;
        let listings = Stored::read_if_present(directory.join(LISTINGS), Measurement::from_csv)?;
        Ok(Self { environment, measurements, listings, peers: read_peers(directory)? })
    }

    /// Replaces the table of comparisons with other implementations.
    #[must_use]
    #[doc(hidden)]
    pub fn with_peers(self, peer_comparisons: Vec<PeerComparison>) -> Self {
        let peers = (!peer_comparisons.is_empty()).then(|| Stored {
            bytes: PeerComparison::to_csv(&peer_comparisons),
            contents: peer_comparisons,
        });
        Self { peers, ..self }
    }

    /// Takes over the table of peers that is stored in `directory`, if there is one.
    #[doc(hidden)]
    pub fn with_peers_of(self, directory: &Path) -> Result<Self, Error> {
        Ok(Self { peers: read_peers(directory)?, ..self })
    }

    pub(crate) fn data(&self) -> Data<'_> {
        let peer_comparisons = self.peers.as_ref().map_or(&[][..], |peers| &peers.contents);
        let listings = self.listings.as_ref().map_or(&[][..], |listings| &listings.contents);
        Data::new(
            &self.environment.contents,
            &self.measurements.contents,
            listings,
            peer_comparisons,
        )
    }

    /// Whether `other` set out to measure more: another algorithm or workload, longer inputs, with
    /// more time, with a release build, with listings or with more peers. Points that were skipped count
    /// as well, so the speed of the machine plays no part.
    pub(crate) fn measures_less_than(&self, other: &Self) -> bool {
        let (own, others) = (&self.environment.contents, &other.environment.contents);
        let sizes = self.largest_sizes();
        let peer_rows = |report: &Self| Some(report.peers.as_ref()?.contents.len());
        own.plan.total_ms < others.plan.total_ms
            || peer_rows(self).is_some() && peer_rows(self) < peer_rows(other)
            || self.listings.is_none() && other.listings.is_some()
            || own.machine.debug_build && !others.machine.debug_build
            || other.largest_sizes().iter().any(|(key, size)| sizes.get(key) < Some(size))
    }

    /// The largest size for each algorithm in each sweep and workload.
    fn largest_sizes(&self) -> BTreeMap<(&str, Sweep, &str), u64> {
        let mut sizes = BTreeMap::new();
        for Measurement { algorithm, point, .. } in &self.measurements.contents {
            let size = sizes.entry((&**algorithm, point.sweep, &*point.workload)).or_default();
            *size = point.size.max(*size);
        }
        sizes
    }

    /// The files that the report can be drawn from again, each with its name.
    pub(crate) fn data_files(&self) -> Vec<(String, Vec<u8>)> {
        let mut files = vec![
            (MEASUREMENTS.into(), self.measurements.bytes.clone()),
            (ENVIRONMENT.into(), self.environment.bytes.clone()),
        ];
        files.extend(self.listings.iter().map(|rows| (LISTINGS.into(), rows.bytes.clone())));
        files.extend(self.peers.iter().map(|peers| (PEERS.into(), peers.bytes.clone())));
        files
    }

    /// Every file, each with its path within the report. Paths use `/` on every system.
    pub(crate) fn files(&self) -> Vec<(String, Vec<u8>)> {
        let document = sections::compose(&self.data());
        let mut files = self.data_files();
        files.push((PAGE.into(), html::render(&document).into_bytes()));
        files.push((README.into(), markdown::render(&document).into_bytes()));
        files.extend(document.figures().map(|figure| {
            (format!("{CHARTS}/{}", figure.file), figure.chart.to_file().into_bytes())
        }));
        files
    }
}

pub(crate) fn read_peers(directory: &Path) -> Result<Option<Stored<Vec<PeerComparison>>>, Error> {
    Stored::read_if_present(directory.join(PEERS), PeerComparison::from_csv)
}
