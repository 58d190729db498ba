//! Writes a type with synonyms where a module has no name for what they stand for: the Prelude
//! offers `Rational`, but not the `Ratio` of `Ratio Integer`.

use typebench_language::syntax::Synonym;
use typebench_language::{Name, Node, Scheme, TypeId, TypeView, Types};

/// The scheme with a synonym for each part that has a nameless constant and fits one.
pub(super) fn abbreviate(
    scheme: &Scheme,
    synonyms: &[Synonym],
    is_nameless: impl Fn(Name) -> bool,
) -> Scheme {
    let types = scheme.context().map_or(scheme.types(), |context| context.types());
    // For each node its copy, and whether that can be written. Children come first.
    let (mut short, mut copies) = (Types::new(), Vec::<(TypeId, bool)>::new());
    for (index, &node) in types.nodes().iter().enumerate() {
        let is_writable = match (node, node.children()) {
            (Node::Constant(name), _) => !is_nameless(name),
            (_, children) => {
                children.is_none_or(|(f, x)| copies[f.index()].1 && copies[x.index()].1)
            }
        };
        let fits = |synonym: &Synonym| {
            let arguments = arguments(synonym, types, TypeId::new(index))?;
            let arguments = arguments.iter().map(|it| copies.get(it.index()).filter(|it| it.1));
            let arguments: Option<Vec<_>> = arguments.map(|it| Some(it?.0)).collect();
            Some((synonym.name, arguments?))
        };
        let synonym = if is_writable { None } else { synonyms.iter().find_map(fits) };
        copies.push(match synonym {
            Some((name, arguments)) => (short.construct(name, &arguments), true),
            None => (short.add(node.map(|child| copies[child.index()].0)), is_writable),
        });
    }
    let predicates = scheme.context().map_or(&[][..], |context| context.predicates());
    let predicates: Vec<_> = predicates.iter().map(|it| copies[it.index()].0).collect();
    Scheme::qualified(&short, &predicates, copies[scheme.root().index()].0)
}

/// The arguments with which the synonym stands for the type `id`. `types` stores equal types once.
fn arguments(synonym: &Synonym, types: &Types, id: TypeId) -> Option<Vec<TypeId>> {
    let pattern = synonym.expansion.types();
    let (mut images, mut pending) =
        (vec![None; pattern.nodes().len()], vec![(synonym.expansion.root(), id)]);
    let mut arguments = vec![None; synonym.parameters.len()];
    while let Some((from, to)) = pending.pop() {
        match images[from.index()].replace(to) {
            Some(image) if image == to => continue,
            Some(_) => return None,
            None => {}
        }
        let node = pattern.node(from);
        let parameter = synonym.parameters.iter().position(|&it| node == Node::Constant(it));
        match (parameter, node, types.node(to)) {
            (Some(position), ..) => arguments[position] = Some(to),
            (_, Node::Apply(f, x), Node::Apply(g, y)) => pending.extend([(f, g), (x, y)]),
            (_, Node::Constant(one), Node::Constant(other)) if one == other => {}
            _ => return None,
        }
    }
    arguments.into_iter().collect()
}
