//! Finds in one pass the groups that need monomorphic recursion, and those that cannot have it.
//!
//! A group that fails blocks its users, so a plain pass shows only the first link of a chain. This
//! one changes its choice for a group on the spot, and walks that group again. It cannot take back
//! what the first walk did to the rest, so it only proposes: a plain pass gives the answer.

use rustc_hash::FxHashSet;
use typebench_language::{BinderId, TypeId};

use super::{Failure, Pass, Stop, Wanted};

/// What the last walk of a top-level group has left in the pass.
#[derive(Clone, Default)]
struct Footprint {
    copied: Vec<TypeId>,
    assumed: Vec<BinderId>,
    /// Whether the restriction keeps its own variables open, so that later groups may hold them.
    is_shared: bool,
}

struct Lookahead<'c> {
    /// For each group, those to be tied along with it. They are taken out when that happens.
    callees: Vec<Vec<usize>>,
    is_tried: Vec<bool>,
    footprints: Vec<Footprint>,
    untieable: &'c mut FxHashSet<usize>,
}

/// Gives the groups that should be tied, starting from those of `pass`, and adds to `untieable`.
pub(super) fn propose_ties(
    mut pass: Pass<'_>,
    callees: Vec<Vec<usize>>,
    untieable: &mut FxHashSet<usize>,
) -> FxHashSet<usize> {
    let (is_tried, footprints) =
        (vec![false; callees.len()], vec![Footprint::default(); callees.len()]);
    let mut lookahead = Lookahead { callees, is_tried, footprints, untieable };
    pass.store.take_copied();
    pass.program(|pass, group| lookahead.group(pass, group));
    pass.tied
}

impl Lookahead<'_> {
    /// Keeps new ties only if they mend the group.
    fn group(&mut self, pass: &mut Pass<'_>, group: usize) -> Result<Vec<Wanted>, Stop> {
        let result = self.walk(pass, group);
        if !pass.failures.get(&group).is_some_and(Failure::is_doubtful) {
            return result;
        }
        let (mut reached, mut pending) = (Vec::new(), vec![group]);
        while let Some(next) = pending.pop() {
            reached.extend((!std::mem::replace(&mut self.is_tried[next], true)).then_some(next));
            pending.append(&mut self.callees[next]);
        }
        reached.sort_unstable();
        let mut ties = reached.clone();
        ties.retain(|&it| !self.untieable.contains(&it) && pass.tied.insert(it));
        if ties.is_empty() {
            return result;
        }
        for earlier in reached.into_iter().take_while(|&it| it < group) {
            if !self.footprints[earlier].is_shared {
                _ = self.walk(pass, earlier);
            }
        }
        self.walk(pass, group).inspect_err(|_| ties.iter().for_each(|it| _ = pass.tied.remove(it)))
    }

    /// Walks the group as if for the first time, and again without its tie if that is impossible.
    fn walk(&mut self, pass: &mut Pass<'_>, group: usize) -> Result<Vec<Wanted>, Stop> {
        let Footprint { copied, assumed, .. } = std::mem::take(&mut self.footprints[group]);
        pass.store.forget(&copied);
        assumed.into_iter().for_each(|binder| pass.forget(binder));
        pass.failures.remove(&group);

        let members = pass.problem.members(&pass.problem.groups()[group]);
        let module = pass.module_of(members[0].binder);
        let present = std::mem::replace(&mut pass.module, module);
        let result = pass.top_level_group(group);
        pass.module = present;

        let is_shared = pass.open_groups.last() == Some(&group)
            && members.iter().any(|it| pass.program.binder(it.binder).restricted);
        let (copied, assumed) = (pass.store.take_copied(), std::mem::take(&mut pass.assumed));
        self.footprints[group] = Footprint { copied, assumed, is_shared };
        if pass.untieable.remove(&group) {
            pass.tied.remove(&group);
            self.untieable.insert(group);
            return self.walk(pass, group);
        }
        result
    }
}
