//! The rules for class contexts.

use typebench_language::{BinderId, Binding, ExpressionId, Node, Scheme, TypeId, TypeView, Types};

use super::Checker;
use super::context::Images;
use super::rules::Direction;
use super::store::Store;
use crate::{Flaw, FlawKind};

impl Checker<'_> {
    /// `P ⊩ Q`, for the contexts P around `e` and the instances that its module sees.
    pub(super) fn entail(&mut self, wanted: &[TypeId], e: ExpressionId) -> Result<(), Flaw> {
        let holds = wanted.is_empty() || self.entails(wanted, e);
        self.require(holds, FlawKind::Predicate, e)
    }

    fn entails(&mut self, wanted: &[TypeId], e: ExpressionId) -> bool {
        let Some((classes, entailment)) = self.program.classes().zip(self.entailment.as_mut())
        else {
            return true;
        };
        // The variables of the instance around a method are constants, which no overlap can bind.
        let (mut store, scoped) = (Store::new(Types::new()), self.context.scoped.iter());
        let constants = scoped.filter(|it| classes.is_instance_variable(it.0));
        let mut images: Images =
            constants.map(|&(name, id)| (id, store.add(Node::Constant(name)))).collect();
        let [givens, wanted] = [&self.givens[..], wanted].map(|predicates| {
            let copy = |&id: &TypeId| store.copy(&self.store.types, id, &|_| None, &mut images);
            predicates.iter().map(copy).collect()
        });
        entailment.enter(classes.module_at(self.program.span(e)));
        entailment.holds(&mut store, givens, wanted)
    }

    /// The contexts of all members, if each member's own gives them all, with default types for the
    /// variables that its type lacks. Then every body may assume them all.
    pub(super) fn shared_context(&mut self, members: &[Binding]) -> Vec<TypeId> {
        let contexts = members.iter().flat_map(|member| self.certificate.predicates(member.binder));
        let all: Vec<_> = contexts.copied().collect();
        let is_shared =
            members.len() > 1 && !all.is_empty() && members.iter().all(|&it| self.gives(it, &all));
        if is_shared { all } else { Vec::new() }
    }

    fn gives(&mut self, Binding { binder, body }: Binding, predicates: &[TypeId]) -> bool {
        let (outside, before, mut images) = (self.context.mark(), self.givens.len(), Images::new());
        self.certificate.binder(binder).into_iter().for_each(|ty| self.context.fix(ty));
        self.givens.extend(self.certificate.predicates(binder));
        for &predicate in predicates {
            if let Node::Apply(_, variable) = self.store.types.node(predicate)
                && self.store.types.node(variable) == Node::Variable
                && !self.context.is_fixed(variable)
            {
                images.extend(self.default(variable, predicates, body).map(|ty| (variable, ty)));
            }
        }
        let wanted = self.substituted(predicates, &images);
        let holds = self.entails(&wanted, body);
        self.givens.truncate(before);
        self.context.release(outside);
        holds
    }

    /// `P, Q | Γ ⊢ e : ρ`. Nothing inside `e` may generalise a variable of Q.
    pub(super) fn assuming(
        &mut self,
        predicates: &[TypeId],
        e: ExpressionId,
        direction: Direction,
    ) -> Result<TypeId, Flaw> {
        let (outside, before) = (self.context.mark(), self.givens.len());
        predicates.iter().for_each(|&predicate| self.context.fix(predicate));
        self.givens.extend(predicates);
        let ty = self.expression(e, direction);
        self.givens.truncate(before);
        self.context.release(outside);
        ty
    }

    /// The first default type that satisfies the predicates on this variable.
    fn default(
        &mut self,
        variable: TypeId,
        predicates: &[TypeId],
        e: ExpressionId,
    ) -> Option<TypeId> {
        let (classes, mut on_it) = (self.program.classes()?, predicates.to_vec());
        on_it.retain(
            |&it| matches!(self.store.types.node(it), Node::Apply(_, on) if on == variable),
        );
        classes.modules()[classes.module_at(self.program.span(e))].defaults.iter().find_map(|it| {
            let ty = self.store.copy(it.types(), it.root(), &|_| None, &mut Images::new());
            let wanted = self.substituted(&on_it, &Images::from([(variable, ty)]));
            self.entails(&wanted, e).then_some(ty)
        })
    }

    /// The scheme's context at these images of its variables.
    pub(super) fn predicates_of(&mut self, scheme: &Scheme, images: &Images) -> Vec<TypeId> {
        let Some(context) = scheme.context() else { return Vec::new() };
        let pinned = |id| self.context.pinned(context.types().node(id));
        let (store, mut images) = (&mut self.store, images.clone());
        context
            .predicates()
            .iter()
            .map(|&it| store.copy(context.types(), it, &pinned, &mut images))
            .collect()
    }

    /// Predicates of the certificate, with these images for some of their variables.
    pub(super) fn substituted(&mut self, predicates: &[TypeId], images: &Images) -> Vec<TypeId> {
        let (types, mut images) = (self.certificate.types(), images.clone());
        let kept = |id| types.node(id).children().is_none().then_some(id);
        predicates.iter().map(|&it| self.store.copy(types, it, &kept, &mut images)).collect()
    }

    /// Whether `scheme` has the context that was stated or certified for `x`, whose type is `ty`.
    pub(super) fn has_context(&self, x: BinderId, ty: TypeId, scheme: &Scheme) -> bool {
        match (self.certificate.signature(x), self.certificate.predicates(x)) {
            (Some(stated), _) => {
                self.program.annotation(stated).scheme.context() == scheme.context()
            }
            (None, []) => scheme.context().is_none(),
            (None, own) => {
                Scheme::qualified(self.certificate.types(), own, ty).context() == scheme.context()
            }
        }
    }
}
