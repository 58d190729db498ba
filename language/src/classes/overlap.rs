//! Whether an instance could come to match a predicate, once more is known of its variables.

use super::Rule;
use crate::{Canonicaliser, Node, TypeId, TypeView, Types, deep};

/// Whether the head of `rule` unifies with `predicate`, in which only the leaves for which `is_open`
/// holds may be bound.
pub(super) fn unifies(
    rule: &Rule,
    view: &impl TypeView,
    predicate: TypeId,
    is_open: impl Fn(Node) -> bool,
) -> bool {
    let mut canonicaliser = Canonicaliser::default();
    let predicate = canonicaliser.add(view, predicate);
    let mut types = canonicaliser.into_types();
    let offset = types.nodes().len();
    let shift = |id: TypeId| TypeId::new(offset + id.index());
    rule.types().nodes().iter().for_each(|node| _ = types.add(node.map(shift)));
    let links = (0..types.nodes().len()).map(TypeId::new).collect();
    let mut graph = Graph { is_finite: vec![None; types.nodes().len()], types, links };

    let mut pending = vec![(predicate, shift(rule.head()))];
    while let Some((one, other)) = pending.pop() {
        let (one, other) = (graph.find(one), graph.find(other));
        let (from, to) = match (graph.types.node(one), graph.types.node(other)) {
            _ if one == other => continue,
            (_, leaf) if is_open(leaf) => (other, one),
            (leaf, _) if is_open(leaf) => (one, other),
            (Node::Constant(this), Node::Constant(that)) if this == that => continue,
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                pending.extend([(f, g), (x, y)]);
                (other, one)
            }
            _ => return false,
        };
        graph.links[from.index()] = to;
    }
    graph.is_finite(predicate)
}

/// Types on union-find.
struct Graph {
    types: Types,
    links: Vec<TypeId>,
    /// For each node that the occurs check has entered, whether it has left it again.
    is_finite: Vec<Option<bool>>,
}

impl Graph {
    fn find(&mut self, mut id: TypeId) -> TypeId {
        while self.links[id.index()] != id {
            self.links[id.index()] = self.links[self.links[id.index()].index()];
            id = self.links[id.index()];
        }
        id
    }

    fn is_finite(&mut self, id: TypeId) -> bool {
        let id = self.find(id);
        if let Some(known) = self.is_finite[id.index()] {
            return known;
        }
        self.is_finite[id.index()] = Some(false);
        let children = self.types.node(id).children();
        let is_finite =
            children.is_none_or(|(f, x)| deep(|| self.is_finite(f) && self.is_finite(x)));
        *self.is_finite[id.index()].insert(is_finite)
    }
}
