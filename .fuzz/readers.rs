//! Reads any bytes as a file, and locates what was read. An error is fine; a panic or a hang is a fault.
//!
//! The first two bytes choose the options, and the rest is the file.

#![no_main]

use lcsubstr_input::{Format, Inputs, Options, Source, Symbols, Unit};

const FORMATS: [Format; 5] = [Format::Text, Format::Fasta, Format::Fastq, Format::Genbank, Format::Embl];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [switches, format, content @ ..] = bytes else { return };
    let mut options = Options::default();
    options.max_bytes = Some(64 << 20);
    options.format = FORMATS.get(usize::from(format % 10)).copied();
    options.unit = [Unit::Char, Unit::Char, Unit::Word, Unit::Line][usize::from(switches % 4)];
    [options.loose, options.ignore_case, options.per_line, options.both_strands] =
        [2, 3, 4, 5].map(|bit| switches >> bit & 1 == 1);
    options.reverses_first = switches >> 6 & 1 == 1;
    options.pattern = (switches >> 7 == 1).then(|| "GANTC".into());

    let file = tempfile::NamedTempFile::new().expect("a temporary file");
    std::fs::write(&file, content).expect("room on the disk");
    let Ok(inputs) = Inputs::load(&[Source::File(file.path().into())], &options) else { return };
    let lengths: Vec<usize> = match inputs.symbols() {
        Symbols::Narrow(all) => all.iter().map(|input| input.len()).collect(),
        Symbols::Wide(all) => all.iter().map(|input| input.len()).collect(),
    };
    let each_symbol = |(input, length)| (0..length).map(move |at| (input, at..at + 1));
    let spans = Vec::from_iter(lengths.into_iter().enumerate().flat_map(each_symbol).take(10_000));
    assert_eq!(inputs.places(&spans).len(), inputs.excerpts(spans).count());
});
