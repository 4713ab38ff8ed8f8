use std::fs::File;
use std::io::{self, Read};
use std::ops::{Deref, DerefMut};

use memmap2::MmapMut;

const HUGE_PAGE: usize = 2 << 20;

/// The bytes of a source.
#[derive(Debug)]
pub(crate) enum Buffer {
    Heap(Vec<u8>),
    /// Anonymous memory in huge pages, and how much of it is used. Faulting in small pages would take
    /// longer than the whole search. Mapping the file itself would crash if it were cut meanwhile.
    Paged(MmapMut, usize),
}

impl Buffer {
    /// Reads to the end, or until there are more than `limit` bytes.
    pub(crate) fn from_reader(reader: impl Read, limit: u64) -> io::Result<Self> {
        let mut bytes = Vec::new();
        reader.take(limit.saturating_add(1)).read_to_end(&mut bytes)?;
        Ok(Self::Heap(bytes))
    }

    /// The same for a file that is expected to hold `size` bytes.
    pub(crate) fn from_file(mut file: File, size: usize, limit: u64) -> io::Result<Self> {
        if size < HUGE_PAGE / 2 {
            return Self::from_reader(file, limit);
        }
        let mut pages = MmapMut::map_anon((size + 1).next_multiple_of(HUGE_PAGE))?;
        // Only a hint: without huge pages, reading is merely slower.
        #[cfg(target_os = "linux")]
        let _ = pages.advise(memmap2::Advice::HugePage);
        let mut filled = 0;
        while filled < pages.len() {
            match file.read(&mut pages[filled..]) {
                Ok(0) => return Ok(Self::Paged(pages, filled)),
                Ok(count) => filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        // The file grew while it was being read.
        Self::from_reader(pages.chain(file), limit)
    }

    pub(crate) fn truncate(&mut self, length: usize) {
        match self {
            Self::Heap(bytes) => {
                bytes.truncate(length);
                bytes.shrink_to_fit();
            }
            Self::Paged(_, used) => *used = length.min(*used),
        }
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Heap(bytes) => bytes,
            Self::Paged(pages, used) => &pages[..*used],
        }
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        match self {
            Self::Heap(bytes) => bytes,
            Self::Paged(pages, used) => &mut pages[..*used],
        }
    }
}
