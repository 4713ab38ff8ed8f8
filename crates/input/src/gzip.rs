use std::io::{self, BufReader, Read};

use flate2::bufread::MultiGzDecoder;

use crate::Cause;
use crate::allowance::Allowance;
use crate::buffer::{Buffer, append};

/// Text and genomes shrink by less than this. What inflates further is measured before it is kept,
/// so that a bomb is refused without first filling the machine's memory.
const PLAUSIBLE_RATIO: u64 = 32;

pub(crate) fn is_zipped(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1F, 0x8B])
}

/// All members of `zipped`, one after the other.
pub(crate) fn unzip(zipped: &[u8], allowance: &mut Allowance) -> Result<Buffer, Cause> {
    inflate(zipped, allowance).map_err(|cause| match cause {
        Cause::Io(error) if error.kind() != io::ErrorKind::OutOfMemory => Cause::Gzip(error),
        other => other,
    })
}

fn inflate(zipped: &[u8], allowance: &mut Allowance) -> Result<Buffer, Cause> {
    let (mut decoder, mut bytes) = (MultiGzDecoder::new(zipped), Vec::new());
    let plausible = PLAUSIBLE_RATIO * zipped.len() as u64;
    append(decoder.by_ref().take(plausible), &mut bytes, allowance)?;
    allowance.shrink(&mut bytes);
    let kept = Buffer::Heap(bytes);
    if (kept.len() as u64) < plausible {
        return Ok(kept);
    }
    kept.release(allowance);
    let mut rest = BufReader::with_capacity(256 << 10, decoder.take(allowance.left() as u64));
    let size = plausible + io::copy(&mut rest, &mut io::sink())?;
    let size = usize::try_from(size).unwrap_or(usize::MAX);
    Buffer::from_reader(MultiGzDecoder::new(zipped), size, allowance)
}
