//! Bidirectional checking of higher-rank annotations, after Peyton Jones, Vytiniotis, Weirich and
//! Shields (2007): an expression's type is either inferred, or pushed inward from an annotation.
//! Only in the second way can a parameter be polymorphic. Variables stand for monotypes.
//!
//! σ is any type and ρ one without outermost quantifiers. Annotations are in prenex normal form, so
//! no quantifier stands right of an arrow. Without higher-rank annotations this is Milner typing,
//! at the cost of `j`. It always terminates.

use typebench_language::{
    Alternative, AnnotationId, BinderId, Expression, ExpressionId, TypeId, TypeView, deep,
};

use super::subsumption::{Obstacle, subsume};
use crate::session::{Session, Site, Stop};
use crate::solver::{Graph, Origin, Polytype, Store};
use crate::{Algorithm, Event, Group, GroupKind, Observer, Outcome, Problem, Role, System};

/// `rank-n`: bidirectional checking of higher-rank annotations.
#[derive(Clone, Copy, Debug)]
pub struct RankN;

impl Algorithm for RankN {
    fn name(&self) -> &str {
        "rank-n"
    }

    fn description(&self) -> &str {
        "bidirectional checking of higher-rank annotations"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        Session::new(problem, observer).type_program(Graph::default(), |session, graph, groups| {
            Walk { session, graph, holes: Vec::new(), is_in_pattern: false }.groups(groups)
        })
    }
}

/// The type that is pushed down to an expression and why, or `None` to infer one.
type Expected = Option<(TypeId, Role)>;

struct Walk<'s, 'a> {
    session: &'s mut Session<'a>,
    graph: &'s mut Graph,
    /// The missing operand of each section that is being inferred, with its type once that is known.
    holes: Vec<(BinderId, Option<TypeId>)>,
    is_in_pattern: bool,
}

impl Walk<'_, '_> {
    /// `Γ ⊢⇑ t : ρ` or `Γ ⊢⇓ t : ρ`
    fn rho(&mut self, t: ExpressionId, expected: Expected) -> Result<TypeId, Stop> {
        self.session.enter_expecting(self.graph, t, expected.map(|(rho, _)| rho))?;
        let (rule, rho) = deep(|| self.rule(t, expected))?;
        Ok(self.session.leave(self.graph, t, rule, rho))
    }

    fn rule(
        &mut self,
        t: ExpressionId,
        expected: Expected,
    ) -> Result<(&'static str, TypeId), Stop> {
        let program = self.session.program();
        Ok(match program.expression(t) {
            leaf @ (Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)) => {
                let scheme = self.session.lookup(self.graph, t);
                let sigma = self.graph.instantiate(scheme, t);
                self.witness(t, &[sigma]);
                let rule = if matches!(leaf, Expression::Variable(_)) { "Var" } else { "Const" };
                (rule, self.instantiate(sigma, expected, t)?)
            }
            Expression::Apply(function, argument) => {
                let callee = self.rho(function, None)?;
                let (parameter, result) = self.arrow(callee, Role::Function, function)?;
                if let Some((x, hole)) = self.holes.last_mut()
                    && program.expression(argument) == Expression::Variable(*x)
                {
                    *hole = Some(parameter);
                    self.session.assume(self.graph, *x, Polytype::monomorphic(parameter));
                }
                // In a pattern, the variable for a polymorphic field has that field's type.
                if let Expression::Variable(x) = program.expression(argument)
                    && self.is_in_pattern
                    && !self.graph.is_monotype(parameter)
                {
                    self.session.assume(self.graph, x, Polytype::monomorphic(parameter));
                }
                self.check(argument, parameter, Role::Argument)?;
                ("App", self.instantiate(result, expected, t)?)
            }
            Expression::Seq(first, second) => {
                self.rho(first, None)?;
                ("Seq", self.rho(second, expected)?)
            }
            Expression::Lambda(x, body) => match (expected, self.annotation(x)) {
                // A section's parameter has the type that the operator asks for.
                (None, None) if self.is_section(x, body) => {
                    self.holes.push((x, None));
                    let result = self.rho(body, None)?;
                    let parameter = self.holes.pop().and_then(|(_, parameter)| parameter);
                    let parameter = parameter.expect("a section passes its parameter on");
                    ("Abs1", self.graph.arrow(parameter, result, t))
                }
                (None, annotated) => {
                    let parameter =
                        annotated.unwrap_or_else(|| self.session.introduce(self.graph, x));
                    let result = self.rho(body, None)?;
                    let rule = if annotated.is_some() { "AAbs1" } else { "Abs1" };
                    (rule, self.graph.arrow(parameter, result, t))
                }
                (Some((rho, role)), annotated) => {
                    let (parameter, result) = self.arrow(rho, role, t)?;
                    match annotated {
                        Some(stated) => {
                            let site = Site::new(Role::Signature, t);
                            let opened = self.subsume(parameter, stated, site)?;
                            self.witness(t, &opened);
                        }
                        None => {
                            self.session.assume(self.graph, x, Polytype::monomorphic(parameter))
                        }
                    }
                    self.rho(body, Some((result, Role::Expected)))?;
                    (if annotated.is_some() { "AAbs2" } else { "Abs2" }, rho)
                }
            },
            Expression::Case(scrutinee, alternatives) => {
                let (matched, mut result) = (self.rho(scrutinee, None)?, expected.map(|it| it.0));
                for alternative in program.alternatives(alternatives) {
                    self.is_in_pattern = true;
                    self.pattern(alternative, matched)?;
                    self.is_in_pattern = false;
                    let branch = self.rho(alternative.body, expected)?;
                    // Inferred branches must be equally polymorphic.
                    if let (None, Some(first)) = (expected, result) {
                        self.equate(branch, first, Site::new(Role::Branch, alternative.body))?;
                    }
                    result.get_or_insert(branch);
                }
                ("Case", result.unwrap_or_else(|| self.graph.fresh()))
            }
            Expression::Let(bindings, body) => {
                self.groups(self.session.problem().local_groups(bindings))?;
                ("Let", self.rho(body, expected)?)
            }
            Expression::Annotated(inner, annotation) => {
                self.check_annotation(inner, annotation)?;
                let sigma = self.session.instance_of(self.graph, annotation);
                self.witness(t, &[sigma]);
                ("Annot", self.instantiate(sigma, expected, t)?)
            }
        })
    }

    /// A variable takes the scrutinee's type as it is; any other pattern needs a monotype.
    fn pattern(&mut self, alternative: &Alternative, matched: TypeId) -> Result<(), Stop> {
        let program = self.session.program();
        if let Expression::Variable(x) = program.expression(alternative.pattern) {
            self.session.assume(self.graph, x, Polytype::monomorphic(matched));
            return self.rho(alternative.pattern, None).map(drop);
        }
        for &x in program.pattern_binders(alternative) {
            self.session.introduce(self.graph, x);
        }
        if !self.graph.is_monotype(matched) {
            // Subsumption would let the pattern's variables accept more than the value does.
            let (found, site) = (
                self.rho(alternative.pattern, None)?,
                Site::new(Role::Pattern, alternative.pattern),
            );
            return self.session.unify(self.graph, matched, found, site);
        }
        self.rho(alternative.pattern, Some((matched, Role::Pattern))).map(drop)
    }

    /// Whether lowering made `\x -> body` of a section, in a program where that matters.
    fn is_section(&self, x: BinderId, body: ExpressionId) -> bool {
        let program = self.session.program();
        let is_x = |&operand: &ExpressionId| program.expression(operand) == Expression::Variable(x);
        self.session.problem().higher_rank().is_some()
            && program.binder(x).generated
            && program.spine(body).1.iter().any(is_x)
    }

    /// Gen1 for a group without a signature, Gen2 for one with.
    fn groups(&mut self, groups: &[Group]) -> Result<(), Stop> {
        for group in groups {
            self.session.begin_group(group);
            let (members, level) = (self.session.problem().members(group), self.graph.level());
            let is_recursive = group.kind == GroupKind::Recursive;
            let assumed: Vec<Expected> = (members.iter())
                .map(|member| {
                    is_recursive.then(|| {
                        (self.session.introduce(self.graph, member.binder), Role::Recursion)
                    })
                })
                .collect();
            let mut types = Vec::new();
            for (member, assumed) in members.iter().zip(assumed) {
                types.push(match group.kind {
                    GroupKind::Signed(id) => ("Gen2", self.check_annotation(member.body, id)?),
                    _ => ("Gen1", self.rho(member.body, assumed)?),
                });
            }
            for (member, (rule, rho)) in members.iter().zip(types) {
                let scheme = match group.generalised {
                    true => self.graph.generalise(rho, level),
                    false => Polytype::monomorphic(rho),
                };
                self.session.conclude(self.graph, rule, member.binder, scheme);
            }
            self.session.end_group();
        }
        Ok(())
    }

    /// Gen2: `t` has the type σ if it has σ's body, with rigid variables for the quantified ones.
    fn check(&mut self, t: ExpressionId, sigma: TypeId, role: Role) -> Result<(), Stop> {
        let rho = self.graph.open(sigma, true);
        self.rho(t, Some((rho, role))).map(drop)
    }

    fn check_annotation(&mut self, t: ExpressionId, id: AnnotationId) -> Result<TypeId, Stop> {
        let rigid = self.session.rigid_instance_of(self.graph, id);
        self.rho(t, Some((rigid, Role::Signature)))
    }

    /// Inst1 and Inst2: an instance of σ, or the expected type if σ is at least as polymorphic.
    fn instantiate(
        &mut self,
        sigma: TypeId,
        expected: Expected,
        t: ExpressionId,
    ) -> Result<TypeId, Stop> {
        let Some((rho, role)) = expected else { return Ok(self.graph.open(sigma, false)) };
        let opened = self.subsume(sigma, rho, Site::new(role, t))?;
        self.witness(t, &opened);
        Ok(rho)
    }

    /// Adds to the [witnesses](crate::Certificate::witnesses) of `t`. Rank 1 needs none.
    fn witness(&mut self, t: ExpressionId, types: &[TypeId]) {
        if self.session.problem().higher_rank().is_some() {
            self.session.observer.keep(|records| records.certificate_builder.witnesses(t, types));
        }
    }

    /// The parameter's annotation, if it has one, with its quantifiers made explicit.
    fn annotation(&mut self, x: BinderId) -> Option<TypeId> {
        let id = self.session.problem().signature(x)?;
        let scheme = &self.session.program().annotation(id).scheme;
        self.graph.arena_mut().attribute(Origin::Annotation(id));
        let sigma = self.graph.quantified(scheme);
        self.session.report_assumption(self.graph, x, Polytype::monomorphic(sigma));
        Some(sigma)
    }

    /// The parameter and the result of `rho`, which `t` needs to be a function type.
    fn arrow(
        &mut self,
        rho: TypeId,
        role: Role,
        t: ExpressionId,
    ) -> Result<(TypeId, TypeId), Stop> {
        if let Some(parts) = self.graph.as_arrow(rho) {
            return Ok(parts);
        }
        let (parameter, result) = (self.graph.fresh(), self.graph.fresh());
        let arrow = self.graph.arrow(parameter, result, t);
        let (expected, found) = if role == Role::Function { (arrow, rho) } else { (rho, arrow) };
        self.session.unify(self.graph, expected, found, Site::new(role, t))?;
        Ok((parameter, result))
    }

    /// `⊢dsk found ≤ expected`. It gives what became of each type whose quantifiers it removed.
    fn subsume(
        &mut self,
        found: TypeId,
        expected: TypeId,
        site: Site,
    ) -> Result<Vec<TypeId>, Stop> {
        let (Walk { session, graph, .. }, mut opened) = (&mut *self, Vec::new());
        session
            .observer
            .event(|it| Event::Unify(it.show(*graph, expected), it.show(*graph, found)));
        let result = subsume(graph, (found, expected), &mut opened, &|it| session.is_exhausted(it));
        self.settle(result, (expected, found), site).map(|()| opened)
    }

    /// `⊢dsk found ≤ expected` and `⊢dsk expected ≤ found`
    fn equate(&mut self, found: TypeId, expected: TypeId, site: Site) -> Result<(), Stop> {
        self.subsume(found, expected, site)?;
        let Walk { session, graph, .. } = self;
        if graph.is_monotype(found) && graph.is_monotype(expected) {
            return Ok(());
        }
        let result =
            subsume(graph, (expected, found), &mut Vec::new(), &|it| session.is_exhausted(it));
        self.settle(result.map_err(Obstacle::swapped), (expected, found), site)
    }

    /// Tells the session how subsumption ended.
    fn settle(
        &mut self,
        result: Result<(), Obstacle>,
        wholes: (TypeId, TypeId),
        site: Site,
    ) -> Result<(), Stop> {
        let Walk { session, graph, .. } = self;
        match result {
            Ok(()) => {
                session.observer.solution(*graph);
                Ok(())
            }
            Err(Obstacle::Exhausted) => Err(session.exhausted(*graph)),
            Err(Obstacle::Mismatch(it)) => Err(session.reject(*graph, wholes, it, site)),
        }
    }
}
