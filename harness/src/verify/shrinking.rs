//! Makes violations small: first the switches, and then the program.

use rayon::prelude::*;
use typebench_algorithms::Options;
use typebench_language::Program;

use super::{Law, Report, Subject, Violation};
use crate::shrink::shrink;

/// Shrinking is at least quadratic, so a program with more nodes than this is left as it is.
const LARGEST_SHRUNK: usize = 3_000;

/// Each takes one part of the options back to its default.
const RESETS: [fn(&mut Options); 5] = [
    |options| options.monomorphic_let = false,
    |options| options.ignore_signatures = false,
    |options| options.dependency_analysis = true,
    |options| options.rounds = Options::default().rounds,
    |options| {
        (options.max_nodes, options.max_steps) = (None, None);
        options.max_iterations = Options::default().max_iterations;
    },
];

/// Shrinks each violation with at most `budget` calls of `retry`, which tries one law again.
pub(super) fn shrink_all(
    mut report: Report,
    budget: usize,
    retry: impl Fn(&Subject, Law) -> Report + Sync,
) -> Report {
    // An expectation speaks of its own program only.
    let violations = report.violations.par_iter_mut().filter(|it| it.law != Law::Expectation);
    violations.for_each(|violation| shrink_one(violation, budget, &retry));
    report.keep_smallest();
    report
}

fn shrink_one(smallest: &mut Violation, budget: usize, retry: impl Fn(&Subject, Law) -> Report) {
    let (Violation { law, algorithm, mut subject, .. }, mut calls) = (smallest.clone(), 0..budget);
    let mut is_still_broken = |candidate: &Subject| {
        let violations = calls.next().map(|_| retry(candidate, law).violations).unwrap_or_default();
        let found = violations.into_iter().find(|it| it.law == law && it.algorithm == algorithm);
        found.map(|violation| *smallest = violation).is_some()
    };
    for (index, reset) in RESETS.iter().enumerate() {
        // The limits go last, since they keep runaways cheap while the program shrinks.
        // The core of a program with classes cannot be written out, so that one keeps its text.
        let may_shrink =
            subject.program.size() <= LARGEST_SHRUNK && subject.program.classes().is_none();
        if index + 1 == RESETS.len() && may_shrink {
            // What only the source shows, such as a fault of lowering, keeps its source.
            let mut is_in_core = false;
            let small = shrink(&subject.program, |program: &Program| {
                let keeps = is_still_broken(&subject.with_program(program.clone()));
                is_in_core |= keeps;
                keeps
            });
            if is_in_core {
                subject = subject.with_program(small);
            }
        }
        let mut options = subject.options;
        reset(&mut options);
        if options != subject.options && is_still_broken(&subject.with_options(options)) {
            subject.options = options;
        }
    }
    // The evidence is to use the plain names that shrinking gives last.
    is_still_broken(&subject);
}
