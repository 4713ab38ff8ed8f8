//! The queries that benchmarks, reports and growth tests ask.

use lcsubstr_core::query::{Query, QueryKind, Ties};

use crate::workload::Workload;

/// A query with its inputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StandardQuery {
    /// What is asked.
    pub query: Query,
    /// The inputs that it is asked about.
    pub inputs: Vec<Vec<u8>>,
    summary: &'static str,
}

impl StandardQuery {
    /// The standard query of the kind called `name`, in words.
    pub fn summary_of(name: &str) -> Option<&'static str> {
        let &kind = QueryKind::ALL.iter().find(|kind| kind.name() == name)?;
        Some(Self::new(kind, Workload::Unary, 0, 0).summary)
    }

    /// The standard query of this `kind`, on inputs of `size` symbols. Its answer is at most
    /// linear in the size.
    ///
    /// # Panics
    ///
    /// On a kind of query that is newer than this crate.
    pub fn new(kind: QueryKind, workload: Workload, size: usize, seed: u64) -> Self {
        let ask = |count, query, summary| Self {
            query,
            inputs: workload.generate(count, size, seed),
            summary,
        };
        match kind {
            QueryKind::Find => ask(2, Query::Find, "The longest common substring of two inputs"),
            QueryKind::All => ask(2, Query::All, "Every tie of two inputs"),
            QueryKind::AtLeast => {
                let query = Query::AtLeast { holders: 3, ties: Ties::All };
                ask(4, query, "Every tie in three of four inputs")
            }
            QueryKind::Search => {
                let standard =
                    ask(2, Query::All, "Searching two inputs for an eighth of the first");
                let pattern = &standard.inputs[0][size / 2..][..size.div_ceil(8)];
                Self { query: Query::search(pattern), ..standard }
            }
            QueryKind::Repeat => ask(1, Query::Repeat, "The longest repeat of one input"),
            QueryKind::Palindrome => {
                ask(1, Query::Palindrome, "The longest palindrome of one input")
            }
            QueryKind::Matches => {
                let query = Query::Matches { min_length: 4, limit: Some(100) };
                ask(2, query, "The 100 longest maximal matches of two inputs")
            }
            QueryKind::MaximalRepeats => {
                let query = Query::MaximalRepeats { min_length: 20, holders: 1, limit: Some(100) };
                ask(2, query, "The 100 longest maximal repeats of 20 or more in two inputs")
            }
            QueryKind::Pairs => {
                let query = Query::Pairs { min_length: 20, second_side: None, limit: None };
                ask(4, query, "The pairs among four inputs that share 20 or more")
            }
            QueryKind::Exclude => {
                let query = Query::Exclude { min_length: 20, first_template: 1 };
                ask(2, query, "The stretches of 20 or more that an input shares with a template")
            }
            _ => panic!("there is no standard query for {kind:?}"),
        }
    }
}
