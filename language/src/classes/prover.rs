//! Entailment: a predicate holds if it is assumed, is a superclass of one that is assumed, or has an
//! instance whose context holds.
//!
//! As in GHC, that instance must match, and no other that the module sees may unify.

use rustc_hash::{FxHashMap, FxHashSet};

use super::hierarchy::unary;
use super::{Classes, Instance, TypeStore, head_name};
use crate::{Canonicaliser, Name, Node, TypeId, TypeView};

/// Reduces predicates under some assumptions. It looks at each distinct predicate once, so it
/// respects sharing. No variable of the store may be bound while it lives.
pub struct Prover<'a> {
    classes: &'a Classes,
    /// The position of the module whose instances count.
    module: usize,
    /// Gives equal types equal keys.
    keys: Canonicaliser,
    /// The predicates that are assumed, or were dealt with before.
    settled: FxHashSet<TypeId>,
    /// For a type, the classes whose superclasses are assumed of it.
    subclasses: FxHashMap<TypeId, Vec<Name>>,
}

impl<'a> Prover<'a> {
    /// A prover that assumes nothing, and knows every instance, as the root module does.
    pub fn new(classes: &'a Classes) -> Prover<'a> {
        Prover::in_module(classes, usize::MAX)
    }

    /// The same with only the instances that the module at this position sees: its own, those of
    /// the modules that it imports, directly or not, and the library's.
    pub fn in_module(classes: &'a Classes, module: usize) -> Prover<'a> {
        let (keys, settled, subclasses) = Default::default();
        Prover { classes, module, keys, settled, subclasses }
    }

    /// Assumes a predicate, and so its superclasses.
    pub fn assume(&mut self, store: &mut impl TypeStore, predicate: TypeId) {
        if self.settle(store, predicate) {
            self.assume_superclasses(store, predicate);
        }
    }

    /// Assumes the superclasses of a predicate, but not itself.
    pub fn assume_superclasses(&mut self, store: &mut impl TypeStore, predicate: TypeId) {
        let (classes, mut next, mut pending) = (self.classes, Some(predicate), Vec::new());
        while let Some(predicate) = next.take().or_else(|| pending.pop()) {
            let Some(name) = head_name(store, predicate) else { continue };
            let argument = unary(store, predicate).map(|it| it.1);
            if let Some(argument) = argument {
                self.note_subclass(store, name, argument);
            }
            for source in classes.hierarchy.sources(name) {
                let Some(class) = classes.class(source) else { continue };
                let head = argument.map_or(predicate, |argument| {
                    let constant = store.add_node(Node::Constant(source));
                    store.add_node(Node::Apply(constant, argument))
                });
                let superclasses = class.superclasses.premises_at(store, head);
                pending.extend(superclasses.into_iter().filter(|&it| self.settle(store, it)));
            }
        }
    }

    /// What is left of `predicate` when assumptions and instances have been applied, without what
    /// an earlier call left.
    pub fn residue(&mut self, store: &mut impl TypeStore, predicate: TypeId) -> Vec<TypeId> {
        let (mut next, mut pending, mut left) = (Some(predicate), Vec::new(), Vec::new());
        while let Some(predicate) = next.take().or_else(|| pending.pop()) {
            if self.settle(store, predicate) && !self.is_superclass(store, predicate) {
                match self.choice(store, predicate) {
                    Some((it, None)) => {
                        pending.extend(it.rule.premises_at(store, predicate).iter().rev());
                    }
                    _ => left.push(predicate),
                }
            }
        }
        left
    }

    /// Whether the predicate holds. After one that does not, the prover says nothing of others.
    pub fn proves(&mut self, store: &mut impl TypeStore, predicate: TypeId) -> bool {
        self.residue(store, predicate).is_empty()
    }

    /// An instance that matches the predicate, and another that matches it or could come to.
    pub fn overlap(&self, view: &impl TypeView, predicate: TypeId) -> Option<[&'a Instance; 2]> {
        self.choice(view, predicate).and_then(|(first, rival)| Some([first, rival?]))
    }

    /// The first instance that matches, and a rival if it has one.
    fn choice(
        &self,
        view: &impl TypeView,
        predicate: TypeId,
    ) -> Option<(&'a Instance, Option<&'a Instance>)> {
        let is_visible = |it: &Instance| self.classes.sees(self.module, it);
        let mut matching = self.classes.matching(view, predicate).filter(|it| is_visible(it));
        let first = matching.next()?;
        let is_rival = |it: &Instance| !std::ptr::eq(it, first) && is_visible(it);
        Some((first, matching.next().or_else(|| self.classes.unifying(view, predicate, is_rival))))
    }

    /// Keeps the list short: of two neighbours in it, neither is a superclass of the other.
    fn note_subclass(&mut self, view: &impl TypeView, class: Name, argument: TypeId) {
        let hierarchy = &self.classes.hierarchy;
        let known = self.subclasses.entry(self.keys.add(view, argument)).or_default();
        while known.pop_if(|last| hierarchy.is_below(class, *last)).is_some() {}
        if known.last().is_none_or(|&last| !hierarchy.is_below(last, class)) {
            known.push(class);
        }
    }

    /// Whether the predicate is a superclass of an assumption about the same type.
    fn is_superclass(&mut self, view: &impl TypeView, predicate: TypeId) -> bool {
        let hierarchy = &self.classes.hierarchy;
        !self.subclasses.is_empty()
            && unary(view, predicate).is_some_and(|(class, argument)| {
                let known = self.subclasses.get(&self.keys.add(view, argument));
                hierarchy.has_subclass(class)
                    && known.into_iter().flatten().any(|&it| hierarchy.is_below(it, class))
            })
    }

    /// Notes the predicate, and says whether it is new.
    fn settle(&mut self, view: &impl TypeView, predicate: TypeId) -> bool {
        self.settled.insert(self.keys.add(view, predicate))
    }
}
