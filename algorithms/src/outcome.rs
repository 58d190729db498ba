//! What an algorithm answers.

use typebench_language::{BinderId, Name, Node, Printer, Scheme, Span, TypeId, TypeView, Types};

use crate::{Limit, TypeError};

/// The answer for a whole program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Every definition has a principal type.
    Typed,
    /// Some definition has no type in the algorithm's system.
    Untypable,
    /// A limit was reached, and no error was found. The program may well have a type.
    Unknown,
    /// A rank-1 algorithm was given a [higher-rank annotation](crate::Problem::higher_rank).
    Unsupported,
}

impl Verdict {
    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            Verdict::Typed => "typed",
            Verdict::Untypable => "untypable",
            Verdict::Unknown => "unknown",
            Verdict::Unsupported => "unsupported",
        }
    }

    /// Whether it is `Typed` or `Untypable`.
    pub fn is_decided(self) -> bool {
        matches!(self, Verdict::Typed | Verdict::Untypable)
    }
}

/// The verdict with its evidence.
///
/// A group that fails does not end the run: the groups after it assume `forall a. a` for its
/// members. So the verdict does not depend on the order of the definitions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The verdict.
    pub verdict: Verdict,
    /// The result for each definition that the text names, in source order.
    pub definitions: Vec<Definition>,
    /// Why it is untypable, in the order in which the errors were found.
    pub errors: Vec<TypeError>,
    /// The groups at which a limit was reached.
    pub undecided: Vec<Undecided>,
    /// The most rounds that a recursive group took, counting the one that confirms or fails.
    pub iterations: u32,
    /// The work done on the whole program.
    pub work: Work,
    /// The solution for the program's unknowns, if it has any and is typed.
    pub context: Option<Context>,
    /// Whether defaulting chose a type that the monomorphism restriction had left open.
    pub has_defaulted_definitions: bool,
}

impl Outcome {
    /// An outcome with this verdict and nothing else yet.
    pub fn new(verdict: Verdict) -> Outcome {
        let (definitions, errors, undecided, work) = Default::default();
        let (iterations, context, has_defaulted_definitions) = (1, None, false);
        Outcome {
            verdict,
            definitions,
            errors,
            undecided,
            iterations,
            work,
            context,
            has_defaulted_definitions,
        }
    }

    /// The first error in the definition's group.
    pub fn error_of(&self, definition: &Definition) -> Option<&TypeError> {
        self.errors
            .get(definition.cause as usize)
            .filter(|_| definition.status == Status::Untypable)
    }

    /// The first limit that the definition's group reached.
    pub fn limit_of(&self, definition: &Definition) -> Option<&Undecided> {
        self.undecided
            .get(definition.cause as usize)
            .filter(|_| definition.status == Status::Unknown)
    }

    /// The definitions that have a type, with that type.
    pub fn types(&self) -> impl Iterator<Item = (BinderId, &Scheme)> {
        self.definitions.iter().filter_map(|found| Some((found.binder, found.status.scheme()?)))
    }
}

/// The result for one top-level definition.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Definition {
    /// Which one.
    pub binder: BinderId,
    /// Its type, or why it has none.
    pub status: Status,
    /// The most rounds that its group or a group inside it took.
    pub iterations: u32,
    /// Its group's first entry in `errors` or in `undecided`, as the status says.
    pub(crate) cause: u32,
}

impl Definition {
    /// The result for a definition that took one round.
    pub fn new(binder: BinderId, status: Status) -> Definition {
        Definition { binder, status, iterations: 1, cause: 0 }
    }
}

/// What became of a definition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Its principal type, or its signature.
    Typed(Scheme),
    /// Its group has a type error.
    Untypable,
    /// Its group reached a limit.
    Unknown,
    /// It uses a definition that has no type, and shows no error of its own.
    Blocked,
}

impl Status {
    /// Its name in output.
    pub fn as_str(&self) -> &'static str {
        match self {
            Status::Typed(_) => "typed",
            Status::Untypable => "untypable",
            Status::Unknown => "unknown",
            Status::Blocked => "blocked",
        }
    }

    /// The type, if there is one.
    #[inline]
    pub fn scheme(&self) -> Option<&Scheme> {
        match self {
            Status::Typed(scheme) => Some(scheme),
            _ => None,
        }
    }
}

/// Where and why an algorithm gave up.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Undecided {
    /// Which limit it reached.
    pub limit: Limit,
    /// That limit's value.
    pub bound: u64,
    /// The name of the group's first member.
    pub span: Span,
    /// The last assumptions, if it was iterating.
    pub assumptions: Vec<(BinderId, Scheme)>,
    /// Whether their types were stable and their class contexts kept growing. Only the first
    /// predicates of each are then given.
    pub is_context: bool,
}

/// Work done, in units that are the same on every machine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Work {
    /// Type nodes made or visited.
    pub steps: u64,
    /// Type nodes made.
    pub nodes: u64,
    /// Visits of expressions up to the first error, or in all.
    pub visits: u64,
}

/// The solution of an open program: what its unknowns stand for, and the types in those terms.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Context {
    /// The arena of the types below, which share their variables.
    pub types: Types,
    /// Each unknown and its solution.
    pub unknowns: Vec<(Name, TypeId)>,
    /// Each definition and its type.
    pub definitions: Vec<(BinderId, TypeId)>,
}

impl Context {
    /// A printer in which an unknown that stayed a variable keeps its name.
    pub fn printer(&self) -> Printer<'_> {
        let mut printer = Printer::new(&self.types);
        for &(name, solution) in &self.unknowns {
            match self.types.node(solution) {
                Node::Variable => printer.name(solution, name.as_str()),
                _ => printer.reserve(name.as_str()),
            }
        }
        printer
    }
}
