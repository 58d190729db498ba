//! Collects a top-level group's equations and inequalities, solves them, and blames a failure.

use std::ops::Range;

use typebench_language::{AnnotationId, ExpressionId, Node, TypeId, TypeView};

use super::{Session, Site, Stop};
use crate::solver::{
    Fault, Inequalities, Inequality, Link, Mismatch, Polytype, Quantified, Refutation, Scope,
    Solver, Store,
};
use crate::{Event, Reason, Role, SizeStep, TypeError};

/// What waits for [`Session::solve_postponed`], beside the solver's inequalities.
#[derive(Default)]
pub(super) struct Postponed {
    equations: Vec<(TypeId, TypeId, Site)>,
    signatures: Vec<Signature>,
}

impl Postponed {
    #[inline]
    pub fn clear(&mut self) {
        self.equations.clear();
        self.signatures.clear();
    }
}

/// An annotated expression, whose rigid variables must stay out of the scope around it.
struct Signature {
    expression: ExpressionId,
    annotation: AnnotationId,
    rigid: Range<TypeId>,
    ty: TypeId,
    scope: Scope,
}

impl Session<'_> {
    /// Collects the equation `expected = found`. A failure will be a type error at `site`.
    #[inline]
    pub fn postpone_equation(
        &mut self,
        system: &Inequalities,
        expected: TypeId,
        found: TypeId,
        site: Site,
    ) {
        self.report_equation(system, expected, found);
        self.postponed.equations.push((expected, found, site));
    }

    /// The type of the use `origin` of a scheme: a new β with `(τ, scope) ≤ (β, scope)`, or τ itself
    /// if nothing is quantified.
    pub fn postpone_instance(
        &mut self,
        system: &mut Inequalities,
        scheme: Polytype,
        origin: ExpressionId,
    ) -> TypeId {
        let Quantified::Outside(Scope(fixed)) = scheme.quantified else { return scheme.body };
        let (general, instance) = (scheme.body, system.fresh());
        system.inequalities.push(Inequality { general, instance, fixed, origin: Some(origin) });
        let system = &*system;
        self.observer.event(|recorder| {
            let (mut scope, mut types) = (fixed, Vec::new());
            while let Node::Apply(rest, ty) = system.node(scope) {
                types.push(recorder.show(system, ty));
                scope = rest;
            }
            types.reverse();
            Event::Inequality(
                origin,
                recorder.show(system, general),
                recorder.show(system, instance),
                types,
            )
        });
        instance
    }

    /// The [rigid instance](Session::rigid_instance_of) that `expression` must have. The solution
    /// has to keep its variables out of `scope`.
    pub fn rigid_instance_outside(
        &mut self,
        system: &mut Inequalities,
        annotation: AnnotationId,
        scope: Scope,
        expression: ExpressionId,
    ) -> TypeId {
        let first = system.arena().next();
        let ty = self.rigid_instance_of(system, annotation);
        let rigid = first..system.arena().next();
        self.postponed.signatures.push(Signature { expression, annotation, rigid, ty, scope });
        ty
    }

    /// Solves all that was postponed. Call it once, at the end of the top-level group.
    pub fn solve_postponed(&mut self, system: &mut Inequalities) -> Result<(), Stop> {
        let postponed = std::mem::take(&mut self.postponed);
        let result = solve(self, system, &postponed);
        // Its memory serves the next group.
        self.postponed = postponed;
        result
    }
}

fn solve(
    session: &mut Session<'_>,
    system: &mut Inequalities,
    postponed: &Postponed,
) -> Result<(), Stop> {
    let Postponed { equations, signatures } = postponed;
    session.observer.event(|_| Event::Phase("solve"));
    // An escape is no failure at once, but it can cause one elsewhere. So it is blamed first.
    for &(left, right, site) in equations {
        if let Err(mismatch) = system.unify(left, right) {
            reject_escape(session, system, signatures)?;
            return Err(session.reject(system, (left, right), mismatch, site));
        }
        session.check_limits(system)?;
    }
    session.observer.solution(system);
    match system.solve(|system| session.is_exhausted(system)) {
        Ok(()) => session.observer.solution(system),
        Err(Refutation::Exhausted) => return Err(session.exhausted(system)),
        Err(Refutation::Cycle(cycle)) => return Err(report_cycle(session, system, &cycle)),
        Err(Refutation::Clash(mismatch, index)) => {
            reject_escape(session, system, signatures)?;
            let site = Site::new(Role::Use, use_of(system, index));
            return Err(session.reject(system, mismatch.parts, mismatch, site));
        }
    }
    reject_escape(session, system, signatures)?;
    if signatures.is_empty() { Ok(()) } else { session.check_limits(system) }
}

fn use_of(system: &Inequalities, index: usize) -> ExpressionId {
    system.inequalities[index].origin.expect("a session gives each inequality its use")
}

/// Blames the first signature with a variable in the scope around it, of those within the limits.
fn reject_escape(
    session: &mut Session<'_>,
    system: &mut Inequalities,
    signatures: &[Signature],
) -> Result<(), Stop> {
    for &Signature { expression, annotation, ref rigid, ty, scope } in signatures {
        if let Some(variable) = system.escaped(rigid.clone(), scope.0) {
            // The expression has the signature's shape, but with a variable of the scope there.
            let outer = system.arena().next().index() + variable.index() - rigid.start.index();
            let found = session.instance_of(system, annotation);
            let escape = Mismatch { fault: Fault::Escape, parts: (variable, TypeId::new(outer)) };
            let site = Site::new(Role::Signature, expression);
            return Err(session.reject(system, (ty, found), escape, site));
        }
        if session.is_exhausted(system) {
            break;
        }
    }
    Ok(())
}

/// A cycle through an inequality is blamed on that use. One without is a failed occurs check.
fn report_cycle(session: &mut Session<'_>, system: &Inequalities, cycle: &[Link]) -> Stop {
    session.observer.solution(system);
    session.observer.event(|recorder| {
        let step = |link: &Link| SizeStep {
            from: recorder.show(system, link.from),
            inequality: link.matcher,
        };
        Event::Cycle(cycle.iter().map(step).collect())
    });
    let (whole, part) = (cycle[0].from, cycle[1 % cycle.len()].from);
    let conflict = Some(session.conflict(system, (part, whole), (part, whole)));
    let error = match cycle.iter().find_map(|link| link.matcher) {
        Some(index) => {
            let span = session.program().span(use_of(system, index));
            TypeError { reason: Reason::Cycle, span, role: Role::Use, conflict, unsolved: None }
        }
        None => {
            let span = cycle.iter().find_map(|link| session.origin(system, link.from));
            let conflict = Some(session.cyclic_conflict(system, whole));
            TypeError { conflict, ..TypeError::new(Reason::Occurs, span.unwrap_or_default()) }
        }
    };
    session.fail(error)
}
