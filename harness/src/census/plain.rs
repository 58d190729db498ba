//! The plain way: build each program, and run the algorithms on it through the trait.

use typebench_algorithms::{Algorithm, Inductive, Iterative, Options, Problem, SemiUnify, Verdict};
use typebench_language::Program;

use super::tally::Finding;
use crate::compare::{Class, Comparison};

/// The class that `typebench compare` gives the program.
pub(super) fn classify(program: &Program, counts_runaways: bool) -> Finding {
    let comparison = Comparison::new(&Problem::new(program, &Options::default()), &[]);
    match comparison.class {
        _ if counts_runaways && comparison.is_runaway => Finding::Runaway,
        _ if comparison.needs_induction => Finding::Induction,
        Some(Class::Untypable) => Finding::Untypable,
        Some(Class::Open) | None => Finding::Open,
        Some(class) => Finding::Typable(class, comparison.iterations),
    }
}

/// The class by one algorithm's verdict. Without recursion the two systems are the same.
pub(super) fn classify_by(algorithm: &dyn Algorithm, program: &Program) -> Finding {
    match algorithm.infer(&Problem::new(program, &Options::default())).verdict {
        Verdict::Typed => Finding::Typable(Class::Same, 1),
        Verdict::Untypable => Finding::Untypable,
        _ => Finding::Open,
    }
}

/// The same as [`classify`] without runaways, in the order that is cheapest for one that diverges.
pub(super) fn classify_divergent(program: &Program) -> Finding {
    match classify_by(&SemiUnify, program) {
        Finding::Untypable => Finding::Untypable,
        Finding::Open if classify_by(&Iterative, program) == Finding::Open => last_resort(program),
        _ => classify(program, false),
    }
}

/// The finding on a program on which `iterative` and `semiunify` reach a limit.
pub(super) fn last_resort(program: &Program) -> Finding {
    match classify_by(&Inductive, program) {
        Finding::Untypable => Finding::Induction,
        _ => Finding::Open,
    }
}
