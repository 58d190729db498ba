//! The first phase: `Γ ⊢ t : T | C`.

use typebench_language::{AnnotationId, Expression, ExpressionId, Node, TypeId, TypeView, deep};

use super::{Conjunct, Constraint, Start};
use crate::session::{Session, Site};
use crate::solver::{Arena, Polytype, Quantified, Store};
use crate::{Event, Group, GroupKind, Role};

pub(super) fn program(session: &mut Session<'_>) -> Constraint {
    let (problem, mut types) = (session.problem(), Unsolved::default());
    let mut constraint = Constraint { starts: vec![Start::default()], ..Constraint::default() };
    let Constraint { conjuncts, nodes, origins, starts } = &mut constraint;
    for (index, groups) in problem.units().enumerate() {
        session.begin(&mut types, index);
        deep(|| Generator { session, types: &mut types, conjuncts }.groups(groups));
        types.0.save(problem.program().unknowns().len(), nodes, origins);
        starts.push(Start { conjunct: conjuncts.len(), node: nodes.len(), origin: origins.len() });
    }
    constraint
}

/// Types of which nothing is known, and that nothing can unify.
#[derive(Default)]
struct Unsolved(Arena<()>);

impl TypeView for Unsolved {
    fn node(&self, id: TypeId) -> Node {
        self.0.node(id)
    }
}

impl Store for Unsolved {
    type State = ();

    #[inline]
    fn arena(&self) -> &Arena<()> {
        &self.0
    }

    #[inline]
    fn arena_mut(&mut self) -> &mut Arena<()> {
        &mut self.0
    }
}

struct Generator<'s, 'a> {
    session: &'s mut Session<'a>,
    types: &'s mut Unsolved,
    conjuncts: &'s mut Vec<Conjunct>,
}

impl Generator<'_, '_> {
    fn term(&mut self, t: ExpressionId) -> TypeId {
        self.session.visit(self.types, t, None);
        let program = self.session.program();
        let (rule, ty) = match program.expression(t) {
            leaf @ (Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)) => {
                let rule =
                    if matches!(leaf, Expression::Variable(_)) { "CT-Var" } else { "CT-Const" };
                if self.session.is_monomorphic(leaf) {
                    (rule, self.session.lookup(self.types, t).body)
                } else {
                    let x = self.types.0.fresh();
                    self.session.observer.event(|it| Event::Instance(t, it.show(self.types, x)));
                    self.conjuncts.push(Conjunct::Instance(t, x));
                    (rule, x)
                }
            }
            Expression::Apply(t1, t2) => {
                let (ty1, ty2) = deep(|| (self.term(t1), self.term(t2)));
                let x = self.types.0.fresh();
                let arrow = self.types.0.arrow(ty2, x, t);
                self.equal(ty1, arrow, Site::application(t));
                ("CT-App", x)
            }
            Expression::Seq(t1, t2) => ("CT-Seq", deep(|| (self.term(t1), self.term(t2))).1),
            Expression::Lambda(x, t2) => {
                let ty1 = self.session.introduce(self.types, x);
                let ty2 = deep(|| self.term(t2));
                ("CT-Abs", self.types.0.arrow(ty1, ty2, t))
            }
            Expression::Case(t0, alternatives) => {
                let (scrutinee, mut first) = (deep(|| self.term(t0)), None);
                for alternative in program.alternatives(alternatives) {
                    for &x in program.pattern_binders(alternative) {
                        self.session.introduce(self.types, x);
                    }
                    let pattern = self.term(alternative.pattern);
                    self.equal(scrutinee, pattern, Site::new(Role::Pattern, alternative.pattern));
                    let branch = deep(|| self.term(alternative.body));
                    match first {
                        Some(ty) => {
                            self.equal(ty, branch, Site::new(Role::Branch, alternative.body))
                        }
                        None => first = Some(branch),
                    }
                }
                ("CT-Case", first.unwrap_or_else(|| self.types.0.fresh()))
            }
            Expression::Let(bindings, t2) => {
                deep(|| self.groups(self.session.problem().local_groups(bindings)));
                ("CT-Let", deep(|| self.term(t2)))
            }
            Expression::Annotated(t1, annotation) => {
                deep(|| self.annotated(t1, annotation));
                ("CT-Sig", self.session.instance_of(self.types, annotation))
            }
        };
        self.session.leave(self.types, t, rule, ty)
    }

    fn groups(&mut self, groups: &[Group]) {
        for group in groups {
            self.session.begin_group(group);
            let (members, level) = (self.session.problem().members(group), self.types.0.next());
            let (rule, types): (_, Vec<TypeId>) = match group.kind {
                GroupKind::Plain => {
                    ("CT-Let", members.iter().map(|it| self.term(it.body)).collect())
                }
                GroupKind::Recursive => {
                    let assumed: Vec<_> = members
                        .iter()
                        .map(|it| self.session.introduce(self.types, it.binder))
                        .collect();
                    for (member, &x) in members.iter().zip(&assumed) {
                        let ty = self.term(member.body);
                        self.equal(x, ty, Site::new(Role::Recursion, member.body));
                    }
                    ("CT-Letrec", assumed)
                }
                GroupKind::Signed(id) => ("CT-Sig", vec![self.annotated(members[0].body, id)]),
            };
            for (member, body) in members.iter().zip(types) {
                let scheme = match group.generalised {
                    true => Polytype { body, quantified: Quantified::FromLevel(level) },
                    false => Polytype::monomorphic(body),
                };
                self.conjuncts.push(Conjunct::Let(member.binder, scheme));
                self.session.conclude(self.types, rule, member.binder, scheme);
            }
            self.session.end_group();
        }
    }

    fn annotated(&mut self, t: ExpressionId, annotation: AnnotationId) -> TypeId {
        let rigid = self.session.rigid_instance_of(self.types, annotation);
        let ty = self.term(t);
        self.equal(rigid, ty, Site::new(Role::Signature, t));
        rigid
    }

    #[inline]
    fn equal(&mut self, s: TypeId, t: TypeId, site: Site) {
        self.session.report_equation(self.types, s, t);
        self.conjuncts.push(Conjunct::Equal(s, t, site));
    }
}
