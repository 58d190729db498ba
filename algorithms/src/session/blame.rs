//! Turns a failed equation into a type error.

use std::ops::Range;

use typebench_language::{Canonicaliser, Expression, ExpressionId, Node, Span, TypeId, TypeView};

use super::{Session, Stop};
use crate::solver::{Fault, Mismatch, Origin, Store, Substitution};
use crate::{Conflict, Event, Reason, Role, Side, TypeError};

/// The reason for an equation: an expression, and what it is to its surroundings.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// `None` for the equation of a whole application.
    role: Option<Role>,
    expression: ExpressionId,
}

impl Site {
    /// The site of an equation `expected = found`, where `found` is the type of `expression`.
    #[inline]
    pub fn new(role: Role, expression: ExpressionId) -> Site {
        Site { role: Some(role), expression }
    }

    /// The site of the equation `function = argument -> result` of an application.
    #[inline]
    pub fn application(application: ExpressionId) -> Site {
        Site { role: None, expression: application }
    }
}

impl Session<'_> {
    /// Notes an error if a rigid variable with an id in `own` has got into a type of `context`.
    /// `wholes` are the signature's type and that of `expression`. A [`Substitution`] has no levels
    /// to see to this, so call it after typing annotated code.
    pub fn confine(
        &mut self,
        theta: &mut Substitution,
        own: Range<TypeId>,
        context: &[TypeId],
        wholes: (TypeId, TypeId),
        expression: ExpressionId,
    ) -> Result<(), Stop> {
        let Some(escape) = theta.escaped(own, context) else { return Ok(()) };
        Err(self.reject(theta, wholes, escape, Site::new(Role::Signature, expression)))
    }

    /// Notes that the equation of `site` failed.
    #[cold]
    pub(crate) fn reject(
        &mut self,
        solver: &impl Store,
        mut wholes: (TypeId, TypeId),
        Mismatch { fault, mut parts }: Mismatch,
        site: Site,
    ) -> Stop {
        self.observer.event(|recorder| {
            let (left, right) = (recorder.show(solver, parts.0), recorder.show(solver, parts.1));
            Event::Mismatch(left, right, recorder.newly_bound(solver))
        });
        let (role, expression) = match (site.role, self.program.expression(site.expression)) {
            (None, Expression::Apply(function, argument)) => {
                match solver.as_arrow(wholes.0).zip(solver.as_arrow(wholes.1)) {
                    Some(((parameter, _), (given, _))) => {
                        wholes = (parameter, given);
                        (Role::Argument, argument)
                    }
                    None => {
                        (wholes, parts) = ((wholes.1, wholes.0), (parts.1, parts.0));
                        (Role::Function, function)
                    }
                }
            }
            (role, _) => (role.unwrap_or(Role::Expected), site.expression),
        };
        let is_rigid = |id| matches!(solver.node(solver.resolve(id)), Node::Rigid(_));
        let reason = match fault {
            Fault::Escape | Fault::Impredicative => Reason::Signature,
            _ if role == Role::Signature || is_rigid(parts.0) || is_rigid(parts.1) => {
                Reason::Signature
            }
            Fault::Clash => Reason::Clash,
            Fault::Occurs => Reason::Occurs,
        };
        let mut conflict = self.conflict(solver, wholes, parts);
        conflict.escapes = fault == Fault::Escape;
        conflict.impredicative = fault == Fault::Impredicative;
        let span = self.program.span(expression);
        self.fail(TypeError { reason, span, role, conflict: Some(conflict), unsolved: None })
    }

    /// Copies two types, and a part of each, out of the solver.
    pub(crate) fn conflict(
        &self,
        solver: &impl Store,
        wholes: (TypeId, TypeId),
        parts: (TypeId, TypeId),
    ) -> Box<Conflict> {
        let mut canonicaliser = Canonicaliser::default();
        let mut side = |whole, part| Side {
            whole: canonicaliser.add(solver, whole),
            part: canonicaliser.add(solver, part),
            origin: self.origin(solver, part),
        };
        let (expected, found) = (side(wholes.0, parts.0), side(wholes.1, parts.1));
        plain_conflict(canonicaliser, expected, found)
    }

    /// The conflict of a cyclic type: a variable, and the type with that variable for itself.
    pub(crate) fn cyclic_conflict(&self, solver: &impl Store, cyclic: TypeId) -> Box<Conflict> {
        let (view, mut canonicaliser) =
            (Cut(solver, solver.resolve(cyclic)), Canonicaliser::default());
        let mut side = |id| {
            let whole = canonicaliser.add(&view, id);
            Side { whole, part: whole, origin: None }
        };
        let (expected, found) = (side(cyclic), side(UNFOLDED));
        plain_conflict(canonicaliser, expected, found)
    }

    /// The place of what made the node.
    pub(crate) fn origin(&self, solver: &impl Store, id: TypeId) -> Option<Span> {
        let span = match solver.arena().origin(solver.resolve(id))? {
            Origin::Expression(expression) => self.program.span(expression),
            Origin::Annotation(annotation) => self.program.annotation(annotation).span,
        };
        Some(span).filter(|span| !span.is_empty())
    }
}

pub(super) fn plain_conflict(
    mut canonicaliser: Canonicaliser,
    expected: Side,
    found: Side,
) -> Box<Conflict> {
    let types = canonicaliser.finish();
    Box::new(Conflict { types, expected, found, escapes: false, impredicative: false })
}

/// Shows one node as a variable, and [`UNFOLDED`] as what that node really is.
struct Cut<'a, V>(&'a V, TypeId);

const UNFOLDED: TypeId = TypeId::new(u32::MAX as usize);

impl<V: TypeView> TypeView for Cut<'_, V> {
    fn node(&self, id: TypeId) -> Node {
        match id {
            UNFOLDED => self.0.node(self.1),
            _ if id == self.1 => Node::Variable,
            _ => self.0.node(id),
        }
    }

    fn resolve(&self, id: TypeId) -> TypeId {
        if id == UNFOLDED { id } else { self.0.resolve(id) }
    }
}
