//! A system of equations, with its unifier and the types that this gives.

use rustc_hash::FxHashMap;
use typebench_algorithms::Event;
use typebench_algorithms::unify::Substitution;
use typebench_language::{BinderId, TypeId, deep};

use super::calls::bound;
use super::derivation::Premises;
use super::narrator::Narrator;
use crate::working::document::{Block, Text, math, say, text};
use crate::working::notation::Bindings;
use crate::working::steps::Step;

/// For each member of a group the rule that concluded its type, the quantified variables and the type.
type Conclusions<'a> = FxHashMap<BinderId, (&'static str, &'a [TypeId], TypeId)>;

/// The equations that are solved together.
#[derive(Default)]
pub struct System<'a> {
    /// By the names of their sets.
    pub named: Premises<'a>,
    /// One by one, in the order in which they are solved.
    pub equations: Vec<&'a Event>,
    /// What the local groups among them have bound, before these are solved.
    earlier: Vec<(TypeId, TypeId)>,
    /// `f :: σ(τ)` for each member whose tree is shown.
    pub typings: Vec<(BinderId, Text)>,
}

impl<'a> System<'a> {
    /// Adds the equations of an expression. A local group has solved its own.
    pub fn collect(&mut self, step: Step<'a>) {
        for inner in step.inner() {
            match inner.event() {
                Event::Enter(..) => deep(|| self.collect(inner)),
                event @ Event::Equation(..) => self.equations.push(event),
                Event::Group(..) => self.earlier.extend(bound(&[inner])),
                _ => {}
            }
        }
    }

    fn pairs(&self) -> Vec<(TypeId, TypeId)> {
        let pair = |event: &&Event| match **event {
            Event::Equation(left, right) => Some((left, right)),
            _ => None,
        };
        self.equations.iter().filter_map(pair).collect()
    }
}

pub fn conclusions<'a>(steps: &[Step<'a>]) -> Conclusions<'a> {
    let conclusion = |step: &Step<'a>| match step.event() {
        Event::Conclude(rule, name, quantified, ty) => Some((*name, (*rule, &quantified[..], *ty))),
        _ => None,
    };
    steps.iter().filter_map(conclusion).collect()
}

impl<'a> Narrator<'a> {
    /// What the `result` says of the system, unless all its trees were left out.
    pub fn unification(
        &mut self,
        system: System<'a>,
        result: &Event,
        concluded: &Conclusions<'_>,
    ) -> Vec<Block> {
        let (Event::Solution(pairs) | Event::Mismatch(.., pairs), false) =
            (result, system.typings.is_empty())
        else {
            return Vec::new();
        };
        let (mut formulas, equations) = (Vec::new(), system.pairs());
        if !system.equations.is_empty() {
            let union = self.union(&system.named);
            let all = self.notation.equations(&equations);
            formulas.push(if union == all { all } else { text![union, math(" = "), all] });
        }
        let words = if formulas.is_empty() {
            say("There are no equations:", "Es gibt keine Gleichungen:")
        } else {
            say("Unify:", "Unifikation:")
        };
        let unifier = self.notation.substitution(pairs, &Bindings::default());
        match result {
            Event::Solution(_) => formulas.push(text![math("σ = "), unifier]),
            _ => formulas
                .extend((!pairs.is_empty()).then(|| text![say("So far ", "Bis dahin "), unifier])),
        }
        for (member, typing) in system.typings {
            if let Some(&(_, quantified, ty)) = concluded.get(&member) {
                formulas.push(text![
                    typing,
                    math(" = "),
                    self.notation.generalised(quantified, ty)
                ]);
            }
        }
        let mut blocks = vec![Block::plain(words), Block::Formulas(formulas).named("equations")];
        if self.shows_unification && !equations.is_empty() {
            let (mut equations, types) = (equations, self.notation.types_mut());
            for &binding in &system.earlier {
                let binding = Substitution::from_iter([binding]);
                for (left, right) in &mut equations {
                    (*left, *right) = (binding.apply(types, *left), binding.apply(types, *right));
                }
            }
            let solution: Bindings = pairs.iter().copied().collect();
            let is_solved = matches!(result, Event::Solution(_));
            blocks.extend(self.rewriting(&equations, is_solved.then_some(&solution)));
        }
        blocks
    }
}
