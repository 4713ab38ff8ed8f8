use std::io::{ErrorKind, Read};
use std::iter::successors;

use lzma_rust2::XzReader;

use super::{Compression, Member};

pub(super) const XZ: Compression = Compression {
    name: "xz",
    extensions: &["xz"],
    starts: |bytes| bytes.starts_with(b"\xFD7zXZ"),
    window,
    window_grows_with_output: true,
    open: |packed, max_window| Ok(Box::new(decoder(packed, max_window))),
    count: None,
};

fn decoder(packed: &[u8], max_window: usize) -> XzReader<&[u8]> {
    XzReader::new_mem_limit(packed, false, u32::try_from(max_window / 1024).unwrap_or(u32::MAX))
}

/// The decoder does not tell its need, but refuses at once to start with less. So this tries rising limits.
fn window(packed: &[u8]) -> usize {
    let is_enough = |&limit: &usize| {
        !decoder(packed, limit)
            .read(&mut [0])
            .is_err_and(|error| error.kind() == ErrorKind::OutOfMemory)
    };
    let mut limits = successors(Some(64usize << 10), |limit| limit.checked_add(limit / 8));
    limits.find(is_enough).unwrap_or(usize::MAX)
}

impl<'a> Member<'a> for XzReader<&'a [u8]> {
    fn unread(&self) -> &'a [u8] {
        self.inner()
    }
}
