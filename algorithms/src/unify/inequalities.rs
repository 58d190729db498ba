//! Two ways to solve equations and inequalities together: semi-unification.

use typebench_checker::refutation::{
    Argument, Budget, Clause, Consequences, InequalitySystem, Refutation,
};
use typebench_language::{Canonicaliser, Name, Node, TypeId, Types};

use crate::Reason;
use crate::solver::refuter::{Finding, search};
use crate::solver::{self, Inequalities, Inequality, Scope, Solver, Store};

/// The units of work that allow one type node.
const WORK_PER_NODE: u64 = 40;

/// The solver of one of the algorithms for Milner-Mycroft typing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SemiUnifier {
    /// That of [`Inductive`](crate::Inductive).
    Inductive,
    /// That of [`SemiUnify`](crate::SemiUnify).
    SemiUnify,
    /// `Inductive`, and if that reaches its limit, `SemiUnify` with a limit of its own. Only the
    /// first refutes by induction, and only the second gets through a long chain.
    Both,
}

/// What a [`SemiUnifier`] answers, and what that cost.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SemiUnification {
    /// The answer.
    pub answer: Answer,
    /// The solver that gave it. If none did, the first that was tried.
    pub solver: SemiUnifier,
    /// For `inductive`, the inequalities of each [round](Consequences::round) that led to it.
    pub rounds: Vec<Vec<usize>>,
    /// The type nodes that were made or visited.
    pub work: u64,
}

/// Whether a system has a solution.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Answer {
    /// The most general solution: an arena, and in it the value of each type that was asked for.
    Solved(Types, Vec<TypeId>),
    /// It has none. `inductive` gives a refutation, which the checker has confirmed.
    Refuted(Reason, Option<Refutation>),
    /// The limit was reached.
    Unknown,
}

impl SemiUnifier {
    /// The two that can be chosen by name.
    pub const ALL: &[SemiUnifier] = &[SemiUnifier::Inductive, SemiUnifier::SemiUnify];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            SemiUnifier::Inductive => "inductive",
            SemiUnifier::SemiUnify => "semiunify",
            SemiUnifier::Both => "both",
        }
    }

    /// What it does, in one line.
    pub fn summary(self) -> &'static str {
        match self {
            SemiUnifier::Inductive => {
                "for inequalities: iterates, and refutes by size or induction"
            }
            SemiUnifier::SemiUnify => "for inequalities: a graph of matchers, with the size check",
            SemiUnifier::Both => "for inequalities: inductive, and at its limit semiunify",
        }
    }

    /// Solves a system without quantifiers, and gives the values of the types `wanted`.
    ///
    /// ```
    /// use typebench_algorithms::Reason;
    /// use typebench_algorithms::unify::{Answer, SemiUnifier};
    /// use typebench_checker::refutation::InequalitySystem;
    /// use typebench_language::Types;
    ///
    /// let mut types = Types::new();
    /// let (a, b) = (types.variable(), types.variable());
    /// let inequality = (types.arrow(a, b), a);
    /// let system = InequalitySystem::new(types, vec![], &[inequality]);
    /// let run = SemiUnifier::Inductive.solve(&system, &[a, b], 10_000);
    /// assert!(matches!(run.answer, Answer::Refuted(Reason::Cycle, _)));
    /// ```
    pub fn solve(
        self,
        system: &InequalitySystem,
        wanted: &[TypeId],
        max_work: u64,
    ) -> SemiUnification {
        let max_nodes = (max_work / WORK_PER_NODE).min(1 << 30);
        match self {
            SemiUnifier::Inductive => iterate(system, wanted, || Budget::new(max_work, max_nodes)),
            SemiUnifier::SemiUnify => close(system, wanted, max_work, max_nodes),
            SemiUnifier::Both => {
                let first = SemiUnifier::Inductive.solve(system, wanted, max_work);
                if !matches!(first.answer, Answer::Unknown) {
                    return first;
                }
                let second = SemiUnifier::SemiUnify.solve(system, wanted, max_work);
                let work = first.work + second.work;
                let last = if matches!(second.answer, Answer::Unknown) { first } else { second };
                SemiUnification { work, ..last }
            }
        }
    }
}

fn iterate(
    system: &InequalitySystem,
    wanted: &[TypeId],
    budget: impl Fn() -> Budget,
) -> SemiUnification {
    let (searching, checking) = (budget(), budget());
    let (answer, rounds) = match search(system, u32::MAX, &searching) {
        Finding::Refuted(refutation) if refutation.check(system, &checking).is_ok() => {
            let reason = match refutation.argument {
                Argument::Clash => Reason::Clash,
                Argument::Occurs => Reason::Occurs,
                Argument::Cycle(_) => Reason::Cycle,
                _ => Reason::Induction,
            };
            let rounds = refutation.rounds.clone();
            (Answer::Refuted(reason, Some(refutation)), rounds)
        }
        Finding::Solved(rounds) if wanted.is_empty() => {
            (Answer::Solved(Types::new(), vec![]), rounds)
        }
        Finding::Solved(rounds) => {
            let values = Consequences::new(system, &checking).and_then(|mut known| {
                rounds.iter().try_for_each(|round| known.round(round))?;
                known.values(wanted[0], wanted)
            });
            let solved = |it: Clause| Answer::Solved(it.types().clone(), it.body().to_vec());
            (values.map_or(Answer::Unknown, solved), rounds)
        }
        _ => (Answer::Unknown, Vec::new()),
    };
    let work = searching.spent() + checking.spent();
    SemiUnification { answer, solver: SemiUnifier::Inductive, rounds, work }
}

fn close(
    system: &InequalitySystem,
    wanted: &[TypeId],
    max_work: u64,
    max_nodes: u64,
) -> SemiUnification {
    let (mut graph, mut copies) = (Inequalities::default(), Vec::<TypeId>::new());
    graph.arena_mut().clear(0);
    for &node in system.types.nodes() {
        copies.push(match node {
            Node::Constant(Name::ARROW) => solver::Arena::<()>::ARROW,
            _ => graph.arena_mut().add(node.map(|child| copies[child.index()])),
        });
    }
    let copy = |id: TypeId| copies[id.index()];
    graph.inequalities.extend(system.inequalities.iter().map(|inequality| {
        let subject = system.subjects[inequality.subject];
        let fixed = subject.fixed.map_or(Scope::EMPTY.0, copy);
        Inequality {
            general: copy(subject.ty),
            instance: copy(inequality.instance),
            fixed,
            origin: None,
        }
    }));
    let is_exhausted = |it: &Inequalities| it.size() > max_nodes || it.arena().steps() > max_work;
    let unifies =
        system.equations.iter().all(|&(left, right)| graph.unify(copy(left), copy(right)).is_ok());
    let answer = match unifies.then(|| graph.solve(is_exhausted)) {
        None | Some(Err(solver::Refutation::Clash(..))) => Answer::Refuted(Reason::Clash, None),
        Some(Err(solver::Refutation::Cycle(links))) => {
            let is_of_parts = links.iter().all(|link| link.matcher.is_none());
            Answer::Refuted(if is_of_parts { Reason::Occurs } else { Reason::Cycle }, None)
        }
        Some(Err(solver::Refutation::Exhausted)) => Answer::Unknown,
        Some(Ok(())) => {
            let mut canonicaliser = Canonicaliser::default();
            let values = wanted.iter().map(|&id| canonicaliser.add(&graph, copy(id))).collect();
            Answer::Solved(canonicaliser.finish(), values)
        }
    };
    let work = graph.arena().steps();
    SemiUnification { answer, solver: SemiUnifier::SemiUnify, rounds: Vec::new(), work }
}
