//! Looks for a [`Refutation`] of a system of inequalities. It only proposes: nothing here is trusted.
//!
//! The names are taken in the order of their dependencies, and each group of them is iterated. Before
//! each sweep over a group its clause is searched for a [size cycle](cycle), and if the group will not
//! settle, for an [induction].

mod cycle;
mod generalise;
mod induction;
mod recurrence;
mod spine;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use typebench_checker::refutation::{
    Argument, Budget, Clause, Consequences, Halt, InequalitySystem, Refutation,
};

/// An induction is first looked for after this many sweeps, or when the clause has this many nodes.
/// Nearly every size cycle has shown by then.
const SWEEPS_BEFORE_INDUCTION: usize = 12;
const NODES_BEFORE_INDUCTION: usize = 3000;

/// How a search ends.
pub(crate) enum Finding {
    /// It proposes this refutation.
    Refuted(Refutation),
    /// After these rounds every inequality holds.
    Solved(Vec<Vec<usize>>),
    /// A group reached the most sweeps, or the budget is spent.
    Undecided,
}

/// Searches with at most `most_sweeps` sweeps for each group.
pub(crate) fn search(system: &InequalitySystem, most_sweeps: u32, budget: &Budget) -> Finding {
    let mut search = Search { system, most_sweeps, budget, rounds: Vec::new() };
    let argument = match search.run() {
        Ok(finding) => return finding,
        Err(Halt::Exhausted) => return Finding::Undecided,
        Err(Halt::Clash) => Argument::Clash,
        Err(Halt::Occurs) => Argument::Occurs,
    };
    Finding::Refuted(Refutation { rounds: search.rounds, inequalities: Vec::new(), argument })
}

struct Search<'a> {
    system: &'a InequalitySystem,
    most_sweeps: u32,
    budget: &'a Budget,
    /// The rounds so far.
    rounds: Vec<Vec<usize>>,
}

/// Subjects that depend on each other.
#[derive(Default)]
struct Group {
    /// For each of them, the inequalities in its right-hand side. A sweep takes these in turn.
    rounds: Vec<Vec<usize>>,
    /// Those of the inequalities that are about the group itself.
    recursive: Vec<usize>,
}

impl Search<'_> {
    fn run(&mut self) -> Result<Finding, Halt> {
        let mut known = Consequences::new(self.system, self.budget)?;
        for group in groups(self.system) {
            if group.recursive.is_empty() {
                self.sweep(&mut known, &group.rounds)?;
            } else if let Some(finding) = self.iterate(&mut known, &group)? {
                return Ok(finding);
            }
        }
        Ok(Finding::Solved(std::mem::take(&mut self.rounds)))
    }

    fn sweep(&mut self, known: &mut Consequences<'_>, rounds: &[Vec<usize>]) -> Result<(), Halt> {
        rounds.iter().filter(|round| !round.is_empty()).try_for_each(|round| {
            self.rounds.push(round.clone());
            known.round(round)
        })
    }

    /// `None` if the group settles.
    fn iterate(
        &mut self,
        known: &mut Consequences<'_>,
        group: &Group,
    ) -> Result<Option<Finding>, Halt> {
        let is_outward = |index: &usize| group.recursive.binary_search(index).is_err();
        let outward = |round: &Vec<usize>| round.iter().copied().filter(is_outward).collect();
        self.sweep(known, &group.rounds.iter().map(outward).collect::<Vec<_>>())?;

        // The clause before each sweep, and how many rounds had led to it.
        let (mut clauses, mut counts) = (Vec::<Clause>::new(), Vec::new());
        let (mut last_head, mut has_tried_induction) = (None, false);
        for sweeps in 0..=self.most_sweeps as usize {
            let clause = known.clause(&group.recursive)?;
            let head = Some(Clause::new(clause.types(), clause.head(), &[], self.budget)?);
            if head == last_head {
                return Ok(None);
            }
            last_head = head;
            counts.push(self.rounds.len());
            let cycle = cycle::find(&clause, self.budget)?;
            let mut found = cycle.map(|links| (sweeps, Argument::Cycle(links)));
            if found.is_none() && !has_tried_induction {
                has_tried_induction = sweeps
                    == SWEEPS_BEFORE_INDUCTION.min(self.most_sweeps as usize)
                    || clause.types().nodes().len() > NODES_BEFORE_INDUCTION;
                clauses.push(clause);
                if has_tried_induction {
                    // Something is kept for the sweeps, which may yet end in a clash or a solution.
                    let most = self.budget.left() / 4 * 3;
                    let induction = self.budget.share(most, |it| induction::find(&clauses, it));
                    found = induction.map(|(sweeps, it)| (sweeps, Argument::Induction(it.into())));
                }
            }
            if let Some((sweeps, argument)) = found {
                let rounds = self.rounds[..counts[sweeps]].to_vec();
                let inequalities = group.recursive.clone();
                return Ok(Some(Finding::Refuted(Refutation { rounds, inequalities, argument })));
            }
            self.sweep(known, &group.rounds)?;
        }
        Ok(Some(Finding::Undecided))
    }
}

/// The groups, each after those that it depends on. A system that is no program's is one group.
fn groups(system: &InequalitySystem) -> Vec<Group> {
    let owners = system.inequalities.iter().map(|it| it.origin.map(|(_, owner)| owner));
    let Some(owners) = owners.collect::<Option<Vec<_>>>() else {
        let all: Vec<_> = (0..system.inequalities.len()).collect();
        return vec![Group { rounds: vec![all.clone()], recursive: all }];
    };
    let mut graph = DiGraph::<Vec<usize>, ()>::new();
    let vertices: Vec<_> = system.subjects.iter().map(|_| graph.add_node(Vec::new())).collect();
    for (index, (inequality, &owner)) in system.inequalities.iter().zip(&owners).enumerate() {
        graph[vertices[owner]].push(index);
        graph.add_edge(vertices[owner], vertices[inequality.subject], ());
    }
    for (subject, &vertex) in system.subjects.iter().zip(&vertices) {
        graph.extend_with_edges(subject.parent.map(|parent| (vertices[parent], vertex)));
    }
    let group = |mut members: Vec<NodeIndex>| {
        members.sort_unstable();
        // A local name comes after the one that it is bound in, and is better taken before.
        let rounds: Vec<_> = members.iter().rev().map(|&member| graph[member].clone()).collect();
        let is_recursive = |&index: &usize| {
            members.binary_search(&vertices[system.inequalities[index].subject]).is_ok()
        };
        let mut recursive: Vec<_> = rounds.concat().into_iter().filter(is_recursive).collect();
        recursive.sort_unstable();
        Group { rounds, recursive }
    };
    kosaraju_scc(&graph).into_iter().map(group).collect()
}
