//! What the commands that answer a query share.

use anyhow::Result;
use lcsubstr::query::{self, Query, QueryKind, Solver};
use lcsubstr::{Error, Limits, Match, Symbol};
use lcsubstr_input::{Inputs, Options};

use crate::answer::{Answer, AnswerArgs};
use crate::inputs::InputArgs;
use crate::resources::{Resources, Runner, beside};

#[derive(clap::Args)]
pub(crate) struct AskArgs {
    /// The algorithm, from `lcsubstr list` [default: the fastest]
    #[arg(short, long, value_name = "NAME")]
    pub(super) algorithm: Option<String>,

    #[command(flatten)]
    pub(super) answer: AnswerArgs,

    #[command(flatten)]
    pub(super) inputs: InputArgs,

    #[command(flatten)]
    pub(super) resources: Resources,
}

/// A solver, and the inputs to ask it about.
pub(super) struct Asker<'a> {
    pub(super) inputs: Inputs,
    pub(super) solver: Solver,
    pub(super) limits: Limits,
    resources: &'a Resources,
}

/// Evaluates `$body` on the symbols of `$asker`'s inputs, with a sign of progress.
macro_rules! solve {
    ($asker:expr, |$symbols:ident| $body:expr) => {
        $crate::progress::while_doing($asker.solver.name(), || {
            $crate::inputs::with_symbols!($asker.inputs, |$symbols| $body)
        })
    };
}
pub(super) use solve;

impl AskArgs {
    /// Chooses the solver, and then reads the inputs, under the options as `adjust` leaves them.
    pub(super) fn start(
        &self,
        kind: QueryKind,
        adjust: impl FnOnce(&mut Options),
    ) -> Result<Asker<'_>> {
        let named = self.algorithm.as_deref().map(|name| query::solver(name, kind));
        let solver = named.unwrap_or(Ok(query::fastest(kind)))?;
        let limits = self.resources.limits();
        let inputs = self.inputs.load(limits, adjust)?;
        Ok(Asker { limits: beside(&inputs, limits), inputs, solver, resources: &self.resources })
    }
}

impl Asker<'_> {
    pub(super) fn ask<S: Symbol>(&self, query: &Query, symbols: &[&[S]]) -> Result<Vec<Match>> {
        self.ask_within(query, symbols, self.limits)
    }

    pub(super) fn ask_within<S: Symbol>(
        &self,
        query: &Query,
        symbols: &[&[S]],
        limits: Limits,
    ) -> Result<Vec<Match>> {
        self.admit(Runner::Solver, query, symbols, limits)?;
        Ok(self.solver.ask_within(query, symbols, limits)?)
    }

    /// Refuses a query that is senseless, or too much for the solver when it is run as `runner`.
    pub(super) fn admit<'q, S: Symbol>(
        &self,
        runner: fn(Solver, &'q Query) -> Runner<'q>,
        query: &'q Query,
        symbols: &[&[S]],
        limits: Limits,
    ) -> Result<()> {
        query.check(symbols.len())?;
        let others = query::solvers().iter().filter(|other| other.kind() == query.kind());
        let others = others.map(|&other| runner(other, query));
        self.resources.admit(runner(self.solver, query), others, symbols, limits)
    }

    /// The limits that are left beside a copy of the symbols, unless that would not fit.
    pub(super) fn beside_copy(&self, bytes: u64) -> Result<Limits, Error> {
        match self.limits.max_bytes() {
            Some(limit) if bytes > limit => {
                Err(Error::out_of_memory(self.solver.name(), bytes, limit))
            }
            Some(limit) => Ok(self.limits.with_max_bytes(limit - bytes)),
            None => Ok(self.limits),
        }
    }

    pub(super) fn answer<'a>(&'a self, matches: &'a [Match], sought: &'a str) -> Answer<'a> {
        Answer::new(&self.inputs, self.limits, self.solver.name(), matches, sought)
    }
}
