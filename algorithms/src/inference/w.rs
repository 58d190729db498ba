//! Algorithm W as in the lecture "Inferieren von Typen", with Damas and Milner's generalisation:
//! bottom-up, unifying at each node, and threading one explicit substitution θ.
//!
//! When a unification fails, W reports the place and goes on with a plausible type. It always
//! terminates. Each `let` walks the whole context and each occurs check the whole type, so it is
//! quadratic where the algorithms with levels are not.

use typebench_language::{AnnotationId, Expression, ExpressionId, TypeId, deep};

use crate::session::{Session, Site, Stop};
use crate::solver::{Polytype, Substitution};
use crate::{Algorithm, Group, GroupKind, Observer, Outcome, Problem, Role, System};

/// `w`: Damas and Milner's algorithm W.
#[derive(Clone, Copy, Debug)]
pub struct W;

impl Algorithm for W {
    fn name(&self) -> &str {
        "w"
    }

    fn description(&self) -> &str {
        "Damas-Milner W: bottom-up, threading an explicit substitution"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        Session::run(problem, observer, Substitution::default(), |session, theta, groups| {
            let gamma = session.unknowns().collect();
            Walk { session, gamma }.groups(groups, theta)
        })
    }
}

struct Walk<'s, 'a> {
    session: &'s mut Session<'a>,
    /// The unquantified types in scope. What is free in a scheme in scope is free in these too.
    gamma: Vec<TypeId>,
}

impl Walk<'_, '_> {
    /// `W e (Γ, θ) = (t, θ)`
    fn w(&mut self, e: ExpressionId, theta: &mut Substitution) -> Result<TypeId, Stop> {
        self.session.enter(theta, e)?;
        let (program, outside) = (self.session.program(), self.gamma.len());
        let (rule, t) = match program.expression(e) {
            leaf @ (Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)) => {
                let scheme = self.session.lookup(theta, e);
                let rule = if matches!(leaf, Expression::Variable(_)) { "Var" } else { "Const" };
                (rule, theta.instantiate(scheme, e))
            }
            Expression::Apply(e1, e2) => {
                let (t1, t2) = deep(|| Ok((self.w(e1, theta)?, self.w(e2, theta)?)))?;
                let alpha = theta.fresh();
                let arrow = theta.arrow(t2, alpha, e);
                self.unify(t1, arrow, Site::application(e), theta)?;
                ("App", alpha)
            }
            Expression::Seq(e1, e2) => {
                ("Seq", deep(|| self.w(e1, theta).and_then(|_| self.w(e2, theta)))?)
            }
            Expression::Lambda(x, body) => {
                let alpha = self.session.introduce(theta, x);
                self.gamma.push(alpha);
                let t = deep(|| self.w(body, theta))?;
                ("Fun", theta.arrow(alpha, t, e))
            }
            Expression::Case(e0, alternatives) => {
                let (t0, mut first) = (deep(|| self.w(e0, theta))?, None);
                for alternative in program.alternatives(alternatives) {
                    self.gamma.truncate(outside);
                    for &x in program.pattern_binders(alternative) {
                        self.gamma.push(self.session.introduce(theta, x));
                    }
                    let pattern = self.w(alternative.pattern, theta)?;
                    self.unify(t0, pattern, Site::new(Role::Pattern, alternative.pattern), theta)?;
                    let t = deep(|| self.w(alternative.body, theta))?;
                    match first {
                        Some(t1) => {
                            self.unify(t1, t, Site::new(Role::Branch, alternative.body), theta)?
                        }
                        None => first = Some(t),
                    }
                }
                ("Case", first.unwrap_or_else(|| theta.fresh()))
            }
            Expression::Let(bindings, e0) => {
                deep(|| self.groups(self.session.problem().local_groups(bindings), theta))?;
                ("Let", deep(|| self.w(e0, theta))?)
            }
            Expression::Annotated(e0, annotation) => {
                deep(|| self.check(e0, annotation, theta))?;
                ("Sig", self.session.instance_of(theta, annotation))
            }
        };
        self.gamma.truncate(outside);
        Ok(self.session.leave(theta, e, rule, t))
    }

    fn groups(&mut self, groups: &[Group], theta: &mut Substitution) -> Result<(), Stop> {
        for group in groups {
            self.session.begin_group(group);
            let (members, outside) = (self.session.problem().members(group), self.gamma.len());
            let (rule, types) = match group.kind {
                GroupKind::Plain => (
                    "Let",
                    members.iter().map(|it| self.w(it.body, theta)).collect::<Result<_, _>>()?,
                ),
                GroupKind::Recursive => {
                    self.gamma
                        .extend(members.iter().map(|it| self.session.introduce(theta, it.binder)));
                    for (index, member) in members.iter().enumerate() {
                        let (alpha, t) = (self.gamma[outside + index], self.w(member.body, theta)?);
                        self.unify(alpha, t, Site::new(Role::Recursion, member.body), theta)?;
                    }
                    ("Letrec", self.gamma.split_off(outside))
                }
                GroupKind::Signed(signature) => {
                    let rigid =
                        Polytype::monomorphic(self.check(members[0].body, signature, theta)?);
                    self.session.conclude(theta, "Sig", members[0].binder, rigid);
                    ("Sig", Vec::new())
                }
            };
            if group.generalised {
                theta.generalise(&types, &self.gamma);
            } else {
                self.gamma.extend(&types);
            }
            for (member, t) in members.iter().zip(types) {
                let scheme = Substitution::scheme(t, group.generalised);
                self.session.conclude(theta, rule, member.binder, scheme);
            }
            self.session.end_group();
        }
        Ok(())
    }

    /// Checks `e` against an annotation, whose rigid variables must stay out of Γ.
    fn check(
        &mut self,
        e: ExpressionId,
        id: AnnotationId,
        theta: &mut Substitution,
    ) -> Result<TypeId, Stop> {
        let (first, site) = (theta.next_id(), Site::new(Role::Signature, e));
        let rigid = self.session.rigid_instance_of(theta, id);
        let own = first..theta.next_id();
        let t = self.w(e, theta)?;
        self.unify(rigid, t, site, theta)?;
        // An escape is noted, and W goes on.
        let _ = self.session.confine(theta, own, &self.gamma, (rigid, t), e);
        Ok(rigid)
    }

    /// The session notes a failure, and W goes on with θ as far as it got. Only a limit stops it.
    fn unify(
        &mut self,
        s: TypeId,
        t: TypeId,
        site: Site,
        theta: &mut Substitution,
    ) -> Result<(), Stop> {
        let limits = self.session.undecided().len();
        self.session.unify(theta, s, t, site).or_else(|stop| {
            if self.session.undecided().len() > limits { Err(stop) } else { Ok(()) }
        })
    }
}
