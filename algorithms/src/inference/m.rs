//! Algorithm M (Lee and Yi 1998): top-down. Each expression is given the type that its
//! surroundings expect, and unification happens at the leaves and at lambdas, not at applications.
//!
//! It types the same programs as W, with the same substitution and the same cost, but meets an
//! error earlier and blames a smaller expression. It always terminates.

use typebench_language::{AnnotationId, Expression, ExpressionId, TypeId, deep};

use crate::session::{Session, Site, Stop};
use crate::solver::{Polytype, Substitution};
use crate::{Algorithm, Group, GroupKind, Observer, Outcome, Problem, Role, System};

/// `m`: Lee and Yi's algorithm M.
#[derive(Clone, Copy, Debug)]
pub struct M;

impl Algorithm for M {
    fn name(&self) -> &str {
        "m"
    }

    fn description(&self) -> &str {
        "Lee and Yi's M: top-down, pushing the expected type inward"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        Session::run(problem, observer, Substitution::default(), |session, theta, groups| {
            let gamma = session.unknowns().collect();
            Walk { session, theta, gamma }.groups(groups)
        })
    }
}

struct Walk<'s, 'a> {
    session: &'s mut Session<'a>,
    theta: &'s mut Substitution,
    /// The unquantified types in scope.
    gamma: Vec<TypeId>,
}

impl Walk<'_, '_> {
    /// `M(Γ, e, ρ)`: extends θ so that `e` has the type ρ.
    fn m(&mut self, e: ExpressionId, rho: TypeId) -> Result<(), Stop> {
        self.session.enter_expecting(self.theta, e, Some(rho))?;
        let (program, outside) = (self.session.program(), self.gamma.len());
        let here = Site::new(Role::Expected, e);
        let rule = match program.expression(e) {
            leaf @ (Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)) => {
                let scheme = self.session.lookup(self.theta, e);
                let instance = self.theta.instantiate(scheme, e);
                self.session.unify(self.theta, rho, instance, here)?;
                if matches!(leaf, Expression::Variable(_)) { "Var" } else { "Const" }
            }
            Expression::Apply(e1, e2) => {
                let beta = self.theta.fresh();
                let function = self.theta.arrow(beta, rho, e);
                deep(|| self.m(e1, function).and_then(|()| self.m(e2, beta)))?;
                "App"
            }
            Expression::Seq(e1, e2) => {
                let beta = self.theta.fresh();
                deep(|| self.m(e1, beta).and_then(|()| self.m(e2, rho)))?;
                "Seq"
            }
            Expression::Lambda(x, body) => {
                let (beta_1, beta_2) = (self.session.introduce(self.theta, x), self.theta.fresh());
                let function = self.theta.arrow(beta_1, beta_2, e);
                self.session.unify(self.theta, rho, function, here)?;
                self.gamma.push(beta_1);
                deep(|| self.m(body, beta_2))?;
                "Fun"
            }
            Expression::Case(e0, alternatives) => {
                let beta = self.theta.fresh();
                deep(|| self.m(e0, beta))?;
                for alternative in program.alternatives(alternatives) {
                    self.gamma.truncate(outside);
                    for &x in program.pattern_binders(alternative) {
                        self.gamma.push(self.session.introduce(self.theta, x));
                    }
                    self.m(alternative.pattern, beta)?;
                    deep(|| self.m(alternative.body, rho))?;
                }
                "Case"
            }
            Expression::Let(bindings, e0) => {
                deep(|| self.groups(self.session.problem().local_groups(bindings)))?;
                deep(|| self.m(e0, rho))?;
                "Let"
            }
            Expression::Annotated(e0, annotation) => {
                let instance = self.session.instance_of(self.theta, annotation);
                self.session.unify(self.theta, rho, instance, here)?;
                deep(|| self.check(e0, annotation))?;
                "Sig"
            }
        };
        self.gamma.truncate(outside);
        self.session.leave(self.theta, e, rule, rho);
        Ok(())
    }

    fn groups(&mut self, groups: &[Group]) -> Result<(), Stop> {
        for group in groups {
            self.session.begin_group(group);
            match group.kind {
                GroupKind::Plain => self.infer(group, "Let")?,
                GroupKind::Recursive => self.infer(group, "Letrec")?,
                GroupKind::Signed(signature) => {
                    let member = self.session.problem().members(group)[0];
                    let rigid = Polytype::monomorphic(self.check(member.body, signature)?);
                    self.session.conclude(self.theta, "Sig", member.binder, rigid);
                }
            }
            self.session.end_group();
        }
        Ok(())
    }

    /// Each body is expected to have a new variable's type, which is also assumed for its name.
    fn infer(&mut self, group: &Group, rule: &'static str) -> Result<(), Stop> {
        let (members, outside) = (self.session.problem().members(group), self.gamma.len());
        let betas: Vec<_> =
            members.iter().map(|it| self.session.introduce(self.theta, it.binder)).collect();
        if group.kind == GroupKind::Recursive || !group.generalised {
            self.gamma.extend(&betas);
        }
        members.iter().zip(&betas).try_for_each(|(member, &beta)| self.m(member.body, beta))?;
        if group.generalised {
            self.gamma.truncate(outside);
            self.theta.generalise(&betas, &self.gamma);
        }
        for (member, beta) in members.iter().zip(betas) {
            let scheme = Substitution::scheme(beta, group.generalised);
            self.session.conclude(self.theta, rule, member.binder, scheme);
        }
        Ok(())
    }

    /// Pushes an annotation's type into `e`. Its rigid variables must stay out of Γ.
    fn check(&mut self, e: ExpressionId, annotation: AnnotationId) -> Result<TypeId, Stop> {
        let first = self.theta.next_id();
        let rigid = self.session.rigid_instance_of(self.theta, annotation);
        let own = first..self.theta.next_id();
        self.m(e, rigid)?;
        self.session.confine(self.theta, own, &self.gamma, (rigid, rigid), e).map(|()| rigid)
    }
}
