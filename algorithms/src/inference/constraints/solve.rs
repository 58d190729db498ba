//! The second phase: solves the conjuncts from left to right.

use super::{Conjunct, Constraint};
use crate::Role;
use crate::session::{Session, Site, Stop};
use crate::solver::{Graph, Store};

/// Solves the part of the constraint that belongs to the top-level group with this index.
pub(super) fn part(
    session: &mut Session<'_>,
    graph: &mut Graph,
    constraint: &Constraint,
    index: usize,
) -> Result<(), Stop> {
    let (start, end) = (constraint.starts[index], constraint.starts[index + 1]);
    let nodes = &constraint.nodes[start.node..end.node];
    graph.arena_mut().load(nodes, &constraint.origins[start.origin..end.origin]);
    for &conjunct in &constraint.conjuncts[start.conjunct..end.conjunct] {
        match conjunct {
            Conjunct::Equal(s, t, site) => session.unify(graph, s, t, site)?,
            Conjunct::Instance(name, t) => {
                let scheme = session.lookup(graph, name);
                let instance = graph.instantiate(scheme, name);
                session.unify(graph, t, instance, Site::new(Role::Use, name))?;
            }
            Conjunct::Let(name, scheme) => session.conclude(graph, "Let", name, scheme),
        }
    }
    Ok(())
}
