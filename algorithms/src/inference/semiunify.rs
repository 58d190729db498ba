//! Milner-Mycroft typing as semi-unification (Henglein 1993): nothing is generalised or iterated.
//! Each use of a `let`-bound name gives one inequality, "this type is an instance of that name's",
//! and a top-level group's equations and inequalities are [solved](Inequalities) together.
//!
//! A use's matcher must fix the types of the lambda- and case-bound variables that are in scope at
//! the *binding*, not at the use. The problem is undecidable, so solving is bounded; but the size
//! check refutes many programs on which `iterative` only reaches its limit.

use std::ops::Range;

use typebench_language::{AnnotationId, Expression, ExpressionId, Node, TypeId, TypeView, deep};

use crate::session::{Session, Site, Stop};
use crate::solver::{
    Arena, Fault, Inequalities, Inequality, Link, Mismatch, Polytype, Refutation, Solver, Store,
};
use crate::{
    Algorithm, Event, Group, GroupKind, Observer, Outcome, Problem, Reason, Role, SizeStep, System,
    TypeError,
};

/// `semiunify`: semi-unification with the extended occurs check.
#[derive(Clone, Copy, Debug)]
pub struct SemiUnify;

impl Algorithm for SemiUnify {
    fn name(&self) -> &str {
        "semiunify"
    }

    fn description(&self) -> &str {
        "Milner-Mycroft typing as bounded semi-unification"
    }

    fn system(&self) -> System {
        System::MilnerMycroft
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        let mut equations = Vec::new();
        Session::run(problem, observer, Inequalities::default(), |session, system, groups| {
            equations.clear();
            let (equations, signatures) = (&mut equations, Vec::new());
            let mut reduction = Reduction { session, system, equations, signatures, scope: EMPTY };
            reduction.session.unknowns().for_each(|unknown| reduction.bring_into_scope(unknown));
            reduction.groups(groups)?;
            reduction.solve()
        })
    }
}

/// The scope without variables. Any constant would do.
const EMPTY: TypeId = Arena::<()>::ARROW;

struct Reduction<'s, 'a> {
    session: &'s mut Session<'a>,
    system: &'s mut Inequalities,
    equations: &'s mut Vec<(TypeId, TypeId, Site)>,
    signatures: Vec<Signature>,
    /// One type whose parts are the unquantified types in scope, so that fixing it fixes them all.
    scope: TypeId,
}

/// An annotated expression, whose rigid variables must stay out of the scope around it.
struct Signature {
    expression: ExpressionId,
    annotation: AnnotationId,
    rigid: Range<TypeId>,
    ty: TypeId,
    scope: TypeId,
}

impl Reduction<'_, '_> {
    fn reduce(&mut self, e: ExpressionId) -> Result<TypeId, Stop> {
        self.session.enter(self.system, e)?;
        let (program, outside) = (self.session.program(), self.scope);
        let (rule, ty) = match program.expression(e) {
            Expression::Literal(_) | Expression::Constructor(_) => {
                ("Const", self.session.lookup(self.system, e).body)
            }
            Expression::Variable(_) => match self.session.lookup(self.system, e) {
                scheme if scheme.is_monomorphic() => ("Var", scheme.body),
                scheme => ("Use", self.instance(scheme, e)),
            },
            Expression::Apply(function, argument) => {
                let (callee, given) =
                    deep(|| Ok((self.reduce(function)?, self.reduce(argument)?)))?;
                let result = self.system.arena_mut().fresh();
                let needed = self.system.arena_mut().arrow(given, result, e);
                self.equate(callee, needed, Site::application(e));
                ("App", result)
            }
            Expression::Seq(first, second) => {
                ("Seq", deep(|| self.reduce(first).and_then(|_| self.reduce(second)))?)
            }
            Expression::Lambda(x, body) => {
                let parameter = self.session.introduce(self.system, x);
                self.bring_into_scope(parameter);
                let result = deep(|| self.reduce(body))?;
                ("Abs", self.system.arena_mut().arrow(parameter, result, e))
            }
            Expression::Case(scrutinee, alternatives) => {
                let matched = deep(|| self.reduce(scrutinee))?;
                let result = self.system.arena_mut().fresh();
                for alternative in program.alternatives(alternatives) {
                    self.scope = outside;
                    for &x in program.pattern_binders(alternative) {
                        let field = self.session.introduce(self.system, x);
                        self.bring_into_scope(field);
                    }
                    let pattern = self.reduce(alternative.pattern)?;
                    self.equate(matched, pattern, Site::new(Role::Pattern, alternative.pattern));
                    let branch = deep(|| self.reduce(alternative.body))?;
                    self.equate(result, branch, Site::new(Role::Branch, alternative.body));
                }
                ("Case", result)
            }
            Expression::Let(bindings, body) => {
                deep(|| self.groups(self.session.problem().local_groups(bindings)))?;
                ("Let", deep(|| self.reduce(body))?)
            }
            Expression::Annotated(inner, annotation) => {
                deep(|| self.annotated(inner, annotation))?;
                ("Sig", self.session.instance_of(self.system, annotation))
            }
        };
        self.scope = outside;
        Ok(self.session.leave(self.system, e, rule, ty))
    }

    /// A `let`-bound name stands for its type together with the scope at its binding.
    fn groups(&mut self, groups: &[Group]) -> Result<(), Stop> {
        for group in groups {
            self.session.begin_group(group);
            let members = self.session.problem().members(group);
            if let GroupKind::Signed(signature) = group.kind {
                let rigid = Polytype::monomorphic(self.annotated(members[0].body, signature)?);
                self.session.conclude(self.system, "Sig", members[0].binder, rigid);
            } else {
                // The members' variables are made one after the other.
                let first = self.system.arena().next().index();
                let variable = |index: usize| TypeId::new(first + index);
                members.iter().for_each(|_| _ = self.system.arena_mut().fresh());
                for (index, member) in members.iter().enumerate() {
                    let mut scheme = Polytype { body: variable(index), boundary: self.scope };
                    if !group.generalised {
                        scheme = Polytype::monomorphic(scheme.body);
                        self.bring_into_scope(scheme.body);
                    }
                    self.session.assume(self.system, member.binder, scheme);
                }
                for (index, member) in members.iter().enumerate() {
                    let ty = self.reduce(member.body)?;
                    self.equate(variable(index), ty, Site::new(Role::Recursion, member.body));
                }
            }
            self.session.end_group();
        }
        Ok(())
    }

    /// `(τ, scope) ≤ (β, scope)`, for a new β.
    fn instance(&mut self, scheme: Polytype, origin: ExpressionId) -> TypeId {
        let Polytype { body: general, boundary: fixed } = scheme;
        let instance = self.system.arena_mut().fresh();
        self.system.inequalities.push(Inequality { general, instance, fixed, origin });
        let system = &*self.system;
        self.session.observer.event(|it| {
            let (mut scope, mut types) = (fixed, Vec::new());
            while let Node::Apply(rest, ty) = system.node(scope) {
                types.push(it.show(system, ty));
                scope = rest;
            }
            types.reverse();
            Event::Inequality(origin, it.show(system, general), it.show(system, instance), types)
        });
        instance
    }

    fn annotated(&mut self, expression: ExpressionId, id: AnnotationId) -> Result<TypeId, Stop> {
        let first = self.system.arena().next();
        let ty = self.session.rigid_instance_of(self.system, id);
        let rigid = first..self.system.arena().next();
        self.signatures.push(Signature {
            expression,
            annotation: id,
            rigid,
            ty,
            scope: self.scope,
        });
        let found = self.reduce(expression)?;
        self.equate(ty, found, Site::new(Role::Signature, expression));
        Ok(ty)
    }

    fn bring_into_scope(&mut self, ty: TypeId) {
        self.scope = self.system.arena_mut().add(Node::Apply(self.scope, ty));
    }

    fn equate(&mut self, left: TypeId, right: TypeId, site: Site) {
        self.session.report_equation(self.system, left, right);
        self.equations.push((left, right, site));
    }

    fn solve(self) -> Result<(), Stop> {
        let Reduction { session, system, equations, signatures, .. } = self;
        session.observer.event(|_| Event::Phase("solve"));
        // An escape is no failure at once, but it can cause one elsewhere. So it is blamed first.
        for &(left, right, site) in equations.iter() {
            if let Err(mismatch) = system.unify(left, right) {
                reject_escape(session, system, &signatures)?;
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
                reject_escape(session, system, &signatures)?;
                let site = Site::new(Role::Use, system.inequalities[index].origin);
                return Err(session.reject(system, mismatch.parts, mismatch, site));
            }
        }
        reject_escape(session, system, &signatures)?;
        if signatures.is_empty() { Ok(()) } else { session.check_limits(system) }
    }
}

/// Blames the first signature with a variable in the scope around it, of those within the limits.
fn reject_escape(
    session: &mut Session<'_>,
    system: &mut Inequalities,
    signatures: &[Signature],
) -> Result<(), Stop> {
    for &Signature { expression, annotation, ref rigid, ty, scope } in signatures {
        if let Some(variable) = system.escaped(rigid.clone(), scope) {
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
    session.observer.event(|it| {
        let step =
            |link: &Link| SizeStep { from: it.show(system, link.from), inequality: link.matcher };
        Event::Cycle(cycle.iter().map(step).collect())
    });
    let (whole, part) = (cycle[0].from, cycle[1 % cycle.len()].from);
    let conflict = Some(session.conflict(system, (part, whole), (part, whole)));
    let error = match cycle.iter().find_map(|link| link.matcher) {
        Some(index) => {
            let span = session.program().span(system.inequalities[index].origin);
            TypeError { reason: Reason::Cycle, span, role: Role::Use, conflict }
        }
        None => {
            let span = cycle.iter().find_map(|link| session.origin(system, link.from));
            let conflict = Some(session.cyclic_conflict(system, whole));
            TypeError { conflict, ..TypeError::new(Reason::Occurs, span.unwrap_or_default()) }
        }
    };
    session.fail(error)
}
