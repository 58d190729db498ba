//! The union-find of types, and unification on it. Merging two classes brings their arrows together.

use typebench_language::{Node, TypeId, TypeView, deep};

use super::{Arrow, Inequalities, Task};
use crate::solver::{Fault, Mismatch, Solver, State};

const NO_ARROW: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Class {
    parent: TypeId,
    /// For a root: a member that is not a variable, if there is one.
    pub(super) shape: TypeId,
    /// For a root: its members and arrows, and the first of those arrows.
    pub(super) weight: u32,
    pub(super) arrows: u32,
}

impl State for Class {
    #[inline]
    fn new(id: TypeId, _: Node, _: impl Fn(TypeId) -> Class) -> Class {
        Class { parent: id, shape: id, weight: 1, arrows: NO_ARROW }
    }
}

impl Inequalities {
    /// Makes `small` part of `large`, whose shape becomes `shape`.
    fn merge(&mut self, small: TypeId, large: TypeId, shape: TypeId) {
        let (absorbed, kept) = (self.arena.state(small), self.arena.state(large));
        self.schedule(absorbed.arrows, Task::Add);
        if kept.shape != shape {
            self.schedule(kept.arrows, Task::Propagate);
        }
        self.arena.state_mut(small).parent = large;
        let weight = kept.weight.saturating_add(absorbed.weight);
        *self.arena.state_mut(large) = Class { shape, weight, ..kept };
    }

    #[inline]
    fn schedule(&mut self, mut next: u32, task: fn(Arrow) -> Task) {
        while let Some(&(arrow, after)) = self.arrows.get(next as usize) {
            self.tasks.push(task(arrow));
            next = after;
        }
    }

    #[inline]
    fn root(&self, mut id: TypeId) -> TypeId {
        while self.arena.state(id).parent != id {
            id = self.arena.state(id).parent;
        }
        id
    }

    #[inline]
    pub(super) fn find(&mut self, id: TypeId) -> TypeId {
        let root = self.root(id);
        self.arena.state_mut(id).parent = root;
        root
    }

    #[inline]
    pub(super) fn shape(&mut self, id: TypeId) -> TypeId {
        let root = self.find(id);
        self.arena.state(root).shape
    }
}

impl TypeView for Inequalities {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        self.arena.node(id)
    }

    #[inline]
    fn resolve(&self, id: TypeId) -> TypeId {
        self.arena.state(self.root(id)).shape
    }
}

impl Solver for Inequalities {
    /// Unifies without an occurs check. Merging before the descent makes it end on cyclic types.
    fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch> {
        let (left, right) = (self.find(left), self.find(right));
        if left == right {
            return Ok(());
        }
        self.arena.count(1);
        let (one, other) = (self.arena.state(left), self.arena.state(right));
        let parts = (one.shape, other.shape);
        let (small, large) = if one.weight < other.weight { (left, right) } else { (right, left) };
        let kept = self.arena.state(large).shape;
        match (self.node(parts.0), self.node(parts.1)) {
            (Node::Variable, Node::Variable) => self.merge(small, large, kept),
            (Node::Variable, _) => self.merge(small, large, parts.1),
            (_, Node::Variable) => self.merge(small, large, parts.0),
            (Node::Constant(this), Node::Constant(that)) if this == that => {}
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                self.merge(small, large, kept);
                let result = deep(|| {
                    self.unify(f, g).map_err(|inner| inner.widen(self, (f, g), parts))?;
                    self.unify(x, y)
                });
                if result.is_err() {
                    // Parted again, the two can be shown in the message.
                    self.arena.state_mut(small).parent = small;
                }
                result?;
            }
            _ => return Err(Mismatch { fault: Fault::Clash, parts }),
        }
        Ok(())
    }
}
