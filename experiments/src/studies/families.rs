//! The members of each family of programs on which work is counted and time is taken.

use typebench_harness::Workload;
use typebench_language::Program;
use typebench_language::syntax::parse_haskell;

use crate::{Error, Settings};

/// Whether some algorithm's work doubles with each step of `n`.
pub fn is_exponential(workload: Workload) -> bool {
    matches!(workload, Workload::DoublingPairs | Workload::Mairson | Workload::NestedRecursion)
}

/// The members of a family that are measured.
pub fn programs(
    workload: Workload,
    settings: &Settings<'_>,
) -> Result<Vec<(usize, Program)>, Error> {
    let doubling = |largest: u32| (1..=largest).map(|exponent| 1 << exponent).collect();
    let ns: Vec<usize> = match workload {
        _ if is_exponential(workload) => (2..=settings.pick(10, 24)).step_by(2).collect(),
        // One more doubling would pass the default limit on rounds.
        Workload::Rotation => doubling(6),
        _ => doubling(settings.pick(7, 11)),
    };
    ns.into_iter().map(|n| Ok((n, parse_haskell(&workload.haskell(n))?))).collect()
}
