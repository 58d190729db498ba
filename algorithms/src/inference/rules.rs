//! The judgement `Γ ⊢ s :: τ, E` of Sabel's and Schmidt-Schauß's lectures: each rule collects
//! equations, and none solves any.
//!
//! As in the lectures, `milner` and `iterative` share these rules and differ in the one for
//! recursive groups. The lectures have no local `let`; here its groups are typed like those of
//! supercombinators, and only variables that are not free in Γ are quantified.

use typebench_language::{
    AnnotationId, BinderKind, Binding, Expression, ExpressionId, Program, TypeId, deep,
};

use crate::session::{Session, Site, Stop};
use crate::solver::{Graph, Polytype};
use crate::{Group, GroupKind, Observer, Outcome, Problem, Role};

/// The rule for a recursive group that is generalised.
pub(super) type Recursion = fn(&mut Rules<'_, '_>, &Group) -> Result<(), Stop>;
/// The same with a state of its own.
type AnyRecursion<'r> = &'r dyn Fn(&mut Rules<'_, '_>, &Group) -> Result<(), Stop>;

pub(super) struct Rules<'s, 'a> {
    pub session: &'s mut Session<'a>,
    pub graph: &'s mut Graph,
    /// `E`. A group solves and removes those that it added.
    pub equations: &'s mut Vec<(TypeId, TypeId, Site)>,
    recursion: AnyRecursion<'s>,
}

pub(super) fn run(problem: &Problem<'_>, observer: &mut Observer, recursion: Recursion) -> Outcome {
    let mut equations = Vec::new();
    Session::run(problem, observer, Graph::default(), |session, graph, groups| {
        type_groups(session, graph, &mut equations, &recursion, groups)
    })
}

/// Types some top-level groups. `equations` is only memory to work in.
pub(super) fn type_groups(
    session: &mut Session<'_>,
    graph: &mut Graph,
    equations: &mut Vec<(TypeId, TypeId, Site)>,
    recursion: AnyRecursion<'_>,
    groups: &[Group],
) -> Result<(), Stop> {
    equations.clear();
    Rules { session, graph, equations, recursion }.groups(groups)
}

impl Rules<'_, '_> {
    /// `Γ ⊢ s :: τ, E`
    pub fn derive(&mut self, id: ExpressionId) -> Result<TypeId, Stop> {
        self.session.enter(self.graph, id)?;
        let program = self.session.program();
        let (rule, ty) = match program.expression(id) {
            leaf @ (Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)) => {
                let scheme = self.session.lookup(self.graph, id);
                (self.axiom(program, leaf), self.graph.instantiate(scheme, id))
            }
            Expression::Apply(s, t) => {
                let (tau_1, tau_2) = deep(|| Ok((self.derive(s)?, self.derive(t)?)))?;
                let alpha = self.graph.fresh();
                let arrow = self.graph.arrow(tau_2, alpha, id);
                self.equate(tau_1, arrow, Site::application(id));
                ("RApp", alpha)
            }
            Expression::Seq(s, t) => {
                ("RSeq", deep(|| self.derive(s).and_then(|_| self.derive(t)))?)
            }
            Expression::Lambda(x, s) => {
                let alpha = self.session.introduce(self.graph, x);
                let tau = deep(|| self.derive(s))?;
                ("RAbs", self.graph.arrow(alpha, tau, id))
            }
            Expression::Case(s, alternatives) => {
                let tau = deep(|| self.derive(s))?;
                let alpha = self.graph.fresh();
                for alternative in program.alternatives(alternatives) {
                    for &x in program.pattern_binders(alternative) {
                        self.session.introduce(self.graph, x);
                    }
                    let pattern = self.derive(alternative.pattern)?;
                    self.equate(tau, pattern, Site::new(Role::Pattern, alternative.pattern));
                    let branch = deep(|| self.derive(alternative.body))?;
                    self.equate(alpha, branch, Site::new(Role::Branch, alternative.body));
                }
                ("RCase", alpha)
            }
            Expression::Let(bindings, s) => {
                deep(|| self.groups(self.session.problem().local_groups(bindings)))?;
                ("RLet", deep(|| self.derive(s))?)
            }
            Expression::Annotated(s, annotation) => {
                deep(|| self.check(s, annotation))?;
                ("RSig", self.session.instance_of(self.graph, annotation))
            }
        };
        Ok(self.session.leave(self.graph, id, rule, ty))
    }

    /// The four axioms do the same; their names say what is looked up.
    fn axiom(&self, program: &Program, leaf: Expression) -> &'static str {
        let Expression::Variable(x) = leaf else { return "AxK" };
        match program.binder(x).kind {
            BinderKind::Lambda | BinderKind::Pattern | BinderKind::Assumed => "AxV",
            _ if self.session.is_assumed_monomorphic(x) => "AxSK2",
            _ => "AxSK",
        }
    }

    fn groups(&mut self, groups: &[Group]) -> Result<(), Stop> {
        for group in groups {
            self.session.begin_group(group);
            let members = self.session.problem().members(group);
            match group.kind {
                GroupKind::Plain => members.iter().try_for_each(|&it| self.rsk1(group, it))?,
                GroupKind::Recursive if group.generalised => (self.recursion)(self, group)?,
                GroupKind::Recursive => super::milner::mskrek(self, group)?,
                GroupKind::Signed(signature) => {
                    let first = self.equations.len();
                    let rigid = self.check(members[0].body, signature)?;
                    self.solve(first)?;
                    let scheme = Polytype::monomorphic(rigid);
                    self.session.conclude(self.graph, "RSig", members[0].binder, scheme);
                }
            }
            self.session.end_group();
        }
        Ok(())
    }

    /// RSK1: a definition that is not recursive.
    fn rsk1(&mut self, group: &Group, binding: Binding) -> Result<(), Stop> {
        let level = self.graph.level();
        let tau = self.derive_and_solve(binding.body)?;
        self.conclude("RSK1", group, binding, tau, level);
        Ok(())
    }

    /// RSig: the expression has the annotation's type, whatever its variables stand for.
    fn check(&mut self, s: ExpressionId, annotation: AnnotationId) -> Result<TypeId, Stop> {
        let rigid = self.session.rigid_instance_of(self.graph, annotation);
        let tau = self.derive(s)?;
        self.equate(rigid, tau, Site::new(Role::Signature, s));
        Ok(rigid)
    }

    /// `Γ ⊢ s :: σ(τ)`, where σ solves the equations of `s`.
    pub fn derive_and_solve(&mut self, s: ExpressionId) -> Result<TypeId, Stop> {
        let first = self.equations.len();
        let tau = self.derive(s)?;
        self.solve(first)?;
        Ok(tau)
    }

    /// `Γ ⊢ SK :: ∀X. τ`, where X holds the variables of τ that nothing before `level` reaches.
    pub fn conclude(
        &mut self,
        rule: &'static str,
        group: &Group,
        sk: Binding,
        tau: TypeId,
        level: TypeId,
    ) {
        let scheme = match group.generalised {
            true => self.graph.generalise(tau, level),
            false => Polytype::monomorphic(tau),
        };
        self.session.conclude(self.graph, rule, sk.binder, scheme);
    }

    #[inline]
    pub fn equate(&mut self, left: TypeId, right: TypeId, site: Site) {
        self.session.report_equation(self.graph, left, right);
        self.equations.push((left, right, site));
    }

    /// Unifies the equations from `first` on. Earlier ones can wait, for they only speak of
    /// variables that this group cannot quantify.
    pub fn solve(&mut self, first: usize) -> Result<(), Stop> {
        for &(left, right, site) in &self.equations[first..] {
            self.session.solve(self.graph, left, right, site)?;
        }
        self.equations.truncate(first);
        self.session.observer.solution(self.graph);
        Ok(())
    }
}
