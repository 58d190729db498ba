//! Checks a `typed` verdict. It infers nothing, and unifies only to see that instances overlap.
//!
//! It is given a type for each expression and binder, but no outermost quantifiers: what a `let`
//! may quantify is worked out here. Types are compared by id, which can refuse a good certificate
//! that stores a type twice, but cannot accept a bad one.

mod claim;
mod context;
mod entailment;
mod groups;
mod predicates;
mod report;
mod rules;
mod store;
mod subsumption;

use typebench_language::{BinderId, ExpressionId, Program, TypeId};

use crate::{Flaw, FlawKind};
pub use claim::{Certificate, Group, Reported, Rules, Solution};
use context::{Context, Mark};
use entailment::Entailment;
use store::Store;

/// Checks that `certificate` derives the `reported` types for `program` by `rules`.
///
/// This shows that the program has those types, not that they are principal.
pub fn check(
    program: &Program,
    rules: Rules,
    certificate: &dyn Certificate,
    reported: &Reported<'_>,
) -> Result<(), Flaw> {
    let Some(first) = program.definitions().first() else { return Ok(()) };
    let context = Context::new(certificate).ok_or(flaw(program, FlawKind::Guessed, first.body))?;
    let schemes = vec![None; program.binders().len()];
    let store =
        Store::new(program.classes().map(|_| certificate.types().clone()).unwrap_or_default());
    let (entailment, givens) = (program.classes().map(|it| Entailment::new(it)), Vec::new());
    let mut checker =
        Checker { program, rules, certificate, context, schemes, store, entailment, givens };
    checker.bindings(None, first.body)?;
    checker.report(reported, first.body)
}

fn flaw(program: &Program, kind: FlawKind, expression: ExpressionId) -> Flaw {
    Flaw { kind, expression, span: program.span(expression) }
}

struct Checker<'a> {
    program: &'a Program,
    rules: Rules,
    certificate: &'a dyn Certificate,
    context: Context<'a>,
    /// For each name, its type. That quantifies every variable that was not fixed at the mark.
    schemes: Vec<Option<(TypeId, Mark)>>,
    /// The certificate's types, followed by the predicates that have been made of them.
    store: Store,
    entailment: Option<Entailment<'a>>,
    /// The predicates of the contexts around the present expression.
    givens: Vec<TypeId>,
}

impl Checker<'_> {
    fn assume_monomorphic(&mut self, x: BinderId, at: ExpressionId) -> Result<TypeId, Flaw> {
        let ty = self.binder(x, at)?;
        self.context.fix(ty);
        self.schemes[x.index()] = Some((ty, self.context.mark()));
        Ok(ty)
    }

    fn binder(&self, x: BinderId, at: ExpressionId) -> Result<TypeId, Flaw> {
        self.certificate.binder(x).ok_or_else(|| self.flaw(FlawKind::Missing, at))
    }

    fn require(&self, holds: bool, kind: FlawKind, at: ExpressionId) -> Result<(), Flaw> {
        if holds { Ok(()) } else { Err(self.flaw(kind, at)) }
    }

    fn flaw(&self, kind: FlawKind, expression: ExpressionId) -> Flaw {
        flaw(self.program, kind, expression)
    }
}
