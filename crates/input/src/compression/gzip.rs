use flate2::bufread::GzDecoder;

use super::{Compression, Member, gzip_size};

pub(super) const GZIP: Compression = Compression {
    name: "gzip",
    extensions: &["gz", "bgz"],
    starts: |bytes| bytes.starts_with(&[0x1F, 0x8B]),
    // Its 32 KiB are too few to count.
    window: |_| 0,
    window_grows_with_output: false,
    open: |packed, _| Ok(Box::new(GzDecoder::new(packed))),
    count: Some(gzip_size::unpacked_size),
};

/// Whether `packed` is from bgzip, and lacks the empty member with which that ends every file. A file that was cut
/// between two members is valid gzip otherwise.
pub(crate) fn is_cut_bgzip(packed: &[u8]) -> bool {
    /// The end of that member, without the zeros that follow. It starts with the field that marks bgzip.
    const END: &[u8] = b"BC\x02\0\x1B\0\x03";

    let is_bgzip = packed.starts_with(b"\x1F\x8B\x08\x04") && packed.get(12..16) == Some(&END[..4]);
    let zeros = packed.iter().rev().take_while(|&&byte| byte == 0).count();
    is_bgzip && !packed[..packed.len() - zeros].ends_with(END)
}

impl<'a> Member<'a> for GzDecoder<&'a [u8]> {
    fn unread(&self) -> &'a [u8] {
        self.get_ref()
    }
}
