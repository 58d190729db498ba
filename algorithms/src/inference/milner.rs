//! Milner's method as the lectures give it: assume one unquantified type for each member of a
//! recursive group, collect the whole group's equations by the [rules](super::rules), then unify.
//!
//! It always terminates. It is nearly linear on ordinary programs; nested `let`s can make types
//! exponentially large.

use typebench_language::TypeId;

use super::rules::{self, Rules};
use crate::session::{Site, Stop};
use crate::{Algorithm, Group, Method, Observer, Outcome, Problem, Role, System};

/// `milner`: the lectures' rules, with monomorphic recursion.
#[derive(Clone, Copy, Debug)]
pub struct Milner;

impl Algorithm for Milner {
    fn name(&self) -> &str {
        "milner"
    }

    fn description(&self) -> &str {
        "the lectures' rules: collect a group's equations, then unify"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn method(&self) -> Method {
        Method::Rules
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        observer.announce(self.method());
        rules::run(problem, observer, mskrek)
    }
}

/// MSKRek: assume `SKi :: βi`.
pub(super) fn mskrek(rules: &mut Rules<'_, '_>, group: &Group) -> Result<(), Stop> {
    let level = rules.graph.level();
    let members = rules.session.problem().members(group).iter();
    let betas: Vec<_> = members.map(|sk| rules.session.introduce(rules.graph, sk.binder)).collect();
    step(rules, "MSKRek", group, &betas, level)
}

/// Types all bodies under the unquantified types `assumed`, and solves their equations together
/// with `assumed = derived`. Only then is anything quantified.
pub(super) fn step(
    rules: &mut Rules<'_, '_>,
    rule: &'static str,
    group: &Group,
    assumed: &[TypeId],
    level: TypeId,
) -> Result<(), Stop> {
    let (members, first) = (rules.session.problem().members(group), rules.equations.len());
    for (sk, &beta) in members.iter().zip(assumed) {
        let tau = rules.derive(sk.body)?;
        rules.equate(beta, tau, Site::new(Role::Recursion, sk.body));
    }
    rules.solve(first)?;
    for (&sk, &beta) in members.iter().zip(assumed) {
        rules.conclude(rule, group, sk, beta, level);
    }
    Ok(())
}
