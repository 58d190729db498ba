//! The trait.

use crate::{Observer, Outcome, Problem};

/// The type system that an algorithm claims to decide. The laws hold it to that claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum System {
    /// Hindley-Milner: a recursive name has one type inside its own group.
    Milner,
    /// Milner-Mycroft: each use of a recursive name is an instance of its scheme.
    MilnerMycroft,
    /// At least Milner's types, and at most Milner-Mycroft's.
    Between,
}

/// How an algorithm goes about its work, which decides the form of its explanation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// It unifies as it goes, and is shown as an outline of its calls.
    Calls,
    /// It collects a group's equations and then solves them, and is shown as derivation trees.
    Rules,
    /// It generates a whole constraint, and solves that in a second visit.
    Constraints,
    /// It collects equations and inequalities, and solves them in a phase of its own.
    Inequalities,
}

/// A type-inference algorithm.
///
/// It must be deterministic, stay within the problem's limits, and answer
/// [`Unknown`](crate::Verdict::Unknown) when it reaches one.
pub trait Algorithm: Sync {
    /// Its name on the command line and in tables.
    fn name(&self) -> &str;

    /// What it does, in one line.
    fn description(&self) -> &str;

    /// The type system that it decides.
    fn system(&self) -> System;

    /// How its steps are to be explained. If it hands its observer to a built-in algorithm, the
    /// [trace says so](crate::Trace::method) instead.
    fn method(&self) -> Method {
        Method::Calls
    }

    /// Infers the program's types, and tells `observer` of each step.
    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome;

    /// Infers the program's types.
    fn infer(&self, problem: &Problem<'_>) -> Outcome {
        self.observe(problem, &mut Observer::off())
    }
}
