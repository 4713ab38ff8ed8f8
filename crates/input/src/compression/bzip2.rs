use bzip2::bufread::BzDecoder;

use super::{Compression, Member};

pub(super) const BZIP2: Compression = Compression {
    name: "bzip2",
    extensions: &["bz2"],
    starts,
    // The digit after `BZh` is the size of a block in 100,000 bytes, and the decoder takes four times that.
    window: |packed| usize::from(packed[3] - b'0') * 400_000,
    window_grows_with_output: false,
    open: |packed, _| Ok(Box::new(BzDecoder::new(packed))),
    count: None,
};

/// A text could start with `BZh9` too, so what follows must start a block or end the member.
fn starts(bytes: &[u8]) -> bool {
    let [b'B', b'Z', b'h', b'1'..=b'9', rest @ ..] = bytes else { return false };
    let next = &rest[..rest.len().min(6)];
    b"1AY&SY".starts_with(next) || b"\x17\x72\x45\x38\x50\x90".starts_with(next)
}

impl<'a> Member<'a> for BzDecoder<&'a [u8]> {
    fn unread(&self) -> &'a [u8] {
        self.get_ref()
    }
}
