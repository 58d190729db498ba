//! Milner-Mycroft typing as semi-unification (Henglein 1993): nothing is generalised or iterated.
//! Each use of a `let`-bound name gives one inequality, "this type is an instance of that name's",
//! and a top-level group's equations and inequalities are [solved](Inequalities) together.
//!
//! A use's matcher must fix the types of the lambda- and case-bound variables that are in scope at
//! the *binding*, not at the use. The problem is undecidable, so solving is bounded; but the size
//! check refutes many programs on which `iterative` only reaches its limit.

use typebench_language::{AnnotationId, Expression, ExpressionId, TypeId, deep};

use crate::session::{Session, Site, Stop};
use crate::solver::{Inequalities, Polytype, Scope, Store};
use crate::{Algorithm, Group, GroupKind, Method, Observer, Outcome, Problem, Role, System};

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

    fn method(&self) -> Method {
        Method::Inequalities
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        observer.announce(self.method());
        Session::run(problem, observer, Inequalities::default(), |session, system, groups| {
            let mut reduction = Reduction { session, system, scope: Scope::EMPTY };
            reduction.session.unknowns().for_each(|unknown| reduction.bring_into_scope(unknown));
            reduction.groups(groups)?;
            session.solve_postponed(system)
        })
    }
}

struct Reduction<'s, 'a> {
    session: &'s mut Session<'a>,
    system: &'s mut Inequalities,
    scope: Scope,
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
                scheme => ("Use", self.session.postpone_instance(self.system, scheme, e)),
            },
            Expression::Apply(function, argument) => {
                let (callee, given) =
                    deep(|| Ok((self.reduce(function)?, self.reduce(argument)?)))?;
                let result = self.system.fresh();
                let needed = self.system.arrow(given, result, e);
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
                ("Abs", self.system.arrow(parameter, result, e))
            }
            Expression::Case(scrutinee, alternatives) => {
                let matched = deep(|| self.reduce(scrutinee))?;
                let result = self.system.fresh();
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
                members.iter().for_each(|_| _ = self.system.fresh());
                for (index, member) in members.iter().enumerate() {
                    let mut scheme = self.scope.generalise(variable(index));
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

    fn annotated(&mut self, e: ExpressionId, id: AnnotationId) -> Result<TypeId, Stop> {
        let ty = self.session.rigid_instance_outside(self.system, id, self.scope, e);
        let found = self.reduce(e)?;
        self.equate(ty, found, Site::new(Role::Signature, e));
        Ok(ty)
    }

    fn bring_into_scope(&mut self, ty: TypeId) {
        self.scope = self.system.extend(self.scope, ty);
    }

    fn equate(&mut self, left: TypeId, right: TypeId, site: Site) {
        self.session.postpone_equation(self.system, left, right, site);
    }
}
