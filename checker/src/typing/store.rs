//! An arena for the predicates that the checker makes.

use std::collections::HashMap;

use typebench_language::{Node, TypeId, TypeView, Types, deep};

use super::context::Images;

/// Types to which no constant and no application is added twice.
pub(super) struct Store {
    pub types: Types,
    added: HashMap<Node, TypeId>,
}

impl Store {
    /// A store that starts with these types.
    pub fn new(types: Types) -> Store {
        Store { types, added: HashMap::new() }
    }

    pub fn add(&mut self, node: Node) -> TypeId {
        match node {
            Node::Variable | Node::Rigid(_) => self.types.add(node),
            _ => *self.added.entry(node).or_insert_with(|| self.types.add(node)),
        }
    }

    /// Adds a type of `from`. A node that has an image, or is pinned, is not copied.
    pub fn copy(
        &mut self,
        from: &Types,
        id: TypeId,
        pinned: &dyn Fn(TypeId) -> Option<TypeId>,
        images: &mut Images,
    ) -> TypeId {
        images.get(&id).copied().or_else(|| pinned(id)).unwrap_or_else(|| {
            let node = deep(|| from.node(id).map(|child| self.copy(from, child, pinned, images)));
            *images.entry(id).or_insert(self.add(node))
        })
    }
}
