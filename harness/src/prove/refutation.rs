//! A refutation as the arguments of the checker that is proved sound in Coq.
//!
//! A round there types a whole definition again, so it knows at least what the round here does.
//! Every check is one that a more specific clause passes as well.

use rustc_hash::FxHashSet;
use typebench_algorithms::Disproof;
use typebench_language::TypeId;

use super::terms::Writer;
use super::types::{Numbering, list};
use typebench_checker::refutation::{
    Argument, Budget, Clause, Consequences, Induction, InequalitySystem, Link, Pass, Refutation,
    Turn,
};

/// The checker in Coq computes with trees, and takes minutes on one with this many leaves.
pub(super) const LARGEST_TREE: u64 = 1_000_000;

impl Writer<'_> {
    /// The script that proves that the program has no type, unless Coq would choke on it.
    pub fn refutation(&mut self, disproof: &Disproof) -> Option<String> {
        let Disproof { system, refutation, .. } = disproof;
        if largest_tree(system, refutation) > LARGEST_TREE {
            return None;
        }
        let mut names = |subjects: Vec<usize>| {
            let binders = subjects.into_iter().filter_map(|it| system.subjects[it].binder);
            list(binders.map(|x| self.defined.of(self.problem.program(), x)))
        };
        let rounds = names(retyped(system, refutation));
        let members = names(system.subjects_of(&refutation.inequalities));
        let argument = match &refutation.argument {
            Argument::Cycle(links) => format!("(Cycle {})", list(links.iter().map(link))),
            Argument::Induction(induction) => self.induction(induction),
            _ => "Unification".to_owned(),
        };
        Some(script(&rounds, &members, &argument))
    }

    fn induction(&mut self, induction: &Induction) -> String {
        let Induction { passes, frame, layer, invariant, lead_in, period } = induction;
        let [frame, layer] = [frame, layer].map(|it| format!("({})", self.roots(it).join(", ")));
        let mut invariant = self.roots(invariant);
        let invariant = format!("({}, {})", invariant.remove(0), list(invariant));
        let pass = |pass: &Pass| list(pass.iter().map(|treatment| format!("{treatment:?}")));
        let [passes, lead_in, period] =
            [passes, lead_in, period].map(|it| list(it.iter().map(pass)));
        format!(
            "(Induction\n    (* passes *) {passes}\n    (* frame *) {frame}\n    (* layer *) {layer}\n    \
             (* invariant *) {invariant}\n    (* lead-in *) {lead_in}\n    (* period *) {period})"
        )
    }

    /// The head, and then the body.
    fn roots(&mut self, clause: &Clause) -> Vec<String> {
        let mut numbering = Numbering::default();
        let text = |root| {
            let ty = self.types.enter(clause.types(), root, &mut numbering);
            self.types.text(ty)
        };
        std::iter::once(clause.head()).chain(clause.body().iter().copied()).map(text).collect()
    }
}

/// Hands the checker its arguments, and runs it.
pub(super) fn script(rounds: &str, members: &str, argument: &str) -> String {
    format!("  apply (refutation {rounds} {members} {argument}).\n  vm_compute. reflexivity.\n")
}

fn link(link: &Link) -> String {
    let turns = link.path.iter().map(|&turn| (turn == Turn::Argument).to_string());
    format!("({}, {})", link.instance, list(turns))
}

/// The subjects that Coq is to type in turn: the owner of each round, after all that it uses.
fn retyped(system: &InequalitySystem, refutation: &Refutation) -> Vec<usize> {
    if refutation.rounds.is_empty() && refutation.inequalities.is_empty() {
        return (0..system.subjects.len()).collect();
    }
    let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
    for round in &refutation.rounds {
        order.extend(system.subjects_of(round).into_iter().filter(|&it| seen.insert(it)));
        if let Some((_, owner)) = round.first().and_then(|&it| system.inequalities[it].origin) {
            seen.insert(owner);
            order.push(owner);
        }
    }
    order
}

/// The most leaves of a type that the rounds give to a subject or to a use.
fn largest_tree(system: &InequalitySystem, refutation: &Refutation) -> u64 {
    // These rounds were done once already, within the limits of the run.
    let budget = &Budget::new(u64::MAX, u64::MAX);
    let subjects = system.subjects.iter().map(|subject| subject.ty);
    let all: Vec<_> = subjects.chain(system.inequalities.iter().map(|it| it.instance)).collect();
    // The last round of a refutation by unification fails.
    let count = refutation.rounds.len().saturating_sub(refutation.inequalities.is_empty().into());
    let values = Consequences::new(system, budget).ok().and_then(|mut known| {
        refutation.rounds[..count].iter().try_for_each(|round| known.round(round)).ok()?;
        known.values(*all.first()?, &all).ok()
    });
    let mut leaves: Vec<u64> = Vec::new();
    for node in values.iter().flat_map(|clause| clause.types().nodes()) {
        let sum = |(f, x): (TypeId, TypeId)| leaves[f.index()].saturating_add(leaves[x.index()]);
        leaves.push(node.children().map_or(1, sum));
    }
    leaves.into_iter().max().unwrap_or(0)
}
