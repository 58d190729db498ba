//! Questions about types that bind no variable.

use rustc_hash::FxHashSet;
use typebench_language::{Name, Node, TypeId, TypeView};

/// The parameters that a type shows, and what it gives after them.
pub fn parameters(view: &impl TypeView, mut ty: TypeId) -> (Vec<TypeId>, TypeId) {
    let mut parameters = Vec::new();
    while let Some((parameter, result)) = view.as_arrow(ty) {
        parameters.push(parameter);
        ty = result;
    }
    (parameters, ty)
}

fn head(view: &impl TypeView, ty: TypeId) -> Node {
    view.node(view.spine(ty).0)
}

pub fn is_variable(view: &impl TypeView, ty: TypeId) -> bool {
    view.node(view.resolve(ty)) == Node::Variable
}

/// Whether no substitution makes it a function type.
pub fn is_no_function(view: &impl TypeView, ty: TypeId) -> bool {
    !matches!(head(view, ty), Node::Variable | Node::Constant(Name::ARROW))
}

/// The number of components, if it is a tuple type.
pub fn tuple_size(view: &impl TypeView, ty: TypeId) -> Option<usize> {
    let Node::Constant(name) = head(view, ty) else { return None };
    name.tuple_arity()
}

/// The pairs of parts at which two types, laid over each other, first differ.
pub fn differences(view: &impl TypeView, left: TypeId, right: TypeId) -> Vec<(TypeId, TypeId)> {
    /// The answer only steers the choice of a place, so a huge type need not be seen whole.
    const MOST_PAIRS: usize = 500;
    let (mut seen, mut pending) = (FxHashSet::default(), vec![(left, right)]);
    let mut found = Vec::new();
    while let Some((left, right)) = pending.pop().filter(|_| seen.len() < MOST_PAIRS) {
        let (left, right) = (view.resolve(left), view.resolve(right));
        match (view.node(left), view.node(right)) {
            _ if left == right || !seen.insert((left, right)) => {}
            (Node::Apply(f, x), Node::Apply(g, y)) => pending.extend([(x, y), (f, g)]),
            (Node::Constant(one), Node::Constant(other)) if one == other => {}
            _ => found.push((left, right)),
        }
    }
    found
}

/// Whether the types differ where neither has a variable, so that they cannot be unified.
pub fn clash(view: &impl TypeView, left: TypeId, right: TypeId) -> bool {
    let is_open = |ty| is_variable(view, ty);
    !is_open(left)
        && !is_open(right)
        && differences(view, left, right).into_iter().any(|(x, y)| !is_open(x) && !is_open(y))
}

/// The variables of a type, from left to right.
pub fn variables(view: &impl TypeView, ty: TypeId) -> Vec<TypeId> {
    let (mut seen, mut pending, mut found) = (FxHashSet::default(), vec![ty], Vec::new());
    while let Some(id) = pending.pop().map(|id| view.resolve(id)) {
        match view.node(id) {
            _ if !seen.insert(id) => {}
            Node::Variable => found.push(id),
            Node::Apply(function, argument) => pending.extend([argument, function]),
            _ => {}
        }
    }
    found
}
