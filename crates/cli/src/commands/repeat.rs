use anyhow::Result;
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Symbol};

use super::Verdict;
use super::ask::{AskArgs, Asker};
use crate::inputs::with_symbols;

pub(super) fn run(args: &AskArgs) -> Result<Verdict> {
    let asker = args.start(QueryKind::Repeat, |options| options.whole_files = true)?;
    Query::Repeat.check(asker.inputs.count())?;
    let found = with_symbols!(asker.inputs, |symbols| longest_repeat(&asker, symbols[0])?);
    asker.answer(&found, "repeat").print(&args.answer)
}

fn longest_repeat<S: Symbol>(asker: &Asker, text: &[S]) -> Result<Vec<Match>> {
    let stretches = asker.inputs.stretches(0);
    if stretches.iter().map(|stretch| stretch.len()).sum::<usize>() == text.len() {
        return asker.ask(&Query::Repeat, &[text]);
    }
    // What lies between the stretches must not match itself either, so each gets a symbol of its own.
    asker.reserve(4 * text.len())?;
    let mut unused = text.iter().map(|symbol| symbol.code()).max().unwrap_or(0)..;
    let mut codes = Vec::with_capacity(text.len());
    for stretch in stretches {
        codes.extend(unused.by_ref().take(stretch.start - codes.len()).map(|code| code + 1));
        codes.extend(text[stretch].iter().map(|symbol| symbol.code()));
    }
    asker.ask(&Query::Repeat, &[&codes])
}
