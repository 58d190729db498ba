//! The extended occurs check: refutes inequalities by the sizes of their types.
//!
//! In any solution a type is larger than its parts, and an instance is at least as large as what
//! it is an instance of. So a cycle of these two relations with a part in it has no solution.

use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{DfsPostOrder, EdgeRef};
use typebench_language::{Node, TypeId, TypeView};

/// One type of a cycle, and why it is at least as large as the next.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub from: TypeId,
    /// The matcher by which it is an instance of the next; `None` if the next is a part of it.
    pub matcher: Option<usize>,
}

/// An edge from each type to its parts, and to what it is an instance of.
fn size_graph(
    view: &impl TypeView,
    count: usize,
    arrows: impl Iterator<Item = (TypeId, usize, TypeId)>,
) -> DiGraph<(), Option<usize>> {
    let vertex = |id: TypeId| NodeIndex::new(view.resolve(id).index());
    let mut graph = DiGraph::<(), Option<usize>>::with_capacity(count, 2 * count);
    for _ in 0..count {
        graph.add_node(());
    }
    for id in (0..count).map(TypeId::new).filter(|&id| view.resolve(id) == id) {
        if let Node::Apply(function, argument) = view.node(id) {
            graph.add_edge(vertex(id), vertex(argument), None);
            graph.add_edge(vertex(id), vertex(function), None);
        }
    }
    for (general, matcher, instance) in arrows {
        graph.add_edge(vertex(instance), vertex(general), Some(matcher));
    }
    graph
}

/// A rank for each of `types`: above those that it is known to be as large as, and else in order.
pub(super) fn smallest_first(
    view: &impl TypeView,
    count: usize,
    arrows: impl Iterator<Item = (TypeId, usize, TypeId)>,
    types: impl Iterator<Item = TypeId>,
) -> Vec<usize> {
    let graph = size_graph(view, count, arrows);
    let (mut search, mut ranks, mut time) = (DfsPostOrder::empty(&graph), vec![0; count], 0);
    let rank = |id: TypeId| {
        let start = view.resolve(id).index();
        search.move_to(NodeIndex::new(start));
        while let Some(vertex) = search.next(&graph) {
            time += 1;
            ranks[vertex.index()] = time;
        }
        ranks[start]
    };
    types.map(rank).collect()
}

/// A short cycle through the oldest type that lies on one, starting with a step to a part.
/// `arrows` holds a type, a matcher and the image, over the first `count` nodes of `view`.
pub(super) fn find(
    view: &impl TypeView,
    count: usize,
    arrows: impl Iterator<Item = (TypeId, usize, TypeId)>,
) -> Option<Vec<Link>> {
    let graph = size_graph(view, count, arrows);
    let mut component = vec![0; count];
    for (index, members) in kosaraju_scc(&graph).into_iter().enumerate() {
        members.into_iter().for_each(|member| component[member.index()] = index);
    }
    let (whole, part) = graph
        .edge_references()
        .filter(|edge| edge.weight().is_none())
        .map(|edge| (edge.source(), edge.target()))
        .find(|(whole, part)| component[whole.index()] == component[part.index()])?;

    let (_, path) = astar(&graph, part, |goal| goal == whole, |_| 1usize, |_| 0)?;
    let link = |from: NodeIndex, matcher| Link { from: TypeId::new(from.index()), matcher };
    let rest = path.windows(2).map(|step| {
        let reasons = graph.edges_connecting(step[0], step[1]).map(|edge| *edge.weight());
        link(step[0], reasons.min().flatten())
    });
    Some(without_partial_applications(
        view,
        std::iter::once(link(whole, None)).chain(rest).collect(),
    ))
}

/// Goes from `a -> b` straight to `a`, not by way of `(->) a`, and starts at a whole type.
fn without_partial_applications(view: &impl TypeView, cycle: Vec<Link>) -> Vec<Link> {
    let is_passed_through = |index: usize| {
        let (before, link) = (cycle[(index + cycle.len() - 1) % cycle.len()], cycle[index]);
        let is_function =
            matches!(view.node(before.from), Node::Apply(f, _) if view.resolve(f) == link.from);
        is_function && before.matcher.is_none() && link.matcher.is_none()
    };
    let mut kept: Vec<_> =
        (0..cycle.len()).filter(|&it| !is_passed_through(it)).map(|it| cycle[it]).collect();
    let Some(first) = kept.iter().position(|link| link.matcher.is_none()) else { return cycle };
    kept.rotate_left(first);
    kept
}
