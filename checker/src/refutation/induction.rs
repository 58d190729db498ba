//! The argument that a type contains a context nested in itself to any depth.

use std::iter::repeat;

use typebench_language::TypeId;

use super::argument::require;
use super::{Budget, Clause, Halt, Objection, Turn};

/// What a [`Pass`] does with one type of a clause's body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    /// It is forgotten.
    Drop,
    /// It stays.
    Keep,
    /// It is unified with the head of a copy of a rule, whose body takes its place.
    Expand,
}

/// A treatment for each type of a clause's body.
pub type Pass = Vec<Treatment>;

/// A proof that the head of a clause is `frame` around `layer` nested to any depth.
///
/// Both are contexts: clauses whose body is their hole. Call a type *k deep* if it is an instance of
/// k layers, one in the hole of the other. Its instances are then k deep too, and it is k - 1 deep.
/// A *claim* is a clause that is read as: if all of the body is k deep, so is the head. For k = 0 it
/// is true, and for k + 1 it follows from its [unfolding](Clause::unfold) for k.
///
/// The head matches the frame. If its hole is k deep, so are those of its instances in the body, and
/// the [first claim](Induction::first_claim) makes it k + 1 deep. That claim unfolds to an instance
/// of `invariant`, which unfolds to an instance of itself and so holds for every k.
#[derive(Clone, Debug)]
pub struct Induction {
    /// What is done first, with the clause itself as the rule. That leaves instances of the head in
    /// the body. For a program, it puts right-hand sides in for names.
    pub passes: Vec<Pass>,
    /// The context around the nested ones. Its hole is a tuple that begins with a proper part of it.
    pub frame: Clause,
    /// The context that is nested. It and its hole are [tuples](super::tuple), and the hole's first
    /// component is a proper part of its own.
    pub layer: Clause,
    /// The claim that recurs.
    pub invariant: Clause,
    /// The unfoldings that lead to it.
    pub lead_in: Vec<Pass>,
    /// The unfoldings after which it recurs: at least one.
    pub period: Vec<Pass>,
}

impl Induction {
    /// Checks that no substitution makes each type of the clause's body an instance of its head.
    pub(super) fn check(&self, clause: &Clause, budget: &Budget) -> Result<(), Objection> {
        let Induction { frame, layer, .. } = self;
        let first = layer.at(layer.head(), &[Turn::Function]).ok_or(Objection::NoGrowth)?;
        require(layer.encloses(first) && frame.encloses(frame.head()), Objection::NoGrowth)?;
        clause.peel(frame, budget)?.ok_or(Objection::Mismatch)?;

        require(!self.period.is_empty(), Objection::NoRecurrence)?;
        let start = self.first_claim(clause, budget)?;
        for (mut claim, passes) in [(start, &self.lead_in), (self.invariant.clone(), &self.period)]
        {
            for pass in passes {
                claim = claim.unfold(pass, layer, budget)?.ok_or(Objection::Mismatch)?;
            }
            require(self.invariant.subsumes(&claim, budget)?, Objection::NoRecurrence)?;
        }
        Ok(())
    }

    /// What must hold for the head to be one layer deeper than the body, inside the frame.
    pub fn first_claim(&self, clause: &Clause, budget: &Budget) -> Result<Clause, Objection> {
        let mut claim = clause.clone();
        for pass in &self.passes {
            claim = claim.rewrite(pass, clause, budget)?;
        }
        claim = claim.resolve(repeat(&self.frame), budget)?;
        for context in [&self.frame, &self.layer] {
            claim = claim.peel(context, budget)?.ok_or(Objection::Mismatch)?;
        }
        Ok(claim)
    }
}

impl Clause {
    /// Whether the first component of the hole is a proper part of `whole`.
    fn encloses(&self, whole: TypeId) -> bool {
        let first = self.body().first().and_then(|&hole| self.at(hole, &[Turn::Function]));
        first.is_some_and(|part| part != whole && self.contains(whole, part))
    }

    /// Treats each type of the body as `pass` says. Any beyond its end are dropped.
    pub fn rewrite(&self, pass: &Pass, rule: &Clause, budget: &Budget) -> Result<Clause, Halt> {
        let (dropped, kept) = (Clause::trivial(false), Clause::trivial(true));
        let rules = pass.iter().map(|treatment| match treatment {
            Treatment::Drop => &dropped,
            Treatment::Keep => &kept,
            Treatment::Expand => rule,
        });
        self.resolve(rules, budget)
    }

    /// Unifies some types of the body with copies of `layer`, matches the head against it, and takes
    /// the holes. `None` if the head does not match.
    pub fn unfold(
        &self,
        pass: &Pass,
        layer: &Clause,
        budget: &Budget,
    ) -> Result<Option<Clause>, Halt> {
        self.rewrite(pass, layer, budget)?.peel(layer, budget)
    }
}
