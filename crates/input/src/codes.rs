//! Numbers for symbols, kept to a byte each where possible.

/// Gives ASCII its own codes, and everything else the next free number. Inputs with at most 128
/// other symbols so stay bytes, and plain ASCII needs no conversion beside them.
pub(crate) struct Numbering {
    /// By scalar value; 0 if not seen yet. Pages that are never touched cost nothing.
    numbers: Vec<u32>,
    next: u32,
}

impl Numbering {
    pub(crate) fn new() -> Self {
        Self { numbers: Vec::new(), next: 128 }
    }

    pub(crate) fn of(&mut self, character: char) -> u32 {
        if character.is_ascii() {
            return character.into();
        }
        if self.numbers.is_empty() {
            self.numbers = vec![0; char::MAX as usize + 1];
        }
        if self.numbers[character as usize] == 0 {
            self.numbers[character as usize] = self.fresh();
        }
        self.numbers[character as usize]
    }

    /// A number that no other symbol has.
    pub(crate) fn fresh(&mut self) -> u32 {
        self.next += 1;
        self.next - 1
    }

    pub(crate) fn fits_in_bytes(&self) -> bool {
        self.next <= 256
    }
}

/// The symbols of one input.
#[derive(Debug)]
pub(crate) enum Codes {
    /// They are the input's own bytes.
    InPlace,
    Narrow(Vec<u8>),
    Wide(Vec<u32>),
}
