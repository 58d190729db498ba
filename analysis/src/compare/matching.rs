//! Matches types that share variables, as those of an open program or of a certificate do.

use rustc_hash::FxHashMap;
use typebench_algorithms::Context;
use typebench_language::{Node, TypeId, TypeView, Types};

/// What each node of a general type stands for in its instance.
pub(crate) type Images = FxHashMap<TypeId, TypeId>;

/// Two arenas, of which the second stores equal types once.
#[derive(Clone, Copy)]
pub(crate) struct Matching<'a> {
    pub general: &'a Types,
    pub special: &'a Types,
}

impl Matching<'_> {
    /// What must be added to `fixed` to take the first of each pair to the second, if anything can.
    pub fn extend(self, fixed: &Images, mut pairs: Vec<(TypeId, TypeId)>) -> Option<Images> {
        let mut images = Images::default();
        while let Some((from, to)) = pairs.pop() {
            match fixed.get(&from).copied().or_else(|| images.insert(from, to)) {
                Some(image) if image == to => continue,
                Some(_) => return None,
                None => {}
            }
            match (self.general.node(from), self.special.node(to)) {
                (Node::Variable, _) => {}
                (Node::Apply(f, x), Node::Apply(g, y))
                | (Node::Forall(f, x), Node::Forall(g, y)) => pairs.extend([(f, g), (x, y)]),
                (Node::Constant(one), Node::Constant(other))
                | (Node::Rigid(one), Node::Rigid(other))
                    if one == other => {}
                _ => return None,
            }
        }
        Some(images)
    }
}

/// Whether one substitution takes all unknowns of `general` to those of `special`, and makes each
/// definition's type at least as general. The other variables are quantified in each type anew.
pub(super) fn subsumes(general: &Context, special: &Context) -> bool {
    let matching = Matching { general: &general.types, special: &special.types };
    let unknowns = general.unknowns.iter().zip(&special.unknowns);
    let unknowns = unknowns.map(|(&(_, one), &(_, other))| (one, other)).collect();
    matching.extend(&Images::default(), unknowns).is_some_and(|fixed| {
        let mut pairs = general.definitions.iter().zip(&special.definitions);
        pairs.all(|(&(_, one), &(_, other))| matching.extend(&fixed, vec![(one, other)]).is_some())
    })
}
