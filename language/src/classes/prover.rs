//! Entailment: a predicate holds if it is assumed, is a superclass of one that is assumed, or
//! matches an instance whose context holds.

use rustc_hash::FxHashSet;

use super::{Classes, Instance, TypeStore, head_name};
use crate::{Canonicaliser, TypeId, TypeView};

/// Reduces predicates under some assumptions. It looks at each distinct predicate once, so it
/// respects sharing. No variable of the store may be bound while it lives.
pub struct Prover<'a> {
    classes: &'a Classes,
    /// Only instances of the modules up to this position count.
    module: usize,
    /// Gives equal predicates equal keys.
    keys: Canonicaliser,
    /// The predicates that are assumed, or were dealt with before.
    settled: FxHashSet<TypeId>,
}

impl<'a> Prover<'a> {
    /// A prover that assumes nothing, and knows every instance.
    pub fn new(classes: &'a Classes) -> Prover<'a> {
        Prover::in_module(classes, usize::MAX)
    }

    /// The same without the instances of the modules after the one at this position.
    pub fn in_module(classes: &'a Classes, module: usize) -> Prover<'a> {
        Prover { classes, module, keys: Canonicaliser::default(), settled: FxHashSet::default() }
    }

    /// Assumes a predicate, and so its superclasses.
    pub fn assume(&mut self, store: &mut impl TypeStore, predicate: TypeId) {
        if self.settle(store, predicate) {
            self.assume_superclasses(store, predicate);
        }
    }

    /// Assumes the superclasses of a predicate, but not itself.
    pub fn assume_superclasses(&mut self, store: &mut impl TypeStore, predicate: TypeId) {
        let mut pending = vec![predicate];
        while let Some(predicate) = pending.pop() {
            if let Some(class) = head_name(store, predicate).and_then(|it| self.classes.class(it)) {
                let superclasses = class.superclasses.premises_at(store, predicate);
                pending.extend(superclasses.into_iter().filter(|&it| self.settle(store, it)));
            }
        }
    }

    /// What is left of `predicate` when assumptions and instances have been applied, without what
    /// an earlier call left.
    pub fn residue(&mut self, store: &mut impl TypeStore, predicate: TypeId) -> Vec<TypeId> {
        let (mut next, mut pending, mut left) = (Some(predicate), Vec::new(), Vec::new());
        while let Some(predicate) = next.take().or_else(|| pending.pop()) {
            if self.settle(store, predicate) {
                match self.instance(store, predicate) {
                    Some(it) => pending.extend(it.rule.premises_at(store, predicate).iter().rev()),
                    None => left.push(predicate),
                }
            }
        }
        left
    }

    /// Whether the predicate holds. After one that does not, the prover says nothing of others.
    pub fn proves(&mut self, store: &mut impl TypeStore, predicate: TypeId) -> bool {
        self.residue(store, predicate).is_empty()
    }

    /// The one instance that matches. Two modules may each have their own for one head.
    fn instance(&self, view: &impl TypeView, predicate: TypeId) -> Option<&'a Instance> {
        let is_visible = |it: &&Instance| it.module.is_none_or(|module| module <= self.module);
        let mut matching = self.classes.matching(view, predicate).filter(is_visible);
        let first = matching.next()?;
        matching.try_fold(first, |one, other| one.rule.has_head_of(&other.rule).then_some(other))
    }

    /// Notes the predicate, and says whether it is new.
    fn settle(&mut self, view: &impl TypeView, predicate: TypeId) -> bool {
        self.settled.insert(self.keys.add(view, predicate))
    }
}
