//! Expressions: each use of an overloaded name or literal wants the predicates of its context.

use typebench_language::classes::Prover;
use typebench_language::{
    AnnotationId, BinderId, BinderKind, Expression, ExpressionId, Node, Scheme, TypeId, deep,
};

use super::groups::Progress;
use super::{Failure, Pass, Stop, Wanted};
use crate::{Limit, Undecided};

impl Pass<'_> {
    pub(super) fn expression(&mut self, e: ExpressionId) -> Result<(), Stop> {
        let program = self.program;
        deep(|| match program.expression(e) {
            Expression::Variable(x) => self.variable(x, e),
            constant @ (Expression::Literal(_) | Expression::Constructor(_)) => {
                program.constant_type(constant).into_iter().for_each(|it| self.closed_use(it, e));
                Ok(())
            }
            Expression::Apply(first, second) | Expression::Seq(first, second) => {
                self.expression(first).and_then(|()| self.expression(second))
            }
            Expression::Lambda(x, body) => {
                self.type_of(x);
                self.expression(body)
            }
            Expression::Case(scrutinee, alternatives) => {
                self.expression(scrutinee)?;
                program.alternatives(alternatives).iter().try_for_each(|alternative| {
                    program.pattern_binders(alternative).iter().for_each(|&x| _ = self.type_of(x));
                    self.expression(alternative.pattern)?;
                    self.expression(alternative.body)
                })
            }
            Expression::Let(bindings, body) => {
                let groups = self.problem.local_groups(bindings);
                groups.iter().try_for_each(|group| self.group(group).map(drop))?;
                self.expression(body)
            }
            Expression::Annotated(inner, annotation) => {
                self.signed(inner, annotation)?;
                self.closed_use(&program.annotation(annotation).scheme, e);
                Ok(())
            }
        })
    }

    /// The body wants nothing that its signature's context gives.
    pub(super) fn signed(&mut self, body: ExpressionId, id: AnnotationId) -> Result<(), Stop> {
        let (first, outside) = (self.wanted.len(), self.givens.len());
        let rigid = self.import(self.certificate.expression(body));
        for variable in self.store.leaves(rigid, |leaf| matches!(leaf, Node::Rigid(_))) {
            self.signatures.entry(variable).or_insert(id);
        }
        if let Some(context) = self.program.annotation(id).scheme.context() {
            self.givens.extend(context.rule().premises_at(&mut self.store, rigid));
        }
        self.expression(body)?;
        let left = self.take_simplified(first);
        self.wanted.extend(left);
        self.givens.truncate(outside);
        self.check_limits()
    }

    fn variable(&mut self, x: BinderId, e: ExpressionId) -> Result<(), Stop> {
        if matches!(self.program.binder(x).kind, BinderKind::Lambda | BinderKind::Pattern) {
            return Ok(());
        }
        if let Some(signature) = self.problem.signature(x) {
            self.closed_use(&self.program.annotation(signature).scheme, e);
            return Ok(());
        }
        self.uses_open_name |= self.open_names.contains(&x);
        let (recorded, is_tied) = (self.instance_at(e), self.tied.contains(&self.group));
        let Some(assumed) = &mut self.assumptions[x.index()] else {
            return Err(self.fail(self.group, Failure::Blocked));
        };
        let (body, scheme, count) = (assumed.body, assumed.scheme, assumed.context.len());
        if assumed.progress != Progress::Finished {
            let is_same = recorded == self.certificate.binder(x);
            assumed.note_use(is_same || is_tied);
            if is_same || is_tied {
                self.narrowed.extend((!is_same).then_some(self.group));
                let here = self.import(recorded);
                return self.store.unify(body, here).map_err(|_| self.refuse_tie());
            }
            self.has_polymorphic_recursion = true;
        }
        // The use comes first, so that the instance's variables are the younger ones.
        let here = self.import(recorded);
        let instance = self.store.graph.instantiate(scheme, e);
        let (instance, predicates) = self.store.unpack(instance, count);
        if let Err(mismatch) = self.store.unify(instance, here) {
            return Err(self.reject_restricted(e, (here, instance), mismatch));
        }
        self.want(predicates, e);
        self.check_limits()
    }

    /// The use of a scheme that nothing here can change.
    fn closed_use(&mut self, scheme: &Scheme, e: ExpressionId) {
        if let Some(context) = scheme.context() {
            let here = self.import(self.instance_at(e));
            let predicates = context.rule().premises_at(&mut self.store, here);
            self.want(predicates, e);
        }
    }

    pub(super) fn want(&mut self, predicates: Vec<TypeId>, origin: ExpressionId) {
        let group = self.group;
        let wanted = |predicate| Wanted { predicate, original: predicate, origin, group };
        self.wanted.extend(predicates.into_iter().map(wanted));
    }

    /// Removes what was wanted from `first` on, and gives what instances and givens leave of it.
    pub(super) fn take_simplified(&mut self, first: usize) -> Vec<Wanted> {
        let wanted = self.wanted.split_off(first);
        self.simplified(wanted)
    }

    pub(super) fn simplified(&mut self, wanted: Vec<Wanted>) -> Vec<Wanted> {
        if wanted.is_empty() {
            return wanted;
        }
        let (mut prover, mut left) = (Prover::in_module(self.classes, self.module), Vec::new());
        self.givens.iter().for_each(|&given| prover.assume(&mut self.store, given));
        for one in wanted {
            let residue = prover.residue(&mut self.store, one.predicate);
            left.extend(residue.into_iter().map(|predicate| Wanted { predicate, ..one }));
        }
        left
    }

    /// The certificate's instance of the scheme that `e` uses.
    fn instance_at(&self, e: ExpressionId) -> Option<TypeId> {
        self.certificate.witnesses(e).first().copied().or(self.certificate.expression(e))
    }

    pub(super) fn type_of(&mut self, x: BinderId) -> TypeId {
        self.import(self.certificate.binder(x))
    }

    /// An algorithm from outside may leave a type out, of which nothing is then known.
    fn import(&mut self, id: Option<TypeId>) -> TypeId {
        match id {
            Some(id) => self.store.import(id),
            None => self.store.graph.fresh(),
        }
    }

    fn refuse_tie(&mut self) -> Stop {
        self.untieable.insert(self.group);
        self.fail(self.group, Failure::Blocked)
    }

    pub(super) fn check_limits(&mut self) -> Result<(), Stop> {
        match self.most.into_iter().find(|&(limit, most)| self.store.work(limit) > most) {
            Some((limit, _)) => Err(self.give_up(limit)),
            None => Ok(()),
        }
    }

    /// Notes a limit, with the contexts that were still growing.
    pub(super) fn give_up(&mut self, limit: Limit) -> Stop {
        let group = &self.problem.groups()[self.group];
        let bound = self.problem.options().bound(limit, group.size as usize);
        let assumptions = self.growing();
        let first = assumptions.first().map_or(self.problem.members(group)[0].binder, |it| it.0);
        let (span, is_context) = (self.program.binder(first).span, !assumptions.is_empty());
        let undecided = Undecided { limit, bound, span, assumptions, is_context };
        self.fail(self.group, Failure::Limit(undecided))
    }
}
