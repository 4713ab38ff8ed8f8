//! The way from sources to their contents: read, unzip, decode and parse.

use crate::allowance::Allowance;
use crate::buffer::Buffer;
use crate::codes::Codes;
use crate::decode::Decoding;
use crate::fasta::{self, Fasta};
use crate::file::{Content, File};
use crate::{Cause, Error, Format, Options, Source, Unit, guess};

pub(crate) struct Loader<'a> {
    pub(crate) options: &'a Options,
    pub(crate) allowance: Allowance,
    /// The unit that was asked for, until a file turns out to be binary.
    pub(crate) unit: Unit,
    pub(crate) notes: Vec<String>,
}

struct Stored<'a> {
    source: &'a Source,
    name: String,
    bytes: Buffer,
}

impl<'a> Loader<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        let allowance = Allowance::new(options.max_bytes);
        Self { options, allowance, unit: options.unit, notes: Vec::new() }
    }

    /// A file for each source, and then one for the pattern, if there is one.
    pub(crate) fn load(&mut self, sources: &[Source]) -> Result<Vec<File>, Error> {
        self.options.check()?;
        self.options.declared_encoding()?;
        if sources.iter().filter(|&source| *source == Source::Stdin).count() > 1 {
            return Err(Cause::StdinTwice.in_file("-"));
        }
        let pattern = self.options.pattern.clone().map(Source::Text);
        let named = sources.iter().enumerate().map(|(index, source)| (source, source.name(index)));
        let mut stored = Vec::new();
        for (source, name) in named.chain(pattern.iter().map(|one| (one, "(the pattern)".into()))) {
            let bytes = source.read(self.unit, &mut self.allowance);
            stored.push(Stored { source, bytes: bytes.map_err(|why| why.in_file(&name))?, name });
        }

        let mut decodings = self.decode_all(&stored)?.into_iter();
        let to_file = |Stored { source, name, bytes }| {
            let content = match decodings.next() {
                Some(decoding) => self.parse(source, &name, bytes, decoding),
                None => Ok(Content::Raw(bytes)),
            };
            let content = content.map_err(|cause| cause.in_file(&name))?;
            Ok(File { name, content, codes: Codes::InPlace })
        };
        stored.into_iter().map(to_file).collect()
    }

    /// How each file decodes, or nothing if all are to be bytes.
    fn decode_all(&mut self, stored: &[Stored]) -> Result<Vec<Decoding>, Error> {
        let (declared, mut decodings) = (self.options.declared_encoding()?, Vec::new());
        for Stored { name, bytes, .. } in stored.iter().filter(|_| self.options.unit != Unit::Byte)
        {
            let decoding = Decoding::of(bytes, declared, &mut self.allowance);
            let Some(decoding) = decoding.map_err(|cause| cause.in_file(name))? else {
                if self.options.both_strands {
                    return Err(Cause::NotNucleotide.in_file(name));
                }
                let kind = guess::kind_of_binary(bytes);
                self.notes = vec![format!("{name} is {kind}, so all inputs are compared as bytes")];
                self.unit = Unit::Byte;
                decodings.drain(..).for_each(|one: Decoding| one.release(&mut self.allowance));
                break;
            };
            if decoding.is_guess {
                let guess = decoding.encoding.name();
                self.notes.push(format!(
                    "{name} is not UTF-8; reading it as {guess} (--encoding overrides this)"
                ));
            }
            decodings.push(decoding);
        }
        Ok(decodings)
    }

    fn parse(
        &mut self,
        source: &Source,
        name: &str,
        stored: Buffer,
        decoding: Decoding,
    ) -> Result<Content, Cause> {
        let extension = match source {
            Source::Text(_) => return Ok(Content::Text(stored, decoding)),
            Source::File(path) => fasta::extension(path),
            Source::Stdin => None,
        };
        let is_recognised = || extension.is_some() || fasta::is_recognised(decoding.utf8(&stored));
        if !self.options.format.map_or_else(is_recognised, |format| format == Format::Fasta) {
            return Ok(Content::Text(stored, decoding));
        }
        if let Some(rival) = self.options.rival_of_fasta() {
            self.notes.push(format!("{name} is FASTA, but {rival} reads it as text, headers too"));
            return Ok(Content::Text(stored, decoding));
        }
        let (text, start) = match decoding.converted {
            Some(text) => {
                stored.release(&mut self.allowance);
                (text, 0)
            }
            None => (stored, decoding.mark),
        };
        Fasta::parse(text, start, extension, &mut self.allowance).map(Content::Fasta)
    }
}
