//! The way from sources to [`Inputs`].

use encoding_rs::Encoding;

use crate::buffer::Buffer;
use crate::codes::{Codes, Numbering};
use crate::decode::Decoding;
use crate::fasta::{self, Fasta};
use crate::inputs::{Content, Input};
use crate::text::{Piece, pieces};
use crate::{Error, Format, Inputs, Options, Problem, Source, Unit};

pub(crate) fn load(sources: &[Source], options: &Options) -> Result<Inputs, Error> {
    let declared = options.encoding.as_ref().map(|label| {
        let encoding = Encoding::for_label_no_replacement(label.as_bytes());
        encoding.ok_or_else(|| Problem::UnknownEncoding.in_file(label))
    });
    let declared = declared.transpose()?;
    let mut names =
        Vec::from_iter(sources.iter().enumerate().map(|(index, source)| source.name(index)));
    // The pattern goes through every stage as one more source, and is taken out at the end.
    let files = sources.len();
    let sources =
        &Vec::from_iter(sources.iter().cloned().chain(options.pattern.clone().map(Source::Text)));
    names.resize(sources.len(), "(the pattern)".to_owned());
    let stored = read_all(sources, &names, options)?;

    let mut notes = Vec::new();
    let decodings = match options.unit {
        Unit::Byte => None,
        Unit::Char => decode_all(&stored, &names, declared, &mut notes)?,
    };
    let (unit, mut contents) = match decodings {
        None => (Unit::Byte, Vec::from_iter(stored.into_iter().map(Content::Raw))),
        Some(decodings) => {
            let files = stored.into_iter().zip(decodings).zip(sources.iter().zip(&names));
            let parsed = files.map(|((stored, decoding), (source, name))| {
                parse(stored, decoding, source, options.format)
                    .map_err(|problem| problem.in_file(name))
            });
            (Unit::Char, parsed.collect::<Result<_, _>>()?)
        }
    };

    let mut inputs = split(&contents[..files], options.whole_files);
    inputs.extend(contents.get(files).map(|pattern| Input::new(files, 0..pattern.bytes().len())));
    if unit == Unit::Char {
        number(&mut contents, &mut inputs);
    }
    let pattern = match inputs.pop_if(|input| input.file == files).map(|input| input.codes) {
        None => Vec::new(),
        Some(Codes::InPlace) => contents[files].bytes().iter().map(|&byte| byte.into()).collect(),
        Some(Codes::Narrow(codes)) => codes.into_iter().map(u32::from).collect(),
        Some(Codes::Wide(codes)) => codes,
    };
    let files = names.into_iter().zip(contents).take(files).collect();
    Ok(Inputs { unit, files, inputs, pattern, notes })
}

fn read_all(sources: &[Source], names: &[String], options: &Options) -> Result<Vec<Buffer>, Error> {
    if sources.iter().filter(|&source| *source == Source::Stdin).count() > 1 {
        return Err(Problem::StdinTwice.in_file("-"));
    }
    let limit = options.max_bytes.unwrap_or(u64::MAX);
    let mut room = limit;
    let read = |(source, name): (&Source, &String)| {
        let bytes =
            source.read(options.unit, room).and_then(|bytes| bytes.ok_or(Problem::TooLarge(limit)));
        bytes.inspect(|bytes| room -= bytes.len() as u64).map_err(|problem| problem.in_file(name))
    };
    sources.iter().zip(names).map(read).collect()
}

/// How each file decodes, or `None` if one is binary.
fn decode_all(
    stored: &[Buffer],
    names: &[String],
    declared: Option<&'static Encoding>,
    notes: &mut Vec<String>,
) -> Result<Option<Vec<Decoding>>, Error> {
    let mut decodings = Vec::new();
    for (bytes, name) in stored.iter().zip(names) {
        let Some(decoding) =
            Decoding::of(bytes, declared).map_err(|problem| problem.in_file(name))?
        else {
            *notes = vec![format!("{name} is binary, so all inputs are compared as bytes")];
            return Ok(None);
        };
        if decoding.is_guess {
            let guess = decoding.encoding.name();
            notes.push(format!(
                "{name} is not UTF-8; reading it as {guess} (--encoding overrides this)"
            ));
        }
        decodings.push(decoding);
    }
    Ok(Some(decodings))
}

fn parse(
    stored: Buffer,
    decoding: Decoding,
    source: &Source,
    format: Option<Format>,
) -> Result<Content, Problem> {
    let extension = match source {
        Source::Text(_) => return Ok(Content::Text(stored, decoding)),
        Source::File(path) => fasta::extension(path),
        Source::Stdin => None,
    };
    let is_recognised = || extension.is_some() || fasta::is_recognised(decoding.utf8(&stored));
    if !format.map_or_else(is_recognised, |format| format == Format::Fasta) {
        return Ok(Content::Text(stored, decoding));
    }
    match decoding.converted {
        Some(text) => Fasta::parse(Buffer::Heap(text.into_bytes()), 0, extension),
        None => Fasta::parse(stored, decoding.mark, extension),
    }
    .map(Content::Fasta)
}

fn split(contents: &[Content], whole_files: bool) -> Vec<Input> {
    match contents {
        [Content::Fasta(alone)] if !whole_files && !alone.records.is_empty() => {
            alone.records.iter().map(|record| Input::new(0, record.residues.clone())).collect()
        }
        _ => contents
            .iter()
            .enumerate()
            .map(|(file, all)| Input::new(file, 0..all.bytes().len()))
            .collect(),
    }
}

/// Gives each input its symbols: bytes if all fit, which is only known after trying.
fn number(contents: &mut [Content], inputs: &mut [Input]) {
    // FASTA ignores case, so text that is compared with it must too.
    let fold_case = contents.iter().any(|content| matches!(content, Content::Fasta(_)));
    let mut numbering = Numbering::new();

    // Gaps and unknown bases match nothing: in each input, they get a symbol that no other has.
    let mut blanks = Vec::new();
    for input in inputs.iter_mut() {
        let content = &contents[input.file];
        let bytes = &content.bytes()[input.part.clone()];
        let mut blank = None;
        match content {
            Content::Fasta(fasta) => {
                let unknown = if fasta.is_nucleotide { b'N' } else { fasta::GAP };
                blank = memchr::memchr2(fasta::GAP, unknown, bytes)
                    .map(|_| (unknown, numbering.fresh()));
            }
            _ if !fold_case && bytes.is_ascii() && memchr::memchr(b'\r', bytes).is_none() => {}
            _ => {
                input.codes =
                    Codes::Narrow(spell(&content.text(), fold_case, &mut numbering, |code| {
                        code as u8
                    }));
            }
        }
        input.blank = blank.map(|(_, code)| code);
        blanks.push(blank);
    }

    let is_narrow = numbering.fits_in_bytes();
    for (input, blank) in inputs.iter_mut().zip(blanks) {
        let code = |byte: u8| match blank {
            Some((unknown, code)) if byte == unknown || byte == fasta::GAP => code,
            _ => byte.into(),
        };
        match &mut contents[input.file] {
            Content::Fasta(fasta) if !is_narrow => {
                input.codes = Codes::Wide(
                    fasta.residues[input.part.clone()].iter().map(|&byte| code(byte)).collect(),
                );
            }
            Content::Fasta(fasta) if blank.is_some() => {
                fasta.residues[input.part.clone()]
                    .iter_mut()
                    .for_each(|byte| *byte = code(*byte) as u8);
            }
            content if !is_narrow => {
                input.codes =
                    Codes::Wide(spell(&content.text(), fold_case, &mut numbering, |code| code));
            }
            _ => {}
        }
    }
}

fn spell<T: From<u8>>(
    text: &str,
    fold_case: bool,
    numbering: &mut Numbering,
    store: fn(u32) -> T,
) -> Vec<T> {
    let mut codes = Vec::with_capacity(text.chars().count());
    for (_, piece) in pieces(text) {
        match piece {
            Piece::Plain(ascii) if !fold_case => codes.extend(ascii.bytes().map(T::from)),
            _ => piece.for_each_char(|character| {
                let character = if fold_case { character.to_ascii_uppercase() } else { character };
                codes.push(store(numbering.of(character)));
            }),
        }
    }
    codes
}
