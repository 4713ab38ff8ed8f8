//! The way from contents to inputs: number the symbols, cut the files up, and mark what matches
//! nothing.

use std::borrow::Cow;
use std::ops::Range;

use crate::characters::Numbering;
use crate::codes::{Code, Codes};
use crate::decode::as_text;
use crate::equivalence::Equivalence;
use crate::file::{Content, File, Input, View};
use crate::given::Role;
use crate::lexicon::{Encoded, Lexicon};
use crate::load::Loader;
use crate::{Cause, Error, Molecule, Unit, strand};

/// The symbols of each line of a file that is not empty.
type Lines = Vec<Range<usize>>;

/// What becomes an input of its own.
#[derive(Clone, Copy)]
enum Cut {
    Lines,
    /// Each record of a sequence file. Any other file is taken whole.
    Records,
    Whole,
}

impl Loader<'_> {
    /// Gives `files` their symbols, and returns the inputs and the templates in them.
    pub(crate) fn arrange(&mut self, files: &mut [File]) -> Result<Vec<Input>, Error> {
        let (lines, unused) = match self.unit {
            Unit::Word | Unit::Line => (self.number_tokens(files)?, 0),
            _ => self.number_characters(files)?,
        };
        let mut inputs = Vec::new();
        let is_alone = |role| {
            files.iter().filter(|file| file.role == role && !file.is_repeated).nth(1).is_none()
        };
        let [first_side, second_side] = [Role::FirstSide, Role::SecondSide].map(|role| match () {
            () if self.options.per_line => Cut::Lines,
            () if is_alone(role) && !self.options.whole_files => Cut::Records,
            () => Cut::Whole,
        });
        for (index, (file, lines)) in files.iter().zip(lines).enumerate() {
            let cut = match file.role {
                Role::FirstSide => first_side,
                Role::SecondSide => second_side,
                Role::Template => Cut::Whole,
                Role::Pattern => continue,
            };
            self.cut(index, file, lines, cut, &mut inputs)
                .map_err(|cause| cause.in_file(&file.name))?;
        }
        self.allowance.shrink(&mut inputs);

        let reverses_first = self.options.first_has_reverse_strand();
        let first_reversed =
            if self.options.both_strands { usize::from(!reverses_first) } else { inputs.len() };
        if self.options.both_strands && inputs.len() == first_reversed {
            self.notes.push(
                "--both-strands turns only inputs after the first, and there are none; for inverted repeats, \
                 and stretches that are their own reverse complement, use repeat --both-strands --min-length L"
                    .into(),
            );
        }
        let largest = assign_blanks(files, &mut inputs, first_reversed, unused)?;

        if largest > u8::MAX.into() || files.iter().any(|f| matches!(f.codes, Codes::Wide(_))) {
            for File { name, content, codes, .. } in files.iter_mut() {
                codes
                    .widen(content.bytes(), &mut self.allowance)
                    .map_err(|why| why.in_file(name))?;
            }
        }
        inputs.iter().for_each(|input| paint_blanks(&mut files[input.file], input));
        self.add_reverse_strands(files, &mut inputs, first_reversed)?;
        Ok(inputs)
    }

    /// Also returns the first number that no symbol has.
    fn number_characters(&mut self, files: &mut [File]) -> Result<(Vec<Lines>, u32), Error> {
        // Text that is compared with sequences must ignore what they do: case, and U against T.
        let sequences = files.iter().find_map(|file| file.content.sequences());
        let is_dna = sequences.is_some_and(|sequences| sequences.molecule == Some(Molecule::Dna));
        let mut numbering = Numbering::new(
            Equivalence::of(self.options),
            sequences.is_some(),
            is_dna || self.options.both_strands,
        );
        let mut encode = |file: &mut File| {
            file.codes = numbering.encode(&file.content, &mut self.allowance)?;
            let (mut lines, view) = (Vec::new(), file.view());
            let all = if self.options.per_line { 0..view.len() } else { 0..0 };
            for mut line in view.split(all, Some(b'\n'.into())) {
                // Only raw bytes still have the CR of a CRLF.
                if let View::Narrow(bytes) = view {
                    line.end -= usize::from(bytes[line.end - 1..].starts_with(b"\r\n"));
                }
                if !line.is_empty() {
                    self.allowance.push(&mut lines, line)?;
                }
            }
            Ok(lines)
        };
        let lines =
            files.iter_mut().map(|file| encode(file).map_err(|why: Cause| why.in_file(&file.name)));
        Ok((lines.collect::<Result<_, _>>()?, numbering.unused()))
    }

    fn number_tokens(&mut self, files: &mut [File]) -> Result<Vec<Lines>, Error> {
        let texts: Vec<Cow<str>> = files.iter().map(|file| as_text(file.content.bytes())).collect();
        let (mut lexicon, mut encoded_files) = (Lexicon::new(self.options), Vec::new());
        for (text, file) in texts.iter().zip(&*files) {
            let encoded = lexicon.encode(text, &mut self.allowance);
            encoded_files.push(encoded.map_err(|cause| cause.in_file(&file.name))?);
        }
        lexicon.release(&mut self.allowance);
        let keep = |(file, Encoded { codes, lines }): (&mut File, _)| {
            file.codes = codes;
            lines
        };
        Ok(files.iter_mut().zip(encoded_files).map(keep).collect())
    }

    fn cut(
        &mut self,
        index: usize,
        file: &File,
        lines: Lines,
        cut: Cut,
        inputs: &mut Vec<Input>,
    ) -> Result<(), Cause> {
        let line_bytes = lines.capacity() * size_of::<Range<usize>>();
        let mut add = |part| {
            // Whoever compares the inputs needs a slice of each.
            self.allowance.take(size_of::<&[u8]>())?;
            self.allowance.push(inputs, Input::new(index, part))
        };
        match (cut, file.content.sequences()) {
            (Cut::Lines, _) => lines.into_iter().try_for_each(add)?,
            (Cut::Records, Some(sequences)) if !sequences.records.is_empty() => {
                sequences.records.iter().try_for_each(|record| add(record.residues.clone()))?;
            }
            _ => add(0..file.view().len())?,
        }
        self.allowance.give_back(line_bytes);
        Ok(())
    }

    fn add_reverse_strands(
        &mut self,
        files: &mut [File],
        inputs: &mut [Input],
        first_reversed: usize,
    ) -> Result<(), Error> {
        if first_reversed >= inputs.len() {
            return Ok(());
        }
        let any_is_rna = files.iter().find_map(|file| strand::is_rna(&file.content));
        let mut end = 0;
        for of_file in inputs.chunk_by_mut(|a, b| a.file == b.file) {
            let (file, start) = (&mut files[of_file[0].file], end);
            end += of_file.len();
            if end <= first_reversed {
                continue;
            }
            if !strand::is_nucleotide(&file.content) {
                return Err(Cause::NotNucleotide.in_file(&file.name));
            }
            let is_rna = strand::is_rna(&file.content).or(any_is_rna) == Some(true);
            of_file.iter_mut().for_each(|input| input.is_rna = is_rna);
            let is_wanted = |index| start + index >= first_reversed;
            strand::add_reverse(file, of_file, is_wanted, &mut self.allowance)
                .map_err(|cause| cause.in_file(&file.name))?;
        }
        Ok(())
    }
}

/// Gives a number of its own to each input that has unknown residues, several records or a reverse
/// strand. Returns the largest, or 0.
fn assign_blanks(
    files: &[File],
    inputs: &mut [Input],
    first_reversed: usize,
    unused: u32,
) -> Result<u32, Error> {
    let (mut numbers, mut largest) = (unused..=u32::MAX, 0);
    for (index, input) in inputs.iter_mut().enumerate() {
        let file = &files[input.file];
        let has_blanks = file.content.sequences().is_some_and(|sequences| {
            let [a, b, c] = sequences.unknowns();
            memchr::memchr3(a, b, c, &sequences.residues[input.part.clone()]).is_some()
        });
        if has_blanks || index >= first_reversed {
            largest = numbers.next().ok_or_else(|| Cause::TooManySymbols.in_file(&file.name))?;
            input.blank = Some(largest);
        }
    }
    Ok(largest)
}

fn paint_blanks(file: &mut File, input: &Input) {
    fn paint<C: Code>(codes: &mut [C], unknowns: [u8; 3], blank: u32) {
        let ([a, b, c], blank) = (unknowns.map(C::from), C::from_code(blank));
        for code in codes {
            let is_hidden = (*code == a) | (*code == b) | (*code == c);
            *code = if is_hidden { blank } else { *code };
        }
    }
    let (Content::Sequences(sequences), Some(blank)) = (&mut file.content, input.blank) else {
        return;
    };
    let (part, unknowns) = (input.part.clone(), sequences.unknowns());
    match &mut file.codes {
        Codes::Wide(codes) => paint(&mut codes[part], unknowns, blank),
        _ => paint(&mut sequences.residues[part], unknowns, blank),
    }
}
