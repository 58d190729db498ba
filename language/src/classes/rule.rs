//! A head with premises: an instance and its context, a class and its superclasses, or the type of
//! an overloaded name and its context. Each is used by matching the head and copying the premises.

use rustc_hash::FxHashSet;

use crate::{Canonicaliser, Node, TypeId, TypeView, Types};

/// Types to which more can be added.
pub trait TypeStore: TypeView {
    /// Adds a node whose children are there already.
    fn add_node(&mut self, node: Node) -> TypeId;
}

impl TypeStore for Types {
    fn add_node(&mut self, node: Node) -> TypeId {
        self.add(node)
    }
}

/// A type, and predicates over its variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    /// The head's nodes come first.
    types: Types,
    head: TypeId,
    premises: Vec<TypeId>,
}

impl Rule {
    /// A copy of `head` and `premises`, in canonical form.
    pub fn new(view: &impl TypeView, head: TypeId, premises: &[TypeId]) -> Rule {
        let mut canonicaliser = Canonicaliser::default();
        let head = canonicaliser.add(view, head);
        let premises = premises.iter().map(|&premise| canonicaliser.add(view, premise)).collect();
        Rule { types: canonicaliser.into_types(), head, premises }
    }

    /// The arena of the head and the premises.
    pub fn types(&self) -> &Types {
        &self.types
    }

    /// The head.
    pub fn head(&self) -> TypeId {
        self.head
    }

    /// The premises.
    pub fn premises(&self) -> &[TypeId] {
        &self.premises
    }

    /// Whether both have one head, up to renaming.
    pub(crate) fn has_head_of(&self, other: &Rule) -> bool {
        self.head_nodes() == other.head_nodes()
    }

    fn head_nodes(&self) -> &[Node] {
        &self.types.nodes()[..=self.head.index()]
    }

    /// Whether `target` is an instance of the head.
    pub fn matches(&self, view: &impl TypeView, target: TypeId) -> bool {
        self.images(view, target).1
    }

    /// The premises, with the variables of the head as `target` has them.
    ///
    /// `target` must be an instance of the head. A variable that the head lacks becomes a new one.
    pub fn premises_at(&self, store: &mut impl TypeStore, target: TypeId) -> Vec<TypeId> {
        if self.premises.is_empty() {
            return Vec::new();
        }
        let (mut images, _) = self.images(store, target);
        images.resize(self.types.nodes().len(), None);
        let mut is_needed = vec![false; images.len()];
        self.premises.iter().for_each(|premise| is_needed[premise.index()] = true);
        for (index, node) in self.types.nodes().iter().enumerate().rev() {
            if let Some((left, right)) = node.children()
                && is_needed[index]
                && images[index].is_none()
            {
                (is_needed[left.index()], is_needed[right.index()]) = (true, true);
            }
        }
        for (index, node) in self.types.nodes().iter().enumerate() {
            if is_needed[index] && images[index].is_none() {
                let copy = node.map(|child| images[child.index()].unwrap_or_default());
                images[index] = Some(store.add_node(copy));
            }
        }
        self.premises.iter().filter_map(|premise| images[premise.index()]).collect()
    }

    /// What stands in `target` for each node of the head, and whether all of it fits. Quantifiers
    /// are looked through, since a context never constrains the variables of an inner one.
    fn images(&self, view: &impl TypeView, target: TypeId) -> (Vec<Option<TypeId>>, bool) {
        let (mut images, mut fits) = (vec![None; self.head.index() + 1], true);
        images[self.head.index()] = Some(target);
        // Each node is met after all its parents.
        for (index, &node) in self.head_nodes().iter().enumerate().rev() {
            let Some(mut image) = images[index].map(|id| view.resolve(id)) else { continue };
            while let (Node::Forall(_, body), Some(_)) = (view.node(image), node.children()) {
                image = view.resolve(body);
            }
            let mut map = |from: TypeId, to: TypeId| match images[from.index()] {
                Some(earlier) => are_equal(view, earlier, to),
                None => images[from.index()].replace(to).is_none(),
            };
            fits &= match (node, view.node(image)) {
                (Node::Variable, _) => true,
                (Node::Forall(_, body), _) => map(body, image),
                (Node::Apply(f, x), Node::Apply(g, y)) => map(f, g) & map(x, y),
                (leaf, other) => leaf.children().is_none() && leaf == other,
            };
        }
        (images, fits)
    }
}

/// Whether two types of one arena are equal as they stand.
fn are_equal(view: &impl TypeView, one: TypeId, other: TypeId) -> bool {
    let (mut next, mut pending, mut seen) = (Some((one, other)), Vec::new(), FxHashSet::default());
    while let Some((one, other)) = next.take().or_else(|| pending.pop()) {
        let (one, other) = (view.resolve(one), view.resolve(other));
        match (view.node(one), view.node(other)) {
            _ if one == other => {}
            (Node::Constant(this), Node::Constant(that)) if this == that => {}
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                pending.extend(
                    seen.insert((one, other)).then_some([(f, g), (x, y)]).into_iter().flatten(),
                );
            }
            _ => return false,
        }
    }
    true
}
