//! Counts the bytes that a gzip file unpacks to, without unpacking it.
//!
//! gzip states its size only modulo 4 GiB, and a decoder needs many seconds to write out as much data
//! as fills a machine's memory. But DEFLATE (RFC 1951) is a list of single bytes and of copies, and
//! adding up their lengths takes time only for the *compressed* size. The decoding crates have no such
//! mode. Nothing but a refusal depends on this file: the data itself always comes from `flate2`.

use flate2::bufread::GzDecoder;

/// The size of all members of `zipped`. Counting stops at damage, or soon after it passes `enough`.
pub(super) fn unpacked_size(mut zipped: &[u8], enough: usize) -> usize {
    /// A checksum and the size modulo 4 GiB end each member.
    const TRAILER: usize = 8;

    let mut size = 0;
    loop {
        let after_header = GzDecoder::new(zipped);
        if after_header.header().is_none() {
            return size;
        }
        let mut bits = Bits { bytes: after_header.into_inner(), position: 0 };
        let rest = count_member(&mut bits, &mut size, enough)
            .and_then(|()| bits.bytes.get(bits.position.div_ceil(8) + TRAILER..));
        let Some(rest) = rest else { return size };
        zipped = super::without_padding(rest);
    }
}

/// Adds the blocks of one member to `size`. Here and below, `None` means that counting stops.
fn count_member(bits: &mut Bits, size: &mut usize, enough: usize) -> Option<()> {
    loop {
        let (is_last, kind) = (bits.take(1)? == 1, bits.take(2)?);
        let block = match kind {
            0 => skip_stored_block(bits)?,
            1 => count_block(bits, &fixed_codes())?,
            2 => read_codes(bits).and_then(|codes| count_block(bits, &codes))?,
            _ => return None,
        };
        *size = size.saturating_add(block);
        if *size > enough {
            return None;
        }
        if is_last {
            return Some(());
        }
    }
}

/// A block that is not compressed holds its length, the complement of that, and then its bytes.
fn skip_stored_block(bits: &mut Bits) -> Option<usize> {
    bits.position = bits.position.next_multiple_of(8);
    let (length, complement) = (bits.take(16)?, bits.take(16)?);
    bits.skip(8 * length)?;
    (length ^ complement == 0xFFFF).then_some(length)
}

/// The ranges of symbols, and their extra bits, are those of section 3.2.5 of the RFC.
fn count_block(bits: &mut Bits, [lengths, distances]: &[HuffmanCode; 2]) -> Option<usize> {
    let mut size = 0usize;
    loop {
        let copied = match lengths.read(bits)? {
            0..=255 => {
                size = size.saturating_add(1);
                continue;
            }
            256 => return Some(size),
            symbol @ 257..=264 => symbol - 254,
            symbol @ 265..=284 => {
                let (extra_bits, offset) = ((symbol - 261) / 4, (symbol - 261) % 4);
                3 + ((4 + offset) << extra_bits) + bits.take(extra_bits)?
            }
            285 => 258,
            _ => return None,
        };
        size = size.saturating_add(copied);
        // How far back the copy starts makes no difference to the size.
        let distance = distances.read(bits)?;
        bits.skip((distance / 2).saturating_sub(1))?;
    }
}

/// The codes of section 3.2.6, for lengths and for distances.
fn fixed_codes() -> [HuffmanCode; 2] {
    let lengths = [&[8; 144][..], &[9; 112], &[7; 24], &[8; 8]].concat();
    [HuffmanCode::new(&lengths), HuffmanCode::new(&[5; 32])]
}

/// The codes that a block brings with it (section 3.2.7). Their widths are Huffman-coded in turn.
fn read_codes(bits: &mut Bits) -> Option<[HuffmanCode; 2]> {
    const ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    let (lengths, distances, listed) = (257 + bits.take(5)?, 1 + bits.take(5)?, 4 + bits.take(4)?);
    let mut widths_of_widths = [0; ORDER.len()];
    for &symbol in &ORDER[..listed] {
        widths_of_widths[symbol] = bits.take(3)?;
    }
    let code = HuffmanCode::new(&widths_of_widths);
    let mut widths = Vec::new();
    while widths.len() < lengths + distances {
        let (width, times) = match code.read(bits)? {
            16 => (*widths.last()?, 3 + bits.take(2)?),
            17 => (0, 3 + bits.take(3)?),
            18 => (0, 11 + bits.take(7)?),
            width => (width, 1),
        };
        widths.resize(widths.len() + times, width);
    }
    Some([&widths[..lengths], &widths[lengths..][..distances]].map(HuffmanCode::new))
}

/// For each value of the next few bits, the symbol that they start with and its width in bits.
struct HuffmanCode(Vec<(u16, u8)>);

impl HuffmanCode {
    /// The code in which each symbol takes `widths[symbol]` bits, or none if it is unused. Code words
    /// are handed out in order, from the shortest (section 3.2.2).
    fn new(widths: &[usize]) -> Self {
        let widest = widths.iter().copied().max().unwrap_or(0);
        let (mut table, mut word) = (vec![(0, 0); 1 << widest], 0usize);
        for width in 1..=widest {
            for symbol in (0..widths.len()).filter(|&symbol| widths[symbol] == width) {
                // A code word is stored with its highest bit first, unlike every other number.
                let reversed = word.reverse_bits() >> (usize::BITS as usize - width);
                for entry in table[reversed..].iter_mut().step_by(1 << width) {
                    *entry = (symbol as u16, width as u8);
                }
                word += 1;
            }
            word <<= 1;
        }
        Self(table)
    }

    #[inline]
    fn read(&self, bits: &mut Bits) -> Option<usize> {
        let (symbol, width) = self.0[bits.peek() & (self.0.len() - 1)];
        bits.skip(width.into())?;
        (width > 0).then_some(symbol.into())
    }
}

/// Reads bits, from the lowest of each byte to the highest.
struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl Bits<'_> {
    /// At least the next 16 bits. A whole member ends in a trailer, so four bytes are always left.
    #[inline]
    fn peek(&self) -> usize {
        let next = self.bytes[self.position / 8..].first_chunk().copied().unwrap_or_default();
        (u32::from_le_bytes(next) >> (self.position % 8)) as usize
    }

    #[inline]
    fn skip(&mut self, count: usize) -> Option<()> {
        self.position = self.position.checked_add(count)?;
        (self.position / 8 + 4 <= self.bytes.len()).then_some(())
    }

    #[inline]
    fn take(&mut self, count: usize) -> Option<usize> {
        let value = self.peek() & ((1 << count) - 1);
        self.skip(count).map(|()| value)
    }
}
