use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::path::PathBuf;

use flate2::bufread::MultiGzDecoder;

use crate::buffer::Buffer;
use crate::{Problem, Unit};

/// Where an input comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// A file.
    File(PathBuf),
    /// Standard input.
    Stdin,
    /// Text given directly. It is never taken for gzip or FASTA.
    Text(OsString),
}

impl Source {
    /// What to call source number `index`.
    pub(crate) fn name(&self, index: usize) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Stdin => "(standard input)".to_owned(),
            Self::Text(_) => format!("(string {index})"),
        }
    }

    /// The bytes, unzipped unless `unit` asks for raw ones; `None` if there are more than `limit`.
    pub(crate) fn read(&self, unit: Unit, limit: u64) -> Result<Option<Buffer>, Problem> {
        let fitting = |bytes: Buffer| (bytes.len() as u64 <= limit).then_some(bytes);
        let stored = match self {
            Self::Text(text) => return Ok(fitting(Buffer::Heap(text.as_encoded_bytes().to_vec()))),
            Self::Stdin => Buffer::from_reader(io::stdin().lock(), limit)?,
            Self::File(path) => {
                let file = File::open(path)?;
                match file.metadata()?.len() {
                    size if size > limit => return Ok(None),
                    size => Buffer::from_file(file, size as usize, limit)?,
                }
            }
        };
        match fitting(stored) {
            Some(zipped) if unit != Unit::Byte && zipped.starts_with(&[0x1F, 0x8B]) => {
                match Buffer::from_reader(MultiGzDecoder::new(&zipped[..]), limit) {
                    Ok(bytes) => Ok(fitting(bytes)),
                    Err(error) if error.kind() == io::ErrorKind::OutOfMemory => Ok(None),
                    Err(error) => Err(Problem::Gzip(error)),
                }
            }
            other => Ok(other),
        }
    }
}
