//! Unpacks compressed files, within the memory allowed.
//!
//! Each format has a file that fills in a [`Compression`], and a place in [`ALL`]. A file may hold several
//! *members*: whole compressed files that were joined, as `cat` and `bgzip` do. A format only has to
//! unpack one of them.

mod bzip2;
mod gzip;
mod gzip_size;
mod xz;
mod zstd;

use std::io::{self, Read};

pub(crate) use self::gzip::is_cut_bgzip;
use crate::Cause;
use crate::allowance::Allowance;
use crate::buffer::{Buffer, append};

const ALL: [&Compression; 4] = [&gzip::GZIP, &xz::XZ, &zstd::ZSTD, &bzip2::BZIP2];

/// After each part of this many bytes, its rate of compression forecasts the size of the rest. It is
/// longer than the runs of `N` in a genome, which would make the forecast far too high.
const PART: usize = 64 << 20;

pub(crate) struct Compression {
    name: &'static str,
    extensions: &'static [&'static str],
    /// Whether these bytes start as a member does.
    starts: fn(&[u8]) -> bool,
    /// The memory that the decoder of the first member takes for its window of recent output.
    window: fn(&[u8]) -> usize,
    /// Whether the window takes at most twice what has been read from the decoder, however large it may become.
    window_grows_with_output: bool,
    /// Starts to unpack the first member. Its window may take at most the given number of bytes.
    open: for<'a> fn(&'a [u8], usize) -> Opened<'a>,
    /// A way to count the unpacked bytes that is quicker than unpacking them, if there is one. It may
    /// stop once the count passes the given number.
    count: Option<fn(&[u8], usize) -> usize>,
}

type Opened<'a> = io::Result<Box<dyn Member<'a> + 'a>>;

/// The unpacked bytes of one member.
trait Member<'a>: Read {
    /// The packed bytes that have not been used yet.
    fn unread(&self) -> &'a [u8];
}

/// The format that `bytes` are packed in, if any.
pub(crate) fn of(bytes: &[u8]) -> Option<&'static Compression> {
    ALL.into_iter().find(|compression| (compression.starts)(bytes))
}

/// Whether a file's name may end in `extension` because the file is compressed.
pub(crate) fn is_extension(extension: &str) -> bool {
    ALL.iter().any(|compression| compression.extensions.contains(&extension))
}

impl Compression {
    /// All members of `packed`, one after the other.
    pub(crate) fn unpack(&self, packed: &[u8], allowance: &mut Allowance) -> Result<Buffer, Cause> {
        // A small file may declare a huge window. If the window takes at most twice the output, then two
        // thirds of the memory are enough for it, because the output is refused once it fills the other third.
        let (declared, two_thirds) = ((self.window)(packed), allowance.left() / 3 * 2);
        let window =
            if self.window_grows_with_output { declared.min(two_thirds) } else { declared };
        allowance.take(window)?;
        let unpacked = self.unpack_in_parts(packed, PART, allowance);
        allowance.give_back(window);
        unpacked.map_err(|cause| match cause {
            Cause::Io(error) if error.kind() == io::ErrorKind::OutOfMemory => allowance.exceeded(),
            Cause::Io(error) if self.name == gzip::GZIP.name => Cause::Gzip(error),
            Cause::Io(error) => Cause::Compressed(self.name, error),
            other => other,
        })
    }

    /// A forecast that the file will not fit refuses nothing by itself. It only makes us count the true
    /// size, so that a file that is too large is refused before it has filled the memory.
    fn unpack_in_parts(
        &self,
        packed: &[u8],
        part: usize,
        allowance: &mut Allowance,
    ) -> Result<Buffer, Cause> {
        let room = allowance.left();
        let max_window = room.saturating_add((self.window)(packed));
        let (mut members, mut bytes) = (self.members(packed, max_window)?, Vec::new());
        loop {
            let (unpacked_before, unread_before) = (bytes.len(), members.current.unread().len());
            append(members.by_ref().take(part as u64), &mut bytes, allowance)?;
            if bytes.len() - unpacked_before < part {
                break;
            }
            let unread = members.current.unread().len();
            let ratio = part as f64 / (unread_before - unread).max(1) as f64;
            if bytes.len() as f64 + ratio * unread as f64 > room as f64 {
                let size = match self.count {
                    Some(count) => count(packed, room),
                    None => {
                        let mut again = self.members(packed, max_window)?.take(room as u64 + 1);
                        io::copy(&mut again, &mut io::sink())? as usize
                    }
                };
                let more = size.saturating_sub(bytes.len());
                allowance.reserve(&mut bytes, more)?;
                append(members, &mut bytes, allowance)?;
                break;
            }
        }
        allowance.shrink(&mut bytes);
        Ok(Buffer::Heap(bytes))
    }

    fn members<'a>(&'a self, packed: &'a [u8], max_window: usize) -> io::Result<Members<'a>> {
        let current = (self.open)(packed, max_window)?;
        Ok(Members { compression: self, current, max_window, has_ended: false })
    }
}

/// The unpacked bytes of all members of a file.
struct Members<'a> {
    compression: &'a Compression,
    current: Box<dyn Member<'a> + 'a>,
    max_window: usize,
    has_ended: bool,
}

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !self.has_ended && !buffer.is_empty() {
            if let count @ 1.. = self.current.read(buffer)? {
                return Ok(count);
            }
            match without_padding(self.current.unread()) {
                [] => self.has_ended = true,
                next if (self.compression.starts)(next) => {
                    self.current = (self.compression.open)(next, self.max_window)?;
                }
                _ => return Err(io::Error::other("something else follows its end")),
            }
        }
        Ok(0)
    }
}

/// Tapes and some archivers fill a file up to a whole block with zeros.
fn without_padding(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|&&byte| byte == 0).count()..]
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use flate2::GzBuilder;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::gzip_size::unpacked_size;
    use super::*;

    fn gzip(bytes: &[u8], level: u32) -> Vec<u8> {
        let mut encoder =
            GzBuilder::new().filename("a").write(Vec::new(), flate2::Compression::new(level));
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    }

    fn incompressible(length: usize) -> Vec<u8> {
        let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005) | 1);
        std::iter::successors(Some(1), next).map(|state| (state >> 56) as u8).take(length).collect()
    }

    #[test]
    fn a_file_that_is_too_large_is_refused_before_it_fills_the_memory() {
        let bomb = gzip(&[b'a'; 100_000], 9).repeat(1000);
        for head in [0, 200_000] {
            let zipped = [gzip(&incompressible(head), 6), bomb.clone()].concat();
            let mut allowance = Allowance::new(Some(50_000_000));
            assert!(matches!(
                gzip::GZIP.unpack_in_parts(&zipped, 50_000, &mut allowance),
                Err(Cause::TooLarge(_))
            ));
            assert!(allowance.used() < 1_000_000, "{} bytes were taken", allowance.used());
        }
    }

    #[test]
    fn a_file_that_only_starts_like_a_huge_one_is_read_whole() {
        let content = [vec![b'a'; 200_000], incompressible(200_000)].concat();
        let unpacked = gzip::GZIP.unpack_in_parts(
            &gzip(&content, 6),
            50_000,
            &mut Allowance::new(Some(410_000)),
        );
        assert!(*unpacked.unwrap() == content);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_counted_size_is_exact_and_damage_never_panics(
            members in prop::collection::vec((0..3000usize, 1..60usize, 1..=255u8, 0..=9u32), 1..4),
            damage: (prop::sample::Index, u8),
        ) {
            let (mut zipped, mut size) = (Vec::new(), 0);
            for (length, copies, alphabet, level) in members {
                let text = Vec::from_iter(incompressible(length).iter().map(|byte| byte % alphabet));
                zipped.extend(gzip(&text.repeat(copies), level));
                size += length * copies;
            }
            prop_assert_eq!(unpacked_size(&zipped, usize::MAX), size);

            let place = damage.0.index(zipped.len());
            prop_assert!(unpacked_size(&zipped[..place], usize::MAX) <= size);
            zipped[place] = damage.1;
            prop_assert!(unpacked_size(&zipped, usize::MAX) <= 1032 * zipped.len());
        }
    }
}
