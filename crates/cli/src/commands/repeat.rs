use anyhow::Result;
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Symbol};

use super::Verdict;
use super::ask::{AskArgs, Asker, solve};

pub(super) fn run(args: &AskArgs) -> Result<Verdict> {
    let asker = args.start(QueryKind::Repeat, |options| options.whole_files = true)?;
    Query::Repeat.check(asker.inputs.count())?;
    let found = solve!(asker, |symbols| longest_repeat(&asker, symbols[0]))?;
    asker.answer(&found, "repeat").print(&args.answer)
}

fn longest_repeat<S: Symbol>(asker: &Asker, text: &[S]) -> Result<Vec<Match>> {
    if asker.inputs.stretches(0).next() == Some(0..text.len()) {
        return asker.ask(&Query::Repeat, &[text]);
    }
    // What lies between the stretches must not match itself either, so each gets a symbol of its own.
    let limits = asker.beside_copy(4 * text.len() as u64)?;
    let mut unused = text.iter().map(|symbol| symbol.code()).max().unwrap_or(0)..;
    let mut codes = Vec::with_capacity(text.len());
    for stretch in asker.inputs.stretches(0) {
        codes.extend(unused.by_ref().take(stretch.start - codes.len()).map(|code| code + 1));
        codes.extend(text[stretch].iter().map(|symbol| symbol.code()));
    }
    asker.ask_within(&Query::Repeat, &[&codes], limits)
}
