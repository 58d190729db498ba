//! The graph of a system's subterms, with the classes into which union-find has merged them.

use rustc_hash::FxHashMap;
use typebench_algorithms::unify::{Equation, Step};
use typebench_language::{Name, Node, TypeId, TypeView, Types, deep};

use super::document::{Graph, Text, math};

/// The subterms, with equal ones identified.
struct Subterms<'a> {
    types: &'a Types,
    /// The head and the arguments of each.
    vertices: Vec<(TypeId, Vec<usize>)>,
    wholes: Vec<TypeId>,
    of_type: FxHashMap<TypeId, usize>,
    of_shape: FxHashMap<(Result<Name, TypeId>, Vec<usize>), usize>,
}

impl Subterms<'_> {
    fn vertex(&mut self, id: TypeId) -> usize {
        if let Some(&known) = self.of_type.get(&id) {
            return known;
        }
        let (head, arguments) = self.types.spine(id);
        let arguments: Vec<_> = arguments.into_iter().map(|it| deep(|| self.vertex(it))).collect();
        let label = match self.types.node(head) {
            Node::Constant(name) => Ok(name),
            _ => Err(head),
        };
        let vertex = *self.of_shape.entry((label, arguments.clone())).or_insert_with(|| {
            self.vertices.push((head, arguments));
            self.wholes.push(id);
            self.vertices.len() - 1
        });
        self.of_type.insert(id, vertex);
        vertex
    }
}

/// The picture after the `steps` of the unifier `graph` on `equations`: a box for each class, and
/// an edge from each constructor to each of its arguments. `label` writes a variable or a constant.
pub fn partition(
    types: &Types,
    equations: &[Equation],
    steps: &[Step],
    label: impl FnMut(TypeId) -> Text,
) -> Graph {
    partition_with_terms(types, equations, steps, label).0
}

/// The same, and the subterm that each vertex stands for.
pub fn partition_with_terms(
    types: &Types,
    equations: &[Equation],
    steps: &[Step],
    mut label: impl FnMut(TypeId) -> Text,
) -> (Graph, Vec<TypeId>) {
    let (vertices, wholes, of_type, of_shape) = Default::default();
    let mut subterms = Subterms { types, vertices, wholes, of_type, of_shape };
    let mut pair = |(left, right): Equation| (subterms.vertex(left), subterms.vertex(right));
    equations.iter().for_each(|&equation| _ = pair(equation));
    let unions = steps.iter().filter(|step| step.rule == "UNION").filter_map(|step| step.equation);
    let unions: Vec<_> = unions.map(pair).collect();

    let vertices = subterms.vertices;
    let mut class = Vec::from_iter(0..vertices.len());
    for (left, right) in unions {
        let (kept, merged) = (class[left].min(class[right]), class[left].max(class[right]));
        class.iter_mut().filter(|it| **it == merged).for_each(|it| *it = kept);
    }
    // Constructors stand last in their class, where their edges leave its box.
    let mut order = Vec::from_iter(0..vertices.len());
    order.sort_by_key(|&it| (class[it], types.node(vertices[it].0) != Node::Variable));
    let position: FxHashMap<_, _> = order.iter().copied().zip(0..).collect();

    let mut graph = Graph { is_layered: true, ..Graph::default() };
    for members in order.chunk_by(|&one, &next| class[one] == class[next]) {
        let first = graph.vertices.len();
        for &member in members {
            let (head, arguments) = &vertices[member];
            let is_arrow = types.node(*head) == Node::Constant(Name::ARROW);
            graph.vertices.push(if is_arrow { math("→") } else { label(*head) });
            for (number, argument) in (1..).zip(arguments) {
                let number =
                    if arguments.len() > 1 { format!("{number}").into() } else { Text::default() };
                graph.edges.push((position[&member], position[argument], number));
            }
        }
        graph.clusters.push((Text::default(), first..graph.vertices.len()));
    }
    (graph, order.into_iter().map(|vertex| subterms.wholes[vertex]).collect())
}
