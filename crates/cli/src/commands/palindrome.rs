use anyhow::Result;
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Symbol};

use super::Verdict;
use super::ask::{AskArgs, Asker, solve};

pub(super) fn run(args: &AskArgs) -> Result<Verdict> {
    let asker = args.start(QueryKind::Palindrome, |options| options.whole_files = true)?;
    Query::Palindrome.check(asker.inputs.count())?;
    let found = solve!(asker, |symbols| longest_palindrome(&asker, symbols[0]))?;
    asker.answer(found.as_slice(), "palindrome").print(&args.answer)
}

/// A stretch at a time, since even the centre must not be an unknown base or the end of a record.
fn longest_palindrome<S: Symbol>(asker: &Asker, text: &[S]) -> Result<Option<Match>> {
    let mut best: Option<Match> = None;
    for stretch in asker.inputs.stretches(0) {
        let longest = best.as_ref().map_or(0, Match::length);
        if stretch.len() > longest
            && let Some(found) = asker.ask(&Query::Palindrome, &[&text[stretch.clone()]])?.pop()
            && found.length() > longest
        {
            best =
                Some(Match::new(found.length(), [stretch.start + found.occurrences()[0].start()]));
        }
    }
    Ok(best)
}
