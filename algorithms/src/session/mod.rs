//! What every algorithm needs beside its rules: assumptions, limits, errors and the observer.

mod blame;
mod inequalities;
mod refutation;
mod top_level;

use typebench_language::{
    AnnotationId, BinderId, Canonicaliser, Expression, ExpressionId, Program, Scheme, TypeId,
};

use crate::solver::{Origin, Polytype, Solver, Store};
use crate::{Definition, Event, Group, Limit, Observer, Outcome, Problem, TypeError, Undecided};
pub use blame::Site;
pub(crate) use refutation::Attempts;
pub use refutation::Disproof;

/// The end of work on a top-level group. The [`Session`] has noted why.
#[derive(Clone, Copy, Debug)]
pub struct Stop(());

/// What is known of a name.
#[derive(Clone, Copy)]
enum Assumption {
    /// A scheme in the solver of the present top-level group.
    Local(Polytype),
    /// A signature.
    Declared(AnnotationId),
    /// The result for the top-level definition with this index.
    Finished(u32),
}

/// One run of an algorithm on a program. [`Session::run`] makes it.
pub struct Session<'a> {
    problem: &'a Problem<'a>,
    program: &'a Program,
    pub(crate) observer: &'a mut Observer,
    pub(crate) canonicaliser: Canonicaliser,
    assumptions: Vec<Assumption>,
    definitions: Vec<Definition>,
    outcome: Outcome,
    visits: u64,
    /// The rest is about the present top-level group.
    first_member: Option<BinderId>,
    max_nodes: u64,
    max_steps: u64,
    iterations: u32,
    uses_untyped_name: bool,
    postponed: inequalities::Postponed,
}

impl<'a> Session<'a> {
    /// The problem.
    #[inline]
    pub fn problem(&self) -> &'a Problem<'a> {
        self.problem
    }

    /// The problem's program.
    #[inline]
    pub fn program(&self) -> &'a Program {
        self.program
    }

    /// Begins the typing of an expression, unless a limit has been reached.
    #[inline]
    pub fn enter(&mut self, solver: &impl Store, id: ExpressionId) -> Result<(), Stop> {
        self.enter_expecting(solver, id, None)
    }

    #[inline]
    pub(crate) fn enter_expecting(
        &mut self,
        solver: &impl Store,
        id: ExpressionId,
        expected: Option<TypeId>,
    ) -> Result<(), Stop> {
        self.visit(solver, id, expected);
        self.check_limits(solver)
    }

    #[inline]
    pub(crate) fn visit(
        &mut self,
        solver: &impl Store,
        id: ExpressionId,
        expected: Option<TypeId>,
    ) {
        self.visits += 1;
        self.observer.event(move |it| Event::Enter(id, expected.map(|ty| it.show(solver, ty))));
    }

    /// Ends the typing of an expression, to which `rule` gave the type `ty`, and returns that.
    #[inline]
    pub fn leave(
        &mut self,
        solver: &impl Store,
        id: ExpressionId,
        rule: &'static str,
        ty: TypeId,
    ) -> TypeId {
        self.observer.keep(move |records| {
            records.certificate_builder.expression(id, ty);
            records.event(|it| Event::Leave(rule, it.show(solver, ty)));
        });
        ty
    }

    /// The scheme of a variable, a literal or a constructor. One from outside the present
    /// top-level group comes as a new instance, with nothing left to instantiate.
    ///
    /// # Panics
    /// On any other expression.
    #[inline(always)]
    pub fn lookup(&mut self, solver: &mut impl Store, id: ExpressionId) -> Polytype {
        if let Expression::Variable(binder) = self.program.expression(id)
            && let Assumption::Local(scheme) = self.assumptions[binder.index()]
        {
            return scheme;
        }
        Polytype::monomorphic(self.closed_instance(solver, id))
    }

    fn closed_instance(&mut self, solver: &mut impl Store, id: ExpressionId) -> TypeId {
        let program = self.program;
        let scheme = match program.expression(id) {
            Expression::Variable(binder) => match self.assumptions[binder.index()] {
                Assumption::Declared(annotation) => Some(&program.annotation(annotation).scheme),
                Assumption::Finished(index) => self.definitions[index as usize].status.scheme(),
                Assumption::Local(_) => unreachable!("`lookup` gives local schemes as they are"),
            },
            constant => Some(program.constant_type(constant).expect("only a leaf has a scheme")),
        };
        self.uses_untyped_name |= scheme.is_none();
        match scheme {
            Some(scheme) => solver.arena_mut().instance(scheme, Origin::Expression(id)),
            None => solver.arena_mut().fresh(),
        }
    }

    /// Whether each use of this variable, literal or constructor has one and the same type.
    pub(crate) fn is_monomorphic(&self, leaf: Expression) -> bool {
        let is_ground = |scheme: &Scheme| scheme.variable_count() == 0;
        let Expression::Variable(binder) = leaf else {
            return self.program.constant_type(leaf).is_some_and(is_ground);
        };
        match self.assumptions[binder.index()] {
            Assumption::Local(scheme) => scheme.is_monomorphic(),
            Assumption::Declared(id) => is_ground(&self.program.annotation(id).scheme),
            Assumption::Finished(_) => false,
        }
    }

    /// Whether the name is assumed to have an unquantified type.
    #[inline]
    pub(crate) fn is_assumed_monomorphic(&self, binder: BinderId) -> bool {
        matches!(self.assumptions[binder.index()], Assumption::Local(it) if it.is_monomorphic())
    }

    /// Assumes a type for a lambda's or a pattern's variable, or for a member of a recursive group:
    /// its annotation if it is a parameter with one, and else a new variable.
    #[inline]
    pub fn introduce(&mut self, solver: &mut impl Store, binder: BinderId) -> TypeId {
        let ty = match self.assumptions[binder.index()] {
            Assumption::Declared(annotation) => {
                return self.introduce_as(solver, binder, annotation);
            }
            _ => solver.arena_mut().fresh(),
        };
        self.assume(solver, binder, Polytype::monomorphic(ty));
        ty
    }

    /// An annotated parameter has no quantifier to instantiate, so it can stay declared.
    fn introduce_as(&mut self, solver: &mut impl Store, x: BinderId, id: AnnotationId) -> TypeId {
        let ty = self.instance_of(solver, id);
        self.report_assumption(solver, x, Polytype::monomorphic(ty));
        ty
    }

    /// Assumes a scheme for a name.
    #[inline]
    pub fn assume(&mut self, solver: &impl Store, binder: BinderId, scheme: Polytype) {
        self.assumptions[binder.index()] = Assumption::Local(scheme);
        self.report_assumption(solver, binder, scheme);
    }

    #[inline]
    pub(crate) fn report_assumption(&mut self, solver: &impl Store, x: BinderId, is: Polytype) {
        self.report_scheme(solver, x, is, Event::Assume);
    }

    /// Gives a `let`-bound or top-level name the scheme that `rule` derived for it.
    #[inline]
    pub fn conclude(&mut self, solver: &impl Store, rule: &'static str, x: BinderId, is: Polytype) {
        if !matches!(self.assumptions[x.index()], Assumption::Declared(_)) {
            self.assumptions[x.index()] = Assumption::Local(is);
        }
        self.report_scheme(solver, x, is, move |x, bound, body| {
            Event::Conclude(rule, x, bound, body)
        });
    }

    #[inline]
    fn report_scheme(
        &mut self,
        solver: &impl Store,
        binder: BinderId,
        scheme: Polytype,
        event: impl FnOnce(BinderId, Vec<TypeId>, TypeId) -> Event,
    ) {
        self.observer.keep(move |records| {
            records.certificate_builder.binder(binder, scheme.body);
            records.event(|recorder| {
                let (quantified, body) =
                    recorder.show_scheme(solver, scheme.body, |v| solver.quantifies(scheme, v));
                event(binder, quantified, body)
            });
        });
    }

    /// A signature's or an annotation's type, with new variables.
    pub fn instance_of(&mut self, solver: &mut impl Store, id: AnnotationId) -> TypeId {
        solver.arena_mut().instance(&self.program.annotation(id).scheme, Origin::Annotation(id))
    }

    /// The same with rigid variables: the type that the annotated code must have. Take it before
    /// typing that code, for a [`Graph`](crate::toolkit::Graph) lets no older variable reach them.
    pub fn rigid_instance_of(&mut self, solver: &mut impl Store, id: AnnotationId) -> TypeId {
        solver.arena_mut().rigid_instance(self.program.annotation(id), Origin::Annotation(id))
    }

    /// Unifies two types here and now. A failure is noted as a type error at `site`.
    #[inline]
    pub fn unify(
        &mut self,
        solver: &mut impl Solver,
        expected: TypeId,
        found: TypeId,
        site: Site,
    ) -> Result<(), Stop> {
        let view = &*solver;
        self.observer.event(move |it| Event::Unify(it.show(view, expected), it.show(view, found)));
        self.solve(solver, expected, found, site)?;
        self.observer.solution(solver);
        Ok(())
    }

    /// Tells the observer of an equation that is collected.
    #[inline]
    pub(crate) fn report_equation(&mut self, solver: &impl Store, left: TypeId, right: TypeId) {
        self.observer
            .event(move |it| Event::Equation(it.show(solver, left), it.show(solver, right)));
    }

    /// Unifies an equation that was collected earlier.
    #[inline]
    pub(crate) fn solve(
        &mut self,
        solver: &mut impl Solver,
        expected: TypeId,
        found: TypeId,
        site: Site,
    ) -> Result<(), Stop> {
        match solver.unify(expected, found) {
            Ok(()) => self.check_limits(solver),
            Err(mismatch) => Err(self.reject(solver, (expected, found), mismatch, site)),
        }
    }

    /// Tells the observer that the typing of a group begins.
    #[inline]
    pub fn begin_group(&mut self, group: &Group) {
        let members = self.problem.members(group).iter().map(|binding| binding.binder);
        self.observer.event(|_| Event::Group(group.kind, members.collect()));
    }

    /// Tells the observer that it ends.
    #[inline]
    pub fn end_group(&mut self) {
        self.observer.event(|_| Event::GroupEnd);
    }

    /// Notes that a recursive group has begun the round with this number.
    #[inline]
    pub fn count_round(&mut self, round: u32) {
        self.iterations = self.iterations.max(round);
    }

    /// Notes that a group has used up its rounds. The verdict cannot be `typed` after this.
    pub fn give_up(&mut self, group: &Group, assumptions: Vec<(BinderId, Scheme)>) -> Stop {
        let bound = self.problem.options().max_iterations.into();
        let first = self.problem.members(group).first().map(|binding| binding.binder);
        self.stop_at(Limit::Iterations, bound, first, assumptions)
    }

    /// The limits that were reached so far.
    pub(crate) fn undecided(&mut self) -> &mut [Undecided] {
        &mut self.outcome.undecided
    }

    pub(crate) fn fail(&mut self, error: TypeError) -> Stop {
        if self.outcome.errors.is_empty() {
            self.outcome.work.visits = self.visits;
        }
        self.observer.event(|_| Event::Failed(error.clone()));
        self.outcome.errors.push(error);
        Stop(())
    }

    #[inline]
    pub(crate) fn is_exhausted(&self, solver: &impl Store) -> bool {
        solver.size() > self.max_nodes || solver.arena().steps() > self.max_steps
    }

    #[inline]
    pub(crate) fn check_limits(&mut self, solver: &impl Store) -> Result<(), Stop> {
        if self.is_exhausted(solver) { Err(self.exhausted(solver)) } else { Ok(()) }
    }

    #[cold]
    pub(crate) fn exhausted(&mut self, solver: &impl Store) -> Stop {
        let (limit, bound) = match solver.size() > self.max_nodes {
            true => (Limit::Nodes, self.max_nodes),
            false => (Limit::Steps, self.max_steps),
        };
        self.stop_at(limit, bound, self.first_member, Vec::new())
    }

    fn stop_at(
        &mut self,
        limit: Limit,
        bound: u64,
        binder: Option<BinderId>,
        assumptions: Vec<(BinderId, Scheme)>,
    ) -> Stop {
        let span = binder.map(|binder| self.program.binder(binder).span).unwrap_or_default();
        let undecided = Undecided { limit, bound, span, assumptions, is_context: false };
        self.observer.event(|_| Event::Stopped(undecided.clone()));
        self.outcome.undecided.push(undecided);
        Stop(())
    }
}
