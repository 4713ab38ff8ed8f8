//! Files as people save them.

mod compressed;
mod corpora;
mod directories;
mod encodings;
mod fasta;
mod formats;
mod limits;
mod molecules;
mod mutations;
mod properties;
mod units;

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::write::GzEncoder;
use lcsubstr_input::{Error, Format, Inputs, Options, Source, Strand, Symbols, Unit};

fn load_with(files: &[(&str, &[u8])], adjust: impl FnOnce(&mut Options)) -> Result<Inputs, Error> {
    let folder = tempfile::tempdir().unwrap();
    let save = |&(name, content): &(&str, &[u8])| {
        std::fs::write(folder.path().join(name), content).unwrap();
        Source::File(folder.path().join(name))
    };
    let mut options = Options::default();
    adjust(&mut options);
    Inputs::load(&Vec::from_iter(files.iter().map(save)), &options)
}

fn load(files: &[(&str, &[u8])]) -> Inputs {
    load_with(files, |_| {}).unwrap()
}

fn codes(inputs: &Inputs) -> Vec<Vec<u32>> {
    match inputs.symbols() {
        Symbols::Narrow(all) => {
            all.iter().map(|one| one.iter().map(|&code| code.into()).collect()).collect()
        }
        Symbols::Wide(all) => all.iter().map(|one| one.to_vec()).collect(),
    }
}

/// The stored bytes, the line and the column.
fn position(inputs: &Inputs, input: usize, symbols: Range<usize>) -> (Range<usize>, usize, usize) {
    let at = inputs.places(&[(input, symbols)]).remove(0).position.unwrap();
    (at.bytes, at.line, at.column)
}

fn record(inputs: &Inputs, input: usize, symbols: Range<usize>) -> (&str, usize, Strand) {
    let place = inputs.places(&[(input, symbols)]).remove(0);
    (place.record.unwrap(), place.start, place.strand.unwrap())
}

fn excerpt(inputs: &Inputs, input: usize, symbols: Range<usize>) -> String {
    String::from_utf8(inputs.excerpts(vec![(input, symbols)]).next().unwrap().into()).unwrap()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
