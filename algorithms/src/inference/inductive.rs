//! Mycroft's [iteration](super::iterative), which between its rounds tries to refute the group: by a
//! cycle of sizes, or by an induction that nests a context in itself to any depth.
//!
//! The [search](crate::solver::refuter) only proposes, and a refutation counts once the checker has
//! confirmed it. While the iteration runs, the search gets a quarter of its steps; if the iteration
//! reaches a limit, it gets as many as that had. The problem is undecidable, so `unknown` remains.

use std::cell::RefCell;

use super::iterative::iterate_or_give_up;
use super::rules::{self, Rules};
use crate::session::{Attempts, Session};
use crate::solver::{Graph, Store};
use crate::{Algorithm, Group, Method, Observer, Outcome, Problem, System};

/// `inductive`: the iteration, with refutation by size cycles and by induction.
#[derive(Clone, Copy, Debug)]
pub struct Inductive;

impl Algorithm for Inductive {
    fn name(&self) -> &str {
        "inductive"
    }

    fn description(&self) -> &str {
        "the iteration, with checked refutations by size and by induction"
    }

    fn system(&self) -> System {
        System::MilnerMycroft
    }

    fn method(&self) -> Method {
        Method::Rules
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        run(problem, observer, false)
    }
}

impl Inductive {
    /// Like [`observe`](Algorithm::observe), but the observer also gets a
    /// [`Disproof`](crate::Disproof) for a group in which the iteration itself finds a clash or an
    /// infinite type. An error that needs a signature's rigid variables has none.
    pub fn justify(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        run(problem, observer, true)
    }
}

fn run(problem: &Problem<'_>, observer: &mut Observer, justifies: bool) -> Outcome {
    observer.announce(Method::Rules);
    let mut equations = Vec::new();
    Session::run(problem, observer, Graph::default(), |session, graph, groups| {
        let attempts = RefCell::new(Attempts::new(session, groups));
        let recursion = |rules: &mut Rules<'_, '_>, group: &Group| {
            iterate_or_give_up(rules, group, &|rules| {
                attempts.borrow_mut().between_rounds(rules.session, rules.graph.arena().steps())
            })
        };
        let result = rules::type_groups(session, graph, &mut equations, &recursion, groups);
        attempts.into_inner().at_the_end(session, justifies).and(result)
    })
}
