//! Which bindings have to do with each other.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Group, Problem};
use typebench_language::{BinderId, Binding, Expression, ExpressionId, Program};

/// Calls `visit` on each expression of `body`, without patterns.
pub(super) fn for_each_part(
    program: &Program,
    body: ExpressionId,
    mut visit: impl FnMut(Expression),
) {
    let mut pending = vec![body];
    while let Some(id) = pending.pop() {
        visit(program.expression(id));
        program.for_each_operand(id, |child| pending.push(child));
    }
}

/// For each of the bindings, the positions of those among them that it mentions.
pub(super) fn mentions(program: &Program, bindings: &[Binding]) -> Vec<Vec<usize>> {
    let positions: FxHashMap<_, _> =
        bindings.iter().map(|binding| binding.binder).zip(0..).collect();
    let mentioned = |binding: &Binding| {
        let mut found = Vec::new();
        for_each_part(program, binding.body, |part| {
            if let Expression::Variable(binder) = part {
                found.extend(positions.get(&binder));
            }
        });
        found.sort_unstable();
        found.dedup();
        found
    };
    bindings.iter().map(mentioned).collect()
}

/// A group's members, in the sets that mention each other at some remove. There are several only
/// if something other than recursion made the group, and then none affects another.
pub(super) fn families(program: &Program, members: &[Binding]) -> Vec<Vec<BinderId>> {
    if let [only] = members {
        return vec![vec![only.binder]];
    }
    let mut neighbours = vec![Vec::new(); members.len()];
    for (caller, callees) in mentions(program, members).into_iter().enumerate() {
        callees.iter().for_each(|&callee| neighbours[callee].push(caller));
        neighbours[caller].extend(callees);
    }
    let (mut is_placed, mut families) = (vec![false; members.len()], Vec::new());
    for first in 0..members.len() {
        let (mut family, mut pending) = (Vec::new(), vec![first]);
        while let Some(member) = pending.pop() {
            if !std::mem::replace(&mut is_placed[member], true) {
                family.push(member);
                pending.extend(&neighbours[member]);
            }
        }
        if !family.is_empty() {
            family.sort_unstable();
            families.push(family.into_iter().map(|member| members[member].binder).collect());
        }
    }
    families
}

/// The local names inside the definitions of `unsigned` that depend on one of those. As those stay
/// monomorphic there, a signature on such a name can do harm.
pub(super) fn inner_users(
    problem: &Problem<'_>,
    groups: &[Group],
    unsigned: &FxHashSet<BinderId>,
) -> Vec<BinderId> {
    let (program, mut users) = (problem.program(), Vec::new());
    for group in groups.iter().map(|group| problem.members(group)) {
        if group.iter().any(|member| unsigned.contains(&member.binder)) {
            let mut bindings = group.to_vec();
            for member in group {
                for_each_part(program, member.body, |part| {
                    if let Expression::Let(locals, _) = part {
                        bindings.extend(program.bindings(locals));
                    }
                });
            }
            let mentions = mentions(program, &bindings);
            let mut depends: Vec<_> = (0..bindings.len())
                .map(|at| at < group.len() && unsigned.contains(&bindings[at].binder))
                .collect();
            while let Some(user) = (group.len()..bindings.len())
                .find(|&at| !depends[at] && mentions[at].iter().any(|&used| depends[used]))
            {
                depends[user] = true;
                users.push(bindings[user].binder);
            }
        }
    }
    users
}
