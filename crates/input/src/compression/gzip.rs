use flate2::bufread::GzDecoder;

use super::{Compression, Member, gzip_size};

pub(super) const GZIP: Compression = Compression {
    name: "gzip",
    extensions: &["gz", "bgz"],
    starts: |bytes| bytes.starts_with(&[0x1F, 0x8B]),
    // Its 32 KiB are too few to count.
    window: |_| 0,
    open: |packed, _| Ok(Box::new(GzDecoder::new(packed))),
    count: Some(gzip_size::unpacked_size),
};

impl<'a> Member<'a> for GzDecoder<&'a [u8]> {
    fn unread(&self) -> &'a [u8] {
        self.get_ref()
    }
}
