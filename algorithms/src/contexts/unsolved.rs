//! The errors that only classes cause.

use typebench_language::classes::{Instance, Prover, head_name};
use typebench_language::{
    AnnotationId, Canonicaliser, Expression, ExpressionId, Node, Scheme, TypeId, TypeView, Types,
};

use super::{Failure, Pass, Stop, Wanted};
use crate::solver::{Fault, Mismatch};
use crate::{Conflict, Reason, Role, Side, TypeError};

/// A predicate that does not hold.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unsolved {
    /// The arena of both predicates.
    pub types: Types,
    /// The predicate that no instance and no context gives, such as `Show (a -> a)`.
    pub predicate: TypeId,
    /// The one that the use asked for and that needs it, such as `Show [a -> a]`.
    pub wanted: TypeId,
    /// The use: an overloaded name, a literal or an annotated expression.
    pub origin: ExpressionId,
    /// The signature whose context would have to give it, if it is about that one's variables.
    pub signature: Option<AnnotationId>,
    /// Whether an instance matches it, and another does too or could come to.
    pub overlaps: bool,
    /// Those two. Or else an instance that matches, but that the module does not import.
    pub instances: Vec<Instance>,
}

impl Unsolved {
    /// Whether the predicate has a variable that is no signature's.
    pub(super) fn is_undetermined(&self) -> bool {
        Scheme::new(&self.types, self.predicate).types().nodes().contains(&Node::Variable)
    }
}

impl Pass<'_> {
    /// Notes that a wanted predicate is left over.
    pub(super) fn reject(&mut self, wanted: Wanted) -> Stop {
        let Wanted { predicate, original, origin, group } = wanted;
        let arguments = self.store.spine(predicate).1;
        let heads: Vec<_> = arguments.iter().map(|&it| self.store.spine(it).0).collect();
        let is_open = heads.iter().any(|&head| self.store.node(head) == Node::Variable);
        let is_constructed = arguments.iter().all(|&it| head_name(&self.store, it).is_some());
        let signature = heads.iter().find_map(|head| self.signatures.get(head).copied());
        let has_variables = !self.store.variables(predicate).is_empty();
        let reason = match is_open || (has_variables && !is_constructed) {
            true => Reason::Ambiguous,
            false => Reason::Instance,
        };
        let overlap = Prover::in_module(self.classes, self.module).overlap(&self.store, predicate);
        let unseen = || self.classes.matching(&self.store, predicate).take(1).collect();
        let instances = overlap.map_or_else(unseen, Vec::from).into_iter().cloned().collect();
        let overlaps = overlap.is_some();
        let mut canonicaliser = Canonicaliser::default();
        let [wanted, predicate] =
            [original, predicate].map(|it| canonicaliser.add(&self.store, it));
        let types = canonicaliser.finish();
        let unsolved =
            Unsolved { types, predicate, wanted, origin, signature, overlaps, instances };
        let error = TypeError::new(reason, self.program.span(origin));
        self.fail(group, Failure::Error(TypeError { unsolved: Some(Box::new(unsolved)), ..error }))
    }

    /// Notes that a use needs another type than the monomorphism restriction has left its name.
    pub(super) fn reject_restricted(
        &mut self,
        origin: ExpressionId,
        (needed, actual): (TypeId, TypeId),
        Mismatch { fault, parts }: Mismatch,
    ) -> Stop {
        debug_assert!(matches!(self.program.expression(origin), Expression::Variable(_)));
        let mut canonicaliser = Canonicaliser::default();
        let mut side = |whole, part| Side {
            whole: canonicaliser.add(&self.store, whole),
            part: canonicaliser.add(&self.store, part),
            origin: None,
        };
        let (expected, found) = (side(needed, parts.1), side(actual, parts.0));
        let (types, escapes) = (canonicaliser.finish(), fault == Fault::Escape);
        let conflict =
            Some(Box::new(Conflict { types, expected, found, escapes, impredicative: false }));
        let reason = match fault {
            Fault::Clash => Reason::Clash,
            Fault::Occurs => Reason::Occurs,
            Fault::Escape | Fault::Impredicative => Reason::Signature,
        };
        let error = TypeError::new(reason, self.program.span(origin));
        self.fail(
            self.group,
            Failure::Error(TypeError { role: Role::Restricted, conflict, ..error }),
        )
    }
}
