//! Finds an [`Induction`] for a clause that grows without a size cycle.
//!
//! Contexts are [guessed](super::spine), the simplest first. A guess that a claim does not match is
//! weakened until it does.

use std::iter::repeat;

use petgraph::unionfind::UnionFind;
use typebench_language::Node;

use super::recurrence::{self, Unfolding};
use super::spine::{Context, Detail, Growth, Spine};
use typebench_checker::refutation::{Budget, Clause, Halt, Induction, Pass, Treatment};

/// The most copies of the clause, one inside the other, and the most types in the body then.
const MOST_COPIES: usize = 6;
const LONGEST_BODY: usize = 300;
/// How often a guess is weakened.
const WEAKENINGS: usize = 12;
/// The steps that one guess may take.
const STEPS_OF_A_GUESS: u64 = 1_000_000;

const DETAILS: [Detail; 6] = [
    Detail { skipped: 0, window: 1, depth: 8 },
    Detail { skipped: 1, window: 1, depth: 8 },
    Detail { skipped: 0, window: 1, depth: 48 },
    Detail { skipped: 0, window: 2, depth: 8 },
    Detail { skipped: 2, window: 2, depth: 48 },
    Detail { skipped: 3, window: 3, depth: 16 },
];

/// An induction for one of `clauses`, which successive sweeps have made, and that clause's index.
pub(super) fn find(clauses: &[Clause], budget: &Budget) -> Option<(usize, Induction)> {
    let growth = Growth::of(&clauses[0], budget).ok()?;
    let choices = choices(&growth);
    let mut rewritings = Vec::new();
    for detail in DETAILS {
        for copies in 1..=MOST_COPIES {
            if choices.is_empty() || copies > rewritings.len() + 1 {
                break;
            }
            if copies > rewritings.len() {
                rewritings.extend(Rewriting::after(rewritings.last(), &clauses[0], budget).ok()?);
            }
            let Some(rewriting) = rewritings.get(copies - 1) else { break };
            for strides in &choices {
                budget.spend(1).ok()?;
                let found = budget.share(STEPS_OF_A_GUESS, |budget| {
                    let guess = growth.guess(strides, detail, budget).ok()??;
                    let induction = attempt(rewriting, guess, budget).ok()??;
                    let is_framed =
                        |it: &Clause| matches!(it.peel(&induction.frame, budget), Ok(Some(_)));
                    Some((clauses.iter().position(is_framed)?, induction))
                });
                if found.is_some() {
                    return found;
                }
            }
        }
    }
    None
}

/// The spines that a layer may follow, each with its number of periods: one alone, or several in
/// the proportion of their speeds.
fn choices(growth: &Growth) -> Vec<Vec<(&Spine, usize)>> {
    let mut choices = Vec::new();
    for stride in 1..=3 {
        choices.extend(growth.spines.iter().map(|spine| vec![(spine, stride)]));
        for count in 2..=growth.spines.len() {
            let spines = &growth.spines[..count];
            let slowest =
                spines.iter().map(|it| growth.speed(it)).fold(f64::MAX, f64::min).max(1.0);
            let own = |spine| (stride as f64 * growth.speed(spine) / slowest).round().max(1.0);
            choices.push(spines.iter().map(|spine| (spine, own(spine) as usize)).collect());
        }
    }
    choices
}

/// A clause after some passes.
struct Rewriting {
    passes: Vec<Pass>,
    clause: Clause,
}

impl Rewriting {
    /// `original` put in for the body of `before`, without what says nothing about the head.
    fn after(
        before: Option<&Rewriting>,
        original: &Clause,
        budget: &Budget,
    ) -> Result<Option<Rewriting>, Halt> {
        let mut next = Rewriting { passes: Vec::new(), clause: original.clone() };
        if let Some(Rewriting { passes, clause }) = before {
            if clause.body().len() * original.body().len() > 4 * LONGEST_BODY {
                return Ok(None);
            }
            next = Rewriting { passes: passes.clone(), clause: clause.clone() };
            next.pass(vec![Treatment::Expand; clause.body().len()], original, budget)?;
        }
        let relevant = relevant(&next.clause);
        if relevant.contains(&Treatment::Drop) {
            next.pass(relevant, original, budget)?;
        }
        Ok((next.clause.body().len() <= LONGEST_BODY).then_some(next))
    }

    fn pass(&mut self, pass: Pass, original: &Clause, budget: &Budget) -> Result<(), Halt> {
        self.clause = self.clause.rewrite(&pass, original, budget)?;
        self.passes.push(pass);
        Ok(())
    }
}

/// Keeps the types of the body that a chain of shared variables ties to the head.
fn relevant(clause: &Clause) -> Pass {
    let nodes = clause.types().nodes();
    let (mut ties, mut is_ground) = (UnionFind::<usize>::new(nodes.len()), Vec::<bool>::new());
    for (index, &node) in nodes.iter().enumerate() {
        let parts = node.children().into_iter().flat_map(|(f, x)| [f.index(), x.index()]);
        let open: Vec<_> = parts.filter(|&part| !is_ground[part]).collect();
        open.iter().for_each(|&part| _ = ties.union(index, part));
        is_ground.push(node != Node::Variable && open.is_empty());
    }
    let is_tied = |index| ties.equiv(index, clause.head().index());
    let treatment = |is_tied| if is_tied { Treatment::Keep } else { Treatment::Drop };
    clause.body().iter().map(|ty| treatment(is_tied(ty.index()))).collect()
}

/// Unfolds under the guess, and starts again with a weaker one whenever a head does not match.
fn attempt(
    rewriting: &Rewriting,
    [mut outer, mut inner]: [Context; 2],
    budget: &Budget,
) -> Result<Option<Induction>, Halt> {
    for _ in 0..WEAKENINGS {
        let Some((frame, layer)) = outer.clause(budget)?.zip(inner.clause(budget)?) else { break };
        let framed = rewriting.clause.resolve(repeat(&frame), budget)?;
        let Some(inside) = framed.peel(&frame, budget)? else {
            outer.weaken(&framed, budget)?;
            continue;
        };
        match recurrence::find(inside, &layer, budget)? {
            Unfolding::Stuck(claim) => inner.weaken(&claim, budget)?,
            Unfolding::Endless => break,
            Unfolding::Recurs { invariant, lead_in, period } => {
                let passes = rewriting.passes.clone();
                return Ok(Some(Induction { passes, frame, layer, invariant, lead_in, period }));
            }
        }
    }
    Ok(None)
}
