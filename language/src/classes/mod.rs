//! What a program declares about type classes, and which predicates follow from that.
//!
//! Classes add nothing to the core: a method is a name whose signature has a context, and a method
//! of an instance is a definition with a signature. This module holds the rest.

mod prover;
mod rule;

use rustc_hash::FxHashMap;

pub use prover::Prover;
pub use rule::{Rule, TypeStore};

use crate::{Name, Node, Scheme, Span, TypeId, TypeView};

/// The classes, instances and modules of a program that was read as Haskell 2010, or those that
/// stand for the equality types and the overloading of one in Standard ML.
#[derive(Clone, Debug, Default)]
pub struct Classes {
    pub(crate) classes: FxHashMap<Name, Class>,
    /// By class, and by the constructor that the first argument starts with, if any.
    instances: FxHashMap<(Name, Option<Name>), Vec<Instance>>,
    pub(crate) modules: Vec<Module>,
    /// Where each module's text starts, and its position in `modules`, by start.
    pub(crate) starts: Vec<(u32, usize)>,
    pub(crate) is_sml: bool,
}

/// A class.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Class {
    /// The class applied to its parameter, and its direct superclasses.
    pub superclasses: Rule,
    /// Whether the Haskell report or GHC counts it as standard, so that it allows defaulting.
    pub is_standard: bool,
    /// Whether it is `Num` or one of the standard classes below that.
    pub is_numeric: bool,
}

/// An instance, written or derived.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Instance {
    /// Its head and its context.
    pub rule: Rule,
    /// The position of its module, or `None` for the library.
    pub module: Option<usize>,
    /// Where it is declared.
    pub span: Span,
}

/// One of the program's own modules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Module {
    /// Its name.
    pub name: String,
    /// The types that are tried for an ambiguous numeric variable, in order.
    pub defaults: Vec<Scheme>,
    /// Whether an inferred context may constrain more than a variable.
    pub has_flexible_contexts: bool,
}

impl Classes {
    /// The class called `name`.
    pub fn class(&self, name: Name) -> Option<&Class> {
        self.classes.get(&name)
    }

    /// The program's own modules, each after those that it imports. The root is the last.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// The position of the module in whose text the span starts.
    pub fn module_at(&self, span: Span) -> usize {
        let before = self.starts.partition_point(|&(start, _)| start <= span.start);
        self.starts.get(before.saturating_sub(1)).map_or(0, |&(_, position)| position)
    }

    /// The instances whose heads match `predicate`, in the order of their declaration.
    pub fn matching<'a, V: TypeView>(
        &'a self,
        view: &V,
        predicate: TypeId,
    ) -> impl Iterator<Item = &'a Instance> {
        let key = index_key(view, predicate);
        let for_any = key.filter(|key| key.1.is_some()).map(|(class, _)| (class, None));
        let candidates = key.into_iter().chain(for_any).filter_map(|key| self.instances.get(&key));
        candidates.flatten().filter(move |instance| instance.rule.matches(view, predicate))
    }

    pub(crate) fn add_instance(&mut self, instance: Instance) {
        if let Some(key) = index_key(instance.rule.types(), instance.rule.head()) {
            self.instances.entry(key).or_default().push(instance);
        }
    }

    /// Gives the last instance that has the head of `rule` the context of `rule`.
    pub(crate) fn revise_instance(&mut self, rule: Rule) {
        let instances =
            index_key(rule.types(), rule.head()).and_then(|it| self.instances.get_mut(&it));
        let mut instances = instances.into_iter().flatten();
        if let Some(instance) = instances.rfind(|it| it.rule.has_head_of(&rule)) {
            instance.rule = rule;
        }
    }
}

/// The Prelude's class or type that is spelt `text`, such as `Num` or `Double`.
pub fn standard(text: &str) -> Name {
    Name::built_in(text).unwrap_or_else(|| Name::declared_in("Prelude", text))
}

/// The constant that a type or a predicate starts with.
pub fn head_name(view: &impl TypeView, id: TypeId) -> Option<Name> {
    let mut node = view.node(view.resolve(id));
    while let Node::Apply(function, _) = node {
        node = view.node(view.resolve(function));
    }
    if let Node::Constant(name) = node { Some(name) } else { None }
}

fn index_key(view: &impl TypeView, mut predicate: TypeId) -> Option<(Name, Option<Name>)> {
    loop {
        let Node::Apply(function, argument) = view.node(view.resolve(predicate)) else {
            return None;
        };
        match view.node(view.resolve(function)) {
            Node::Constant(class) => return Some((class, head_name(view, argument))),
            _ => predicate = function,
        }
    }
}
