//! Reads ordinary text files a piece at a time, for `search --count`. It is not part of the public API.
//!
//! A count needs no positions, so it needs neither the whole file in memory nor a number for each
//! character: one UTF-8 text holds another exactly where its bytes do. A piece stays in the processor's
//! cache from reading to searching, which makes this several times as fast as [`Inputs`](crate::Inputs).

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::given::Role;
use crate::normal::normalise;
use crate::{Options, Source, Unit, compression, container, given, guess, sequence};

const PIECE: usize = 128 << 10;

/// Adds up what `count` gives for [`Options::pattern`] and each piece of the `sources`, both as normalised
/// UTF-8. It returns `None` on anything that [`Inputs`](crate::Inputs) would treat in another way, or would
/// give a note or an error for. The caller must then read the sources with that.
pub fn count(
    sources: &[Source],
    options: &Options,
    mut count: impl FnMut(&[u8], &[u8]) -> Option<usize>,
) -> Option<usize> {
    let has_no_flags = options.unit == Unit::Char
        && !(options.ignore_case || options.loose || options.per_line || options.both_strands)
        && (options.format, options.molecule, &options.encoding) == (None, None, &None)
        && options.max_bytes.is_none_or(|bytes| bytes >= 32 * PIECE as u64);
    let pattern = options.pattern.as_ref()?.to_str()?;
    // A piece ends at a line break, so only a pattern without one cannot cross into the next.
    let is_simple =
        !pattern.is_empty() && !pattern.contains(['\n', '\r', '\0', '\x1B', '\u{FEFF}']);
    if !has_no_flags || !is_simple || sources.is_empty() {
        return None;
    }

    // A pipe cannot be read a second time.
    let is_stored =
        |source: &Source| source.path().is_some_and(|path| path.is_file() || path.is_dir());
    let mut notes = Vec::new();
    let files =
        sources.iter().all(is_stored).then(|| given::list(sources, options, &mut notes).ok())??;
    if !notes.is_empty() {
        return None;
    }
    let (pattern, mut buffer) = (normalise(pattern), vec![0; PIECE]);
    let mut in_piece = |piece: &[u8]| count(pattern.as_bytes(), piece);
    let files = files.iter().filter(|file| file.role != Role::Pattern);
    files.map(|file| count_in_file(file.source.path()?, &mut buffer, &mut in_piece)).sum()
}

fn count_in_file(
    path: &Path,
    buffer: &mut [u8],
    in_piece: &mut impl FnMut(&[u8]) -> Option<usize>,
) -> Option<usize> {
    let mut file = File::open(path).ok()?;
    let (mut total, mut filled, mut is_first) = (0, 0, true);
    loop {
        let read = file.read(&mut buffer[filled..]).ok()?;
        filled += read;
        let end = match read {
            0 => filled,
            _ if filled < buffer.len() => continue,
            _ => memchr::memrchr(b'\n', buffer)? + 1,
        };
        let piece = &buffer[..end];
        if is_first && !starts_as_text(piece, path) {
            return None;
        }
        // Most pieces need no more than this one look, which runs in vector registers.
        let is_special =
            |byte: u8| !byte.is_ascii() | (byte == 0) | (byte == b'\r') | (byte == 0x1B);
        total += if piece.iter().fold(false, |any, &byte| any | is_special(byte)) {
            let text =
                str::from_utf8(piece).ok().filter(|_| !guess::has_sign_of_other_encoding(piece))?;
            in_piece(normalise(text).as_bytes())?
        } else {
            in_piece(piece)?
        };
        if read == 0 {
            return Some(total);
        }
        buffer.copy_within(end..filled, 0);
        (filled, is_first) = (filled - end, false);
    }
}

fn starts_as_text(start: &[u8], path: &Path) -> bool {
    compression::of(start).is_none()
        && container::recognise(start).is_none()
        && !sequence::may_be(start, path)
}
