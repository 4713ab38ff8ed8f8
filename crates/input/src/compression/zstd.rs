//! Zstandard, which calls its members frames.

use std::io::{self, ErrorKind, Read};

use ruzstd::decoding::errors::FrameDecoderError::WindowSizeTooBig;
use ruzstd::decoding::{FrameDecoder, StreamingDecoder};

use super::{Compression, Member};

pub(super) const ZSTD: Compression = Compression {
    name: "zstd",
    extensions: &["zst", "zstd"],
    starts: |bytes| bytes.starts_with(b"\x28\xB5\x2F\xFD") || is_skippable(bytes),
    window,
    window_grows_with_output: false,
    open,
    count: None,
};

/// Such a frame holds no data, only a length and that many bytes for some tool's own use.
fn is_skippable(bytes: &[u8]) -> bool {
    matches!(bytes, [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..])
}

/// What follows the skippable frame that `packed` starts with, unless that is cut short.
fn skip(packed: &[u8]) -> Option<&[u8]> {
    let (length, rest) = packed.get(4..)?.split_first_chunk()?;
    rest.get(u32::from_le_bytes(*length) as usize..)
}

fn window(mut packed: &[u8]) -> usize {
    while is_skippable(packed) {
        packed = skip(packed).unwrap_or_default();
    }
    // A decoder that is allowed no window at all says what the frame declares.
    let declared = match StreamingDecoder::new_with_max_window_size(packed, 0) {
        Err(WindowSizeTooBig { requested, .. }) => usize::try_from(requested).unwrap_or(usize::MAX),
        _ => 0,
    };
    // `zstd --long` declares up to 2 GiB for any stream. The decoder doubles its window only as that fills.
    declared.min(most_output(packed).saturating_mul(2))
}

/// The most that `frame` can unpack to, by the headers of its blocks. See RFC 8878, section 3.1.1.
fn most_output(frame: &[u8]) -> usize {
    const LARGEST_BLOCK: usize = 128 << 10;

    let flags = usize::from(frame.get(4).copied().unwrap_or(0));
    let is_single_segment = flags >> 5 & 1 == 1;
    let size_bytes = [usize::from(is_single_segment), 2, 4, 8][flags >> 6];
    let header = 5 + usize::from(!is_single_segment) + [0, 1, 2, 4][flags & 3] + size_bytes;

    let (mut rest, mut total) = (frame.get(header..).unwrap_or_default(), 0usize);
    while let Some((&[a, b, c], content)) = rest.split_first_chunk() {
        let bits = u32::from_le_bytes([a, b, c, 0]) as usize;
        let (is_last, size) = (bits & 1 == 1, bits >> 3);
        let (stored, unpacked) = match bits >> 1 & 3 {
            0 => (size, size),
            1 => (1, size),
            _ => (size, LARGEST_BLOCK),
        };
        total = total.saturating_add(unpacked);
        rest = content.get(stored..).filter(|_| !is_last).unwrap_or_default();
    }
    total
}

fn open<'a>(packed: &'a [u8], max_window: usize) -> io::Result<Box<dyn Member<'a> + 'a>> {
    if is_skippable(packed) {
        return Ok(Box::new(Skipped(skip(packed).ok_or(ErrorKind::UnexpectedEof)?)));
    }
    if window(packed) > max_window {
        return Err(ErrorKind::OutOfMemory.into());
    }
    let decoder = StreamingDecoder::new_with_max_window_size(packed, u64::MAX);
    Ok(Box::new(Frame(decoder.map_err(io::Error::other)?)))
}

struct Frame<'a>(StreamingDecoder<&'a [u8], FrameDecoder>);

impl Read for Frame<'_> {
    /// The decoder computes the checksum, but leaves the comparing to its caller.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        let stored = self.0.decoder.get_checksum_from_data();
        if count == 0 && stored.is_some() && stored != self.0.decoder.get_calculated_checksum() {
            return Err(io::Error::other("its checksum is wrong"));
        }
        Ok(count)
    }
}

impl<'a> Member<'a> for Frame<'a> {
    fn unread(&self) -> &'a [u8] {
        self.0.get_ref()
    }
}

/// A skippable frame, as the bytes that follow it.
struct Skipped<'a>(&'a [u8]);

impl Read for Skipped<'_> {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Ok(0)
    }
}

impl<'a> Member<'a> for Skipped<'a> {
    fn unread(&self) -> &'a [u8] {
        self.0
    }
}
