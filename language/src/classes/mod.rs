//! What a program declares about type classes, and which predicates follow from that.
//!
//! Classes add nothing to the core: a method is a name whose signature has a context, and a method
//! of an instance is a definition with a signature. This module holds the rest.

mod hierarchy;
mod index;
mod overlap;
mod prover;
mod reachability;
mod rule;

use rustc_hash::{FxHashMap, FxHashSet};

pub use prover::Prover;
pub use rule::{Rule, TypeStore};

use crate::{Name, Node, Scheme, Span, TypeId, TypeView};
use hierarchy::Hierarchy;
use index::Index;
use reachability::Reachability;

/// The classes, instances and modules of a program that was read as Haskell 2010, or those that
/// stand for the equality types and the overloading of one in Standard ML.
#[derive(Clone, Debug, Default)]
pub struct Classes {
    pub(crate) classes: FxHashMap<Name, Class>,
    hierarchy: Hierarchy,
    instances: Vec<Instance>,
    index: Index,
    /// The names by which methods know the variables of their instances and classes.
    pub(crate) instance_variables: FxHashSet<Name>,
    pub(crate) modules: Vec<Module>,
    /// The imports of `modules`.
    imports: Reachability,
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
    /// The position of its module, or `None` for the library. An instance of the library stands with
    /// its class or its type, so a module that can want it also imports it.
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
    /// The positions of the program's own modules that it imports, whatever it takes from them.
    pub imports: Vec<usize>,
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

    /// All instances, in the order of their declaration.
    pub fn instances(&self) -> &[Instance] {
        &self.instances
    }

    /// Whether a signature's variable of this name belongs to the instance or class around a method.
    ///
    /// That instance has been chosen when the method runs, so no other is taken to overlap at a
    /// type that the variable might stand for.
    pub fn is_instance_variable(&self, name: Name) -> bool {
        self.instance_variables.contains(&name)
    }

    /// The instances of all modules whose heads match `predicate`, in the order of their declaration.
    pub fn matching<'a, V: TypeView>(
        &'a self,
        view: &V,
        predicate: TypeId,
    ) -> impl Iterator<Item = &'a Instance> {
        let candidates = self.candidates(view, predicate).into_iter().map(|at| &self.instances[at]);
        candidates.filter(move |instance| instance.rule.matches(view, predicate))
    }

    /// The positions of the instances that may match, in order.
    fn candidates(&self, view: &impl TypeView, predicate: TypeId) -> Vec<usize> {
        let mut candidates = Vec::new();
        let collect = |position| {
            candidates.push(position);
            false
        };
        self.index.find(view, predicate, |_| false, collect);
        candidates.sort_unstable();
        candidates
    }

    /// An instance that passes `test` and whose head unifies with `predicate`.
    fn unifying(
        &self,
        view: &impl TypeView,
        predicate: TypeId,
        test: impl Fn(&Instance) -> bool,
    ) -> Option<&Instance> {
        let is_open = |node| match node {
            Node::Rigid(name) => !self.is_instance_variable(name),
            _ => matches!(node, Node::Variable | Node::Unknown(_)),
        };
        let fits = |position: usize| {
            let instance = &self.instances[position];
            test(instance) && overlap::unifies(&instance.rule, view, predicate, is_open)
        };
        self.index.find(view, predicate, is_open, fits).map(|position| &self.instances[position])
    }

    /// Whether the module at this position sees the instance. Past the last, all are seen.
    pub(crate) fn sees(&self, module: usize, instance: &Instance) -> bool {
        instance
            .module
            .is_none_or(|home| module >= self.modules.len() || self.imports.reaches(module, home))
    }

    /// Adds a module after those that it imports, and gives its position.
    pub(crate) fn add_module(&mut self, module: Module) -> usize {
        let position = self.imports.add(&module.imports);
        self.modules.push(module);
        position
    }

    /// Adds a class after its superclasses. It gives the number of those, direct or not, that
    /// constrain something other than its variable.
    pub(crate) fn add_class(&mut self, name: Name, class: Class) -> usize {
        let indirect = self.hierarchy.add(name, &class.superclasses);
        self.classes.insert(name, class);
        indirect
    }

    pub(crate) fn add_instance(&mut self, instance: Instance) {
        self.index.insert(instance.rule.types(), instance.rule.head(), self.instances.len());
        self.instances.push(instance);
    }

    /// Gives the last instance that has the head of `rule` the context of `rule`.
    pub(crate) fn revise_instance(&mut self, rule: Rule) {
        let mut candidates = self.candidates(rule.types(), rule.head()).into_iter();
        if let Some(position) = candidates.rfind(|&it| self.instances[it].rule.has_head_of(&rule)) {
            self.instances[position].rule = rule;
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
