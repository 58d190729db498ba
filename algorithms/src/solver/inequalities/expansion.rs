//! The rule that adds nodes: an instance that is still a variable gets the shape of its source.

use typebench_language::{Node, TypeId, TypeView, deep};

use super::{Arrow, Inequalities};
use crate::solver::{Mismatch, Origin, Solver};

/// The copy of a type whose parts are still being copied.
const UNFINISHED: TypeId = TypeId::new(u32::MAX as usize);

impl Inequalities {
    /// Gives the arrow's target, if it is still a variable, the outermost layer of its source; or
    /// all of it, if expansions are taken by rank.
    pub(super) fn expand(&mut self, arrow: Arrow) -> Result<(), Mismatch> {
        let (source, target) = (self.shape(arrow.source), self.shape(arrow.target));
        if self.node(target) == Node::Variable {
            if let Some(origin) = self.inequalities[arrow.matcher as usize].origin {
                self.arena.attribute(Origin::Expression(origin));
            }
            let instance = if self.expansions.is_ranked() {
                self.arena.begin_walk();
                self.ground.resize(self.arena.next().index(), false);
                self.copy_parts(source, arrow.matcher)
            } else {
                self.layer(source, arrow.matcher)
            };
            self.unify(target, instance)?;
            if instance == source {
                return Ok(());
            }
        }
        self.propagate(arrow)
    }

    /// Whether the shape is known to have no variable, and so to be its own only instance.
    #[inline]
    pub(super) fn is_ground(&self, shape: TypeId) -> bool {
        matches!(self.node(shape), Node::Constant(_) | Node::Rigid(_))
            || self.ground.get(shape.index()) == Some(&true)
    }

    fn layer(&mut self, source: TypeId, matcher: u32) -> TypeId {
        let layer = self.node(source).map(|child| {
            let root = self.find(child);
            if self.is_ground(self.arena.state(root).shape) {
                return root;
            }
            self.images.get(&(root, matcher)).copied().unwrap_or_else(|| self.arena.fresh())
        });
        self.arena.add(layer)
    }

    /// The matcher's image of an application. It is that very type if no variable in it changes.
    fn copy_parts(&mut self, shape: TypeId, matcher: u32) -> TypeId {
        let node = self.node(shape).map(|child| self.shape(child));
        let copy = deep(|| node.map(|child| self.copy(child, matcher)));
        if copy != node {
            return self.arena.add(copy);
        }
        self.ground[shape.index()] =
            node.children().is_some_and(|(f, x)| self.is_ground(f) && self.is_ground(x));
        shape
    }

    /// The matcher's image of any shape. A cycle is cut with a variable.
    fn copy(&mut self, shape: TypeId, matcher: u32) -> TypeId {
        if self.is_ground(shape) {
            return shape;
        }
        if self.arena.first_visit(shape) {
            *self.arena.image(shape) = UNFINISHED;
            let root = self.find(shape);
            let image = self.images.get(&(root, matcher)).copied().map(|id| self.shape(id));
            let copy = match (self.node(shape), image) {
                (Node::Variable, None) => self.arena.fresh(),
                (Node::Variable, Some(image)) => image,
                (_, Some(image)) if self.node(image) != Node::Variable => image,
                _ => self.copy_parts(shape, matcher),
            };
            *self.arena.image(shape) = copy;
        }
        match *self.arena.image(shape) {
            UNFINISHED => self.arena.fresh(),
            copy => copy,
        }
    }
}
