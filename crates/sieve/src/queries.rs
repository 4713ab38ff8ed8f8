//! The queries that compare a text with itself, or many inputs at once. A pass needs two sides, so these go
//! straight to narrowing and the fallback. They differ in where a substring must occur to matter.

use lcsubstr_core::query::{
    AllTies, AtLeast, Cost, Exclude, ListRequest, MaximalRepeats, Pairs, Repeat, Ties,
};
use lcsubstr_core::{Error, Limits, Match, Probe, Problem, Symbol};
use lcsubstr_suffix_array::ViaSuffixArray;

use crate::fallback::Blocks;
use crate::job::with_job;
use crate::narrowing::Wanted;
use crate::sharing::Sharing;
use crate::{Sieve, fallback};

impl Repeat for Sieve {
    fn cost() -> Cost {
        Cost::of::<Self>()
    }

    fn solve_repeat<S: Symbol>(text: &[S], probe: &mut impl Probe) -> Result<Option<Match>, Error> {
        Self::solve_repeat_within(text, Limits::default(), probe)
    }

    fn solve_repeat_within<S: Symbol>(
        text: &[S],
        limits: Limits,
        probe: &mut impl Probe,
    ) -> Result<Option<Match>, Error> {
        let found = with_job!(&[text], Sharing::Twice, limits, probe, |job| fallback::longest(
            job,
            Ties::First
        ));
        Ok(found?.pop())
    }
}

impl AtLeast for Sieve {
    fn cost() -> Cost {
        <Self as AllTies>::cost()
    }

    fn solve_at_least<S: Symbol>(
        problem: Problem<S>,
        holders: usize,
        ties: Ties,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        if holders == problem.inputs().len() {
            return Ok(crate::solve(problem, ties, probe)?.into_vec());
        }
        with_job!(problem.inputs(), Sharing::Inputs(holders), problem.limits(), probe, |job| {
            fallback::longest(job, ties)
        })
    }
}

impl MaximalRepeats for Sieve {
    fn cost() -> Cost {
        Self::cost_of_list(<ViaSuffixArray as MaximalRepeats>::cost())
    }

    fn solve_maximal_repeats<S: Symbol>(
        inputs: &[&[S]],
        holders: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let sharing = if holders == 1 { Sharing::Twice } else { Sharing::Inputs(holders) };
        let wanted = Wanted { min_length: request.min_length(), limit: request.limit() };
        with_job!(inputs, sharing, request.limits(), probe, |job| {
            fallback::list(job, wanted, Blocks::LeftMaximal, |rows, job| {
                let request = request.with_working_memory(rows.working_bytes);
                let repeats = rows.shared.maximal_repeats(holders, request, &mut job.probe)?;
                Ok((rows.are_all || repeats.len() == wanted.limit).then_some(repeats))
            })
        })
    }
}

impl Pairs for Sieve {
    fn cost() -> Cost {
        Self::cost_of_list(<ViaSuffixArray as Pairs>::cost())
    }

    fn solve_pairs<S: Symbol>(
        inputs: &[&[S]],
        second_side: Option<usize>,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let sharing = second_side.map_or(Sharing::Inputs(2), Sharing::BothSides);
        // However few pairs are listed, what they cover depends on every match of the least length.
        let wanted = Wanted { min_length: request.min_length(), limit: usize::MAX };
        with_job!(inputs, sharing, request.limits(), probe, |job| {
            fallback::list(job, wanted, Blocks::All, |rows, job| {
                let request = request.with_working_memory(rows.working_bytes);
                rows.shared.pairs(second_side, request, &mut job.probe).map(Some)
            })
        })
    }
}

impl Exclude for Sieve {
    fn cost() -> Cost {
        Self::cost_of_list(<ViaSuffixArray as Exclude>::cost())
    }

    fn solve_excluded<S: Symbol>(
        inputs: &[&[S]],
        first_template: usize,
        request: ListRequest,
        probe: &mut impl Probe,
    ) -> Result<Vec<Match>, Error> {
        let wanted = Wanted { min_length: request.min_length(), limit: usize::MAX };
        with_job!(inputs, Sharing::BothSides(first_template), request.limits(), probe, |job| {
            fallback::list(job, wanted, Blocks::All, |rows, job| {
                let request = request.with_working_memory(rows.working_bytes);
                rows.shared.excluded(first_template, request, &mut job.probe).map(Some)
            })
        })
    }
}
