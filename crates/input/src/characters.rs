//! Numbers for characters, and for bytes whose case is ignored.

use crate::allowance::Allowance;
use crate::codes::Codes;
use crate::decode::as_text;
use crate::equivalence::Equivalence;
use crate::file::Content;
use crate::{Cause, case};

/// Gives ASCII its own codes, and everything else the next free number. Inputs with at most 128
/// other symbols so stay bytes, and plain ASCII needs no conversion beside them.
pub(crate) struct Numbering {
    equivalence: Equivalence,
    reads_u_as_t: bool,
    ignores_case: bool,
    /// By scalar value; 0 if not seen yet.
    numbers: Vec<u32>,
    next: u32,
}

impl Numbering {
    pub(crate) fn new(
        equivalence: Equivalence,
        is_beside_sequences: bool,
        reads_u_as_t: bool,
    ) -> Self {
        let ignores_case = equivalence.ignores_case || is_beside_sequences;
        Self { equivalence, reads_u_as_t, ignores_case, numbers: Vec::new(), next: 128 }
    }

    /// The first number that no character has.
    pub(crate) fn unused(&self) -> u32 {
        self.next
    }

    pub(crate) fn encode(
        &mut self,
        content: &Content,
        allowance: &mut Allowance,
    ) -> Result<Codes, Cause> {
        let bytes = content.bytes();
        let is_plain = || bytes.is_ascii() && memchr::memchr(b'\r', bytes).is_none();
        let are_symbols = match content {
            Content::Sequences(_) => return Ok(Codes::InPlace),
            Content::Raw(_) => true,
            Content::Text(..) => !self.equivalence.is_loose && is_plain(),
        };
        if !are_symbols {
            return self.encode_text(&as_text(bytes), allowance);
        }
        if !self.ignores_case && !self.reads_u_as_t {
            return Ok(Codes::InPlace);
        }
        let mut codes = Codes::empty(bytes.len(), allowance)?;
        self.append_bytes(bytes, &mut codes, allowance).map(|()| codes)
    }

    fn encode_text(&mut self, text: &str, allowance: &mut Allowance) -> Result<Codes, Cause> {
        let mut codes = Codes::empty(text.chars().count(), allowance)?;
        for (_, symbols) in self.equivalence.stretches(text) {
            let normal = symbols.text();
            let mut rest = normal.as_bytes();
            // Most text is ASCII with a character beyond it here and there, or the other way round.
            while !rest.is_empty() {
                let ascii = encoding_rs::Encoding::ascii_valid_up_to(rest);
                self.append_bytes(&rest[..ascii], &mut codes, allowance)?;
                let mut others = normal[normal.len() - rest.len() + ascii..].chars();
                while let Some(character) = others.next() {
                    codes.push(self.of(character), allowance)?;
                    if others.as_str().as_bytes().first_chunk::<8>().is_some_and(|n| n.is_ascii()) {
                        break;
                    }
                }
                rest = others.as_str().as_bytes();
            }
        }
        codes.shrink(allowance);
        Ok(codes)
    }

    fn append_bytes(
        &self,
        bytes: &[u8],
        codes: &mut Codes,
        allowance: &mut Allowance,
    ) -> Result<(), Cause> {
        match self.ignores_case {
            _ if self.reads_u_as_t => {
                codes.extend(bytes.iter().map(|&byte| self.of_ascii(byte)), allowance)
            }
            true => codes.extend(bytes.iter().map(u8::to_ascii_uppercase), allowance),
            false => codes.extend(bytes.iter().copied(), allowance),
        }
    }

    fn of_ascii(&self, byte: u8) -> u8 {
        match if self.ignores_case { byte.to_ascii_uppercase() } else { byte } {
            b'U' if self.reads_u_as_t => b'T',
            b'u' if self.reads_u_as_t => b't',
            other => other,
        }
    }

    #[inline]
    fn of(&mut self, character: char) -> u32 {
        match self.numbers.get(character as usize) {
            Some(&number @ 1..) => number,
            _ => self.first_sight_of(character),
        }
    }

    #[cold]
    fn first_sight_of(&mut self, character: char) -> u32 {
        let folded = if self.ignores_case { case::fold_char(character) } else { character };
        self.numbers.resize(self.numbers.len().max(character.max(folded) as usize + 1), 0);
        if folded.is_ascii() {
            self.numbers[folded as usize] = self.of_ascii(folded as u8).into();
        } else if self.numbers[folded as usize] == 0 {
            self.numbers[folded as usize] = self.next;
            self.next += 1;
        }
        self.numbers[character as usize] = self.numbers[folded as usize];
        self.numbers[character as usize]
    }
}
