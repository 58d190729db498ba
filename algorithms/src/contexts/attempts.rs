//! Runs the pass, and again with monomorphic recursion where the first result is in doubt.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use typebench_language::classes::Classes;

use super::{Evidence, Pass, group_positions};
use crate::{Certificate, Outcome, Problem};

/// Adds contexts to the types of `outcome`, or finds that the program has none.
///
/// A more general type can leave a variable ambiguous that Milner typing determines, as in the
/// call `f []` inside `f`. The program then has a type but no principal one, and the groups that
/// are to blame get monomorphic recursion: first the failing ones, then what they use, then all.
pub(crate) fn solve(
    problem: &Problem<'_>,
    classes: &Arc<Classes>,
    certificate: &Certificate,
    outcome: &mut Outcome,
    keeps_evidence: bool,
) -> Option<Evidence> {
    let attempt = |tied: &FxHashSet<usize>| {
        let mut pass = Pass::new(problem, classes, certificate, tied.clone());
        pass.rounds = keeps_evidence.then(Vec::new);
        pass.program();
        pass
    };
    let mut best = attempt(&FxHashSet::default());
    let (mut tied, mut untieable) = (FxHashSet::default(), FxHashSet::default());
    let mut reach = Reach::Failing;
    while best.has_polymorphic_recursion {
        let doubtful = best.doubtful();
        let more: Vec<_> = reach.groups(problem, &doubtful);
        let before = tied.len();
        tied.extend(more.into_iter().filter(|group| !untieable.contains(group)));
        if doubtful.is_empty() || (tied.len() == before && !reach.widen()) {
            break;
        }
        while tied.len() > before {
            let pass = attempt(&tied);
            if pass.untieable.is_empty() {
                if pass.failures.len() < best.failures.len() {
                    best = Pass { has_polymorphic_recursion: true, ..pass };
                }
                break;
            }
            tied.retain(|group| !pass.untieable.contains(group));
            untieable.extend(pass.untieable);
        }
    }
    best.finish(outcome)
}

/// Which groups get monomorphic recursion to settle an ambiguity.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Failing,
    Used,
    All,
}

impl Reach {
    fn widen(&mut self) -> bool {
        let wider = if *self == Reach::Failing { Reach::Used } else { Reach::All };
        std::mem::replace(self, wider) != Reach::All
    }

    fn groups(self, problem: &Problem<'_>, failing: &[usize]) -> Vec<usize> {
        let groups = problem.groups();
        match self {
            Reach::Failing => failing.to_vec(),
            Reach::All => (0..groups.len()).collect(),
            Reach::Used => {
                let position = group_positions(problem);
                let mut callees = vec![Vec::new(); groups.len()];
                for (caller, callee) in problem.calls() {
                    callees[position[&caller]].push(position[&callee]);
                }
                let (mut reached, mut pending) = (Vec::new(), failing.to_vec());
                while let Some(group) = pending.pop() {
                    reached.push(group);
                    pending.append(&mut callees[group]);
                }
                reached
            }
        }
    }
}
