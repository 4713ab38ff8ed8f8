use anyhow::Result;
use lcsubstr::query::QueryKind;

use super::query::QueryArgs;
use crate::exit::Exit;

pub(super) fn run(args: &QueryArgs) -> Result<Exit> {
    let loaded = args.load(QueryKind::Palindrome, |_| {})?;
    let found = loaded.ask(|finder| finder.longest_palindrome())?;
    loaded.answer(found.as_slice(), "palindrome").print(&args.answer)
}
