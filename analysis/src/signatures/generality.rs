//! The schemes of local names, read from a certificate.
//!
//! A certificate has each name's final type, but no quantifiers. A group quantifies the variables
//! that nothing outside it has, for each use gets a copy of those.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Certificate, Group, Problem};
use typebench_language::{BinderId, Binding, Expression, Node, TypeId, TypeView, Types};

use crate::compare::matching::{Images, Matching};

/// Whether each of these names has a scheme in `found` that its signature in `stated` is an instance
/// of. A variable of its surroundings can stand for any type but those of the signature's own.
pub(super) fn covers(
    problem: &Problem<'_>,
    found: &Certificate,
    signatures: &FxHashMap<BinderId, TypeId>,
    stated: &Types,
) -> bool {
    let matching = Matching { general: found.types(), special: stated };
    let is_rigid = |&id: &TypeId| matches!(stated.node(id), Node::Rigid(_));
    let is_covered = |binder: BinderId, outer: &FxHashSet<TypeId>| {
        let pair = found.binder(binder).zip(signatures.get(&binder).copied());
        pair.and_then(|pair| matching.extend(&Images::default(), vec![pair])).is_some_and(
            |images| {
                let fixed = images.iter().filter(|(from, _)| outer.contains(from));
                !parts(stated, fixed.map(|(_, &to)| to).collect()).iter().any(is_rigid)
            },
        )
    };
    problem.all_groups().iter().all(|group| {
        let members = problem.members(group).iter().map(|member| member.binder);
        let members: Vec<_> = members.filter(|member| signatures.contains_key(member)).collect();
        members.is_empty() || {
            let outer = outer_types(problem, group, found);
            members.into_iter().all(|member| is_covered(member, &outer))
        }
    })
}

/// The types, with all their parts, in which the group cannot quantify anything.
pub(super) fn outer_types(
    problem: &Problem<'_>,
    group: &Group,
    certificate: &Certificate,
) -> FxHashSet<TypeId> {
    let program = problem.program();
    let inside: FxHashMap<_, _> =
        problem.members(group).iter().map(|member| (member.binder, group.generalised)).collect();
    let is_outside = |binding: &&Binding| inside.get(&binding.binder) != Some(&true);
    let outside = |bindings| <[Binding]>::iter(bindings).filter(is_outside);
    let (mut binders, mut pending): (Vec<_>, Vec<_>) =
        outside(program.definitions()).map(|binding| (binding.binder, binding.body)).unzip();
    while let Some(id) = pending.pop() {
        match program.expression(id) {
            Expression::Let(bindings, body) => {
                for binding in outside(program.bindings(bindings)) {
                    binders.push(binding.binder);
                    pending.push(binding.body);
                }
                pending.push(body);
                continue;
            }
            Expression::Lambda(binder, _) => binders.push(binder),
            Expression::Case(_, alternatives) => {
                let alternatives = program.alternatives(alternatives).iter();
                binders.extend(alternatives.flat_map(|branch| program.pattern_binders(branch)));
            }
            _ => {}
        }
        program.for_each_operand(id, |child| pending.push(child));
    }
    let roots = binders.into_iter().filter_map(|binder| certificate.binder(binder));
    parts(certificate.types(), roots.chain(certificate.unknowns().iter().copied()).collect())
}

/// These types and all their parts.
pub(super) fn parts(types: &Types, mut pending: Vec<TypeId>) -> FxHashSet<TypeId> {
    let mut found = FxHashSet::default();
    while let Some(id) = pending.pop() {
        if let (true, Some((left, right))) = (found.insert(id), types.node(id).children()) {
            pending.extend([left, right]);
        }
    }
    found
}
