//! The ranked table of `pairs`.

use std::io::{self, Write};

use indicatif::HumanCount;
use lcsubstr_input::{Place, escape_invalid_utf8};
use unicode_width::UnicodeWidthStr;

use super::{Answer, counted, span, unit_noun};
use crate::terminal::{self, escape_line};

/// The columns of a terminal that the start of a passage may take.
const EXCERPT_WIDTH: usize = 36;

impl Answer<'_> {
    pub(super) fn tabulate_pairs(
        &self,
        min_length: usize,
        places: &[(usize, Place)],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let starts =
            self.matches.iter().map(|pair| span(pair, 0..pair.length().min(EXCERPT_WIDTH + 1)));
        let excerpts = self.inputs.excerpts(starts.collect());
        let mut rows = Vec::new();
        for ((pair, both), start) in
            self.matches.iter().zip(places.as_chunks::<2>().0).zip(excerpts)
        {
            let covered = pair.covered().unwrap_or_default();
            let address = |side: usize| escape_line(&self.address(both[side].0, &both[side].1));
            let share = |side: usize| percent(covered[side], self.inputs.length(both[side].0));
            let longest = format!("{:>7}", HumanCount(pair.length() as u64).to_string());
            rows.push([longest, address(0), share(0), address(1), share(1), excerpt(&start)]);
        }
        terminal::table(
            out,
            ["longest", "first input", "shared", "second input", "shared", "passage"],
            &rows,
        )?;

        let noun = unit_noun(self.inputs.unit());
        writeln!(
            out,
            "\nlongest: the {noun}s in the longest passage that the two share; it starts at the places given"
        )?;
        writeln!(
            out,
            "shared:  how much of that input is in passages of {} or more that the other has too",
            counted(min_length, noun)
        )
    }
}

/// It is rounded down, so that 100% means all.
fn percent(part: usize, whole: usize) -> String {
    match part as u64 * 100 / whole.max(1) as u64 {
        0 => format!("{:>6}", "<1%"),
        share => format!("{share:>5}%"),
    }
}

fn excerpt(start: &[u8]) -> String {
    let mut shown = String::new();
    for character in escape_invalid_utf8(start).chars() {
        if shown.width() >= EXCERPT_WIDTH {
            return format!("\"{shown}\"…");
        }
        shown += &escape_line(character.encode_utf8(&mut [0; 4]));
    }
    format!("\"{shown}\"")
}
