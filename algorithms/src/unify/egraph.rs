//! Unification in an e-graph of the egg crate.
//!
//! An e-graph closes upwards: equal arguments make equal applications. Unification also closes
//! downwards, which an analysis supplies. Its `merge` can neither union nor fail, so it queues the
//! two constructors that met, and the main loop decomposes them. An e-graph accepts cycles, so they
//! are looked for at the end.

use egg::{Analysis, DidMerge, Id, Language};
use rustc_hash::FxHashMap;
use typebench_language::{Node, TypeId, TypeView, Types};

use super::terms::{Terms, in_order};
use super::{Equation, Failure, Run, Step, Substitution, Unifier, quotient};

/// The unifier `egraph`.
#[derive(Clone, Copy, Debug)]
pub struct EGraph;

impl Unifier for EGraph {
    fn name(&self) -> &'static str {
        "egraph"
    }

    fn summary(&self) -> &'static str {
        "merges e-classes in egg, with an analysis for injectivity"
    }

    fn solve(
        &self,
        types: &mut Types,
        equations: &[Equation],
        run: &mut Run,
    ) -> Result<Substitution, Failure> {
        let (mut terms, mut pending) = Terms::new(types, equations, run)?;
        pending.reverse();
        let (mut egraph, classes) = load(&terms);
        // Rebuilding costs the whole graph, so it waits until nothing else is left to do.
        loop {
            if let Some(met) = egraph.analysis.met.pop() {
                let arguments = terms.decompose(met, run)?;
                let clash = || run.fail("CLASH", Failure::Clash(met.0, met.1));
                pending.extend(arguments.ok_or_else(clash)?);
                run.step(|| Step::new("DECOMPOSE", Some(met), in_order(&pending)))?;
            } else if let Some((left, right)) = pending.pop() {
                let is_new = egraph.union(classes[&left], classes[&right]);
                let rule = if is_new { "UNION" } else { "SAME" };
                run.step(|| Step::new(rule, Some((left, right)), in_order(&pending)))?;
            } else if !egraph.clean {
                egraph.rebuild();
                run.step(|| Step::new("REBUILD", None, in_order(&egraph.analysis.met)))?;
            } else {
                break;
            }
        }
        let representative = |id| egraph[classes[&id]].data.map_or(id, |member| member.id);
        quotient::solution(&mut terms, representative, run)
    }
}

/// An e-graph with one class for each subterm, and where each is.
fn load(terms: &Terms) -> (egg::EGraph<ENode, Injectivity>, FxHashMap<TypeId, Id>) {
    let mut egraph = egg::EGraph::new(Injectivity::default());
    let mut classes = FxHashMap::default();
    for &id in &terms.subterms {
        let class = egraph.add(match terms.types.node(id) {
            Node::Apply(left, right) => ENode::Apply([classes[&left], classes[&right]]),
            _ => ENode::Leaf(id),
        });
        egraph[class].data = Some(Member { id, is_variable: terms.is_variable(id) });
        classes.insert(id, class);
    }
    (egraph, classes)
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum ENode {
    Leaf(TypeId),
    Apply([Id; 2]),
}

impl Language for ENode {
    type Discriminant = Option<TypeId>;

    fn discriminant(&self) -> Option<TypeId> {
        match self {
            ENode::Leaf(id) => Some(*id),
            ENode::Apply(_) => None,
        }
    }

    fn matches(&self, other: &ENode) -> bool {
        self.discriminant() == other.discriminant()
    }

    fn children(&self) -> &[Id] {
        match self {
            ENode::Leaf(_) => &[],
            ENode::Apply(children) => children,
        }
    }

    fn children_mut(&mut self) -> &mut [Id] {
        match self {
            ENode::Leaf(_) => &mut [],
            ENode::Apply(children) => children,
        }
    }
}

/// The subterm that stands for a class. It is a variable only if all in the class are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Member {
    id: TypeId,
    is_variable: bool,
}

#[derive(Default)]
struct Injectivity {
    /// Pairs of constructed types whose classes were merged.
    met: Vec<Equation>,
}

impl Analysis<ENode> for Injectivity {
    type Data = Option<Member>;

    /// An e-node does not know which subterm it came from, so [`load`] says.
    fn make(_: &mut egg::EGraph<ENode, Injectivity>, _: &ENode, _: Id) -> Option<Member> {
        None
    }

    fn merge(&mut self, kept: &mut Option<Member>, other: Option<Member>) -> DidMerge {
        let before = *kept;
        match (before, other) {
            (_, None) => {}
            (Some(first), Some(second)) if !first.is_variable && !second.is_variable => {
                self.met.push((first.id, second.id));
            }
            (Some(_), Some(second)) if second.is_variable => {}
            _ => *kept = other,
        }
        DidMerge(*kept != before, *kept != other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_merge_says_which_side_differs_from_the_result() {
        let member = |index, is_variable| Some(Member { id: TypeId::new(index), is_variable });
        let (variable, list, pair) = (member(0, true), member(1, false), member(2, false));
        for (mut kept, other, expected) in [
            (variable, list, (true, false)),
            (list, variable, (false, true)),
            (list, pair, (false, true)),
            (list, None, (false, true)),
            (None, list, (true, false)),
            (list, list, (false, false)),
        ] {
            let DidMerge(left, right) = Injectivity::default().merge(&mut kept, other);
            assert_eq!((left, right), expected);
        }
    }
}
