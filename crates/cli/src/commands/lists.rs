//! The flags and the steps that `matches`, `pairs` and `repeat --min-length` share.

use std::ffi::OsString;

use anyhow::{Result, ensure};
use clap::ValueHint;
use indicatif::HumanCount;
use lcsubstr::Match;
use lcsubstr::query::{self, Query, QueryKind};
use lcsubstr_input::{Source, Symbols};

use super::query::QueryRunner;
use crate::answer::{Answer, AnswerArgs};
use crate::exit::Exit;
use crate::inputs::file_source;
use crate::{progress, terminal};

const DEFAULT_LIMIT: usize = 100;

#[derive(clap::Args)]
pub(crate) struct ListArgs {
    /// The most to list, longest first; 0 for all [default: 100]
    #[arg(long, value_name = "M", requires = "min_length")]
    pub(super) limit: Option<usize>,

    /// Ignore every passage of L or more that this file or folder holds too, such as a template; may be repeated
    #[arg(long, value_name = "FILE", requires = "min_length", value_hint = ValueHint::AnyPath)]
    exclude: Vec<OsString>,
}

pub(super) fn check_min_length(min_length: usize) -> Result<()> {
    ensure!(min_length > 0, "--min-length must be 1 or more");
    Ok(())
}

impl ListArgs {
    /// The most matches that are listed.
    pub(super) fn most(&self) -> usize {
        match self.limit.unwrap_or(DEFAULT_LIMIT) {
            0 => usize::MAX,
            limit => limit,
        }
    }

    /// The limit for the query. One more than is listed tells whether the list is cut. For `--limit 0`
    /// that overflows to `None`, which is no limit.
    pub(super) fn query_limit(&self) -> Option<usize> {
        self.most().checked_add(1)
    }

    /// The files of `--exclude`.
    pub(super) fn templates(&self) -> Vec<Source> {
        self.exclude.iter().cloned().map(file_source).collect()
    }

    /// The stretches of the inputs that `--exclude` hides.
    pub(super) fn excluded(&self, runner: &QueryRunner, min_length: usize) -> Result<Vec<Match>> {
        if self.exclude.is_empty() {
            return Ok(Vec::new());
        }
        // `naive` lists matches but cannot exclude, so the default does this step for it.
        let kind = QueryKind::Exclude;
        let solver = query::solver(runner.solver.name(), kind).unwrap_or(query::fastest(kind));
        let query = Query::Exclude { min_length, first_template: runner.inputs.count() };
        let stretches =
            progress::while_doing("excluding", || match runner.inputs.symbols_with_templates() {
                Symbols::Narrow(all) => solver.ask_within(&query, &all, runner.limits),
                Symbols::Wide(all) => solver.ask_within(&query, &all, runner.limits),
            })?;
        if stretches.is_empty() {
            terminal::note(&format!(
                "note: --exclude hides nothing, as no input shares {min_length} or more with what it names"
            ));
        }
        Ok(stretches)
    }

    /// Prints as much of `answer` as the limit allows. A note says if there are more `things`.
    pub(super) fn print(
        &self,
        mut answer: Answer,
        things: &str,
        args: &AnswerArgs,
    ) -> Result<Exit> {
        answer.cut_to(self.most());
        let exit = answer.print(args)?;
        if answer.is_cut() {
            let most = HumanCount(self.most() as u64);
            terminal::note(&format!(
                "note: there are more {things} than the {most} listed; --limit 0 lists all"
            ));
        }
        Ok(exit)
    }
}
