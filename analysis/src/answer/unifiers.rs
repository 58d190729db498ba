//! Tries a substitution on equations, and compares it with their most general unifier.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::unify::{Equation, Substitution};
use typebench_language::{Canonicaliser, Node, TypeId, TypeView, Types, deep};

/// How a substitution relates to equations. Only their own variables count.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UnifierFinding {
    /// It is a most general unifier.
    Principal,
    /// It is a unifier, but a proper instance of the most general one.
    LessGeneral {
        /// The most general unifier, with the answer's variables wherever it only renames one.
        principal: Substitution,
        /// What gives the answer, if it is applied after that.
        substitution: Vec<(TypeId, TypeId)>,
    },
    /// It is a unifier, and the most general one is not known.
    Unknown,
    /// It leaves the sides of an equation different.
    Wrong {
        /// The position of the first such equation.
        equation: usize,
        /// Its sides under the substitution.
        sides: Equation,
        /// The leftmost parts in which they differ.
        parts: Equation,
    },
}

/// Judges `answer`, which replaces all its variables at once. `best` is an idempotent most general
/// unifier of the equations over `variables`, if one was found.
pub fn judge_unifier(
    types: &mut Types,
    (equations, variables): (&[Equation], &[TypeId]),
    best: Option<&Substitution>,
    answer: &Substitution,
) -> UnifierFinding {
    let mut keys = Canonicaliser::default();
    for (equation, &(left, right)) in equations.iter().enumerate() {
        let sides = (answer.apply(types, left), answer.apply(types, right));
        if keys.add(types, sides.0) != keys.add(types, sides.1) {
            let parts = difference(types, &mut keys, sides);
            return UnifierFinding::Wrong { equation, sides, parts };
        }
    }
    let Some(best) = best else { return UnifierFinding::Unknown };

    // As `best` is idempotent, answer = answer ∘ best. So all that the answer adds is what it does
    // to the variables that `best` leaves open, and it is as general if it only renames those.
    let image = |variable| answer.get(variable).unwrap_or(variable);
    let open = variables.iter().copied().filter(|&variable| best.get(variable).is_none());
    let mut taken: FxHashSet<_> = open.clone().filter(|&it| image(it) == it).collect();
    let (renamed, others): (Vec<_>, Vec<_>) = open
        .filter(|&variable| image(variable) != variable)
        .partition(|&it| types.node(image(it)) == Node::Variable && taken.insert(image(it)));
    if others.is_empty() {
        return UnifierFinding::Principal;
    }
    let mut renaming: Vec<_> = renamed.into_iter().map(|it| (it, image(it))).collect();
    let mut substitution = Vec::new();
    for variable in others {
        let stand_in = if taken.contains(&variable) { types.variable() } else { variable };
        renaming.push((variable, stand_in));
        substitution.push((stand_in, image(variable)));
    }
    let renaming: Substitution = renaming.into_iter().collect();
    let renamed = |&it: &TypeId| (it, renaming.apply(types, best.get(it).unwrap_or(it)));
    UnifierFinding::LessGeneral { principal: variables.iter().map(renamed).collect(), substitution }
}

/// The leftmost subterms with different heads, of two types that differ.
fn difference(types: &Types, keys: &mut Canonicaliser, mut pair: Equation) -> Equation {
    loop {
        let ((head, left), (other_head, right)) = (types.spine(pair.0), types.spine(pair.1));
        let mut differ = |&(one, other): &Equation| keys.add(types, one) != keys.add(types, other);
        if left.len() != right.len() || differ(&(head, other_head)) {
            return pair;
        }
        match left.into_iter().zip(right).find(differ) {
            Some(inner) => pair = inner,
            None => return pair,
        }
    }
}

/// The idempotent substitution that one in triangular form stands for, in which a variable on the
/// right means its own type. `None` if some variable would contain itself.
pub fn resolve(types: &mut Types, triangular: &Substitution) -> Option<Substitution> {
    let mut done = FxHashMap::default();
    let resolved = |&(variable, _): &(TypeId, TypeId)| {
        Some((variable, expand(types, triangular, variable, &mut done)?))
    };
    triangular.bindings().iter().map(resolved).collect()
}

/// `done` has `None` for the nodes on the way to `id`.
fn expand(
    types: &mut Types,
    triangular: &Substitution,
    id: TypeId,
    done: &mut FxHashMap<TypeId, Option<TypeId>>,
) -> Option<TypeId> {
    if let Some(&known) = done.get(&id) {
        return known;
    }
    done.insert(id, None);
    let expanded = deep(|| match (triangular.get(id), types.node(id)) {
        (Some(bound), _) => expand(types, triangular, bound, done),
        (None, Node::Apply(function, argument)) => {
            let function = expand(types, triangular, function, done)?;
            let argument = expand(types, triangular, argument, done)?;
            Some(types.add(Node::Apply(function, argument)))
        }
        (None, _) => Some(id),
    });
    done.insert(id, expanded);
    expanded
}
