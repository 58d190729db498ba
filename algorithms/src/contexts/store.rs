//! The certificate's types, copied into a [`Graph`] as they are first needed.
//!
//! A walk needs a binder's type before anything in that binder's scope, so a variable is copied at
//! the outermost place that has it. The graph's levels then tell what each `let` may quantify.

use rustc_hash::FxHashSet;
use typebench_language::classes::TypeStore;
use typebench_language::{Node, Scheme, TypeId, TypeView, deep};

use crate::solver::{Arena, Graph, Mismatch, Origin, Solver, Store as _};
use crate::{Certificate, Limit};

pub(super) struct Store<'a> {
    pub graph: Graph,
    certificate: &'a Certificate,
    /// For each node of the certificate, its copy.
    copies: Vec<Option<TypeId>>,
    /// The nodes that have been copied, for a walk that is to be taken back.
    copied: Vec<TypeId>,
}

impl<'a> Store<'a> {
    pub fn new(certificate: &'a Certificate) -> Store<'a> {
        let copies = vec![None; certificate.types().nodes().len()];
        let mut store = Store { graph: Graph::default(), certificate, copies, copied: Vec::new() };
        store.graph.arena_mut().clear(0);
        certificate.unknowns().iter().for_each(|&unknown| _ = store.import(unknown));
        store
    }

    /// The copy of one of the certificate's types.
    pub fn import(&mut self, id: TypeId) -> TypeId {
        if let Some(copy) = self.copies[id.index()] {
            return copy;
        }
        let node = deep(|| self.certificate.types().node(id).map(|child| self.import(child)));
        self.copied.push(id);
        *self.copies[id.index()].insert(self.graph.arena_mut().add(node))
    }

    /// The certificate's nodes that have been copied since the last call.
    pub fn take_copied(&mut self) -> Vec<TypeId> {
        std::mem::take(&mut self.copied)
    }

    /// These nodes of the certificate will get new copies.
    pub fn forget(&mut self, copied: &[TypeId]) {
        copied.iter().for_each(|id| self.copies[id.index()] = None);
    }

    /// The copy of a type without variables.
    pub fn ground(&mut self, scheme: &Scheme, origin: Origin) -> TypeId {
        self.graph.arena_mut().instance(scheme, origin)
    }

    /// How much of this kind of work has been done.
    pub fn work(&self, limit: Limit) -> u64 {
        if limit == Limit::Nodes { self.graph.size() } else { self.graph.arena().steps() }
    }

    /// One type that holds all of `parts`, so that they can be copied or lowered together.
    pub fn pack(&mut self, first: TypeId, parts: &[TypeId]) -> TypeId {
        parts.iter().fold(first, |rest, &part| self.add_node(Node::Apply(rest, part)))
    }

    /// The inverse of [`Store::pack`], for a pack with `count` parts after the first.
    pub fn unpack(&self, mut pack: TypeId, count: usize) -> (TypeId, Vec<TypeId>) {
        let mut parts = Vec::with_capacity(count);
        while let Node::Apply(rest, part) = self.node(self.resolve(pack))
            && parts.len() < count
        {
            parts.push(part);
            pack = rest;
        }
        parts.reverse();
        (pack, parts)
    }

    /// Makes `variables` as old as `anchor`, and gives a new anchor of that age.
    pub fn pin(&mut self, anchor: TypeId, variables: &[TypeId]) -> TypeId {
        let next = self.graph.fresh();
        let pack = self.pack(next, variables);
        let bound = self.graph.unify(anchor, pack);
        debug_assert!(bound.is_ok(), "an anchor is in no type, and only variables are pinned");
        next
    }

    /// Unifies two types of any rank, which agree in their quantifiers.
    pub fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch> {
        if self.graph.is_monotype(left) && self.graph.is_monotype(right) {
            return self.graph.unify(left, right);
        }
        match (self.node(self.resolve(left)), self.node(self.resolve(right))) {
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                deep(|| self.unify(f, g).and_then(|()| self.unify(x, y)))
            }
            (Node::Forall(_, one), Node::Forall(_, other)) => deep(|| self.unify(one, other)),
            _ => Ok(()),
        }
    }

    /// The leaves of the type that pass `test`, each once.
    pub fn leaves(&mut self, id: TypeId, test: impl Fn(Node) -> bool) -> Vec<TypeId> {
        self.graph.arena_mut().begin_walk();
        let (mut leaves, mut next, mut pending) = (Vec::new(), Some(id), Vec::new());
        while let Some(id) = next.take().or_else(|| pending.pop()) {
            let id = self.resolve(id);
            match self.node(id) {
                Node::Constant(_) => {}
                _ if !self.graph.arena_mut().first_visit(id) => {}
                Node::Apply(left, right) => {
                    next = Some(left);
                    pending.push(right);
                }
                Node::Forall(variable, body) => {
                    self.graph.arena_mut().first_visit(variable);
                    next = Some(body);
                }
                leaf => leaves.extend(test(leaf).then_some(id)),
            }
        }
        leaves
    }

    /// The type's variables.
    pub fn variables(&mut self, id: TypeId) -> Vec<TypeId> {
        self.leaves(id, |leaf| leaf == Node::Variable)
    }

    /// Those that nothing from before `level` reaches.
    pub fn quantifiable(&mut self, id: TypeId, level: TypeId) -> Vec<TypeId> {
        let mut variables = self.variables(id);
        variables.retain(|&variable| self.is_quantifiable(variable, level));
        variables
    }

    /// The same as a set.
    pub fn quantifiable_set(&mut self, id: TypeId, level: TypeId) -> FxHashSet<TypeId> {
        self.quantifiable(id, level).into_iter().collect()
    }

    /// Whether something from before `level` reaches one of the type's variables.
    pub fn has_older_variable(&mut self, id: TypeId, level: TypeId) -> bool {
        self.variables(id).into_iter().any(|variable| !self.is_quantifiable(variable, level))
    }

    fn is_quantifiable(&self, variable: TypeId, level: TypeId) -> bool {
        self.graph.quantifies(self.graph.generalise(Arena::<()>::ARROW, level), variable)
    }
}

impl TypeView for Store<'_> {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        self.graph.node(id)
    }

    #[inline]
    fn resolve(&self, id: TypeId) -> TypeId {
        self.graph.resolve(id)
    }
}

impl TypeStore for Store<'_> {
    fn add_node(&mut self, node: Node) -> TypeId {
        match node {
            Node::Rigid(name) => self.graph.arena_mut().scoped(name),
            _ => self.graph.arena_mut().add(node),
        }
    }
}
