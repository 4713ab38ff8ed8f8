use std::ffi::OsString;

use anyhow::{Result, ensure};
use lcsubstr::query::{self, Query, QueryKind};
use lcsubstr::{Match, Occurrence, Symbol};
use lcsubstr_input::plain_text;

use super::query::{QueryArgs, QueryRunner, solve};
use crate::answer::{Layout, check_memory_for, unit_noun};
use crate::exit::Exit;
use crate::resources::Job;
use crate::terminal;

/// The symbols that are searched at a time. Each may start an occurrence, which takes 16 bytes.
const WINDOW: usize = 1 << 16;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The text to look for; put -- before one that starts with a hyphen
    pattern: OsString,

    /// Print only the number of occurrences, in all inputs together; JSON always has it
    #[arg(short, long, conflicts_with = "only_text")]
    count: bool,

    #[command(flatten)]
    common: QueryArgs,
}

pub(super) fn run(args: &Args) -> Result<Exit> {
    let is_only_counted = args.count && !args.common.answer.json;
    if is_only_counted && let Some(count) = count_in_plain_text(args) {
        return print_count(count);
    }
    let runner = args
        .common
        .start(QueryKind::Search, |options| options.pattern = Some(args.pattern.clone()))?;
    ensure!(
        args.pattern.is_empty() || !runner.inputs.pattern().is_empty(),
        "the pattern holds no {}",
        unit_noun(runner.inputs.unit())
    );
    let (mut count, mut places) = (0, Vec::new());
    solve!(runner, |symbols| search(&runner, symbols, |place| {
        count += 1;
        if !is_only_counted {
            check_memory_for(count, runner.limits, "--count without --json gives their number")?;
            places.push(place);
        }
        Ok(())
    }))?;
    if is_only_counted {
        return print_count(count);
    }
    let found = (count > 0).then(|| Match::at(runner.inputs.pattern().len(), places));
    let mut answer = runner.answer(found.as_slice(), "occurrence");
    answer.layout = Layout::Search { count };
    answer.print(&args.common.answer)
}

fn print_count(count: usize) -> Result<Exit> {
    terminal::print(|out| writeln!(out, "{count}"))?;
    Ok(Exit::success_if(count > 0))
}

/// The count, if no algorithm is named and the files are ordinary text. Those need not be read whole.
fn count_in_plain_text(args: &Args) -> Option<usize> {
    let QueryArgs { algorithm: None, inputs, resources, .. } = &args.common else { return None };
    let mut options = inputs.options(resources.limits());
    options.pattern = Some(args.pattern.clone());
    let solver = query::fastest(QueryKind::Search);
    plain_text::count(inputs.sources(), &options, |pattern, piece| {
        let found = solver.ask(&Query::search(pattern), &[piece]).ok()?;
        Some(found.iter().map(|all| all.occurrences().len()).sum())
    })
}

/// Calls `take` for each occurrence. The inputs are searched in overlapping windows, so that the
/// occurrences are never all in memory. Short windows are gathered into one call of the solver.
fn search<S: Symbol>(
    runner: &QueryRunner,
    inputs: &[&[S]],
    mut take: impl FnMut(Occurrence) -> Result<()>,
) -> Result<()> {
    let pattern = runner.inputs.pattern();
    let query = Query::search(pattern);
    runner.check_limits(Job::Windowed, &query, inputs, runner.limits)?;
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
        for at in runner.ask(&query, &batch)?.iter().flat_map(Match::occurrences) {
            let origin = origins[at.input()];
            take(Occurrence::new(origin.input(), origin.start() + at.start()))?;
        }
    }
}
