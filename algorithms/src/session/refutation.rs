//! Tries to refute a top-level group, has the checker confirm what is found, and blames it.

use std::collections::BTreeSet;

use typebench_checker::refutation::{
    self, Argument, Budget, Clause, InequalitySystem, Link, Refutation, Turn,
};
use typebench_language::{BinderId, Canonicaliser, Expression, TypeId};

use super::{Assumption, Session, Stop};
use crate::solver::refuter::{Finding, search};
use crate::{Conflict, Group, Reason, Role, Side, TypeError};

/// The iteration's steps for each that the search may take beside it.
const STEPS_PER_SEARCH_STEP: u64 = 4;
/// With fewer steps than this for each node of the code, a search would not get past the equations.
const LEAST_STEPS_PER_NODE: u64 = 32;

/// A refutation that the checker has confirmed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disproof {
    /// The first member of the top-level group that has no type.
    pub group: BinderId,
    /// The positions of its members among the definitions, and of those that they rest on.
    pub definitions: Vec<usize>,
    /// The inequalities of those definitions.
    pub system: InequalitySystem,
    /// Why they have no solution.
    pub refutation: Refutation,
}

/// The searches for a refutation of one top-level group.
pub(crate) struct Attempts<'g> {
    groups: &'g [Group],
    /// How many errors and limits there were before the group.
    errors: usize,
    undecided: usize,
    /// The steps of all searches so far, and the fewest that another is worth starting with.
    spent: u64,
    least: u64,
    is_refuted: bool,
}

impl<'g> Attempts<'g> {
    pub fn new(session: &Session<'_>, groups: &'g [Group]) -> Attempts<'g> {
        let least = LEAST_STEPS_PER_NODE * groups.iter().map(|it| u64::from(it.size)).sum::<u64>();
        let (errors, undecided) = (session.outcome.errors.len(), session.outcome.undecided.len());
        Attempts { groups, errors, undecided, spent: 0, least, is_refuted: false }
    }

    /// Searches if the iteration, after these `steps`, has paid for twice the last search.
    pub fn between_rounds(&mut self, session: &mut Session<'_>, steps: u64) -> Result<(), Stop> {
        let allowed = (steps / STEPS_PER_SEARCH_STEP).saturating_sub(self.spent);
        if allowed < self.least {
            return Ok(());
        }
        let (before, found) = (self.spent, self.attempt(session, allowed));
        // A search that had steps to spare would end the same way again.
        let is_final = found.is_some() || 2 * (self.spent - before) < allowed;
        self.least = if is_final { u64::MAX } else { allowed.saturating_mul(2) };
        match found {
            // The iteration will meet a clash by itself, and can say better where it is.
            Some(found) if !found.refutation.inequalities.is_empty() => self.blame(session, found),
            _ => Ok(()),
        }
    }

    /// Searches once more if a limit was reached, or if the iteration failed and `justifies`.
    pub fn at_the_end(mut self, session: &mut Session<'_>, justifies: bool) -> Result<(), Stop> {
        let has_failed = session.outcome.errors.len() > self.errors;
        let is_undecided = session.outcome.undecided.len() > self.undecided;
        let is_wanted = if has_failed { justifies && !self.is_refuted } else { is_undecided };
        let result = match is_wanted.then(|| self.attempt(session, session.max_steps)).flatten() {
            Some(found) if has_failed => {
                session.observer.keep(|records| records.disproofs.push(found));
                Ok(())
            }
            Some(found) => self.blame(session, found),
            None => Ok(()),
        };
        if self.is_refuted {
            session.outcome.undecided.truncate(self.undecided);
        }
        session.outcome.work.steps += self.spent;
        result
    }

    fn attempt(&mut self, session: &Session<'_>, steps: u64) -> Option<Disproof> {
        let (program, options) = (session.program, session.problem.options());
        let reading = options.reading();
        let budget = Budget::new(steps, session.max_nodes);
        let proposal = self.definitions(session, &budget).and_then(|definitions| {
            let system =
                InequalitySystem::of_program(program, reading, &definitions, &budget).ok()?;
            let Finding::Refuted(refutation) = search(&system, options.max_iterations, &budget)
            else {
                return None;
            };
            Some(Disproof { group: session.first_member?, definitions, system, refutation })
        });
        self.spent += budget.spent();

        // Only a group without a type gets this far, unless the search has a fault.
        let found = proposal?;
        let budget = Budget::new(session.max_steps, session.max_nodes);
        let verdict =
            refutation::check(program, reading, &found.definitions, &found.refutation, &budget);
        self.spent += budget.spent();
        verdict.is_ok().then_some(found)
    }

    /// The group's members, and the definitions with an inferred type that they use, however
    /// indirectly. Any other may have any type, as in the iteration.
    fn definitions(&self, session: &Session<'_>, budget: &Budget) -> Option<Vec<usize>> {
        let (program, mut pending) = (session.program, Vec::new());
        let own = self.groups.iter().flat_map(|group| session.problem.positions(group));
        let mut positions: BTreeSet<_> = own.map(|&position| position as usize).collect();
        pending.extend(positions.iter().map(|&position| program.definitions()[position].body));
        while let Some(id) = pending.pop() {
            budget.spend(1).ok()?;
            program.for_each_child(id, |child| pending.push(child));
            if let Expression::Variable(x) = program.expression(id)
                && let Assumption::Finished(position) = session.assumptions[x.index()]
                && session.definitions[position as usize].status.scheme().is_some()
                && positions.insert(position as usize)
            {
                pending.push(program.definitions()[position as usize].body);
            }
        }
        Some(positions.into_iter().collect())
    }

    fn blame(&mut self, session: &mut Session<'_>, found: Disproof) -> Result<(), Stop> {
        let Disproof { system, refutation, .. } = &found;
        let use_at = |position: usize| refutation.inequalities.get(position);
        let (reason, inequality, conflict) = match &refutation.argument {
            Argument::Cycle(links) => {
                let budget = Budget::new(session.max_steps, session.max_nodes);
                let clause = refutation.clause(system, &budget).ok();
                let step = clause.as_ref().and_then(|clause| proper_step(clause, links));
                let (position, conflict) = step.unzip();
                (Reason::Cycle, use_at(position.unwrap_or(0)), conflict)
            }
            Argument::Induction(induction) => {
                let layer = &induction.layer;
                let [whole, hole] =
                    [layer.head(), layer.body()[0]].map(|it| layer.at(it, &[Turn::Function]));
                let conflict = whole.zip(hole).map(|(whole, hole)| containment(layer, whole, hole));
                (Reason::Induction, use_at(0), conflict)
            }
            other => {
                let reason =
                    if matches!(other, Argument::Clash) { Reason::Clash } else { Reason::Occurs };
                (reason, None, None)
            }
        };
        let origin = inequality.and_then(|&index| system.inequalities[index].origin);
        let group = session.program.binder(found.group).span;
        let span = origin.map_or(group, |(expression, _)| session.program.span(expression));
        self.is_refuted = true;
        session.observer.keep(|records| records.disproofs.push(found));
        Err(session.fail(TypeError { role: Role::Use, conflict, ..TypeError::new(reason, span) }))
    }
}

/// The first instance of the cycle that is a proper part of a type, by its position in the body.
fn proper_step(clause: &Clause, links: &[Link]) -> Option<(usize, Box<Conflict>)> {
    links.iter().zip(links.iter().cycle().skip(1)).find_map(|(link, next)| {
        let whole = clause.at(clause.head(), &link.path)?;
        let part = clause.at(clause.body()[next.instance], &next.path)?;
        (whole != part).then(|| (next.instance, containment(clause, whole, part)))
    })
}

fn containment(clause: &Clause, whole: TypeId, part: TypeId) -> Box<Conflict> {
    let mut canonicaliser = Canonicaliser::default();
    let [expected, found] = [part, whole].map(|id| {
        let whole = canonicaliser.add(clause.types(), id);
        Side { whole, part: whole, origin: None }
    });
    super::blame::plain_conflict(canonicaliser, expected, found)
}
