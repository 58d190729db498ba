//! When one type of any rank is at least as polymorphic as another.

use typebench_language::{Node, Relation, Scheme, TypeId, TypeView, deep};

use crate::solver::{Arena, Fault, Graph, Mismatch, Solver, Store};
use crate::{Limit, Options};

/// Why subsumption was not shown.
pub(super) enum Obstacle {
    /// Its parts are in the order expected, found.
    Mismatch(Mismatch),
    Exhausted,
}

impl Obstacle {
    /// The same, seen from the other side.
    pub fn swapped(self) -> Obstacle {
        match self {
            Obstacle::Mismatch(mismatch) => Obstacle::Mismatch(swap(mismatch)),
            Obstacle::Exhausted => Obstacle::Exhausted,
        }
    }
}

/// Makes `found` at least as polymorphic as `expected`: the rules Deep-Skol, Spec, Fun and Mono of
/// Peyton Jones et al. (2007). The graph's levels stop rigid variables from escaping.
///
/// `opened` is given what becomes of each type whose quantifiers are removed.
pub(super) fn subsume(
    graph: &mut Graph,
    (found, expected): (TypeId, TypeId),
    opened: &mut Vec<TypeId>,
    is_exhausted: &impl Fn(&Graph) -> bool,
) -> Result<(), Obstacle> {
    if is_exhausted(graph) {
        return Err(Obstacle::Exhausted);
    }
    let mut open = |sigma, rigid| {
        let rho = graph.open(sigma, rigid);
        opened.extend((rho != sigma).then_some(rho));
        rho
    };
    let (rigid, instance) = (open(expected, true), open(found, false));
    let would_stand_for =
        |variable, ty| graph.node(variable) == Node::Variable && !graph.is_monotype(ty);
    let is_impredicative = would_stand_for(found, expected) || would_stand_for(expected, instance);
    subsume_rho(graph, (instance, rigid), opened, is_exhausted).map_err(|obstacle| match obstacle {
        // A rigid variable only seems to escape: it is its quantifier that has no room.
        Obstacle::Mismatch(Mismatch { fault: Fault::Escape, .. }) if is_impredicative => {
            Obstacle::Mismatch(Mismatch { fault: Fault::Impredicative, parts: (expected, found) })
        }
        other => other,
    })
}

/// The same for types without outermost quantifiers.
fn subsume_rho(
    graph: &mut Graph,
    (found, expected): (TypeId, TypeId),
    opened: &mut Vec<TypeId>,
    is_exhausted: &impl Fn(&Graph) -> bool,
) -> Result<(), Obstacle> {
    if graph.is_monotype(found) && graph.is_monotype(expected) {
        return graph.unify(expected, found).map_err(Obstacle::Mismatch);
    }
    let (needed, promised) = arrow(graph, expected).map_err(|it| Obstacle::Mismatch(swap(it)))?;
    let (parameter, result) = arrow(graph, found).map_err(Obstacle::Mismatch)?;
    graph.arena_mut().count(1);
    deep(|| {
        subsume(graph, (needed, parameter), opened, is_exhausted).map_err(Obstacle::swapped)?;
        subsume(graph, (result, promised), opened, is_exhausted)
    })
}

fn swap(Mismatch { fault, parts }: Mismatch) -> Mismatch {
    Mismatch { fault, parts: (parts.1, parts.0) }
}

/// The parameter and the result of a type that has to be a function type.
fn arrow(graph: &mut Graph, ty: TypeId) -> Result<(TypeId, TypeId), Mismatch> {
    if let Some(parts) = graph.as_arrow(ty) {
        return Ok(parts);
    }
    let (parameter, result) = (graph.fresh(), graph.fresh());
    let partial = graph.arena_mut().add(Node::Apply(Arena::<()>::ARROW, parameter));
    let arrow = graph.arena_mut().add(Node::Apply(partial, result));
    graph.unify(arrow, ty).map(|()| (parameter, result))
}

/// How two closed types of any rank relate. `None` if that takes more than the default limits.
pub fn relate(first: &Scheme, second: &Scheme) -> Option<Relation> {
    if !first.is_higher_rank() && !second.is_higher_rank() {
        return Some(first.relation(second));
    }
    let most = Options::default().bound(Limit::Nodes, 0);
    let subsumes = |general: &Scheme, special: &Scheme| {
        let mut graph = Graph::default();
        graph.arena_mut().clear(0);
        let (general, special) = (graph.quantified(general), graph.quantified(special));
        let is_exhausted = |graph: &Graph| graph.arena().steps() > most;
        match subsume(&mut graph, (general, special), &mut Vec::new(), &is_exhausted) {
            Ok(()) => Some(true),
            Err(Obstacle::Mismatch(_)) => Some(false),
            Err(Obstacle::Exhausted) => None,
        }
    };
    Some(Relation::from_subsumptions(subsumes(first, second)?, subsumes(second, first)?))
}
