//! Constraint-based typing in two phases: [`generate`] builds one constraint for the whole program
//! without unifying anything, and [`solve`] solves it without looking at an expression's structure.
//!
//! The rules are those of the lecture "Rekonstruktion von Typen". A `let` cannot be generalised
//! before its equations are solved, as the lecture "Polymorphie" shows, so the constraint language
//! has a `let` of its own and instance constraints. It always terminates, at the cost of `milner`
//! plus the memory for the constraint.

mod generate;
mod solve;

use typebench_language::{BinderId, ExpressionId, Node, TypeId};

use crate::session::{Session, Site};
use crate::solver::{Graph, Origin, Polytype};
use crate::{Algorithm, Event, Method, Observer, Outcome, Problem, System, Verdict};

/// `constraints`: generate, then solve.
#[derive(Clone, Copy, Debug)]
pub struct Constraints;

impl Algorithm for Constraints {
    fn name(&self) -> &str {
        "constraints"
    }

    fn description(&self) -> &str {
        "build one constraint for the whole program, then solve it"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn method(&self) -> Method {
        Method::Constraints
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        observer.announce(self.method());
        if problem.higher_rank().is_some() {
            return Outcome::new(Verdict::Unsupported);
        }
        let mut session = Session::new(problem, observer);
        session.observer.event(|_| Event::Phase("generate"));
        let constraint = generate::program(&mut session);
        session.observer.event(|_| Event::Phase("solve"));
        let mut next = 0..;
        session.type_program(Graph::default(), |session, graph, _| {
            solve::part(session, graph, &constraint, next.next().unwrap_or_default())
        })
    }
}

/// One conjunct. `let x : ∀α[C₁]. τ in C₂` is written flat, as C₁, a `Let`, and C₂.
#[derive(Clone, Copy)]
enum Conjunct {
    /// `S = T`
    Equal(TypeId, TypeId, Site),
    /// `x ⪰ T`: the type is an instance of this variable's or constructor's scheme.
    Instance(ExpressionId, TypeId),
    /// From here on the name has this scheme. It quantifies those variables, of the ones made for
    /// its definition, that the conjuncts before leave unconnected to any others.
    Let(BinderId, Polytype),
}

/// The constraint of a program: a part for each top-level group, whose types are numbered afresh.
#[derive(Default)]
struct Constraint {
    conjuncts: Vec<Conjunct>,
    nodes: Vec<Node>,
    origins: Vec<(TypeId, Origin)>,
    /// Where each part begins in the three tables, and where the last ends.
    starts: Vec<Start>,
}

/// Where a top-level group's part begins in each table of the [`Constraint`].
#[derive(Clone, Copy, Default)]
struct Start {
    conjunct: usize,
    node: usize,
    origin: usize,
}
