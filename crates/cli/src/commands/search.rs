use std::ffi::OsString;

use anyhow::Result;
use lcsubstr::query::{Query, QueryKind};
use lcsubstr::{Match, Occurrence, Symbol};

use super::Verdict;
use super::ask::{AskArgs, Asker, solve};
use crate::answer::check_room;
use crate::resources::Runner;
use crate::terminal;

/// The symbols that are searched at a time. Each may start an occurrence, which takes 16 bytes.
const WINDOW: usize = 1 << 16;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The text to look for; put -- before one that starts with a hyphen
    pattern: OsString,

    /// Print only the number of occurrences
    #[arg(short, long, conflicts_with = "only_text")]
    count: bool,

    #[command(flatten)]
    ask: AskArgs,
}

pub(super) fn run(args: &Args) -> Result<Verdict> {
    let asker = args
        .ask
        .start(QueryKind::Search, |options| options.pattern = Some(args.pattern.clone()))?;
    let is_only_counted = args.count && !args.ask.answer.json;
    let (mut count, mut places) = (0, Vec::new());
    solve!(asker, |symbols| search(&asker, symbols, |place| {
        count += 1;
        if !is_only_counted {
            check_room(count, asker.limits, "--count gives their number")?;
            places.push(place);
        }
        Ok(())
    }))?;
    if is_only_counted {
        terminal::print(|out| writeln!(out, "{count}"))?;
        return Ok(Verdict::from(count > 0));
    }
    let found = (count > 0).then(|| Match::at(asker.inputs.pattern().len(), places));
    let mut answer = asker.answer(found.as_slice(), "occurrence");
    answer.count = Some(count);
    answer.print(&args.ask.answer)
}

/// Gives `take` each occurrence. Searching in windows means that they are never all in memory.
fn search<S: Symbol>(
    asker: &Asker,
    inputs: &[&[S]],
    mut take: impl FnMut(Occurrence) -> Result<()>,
) -> Result<()> {
    let pattern = asker.inputs.pattern();
    let query = Query::search(pattern);
    asker.admit(Runner::Windowed, &query, inputs, asker.limits)?;
    let (step, overlap) = (WINDOW.max(4 * pattern.len()), pattern.len() - 1);
    let mut windows = inputs.iter().enumerate().flat_map(|(input, text)| {
        let window = move |start: usize| &text[start..text.len().min(start + step + overlap)];
        (0..text.len())
            .step_by(step)
            .map(move |start| (Occurrence::new(input, start), window(start)))
    });
    loop {
        let (mut origins, mut batch, mut symbols) = (Vec::new(), Vec::new(), 0);
        while symbols < step
            && let Some((origin, window)) = windows.next()
        {
            origins.push(origin);
            batch.push(window);
            symbols += window.len();
        }
        if batch.is_empty() {
            return Ok(());
        }
        for at in asker.ask(&query, &batch)?.iter().flat_map(Match::occurrences) {
            let origin = origins[at.input()];
            take(Occurrence::new(origin.input(), origin.start() + at.start()))?;
        }
    }
}
