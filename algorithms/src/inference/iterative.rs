//! Mycroft's fixpoint iteration: assume `∀a. a` for each member of a recursive group, type all
//! bodies by the [rules](super::rules) under the previous round's assumptions, quantify, and repeat
//! until nothing changes.
//!
//! If the group has a Milner-Mycroft type, this finds the principal one. If not, it may fail or go
//! on for ever, so it is cut off by limits. A round costs as much as `milner`, and a group inside
//! another is iterated afresh in each outer round.

use typebench_language::{BinderId, Node, Scheme, TypeId};

use super::milner;
use super::rules::{self, Rules};
use crate::session::Stop;
use crate::solver::Polytype;
use crate::{Algorithm, Event, Group, Method, Observer, Outcome, Problem, Round, System};

/// `iterative`: Mycroft's fixpoint iteration.
#[derive(Clone, Copy, Debug)]
pub struct Iterative;

impl Algorithm for Iterative {
    fn name(&self) -> &str {
        "iterative"
    }

    fn description(&self) -> &str {
        "Mycroft's fixpoint: start from forall a. a and retype until consistent"
    }

    fn system(&self) -> System {
        System::MilnerMycroft
    }

    fn method(&self) -> Method {
        Method::Rules
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        observer.announce(self.method());
        rules::run(problem, observer, |rules, group| iterate_or_give_up(rules, group, &|_| Ok(())))
    }
}

/// What is done after each round that is not consistent.
type Interlude<'i> = &'i dyn Fn(&mut Rules<'_, '_>) -> Result<(), Stop>;

/// Iterates up to the limit on rounds.
pub(super) fn iterate_or_give_up(
    rules: &mut Rules<'_, '_>,
    group: &Group,
    interlude: Interlude<'_>,
) -> Result<(), Stop> {
    let most = rules.session.problem().options().max_iterations;
    if let Some(last) = iterate(rules, group, most, interlude)? {
        rules.session.give_up(group, last.named(rules, group));
        // The last assumptions are at least as general as any type that the group may have.
        // So the code around it can go on with them, and an error there is a real one.
        last.install(rules, group);
    }
    Ok(())
}

/// `milner-step`: a bounded iteration, ended by one Milner step if it is not consistent by then.
#[derive(Clone, Copy, Debug)]
pub struct MilnerStep;

impl Algorithm for MilnerStep {
    fn name(&self) -> &str {
        "milner-step"
    }

    fn description(&self) -> &str {
        "--rounds K iterations, then one Milner step if not yet consistent"
    }

    fn system(&self) -> System {
        System::Between
    }

    fn method(&self) -> Method {
        Method::Rules
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        observer.announce(self.method());
        rules::run(problem, observer, |rules, group| {
            let rounds = rules.session.problem().options().rounds;
            let Some(last) = iterate(rules, group, rounds, &|_| Ok(()))? else { return Ok(()) };
            // SKRekM: the last assumptions lose their quantifiers.
            rules.session.count_round(rounds.saturating_add(1));
            rules.session.observer.event(|_| Event::MilnerStep);
            let mut assumed = Vec::new();
            for (sk, &scheme) in rules.session.problem().members(group).iter().zip(&last.schemes) {
                let tau = rules.graph.instantiate(scheme, sk.body);
                rules.session.assume(rules.graph, sk.binder, Polytype::monomorphic(tau));
                assumed.push(tau);
            }
            milner::step(rules, "SKRekM", group, &assumed, last.level)
        })
    }
}

/// `Γj`: a scheme for each member of a group, in the solver and in canonical form.
struct Assumptions {
    schemes: Vec<Polytype>,
    frozen: Vec<Scheme>,
    /// Where the group began.
    level: TypeId,
}

impl Assumptions {
    fn install(&self, rules: &mut Rules<'_, '_>, group: &Group) {
        for (sk, &scheme) in rules.session.problem().members(group).iter().zip(&self.schemes) {
            rules.session.assume(rules.graph, sk.binder, scheme);
        }
    }

    fn named(&self, rules: &Rules<'_, '_>, group: &Group) -> Vec<(BinderId, Scheme)> {
        let binders = rules.session.problem().members(group).iter().map(|sk| sk.binder);
        binders.zip(self.frozen.iter().cloned()).collect()
    }
}

/// Runs at most `most` rounds, and gives the last assumptions if they are not consistent.
fn iterate(
    rules: &mut Rules<'_, '_>,
    group: &Group,
    most: u32,
    interlude: Interlude<'_>,
) -> Result<Option<Assumptions>, Stop> {
    let (level, count) = (rules.graph.level(), rules.session.problem().members(group).len());
    let anything = |_| {
        let alpha = rules.graph.fresh();
        rules.graph.generalise(alpha, level)
    };
    let schemes = (0..count).map(anything).collect();
    let mut gamma = Assumptions { schemes, frozen: vec![Scheme::anything(); count], level };

    let undecided = rules.session.undecided().len();
    for number in 1..=most {
        let result = round(rules, group, &mut gamma, number);
        if rules.session.undecided().len() > undecided {
            // A limit was reached inside this round, so further rounds could prove nothing.
            let named = gamma.named(rules, group);
            if let [.., last] = rules.session.undecided()
                && last.assumptions.is_empty()
            {
                last.assumptions = named;
            }
            return result.map(|_| None);
        }
        if result? {
            return Ok(None);
        }
        interlude(rules)?;
    }
    Ok(Some(gamma))
}

/// Takes `gamma` from `Γj` to `Γj+1`, and says whether they are equal.
fn round(
    rules: &mut Rules<'_, '_>,
    group: &Group,
    gamma: &mut Assumptions,
    number: u32,
) -> Result<bool, Stop> {
    let members = rules.session.problem().members(group);
    rules.session.count_round(number);
    rules.session.observer.event(|_| Event::Round(number));
    gamma.install(rules, group);

    // SKRek, for every member under the same assumptions.
    let derived: Vec<TypeId> =
        members.iter().map(|sk| rules.derive_and_solve(sk.body)).collect::<Result<_, _>>()?;

    let mut is_consistent = true;
    for (index, (&sk, tau)) in members.iter().zip(derived).enumerate() {
        rules.conclude("SKRek", group, sk, tau, gamma.level);
        let Rules { session, graph, .. } = rules;
        let (assumed, before) = (&mut gamma.schemes[index], &mut gamma.frozen[index]);
        // Under a lambda, this round may have bound variables that are free in the assumption. It
        // is the assumption *after* that which must be equal, in all but its quantified names.
        if before.types().nodes().iter().any(|node| matches!(node, Node::Unknown(_))) {
            *before = graph.freeze(*assumed, &mut session.canonicaliser);
        }
        *assumed = graph.generalise(tau, gamma.level);
        let after = graph.freeze(*assumed, &mut session.canonicaliser);
        session.observer.keep(|records| {
            let (before, after) = (before.clone(), after.clone());
            records.rounds.push(Round { binder: sk.binder, number, before, after });
        });
        is_consistent &= *before == after;
        *before = after;
        session.check_limits(*graph)?;
    }
    rules.session.observer.event(|_| Event::Consistent(is_consistent));
    Ok(is_consistent)
}
