//! Matches the principal type against an answer, and keeps the place at which that fails.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::classes::{Classes, Prover};
use typebench_language::{ClassContext, Node, Scheme, TypeId, TypeView, Types};

/// Where a part stands in a function type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// In this parameter, counted from 1.
    Parameter(usize),
    /// In what is left after this many parameters.
    After(usize),
}

/// A subterm of the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// The subterm.
    pub id: TypeId,
    /// Where it stands.
    pub place: Place,
}

/// The leftmost reason why an answer is no instance of the principal type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The definition needs another constructor here.
    Clash(Part),
    /// The answer has a variable where the definition needs a constructor.
    TooGeneral(Part),
    /// The definition needs one type in both places.
    Unequal(Part, Part),
    /// The answer's context does not give a class that the definition needs of this type.
    Context(TypeId),
}

/// How a type relates to the principal one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeFinding {
    /// Each is an instance of the other.
    Principal,
    /// The answer is a proper instance.
    LessGeneral {
        /// The principal type, with the answer's variables wherever it only renames one.
        principal: TypeId,
        /// Its context.
        needed: Vec<TypeId>,
        /// What takes that type to the answer's.
        substitution: Vec<(TypeId, TypeId)>,
        /// The predicates of the answer that the definition can do without.
        surplus: Vec<TypeId>,
    },
    /// The answer is no instance.
    Wrong(Fault),
}

/// Compares two schemes of rank 1. The finding refers to the arena beside it, which begins with the
/// answer's own nodes. The cost is linear in the distinct nodes, for each predicate.
pub fn judge_type(principal: &Scheme, answer: &Scheme, classes: &Classes) -> (Types, TypeFinding) {
    let mut types = answer.context().map_or(answer.types(), ClassContext::types).clone();
    let finding = compare(principal, answer, classes, &mut types);
    (types, finding.unwrap_or_else(TypeFinding::Wrong))
}

fn compare(
    principal: &Scheme,
    answer: &Scheme,
    classes: &Classes,
    types: &mut Types,
) -> Result<TypeFinding, Fault> {
    let images = matcher(principal, answer)?;
    let given = predicates(answer);
    let rule = principal.context().map(ClassContext::rule);
    let wanted = rule.map_or_else(Vec::new, |rule| rule.premises_at(types, answer.root()));
    let mut lacking = |assumed: &[TypeId], predicates: &[TypeId]| {
        let mut prover = Prover::new(classes);
        assumed.iter().for_each(|&it| prover.assume(types, it));
        predicates.iter().flat_map(|&it| prover.residue(types, it)).collect::<Vec<_>>()
    };
    let (missing, reduced) = (lacking(given, &wanted), lacking(&[], &wanted));
    let surplus: Vec<_> =
        given.iter().copied().filter(|&it| !lacking(&reduced, &[it]).is_empty()).collect();
    if let Some(&predicate) = missing.first() {
        let constrained = types.node(predicate).children().map_or(predicate, |(_, last)| last);
        return Err(Fault::Context(constrained));
    }

    let own = principal.context().map_or(principal.types(), ClassContext::types);
    let (mut copies, mut substitution, mut taken) = (Vec::new(), Vec::new(), FxHashSet::default());
    for (index, node) in own.nodes().iter().enumerate() {
        let image = images.get(&TypeId::new(index)).map(|part| part.id);
        let copy = match image {
            Some(image) if types.node(image) == Node::Variable && taken.insert(image) => image,
            _ => types.add(node.map(|child| copies[child.index()])),
        };
        substitution.extend(image.filter(|&image| image != copy).map(|image| (copy, image)));
        copies.push(copy);
    }
    if substitution.is_empty() && surplus.is_empty() {
        return Ok(TypeFinding::Principal);
    }
    let needed = predicates(principal).iter().map(|it| copies[it.index()]).collect();
    let principal = copies[principal.root().index()];
    Ok(TypeFinding::LessGeneral { principal, needed, substitution, surplus })
}

fn predicates(scheme: &Scheme) -> &[TypeId] {
    scheme.context().map_or(&[], ClassContext::predicates)
}

/// The part of the answer that each variable of the principal type stands for.
fn matcher(principal: &Scheme, answer: &Scheme) -> Result<FxHashMap<TypeId, Part>, Fault> {
    let (general, special) = (principal.types(), answer.types());
    let (mut pending, mut rest) = (Vec::new(), (principal.root(), answer.root()));
    while let Some((own, theirs)) = general.as_arrow(rest.0).zip(special.as_arrow(rest.1)) {
        pending.push((own.0, Part { id: theirs.0, place: Place::Parameter(pending.len() + 1) }));
        rest = (own.1, theirs.1);
    }
    pending.push((rest.0, Part { id: rest.1, place: Place::After(pending.len()) }));
    pending.reverse();

    let (mut images, mut seen) = (FxHashMap::default(), FxHashSet::default());
    while let Some((from, part)) = pending.pop() {
        if !seen.insert((from, part.id)) {
            continue;
        }
        let ((head, arguments), (their_head, theirs)) =
            (general.spine(from), special.spine(part.id));
        let inside = |id| Part { id, ..part };
        match (general.node(from), special.node(part.id)) {
            // A scheme stores equal subterms once, so a second image is a different type.
            (Node::Variable, _) => match images.insert(from, part) {
                Some(earlier) => return Err(Fault::Unequal(earlier, part)),
                None => continue,
            },
            (Node::Apply(f, x), Node::Apply(g, y)) if general.node(head) == Node::Variable => {
                pending.extend([(x, inside(y)), (f, inside(g))]);
            }
            _ if special.node(their_head) == Node::Variable => return Err(Fault::TooGeneral(part)),
            _ if (general.node(head), arguments.len())
                == (special.node(their_head), theirs.len()) =>
            {
                pending.extend(arguments.into_iter().zip(theirs.into_iter().map(inside)).rev());
            }
            _ => return Err(Fault::Clash(part)),
        }
    }
    Ok(images)
}
