//! Unfolds a claim until it recurs.
//!
//! At first each unfolding expands all of the body. If the claims then grow, because some types give
//! more than the head takes, it is tried again with only those expanded that are needed.

use super::generalise::common_clause;
use typebench_checker::refutation::{Budget, Clause, Halt, Pass, Treatment};

/// How often a claim is unfolded in search of one that recurs, and the longest period.
const UNFOLDINGS: usize = 12;
const LONGEST_PERIOD: usize = 6;
/// How often an invariant is weakened.
const WEAKENINGS: usize = 8;
/// A type is not needed if this many more unfoldings go through without it.
const LOOKAHEAD: usize = 3;

/// What comes of unfolding.
pub(super) enum Unfolding {
    /// The head of this clause does not match the layer.
    Stuck(Clause),
    /// Every head matched, but no invariant was found.
    Endless,
    Recurs {
        invariant: Clause,
        lead_in: Vec<Pass>,
        period: Vec<Pass>,
    },
}

/// Takes a layer off the head of `start`, and unfolds the claim that this gives.
pub(super) fn find(start: Clause, layer: &Clause, budget: &Budget) -> Result<Unfolding, Halt> {
    let Some(first) = start.peel(layer, budget)? else { return Ok(Unfolding::Stuck(start)) };
    let all = vec![Treatment::Expand; first.body().len()];
    let unfolder = Unfolder { layer, all, budget };
    match unfolder.run(first.clone(), |_| Ok(unfolder.all.clone()))? {
        Unfolding::Endless => match unfolder.run(first, |claim| unfolder.needed(claim))? {
            Unfolding::Stuck(_) => Ok(Unfolding::Endless),
            other => Ok(other),
        },
        other => Ok(other),
    }
}

struct Unfolder<'a> {
    layer: &'a Clause,
    /// The pass that expands all of the body.
    all: Pass,
    budget: &'a Budget,
}

impl Unfolder<'_> {
    /// Unfolds with the passes that `choose` picks, until a claim is an instance of an earlier one.
    fn run(
        &self,
        first: Clause,
        choose: impl Fn(&Clause) -> Result<Pass, Halt>,
    ) -> Result<Unfolding, Halt> {
        let (mut claims, mut passes) = (vec![first], Vec::new());
        for count in 0..UNFOLDINGS {
            passes.push(choose(&claims[count])?);
            let expanded = claims[count].rewrite(&passes[count], self.layer, self.budget)?;
            let Some(next) = expanded.peel(self.layer, self.budget)? else {
                return Ok(Unfolding::Stuck(expanded));
            };
            for (index, earlier) in claims.iter().enumerate() {
                if earlier.subsumes(&next, self.budget)? {
                    let (invariant, period) = (earlier.clone(), passes.split_off(index));
                    return Ok(Unfolding::Recurs { invariant, lead_in: passes, period });
                }
            }
            claims.push(next);
        }
        self.widen(&claims, &passes)
    }

    /// Takes what the claims at some distance have in common, and weakens it until it recurs.
    fn widen(&self, claims: &[Clause], passes: &[Pass]) -> Result<Unfolding, Halt> {
        for length in 1..=LONGEST_PERIOD {
            for start in [0, 2, UNFOLDINGS / 2] {
                let (lead_in, rest) = passes.split_at(start);
                let period = &rest[..length];
                if !rest.iter().eq(period.iter().cycle().take(rest.len())) {
                    continue;
                }
                let samples: Vec<_> = claims[start..].iter().step_by(length).collect();
                let mut invariant = common_clause(&samples, self.budget)?;
                for _ in 0..WEAKENINGS {
                    let Some(next) = self.unfold(&invariant, period)? else { break };
                    if invariant.subsumes(&next, self.budget)? {
                        let (lead_in, period) = (lead_in.to_vec(), period.to_vec());
                        return Ok(Unfolding::Recurs { invariant, lead_in, period });
                    }
                    invariant = common_clause(&[&invariant, &next], self.budget)?;
                }
            }
        }
        Ok(Unfolding::Endless)
    }

    /// A pass that expands no more of the body than the next unfoldings need.
    fn needed(&self, claim: &Clause) -> Result<Pass, Halt> {
        let mut passes = vec![self.all.clone(); 1 + LOOKAHEAD];
        for position in 0..self.all.len() {
            passes[0][position] = Treatment::Keep;
            if self.unfold(claim, &passes)?.is_none() {
                passes[0][position] = Treatment::Expand;
            }
        }
        Ok(passes.swap_remove(0))
    }

    fn unfold(&self, claim: &Clause, passes: &[Pass]) -> Result<Option<Clause>, Halt> {
        let mut claim = claim.clone();
        for pass in passes {
            let Some(next) = claim.unfold(pass, self.layer, self.budget)? else { return Ok(None) };
            claim = next;
        }
        Ok(Some(claim))
    }
}
