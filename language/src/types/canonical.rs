//! Copies types out of an arena in a form that depends on their meaning alone.

use rustc_hash::FxHashMap;

use super::{Node, Scheme, TypeId, TypeView, Types};
use crate::deep;

/// Copies types into an arena of its own, left to right, with equal subterms stored once.
///
/// Two types that are equal up to renaming give identical arenas. The cost is the number of
/// distinct nodes. Types added one after the other share their variables.
#[derive(Debug, Default)]
pub struct Canonicaliser {
    types: Types,
    copies: Copies,
    shared: FxHashMap<Node, TypeId>,
}

/// What has become of a node of the source.
#[derive(Clone, Copy, Debug, Default)]
enum Progress {
    #[default]
    Unseen,
    /// Its children are being copied.
    Open,
    Copied(TypeId),
}

/// The progress of each node: in a table for the small ids that most types have, else in a map.
#[derive(Debug, Default)]
struct Copies {
    low: Vec<Progress>,
    /// The entries of `low` that are not `Unseen`.
    touched: Vec<u16>,
    high: FxHashMap<TypeId, Progress>,
}

impl Copies {
    const LOW: usize = 1024;

    #[inline]
    fn replace(&mut self, id: TypeId, progress: Progress) -> Progress {
        if id.index() >= Copies::LOW {
            return self.high.insert(id, progress).unwrap_or_default();
        }
        if id.index() >= self.low.len() {
            self.low.resize((id.index() + 1).next_multiple_of(64), Progress::Unseen);
        }
        let before = std::mem::replace(&mut self.low[id.index()], progress);
        if let Progress::Unseen = before {
            self.touched.push(id.index() as u16);
        }
        before
    }

    fn clear(&mut self) {
        self.touched.drain(..).for_each(|index| self.low[usize::from(index)] = Progress::Unseen);
        self.high.clear();
    }
}

/// Among this few nodes, a search finds an equal one faster than a hash table does.
const FEW_NODES: usize = 24;

impl Canonicaliser {
    /// Copies the type `id` of `view`. A cycle is cut with a variable.
    pub fn add(&mut self, view: &(impl TypeView + ?Sized), id: TypeId) -> TypeId {
        let id = view.resolve(id);
        let node = view.node(id);
        if let Node::Constant(_) | Node::Unknown(_) = node {
            return self.share(node);
        }
        let copy = match self.copies.replace(id, Progress::Open) {
            Progress::Copied(copy) => copy,
            Progress::Open => self.types.variable(),
            Progress::Unseen if node.children().is_none() => self.types.add(node),
            Progress::Unseen => {
                let node = deep(|| node.map(|child| self.add(view, child)));
                self.share(node)
            }
        };
        self.copies.replace(id, Progress::Copied(copy));
        copy
    }

    #[inline]
    fn share(&mut self, node: Node) -> TypeId {
        let Canonicaliser { types, shared, .. } = self;
        // A node stands after its children, which most often have only just been added.
        let first = node.children().map_or(0, |(left, right)| left.max(right).index() + 1);
        match (first..types.nodes.len().min(FEW_NODES)).find(|&index| types.nodes[index] == node) {
            Some(index) => TypeId::new(index),
            None if types.nodes.len() < FEW_NODES => types.add(node),
            None => *shared.entry(node).or_insert_with(|| types.add(node)),
        }
    }

    /// The arena of everything added so far. The canonicaliser starts afresh.
    pub fn finish(&mut self) -> Types {
        // Clearing a table costs its capacity, so one huge type must not slow all later ones.
        if self.types.nodes.len() > 1024 {
            return std::mem::take(self).types;
        }
        let types = self.types.clone();
        self.types.nodes.clear();
        self.copies.clear();
        self.shared.clear();
        types
    }

    pub(crate) fn into_types(self) -> Types {
        self.types
    }

    /// The scheme that quantifies every variable of `id`. Nothing else may have been added.
    pub fn scheme(&mut self, view: &(impl TypeView + ?Sized), id: TypeId) -> Scheme {
        debug_assert!(self.types.nodes.is_empty());
        self.add(view, id);
        Scheme { types: self.finish(), context: None }
    }
}
