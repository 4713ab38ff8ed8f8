//! The flags and the steps that `find`, `matches`, `pairs`, `search`, `repeat` and `palindrome` share.

use anyhow::Result;
use lcsubstr::query::{self, Masked, Query, QueryKind, Solver};
use lcsubstr::{Limits, Match, Symbol};
use lcsubstr_harness::samples::slices;
use lcsubstr_input::{Inputs, Options};

use crate::answer::{Answer, AnswerArgs, counted, unit_noun};
use crate::inputs::InputArgs;
use crate::resources::{Job, Resources, limits_after_reading, limits_after_taking};

#[derive(clap::Args)]
pub(crate) struct QueryArgs {
    /// The algorithm, from `lcsubstr list` [default: the best one for long inputs]
    #[arg(short, long, value_name = "NAME")]
    pub(super) algorithm: Option<String>,

    #[command(flatten)]
    pub(super) answer: AnswerArgs,

    #[command(flatten)]
    pub(super) inputs: InputArgs,

    #[command(flatten)]
    pub(super) resources: Resources,
}

/// The chosen solver, the inputs that have been read for it, and the limits that it runs within.
pub(super) struct QueryRunner<'a> {
    pub(super) inputs: Inputs,
    pub(super) solver: Solver,
    pub(super) limits: Limits,
    resources: &'a Resources,
}

/// Evaluates `$body` on the symbols of `$runner`'s inputs, with a sign of progress.
macro_rules! solve {
    ($runner:expr, |$symbols:ident| $body:expr) => {
        $crate::progress::while_doing($runner.solver.name(), || {
            $crate::inputs::with_symbols!($runner.inputs, |$symbols| $body)
        })
    };
}
pub(super) use solve;

impl QueryArgs {
    /// Chooses the solver, and then reads the inputs, under the options as `adjust` leaves them.
    pub(super) fn start(
        &self,
        kind: QueryKind,
        adjust: impl FnOnce(&mut Options),
    ) -> Result<QueryRunner<'_>> {
        let named = self.algorithm.as_deref().map(|name| query::solver(name, kind));
        let solver = named.unwrap_or(Ok(query::fastest(kind)))?;
        let limits = self.resources.limits();
        let inputs = self.inputs.load(limits, adjust)?;
        Ok(QueryRunner {
            limits: limits_after_reading(&inputs, limits),
            inputs,
            solver,
            resources: &self.resources,
        })
    }
}

impl QueryRunner<'_> {
    pub(super) fn ask<S: Symbol>(&self, query: &Query, symbols: &[&[S]]) -> Result<Vec<Match>> {
        self.ask_within(query, symbols, self.limits)
    }

    /// Asks about the inputs as if the stretches in `hidden` matched nothing.
    pub(super) fn ask_with_hidden(&self, query: &Query, hidden: &[Match]) -> Result<Vec<Match>> {
        solve!(self, |symbols| {
            if hidden.is_empty() {
                return self.ask(query, symbols);
            }
            let masked = Masked::new(symbols, hidden, self.limits)?;
            let limits = limits_after_taking(masked.bytes(), self.limits);
            match &masked {
                Masked::Narrow(copy) => self.ask_within(query, &slices(copy), limits),
                Masked::Wide(copy) => self.ask_within(query, &slices(copy), limits),
            }
        })
    }

    fn ask_within<S: Symbol>(
        &self,
        query: &Query,
        symbols: &[&[S]],
        limits: Limits,
    ) -> Result<Vec<Match>> {
        self.check_limits(Job::Solver, query, symbols, limits)?;
        Ok(self.solver.ask_within(query, symbols, limits)?)
    }

    /// Refuses a query that makes no sense, or that would need too much memory or time. `job` says how
    /// the solver will be run: on whole inputs, or in windows.
    pub(super) fn check_limits<'q, S: Symbol>(
        &self,
        job: fn(Solver, &'q Query) -> Job<'q>,
        query: &'q Query,
        symbols: &[&[S]],
        limits: Limits,
    ) -> Result<()> {
        query.check(symbols.len())?;
        let others = query::solvers().iter().filter(|other| other.kind() == query.kind());
        let others = others.map(|&other| job(other, query));
        self.resources.check_limits(job(self.solver, query), others, symbols, limits)
    }

    /// Such as "200 characters" or "8 words".
    pub(super) fn in_units(&self, length: usize) -> String {
        counted(length, unit_noun(self.inputs.unit()))
    }

    pub(super) fn answer<'a>(&'a self, matches: &'a [Match], description: &'a str) -> Answer<'a> {
        Answer::new(&self.inputs, self.limits, self.solver.name(), matches, description)
    }
}
