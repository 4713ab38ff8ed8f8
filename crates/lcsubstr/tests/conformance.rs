//! Every registered algorithm runs the conformance suite.

use lcsubstr::Find;
use lcsubstr_harness::growth::{TOLERANCE, query_exponent, step_exponent};
use lcsubstr_harness::workload::Workload;

lcsubstr_harness::conformance_suite!(each of lcsubstr::algorithms());
lcsubstr_harness::query_suite!(lcsubstr::query::solvers());

/// The suite only bounds the exponents from above. These are met, so no algorithm passes by counting
/// too little.
#[test]
fn step_counts_reach_the_claimed_exponents() {
    for &algorithm in lcsubstr::algorithms().iter().filter(|one| !one.description().is_tuned()) {
        let time = algorithm.description().time();
        for (workload, claim) in
            [(Workload::RandomDna, time.typical()), (Workload::Unary, time.worst())]
        {
            let fitted = step_exponent(algorithm, workload).unwrap();
            let least = f64::from(claim.exponent()) - TOLERANCE;
            assert!(fitted > least, "{} fits {fitted} on {workload:?}", algorithm.name());
        }
    }
}

#[test]
fn query_step_counts_reach_the_claimed_exponents() {
    for &solver in lcsubstr::query::solvers().iter().filter(|one| !one.description().is_tuned()) {
        let fitted = query_exponent(solver, Workload::Unary).unwrap();
        let least = f64::from(solver.description().time().worst().exponent()) - TOLERANCE;
        assert!(fitted > least, "{} fits {fitted} for {:?}", solver.name(), solver.kind());
    }
}
