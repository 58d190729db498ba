//! The three arguments that a system has no solution, and the check of each.

use super::{Budget, Clause, Consequences, Halt, Induction, InequalitySystem, Turn};

/// The evidence that a system of inequalities has no solution.
#[derive(Clone, Debug)]
pub struct Refutation {
    /// What to do first: the inequalities of each [round](Consequences::round).
    pub rounds: Vec<Vec<usize>>,
    /// The inequalities whose [clause](Consequences::clause) the argument is about.
    pub inequalities: Vec<usize>,
    /// What is then wrong.
    pub argument: Argument,
}

/// Why no solution is left after the rounds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Argument {
    /// The equations or the rounds make two different constructors equal.
    Clash,
    /// They make a type contain itself.
    Occurs,
    /// A type would be larger than itself. Each link's part of the head contains the next link's
    /// instance, the last the first, and one of them properly.
    Cycle(Vec<Link>),
    /// A type would be deeper than any number.
    Induction(Box<Induction>),
}

/// One place in the head and in a type of the body. The second is an instance of the first there,
/// and so at least as large.
#[derive(Clone, Debug)]
pub struct Link {
    /// The position in the body.
    pub instance: usize,
    /// The way to the place.
    pub path: Vec<Turn>,
}

/// Why a refutation is not accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objection {
    /// It refers to something that is not there.
    Malformed,
    /// The program has a type of higher rank.
    HigherRank,
    /// Checking it takes more than the budget.
    Exhausted,
    /// Unification does not end as it says.
    Unification,
    /// The links do not close a cycle through a proper part.
    NoCycle,
    /// The layer is no larger than its hole.
    NoGrowth,
    /// A type does not match the frame or the layer.
    Mismatch,
    /// The claim does not come back to the invariant.
    NoRecurrence,
}

impl From<Halt> for Objection {
    fn from(halt: Halt) -> Objection {
        if halt == Halt::Exhausted { Objection::Exhausted } else { Objection::Unification }
    }
}

impl Refutation {
    /// Checks that `system` has no solution.
    pub fn check(&self, system: &InequalitySystem, budget: &Budget) -> Result<(), Objection> {
        let mut indices = self.rounds.iter().flatten().chain(&self.inequalities);
        require(indices.all(|&index| index < system.inequalities.len()), Objection::Malformed)?;
        match (&self.argument, self.clause(system, budget)) {
            (Argument::Clash, Err(Halt::Clash)) | (Argument::Occurs, Err(Halt::Occurs)) => Ok(()),
            (_, Err(halt)) => Err(halt.into()),
            (Argument::Clash | Argument::Occurs, Ok(_)) => Err(Objection::Unification),
            (Argument::Cycle(links), Ok(clause)) => check_cycle(links, &clause, budget),
            (Argument::Induction(induction), Ok(clause)) => induction.check(&clause, budget),
        }
    }

    /// The clause that the argument is about.
    ///
    /// # Panics
    /// If it names an inequality that `system` lacks.
    pub fn clause(&self, system: &InequalitySystem, budget: &Budget) -> Result<Clause, Halt> {
        let mut known = Consequences::new(system, budget)?;
        self.rounds.iter().try_for_each(|round| known.round(round))?;
        known.clause(&self.inequalities)
    }
}

fn check_cycle(links: &[Link], clause: &Clause, budget: &Budget) -> Result<(), Objection> {
    let mut is_proper = false;
    for (link, next) in links.iter().zip(links.iter().cycle().skip(1)) {
        budget.spend(clause.types().nodes().len())?;
        let general = clause.at(clause.head(), &link.path);
        let instance = clause.body().get(next.instance).and_then(|&it| clause.at(it, &next.path));
        let (general, instance) = general.zip(instance).ok_or(Objection::Malformed)?;
        require(clause.contains(general, instance), Objection::NoCycle)?;
        is_proper |= general != instance;
    }
    require(is_proper, Objection::NoCycle)
}

pub(super) fn require(holds: bool, objection: Objection) -> Result<(), Objection> {
    if holds { Ok(()) } else { Err(objection) }
}
