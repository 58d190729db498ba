//! Runs the pass, and again with monomorphic recursion where the first result is in doubt.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use typebench_language::classes::Classes;

use super::lookahead::propose_ties;
use super::{Evidence, Pass, group_positions};
use crate::{Certificate, Outcome, Problem};

/// Each try to release a group takes a pass over the whole program, so above this many groups they
/// all keep monomorphic recursion.
const MOST_TIES_TRIED: usize = 32;

/// Adds contexts to the types of `outcome`, or finds that the program has none.
///
/// A more general type can leave a variable ambiguous that Milner typing determines, as in the
/// call `f []` inside `f`. The program then has a type but no principal one, and the groups that
/// are to blame get monomorphic recursion: first the failing ones, then what they use, then all.
/// Those that this takes in needlessly are released again.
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
        pass.program(Pass::top_level_group);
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
        if tied.len() > before {
            let pass = Pass::new(problem, classes, certificate, tied);
            tied = propose_ties(pass, reach.callees(problem), &mut untieable);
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
    if reach != Reach::Failing {
        best = without_needless_ties(best, attempt);
    }
    best.finish(outcome)
}

/// Releases the groups that can each do without monomorphic recursion, if they also can together.
/// If they cannot, there is no best choice, and any would depend on the order of the definitions.
fn without_needless_ties<'a>(
    best: Pass<'a>,
    attempt: impl Fn(&FxHashSet<usize>) -> Pass<'a>,
) -> Pass<'a> {
    let ties = &best.narrowed;
    if !(2..=MOST_TIES_TRIED).contains(&ties.len()) {
        return best;
    }
    let without = |released: &FxHashSet<usize>| {
        let pass = attempt(&(&best.tied - released));
        pass.failures.keys().all(|group| best.failures.contains_key(group)).then_some(pass)
    };
    let is_needless = |&group: &usize| without(&FxHashSet::from_iter([group])).is_some();
    without(&ties.iter().copied().filter(is_needless).collect()).unwrap_or(best)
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

    /// For each group, those that are tied along with it.
    fn callees(self, problem: &Problem<'_>) -> Vec<Vec<usize>> {
        let mut callees = vec![Vec::new(); problem.groups().len()];
        if self == Reach::Used {
            let position = group_positions(problem);
            for (caller, callee) in problem.calls() {
                callees[position[&caller]].push(position[&callee]);
            }
        }
        callees
    }

    fn groups(self, problem: &Problem<'_>, failing: &[usize]) -> Vec<usize> {
        if self == Reach::All {
            return (0..problem.groups().len()).collect();
        }
        let (mut callees, mut reached, mut pending) =
            (self.callees(problem), Vec::new(), failing.to_vec());
        while let Some(group) = pending.pop() {
            reached.push(group);
            pending.append(&mut callees[group]);
        }
        reached
    }
}
