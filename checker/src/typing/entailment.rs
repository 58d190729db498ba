//! `P ⊩ Q`, from the declarations as plain data. The algorithms have a search of their own.
//!
//! | rule | `P ⊩ π` if |
//! |---|---|
//! | Given | π is in P |
//! | Super | π is a superclass of what P gives by these two rules |
//! | Inst | a visible instance matches π, no other visible one unifies with π, and `P ⊩` its context |
//!
//! A module sees the instances of the library, its own, and those that its imports see.

use std::collections::{BTreeMap, BTreeSet};

use typebench_language::classes::{Classes, Instance, Rule};
use typebench_language::{Node, TypeId, TypeView, Types};

use super::context::{Images, matching};
use super::store::Store;
use crate::refutation::{Budget, Halt, Unifier};

/// How many nodes of a type are read for its [`prefix`].
const LONGEST_PREFIX: usize = 64;

pub(super) struct Entailment<'a> {
    classes: &'a Classes,
    by_prefix: BTreeMap<Vec<&'static str>, Vec<&'a Instance>>,
    /// The module that asks, and the modules whose instances it sees.
    module: Option<usize>,
    visible: BTreeSet<usize>,
}

impl<'a> Entailment<'a> {
    pub fn new(classes: &'a Classes) -> Entailment<'a> {
        let mut by_prefix = BTreeMap::<_, Vec<_>>::new();
        for instance in classes.instances() {
            let key = prefix(instance.rule.types(), instance.rule.head());
            by_prefix.entry(key).or_default().push(instance);
        }
        Entailment { classes, by_prefix, module: None, visible: BTreeSet::new() }
    }

    /// Later questions come from the module at this position.
    pub fn enter(&mut self, module: usize) {
        if self.module.replace(module) != Some(module) {
            self.visible.clear();
            let mut pending = vec![module];
            while let Some(module) = pending.pop() {
                if self.visible.insert(module) {
                    pending.extend(&self.classes.modules()[module].imports);
                }
            }
        }
    }

    /// Whether `givens ⊩ wanted`. The store must hold each type once.
    pub fn holds(
        &self,
        store: &mut Store,
        mut givens: Vec<TypeId>,
        mut wanted: Vec<TypeId>,
    ) -> bool {
        let mut settled = BTreeSet::new();
        while let Some(given) = givens.pop() {
            if settled.insert(given)
                && let Node::Constant(name) = store.types.node(store.types.spine(given).0)
                && let Some(class) = self.classes.class(name)
            {
                givens.extend(premises(store, &class.superclasses, given).unwrap_or_default());
            }
        }
        // Each premise is smaller than its head, so no predicate is settled by its own proof.
        while let Some(predicate) = wanted.pop() {
            if settled.insert(predicate) {
                let Some(context) = self.by_instance(store, predicate) else { return false };
                wanted.extend(context);
            }
        }
        true
    }

    /// The context of the only visible instance that unifies with the predicate, if that matches.
    fn by_instance(&self, store: &mut Store, predicate: TypeId) -> Option<Vec<TypeId>> {
        let key = prefix(&store.types, predicate);
        let shorter = (0..key.len()).filter_map(|length| self.by_prefix.get(&key[..length]));
        let longer = self.by_prefix.range(key.clone()..).take_while(|it| it.0.starts_with(&key));
        let mut candidates: Vec<_> = shorter.chain(longer.map(|it| it.1)).flatten().collect();
        candidates.retain(|it| it.module.is_none_or(|home| self.visible.contains(&home)));
        if candidates.len() > 1 {
            candidates.retain(|it| unifies(&it.rule, &store.types, predicate));
        }
        let [only] = candidates[..] else { return None };
        premises(store, &only.rule, predicate)
    }
}

/// The premises of the rule, if its head matches the predicate.
fn premises(store: &mut Store, rule: &Rule, predicate: TypeId) -> Option<Vec<TypeId>> {
    let mut images: Images =
        matching(rule.types(), &store.types, |_| None, vec![(rule.head(), predicate)])?;
    Some(
        rule.premises()
            .iter()
            .map(|&it| store.copy(rule.types(), it, &|_| None, &mut images))
            .collect(),
    )
}

fn unifies(rule: &Rule, types: &Types, predicate: TypeId) -> bool {
    let budget = Budget::new(u64::MAX, u64::MAX);
    let unify = |mut unifier: Unifier<'_>| {
        let head = unifier.import(rule.types(), &[rule.head()])?;
        let predicate = unifier.import(types, &[predicate])?;
        unifier.unify(head[0], predicate[0])?;
        unifier.export(&head)
    };
    !matches!(unify(Unifier::new(&budget)), Err(Halt::Clash | Halt::Occurs))
}

/// The constants of a type from left to right, up to its first variable. Of two types that unify,
/// one's prefix starts with the other's.
fn prefix(types: &Types, root: TypeId) -> Vec<&'static str> {
    let (mut names, mut pending) = (Vec::new(), vec![root]);
    for _ in 0..LONGEST_PREFIX {
        match pending.pop().map(|id| types.node(id)) {
            Some(Node::Apply(function, argument)) => pending.extend([argument, function]),
            Some(Node::Constant(name)) => names.push(name.as_str()),
            _ => break,
        }
    }
    names
}
