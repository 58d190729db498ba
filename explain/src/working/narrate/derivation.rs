//! Derivation trees of the judgements `Γ ⊢ s :: τ, E` and `Γ ⊢ t :: T | C`.
//!
//! As on the slides, a context, a set of equations or a long type stands in a tree by its name.

use typebench_algorithms::Event;
use typebench_algorithms::Method;
use typebench_language::{ExpressionId, deep};

use super::narrator::{Assumption, Narrator, assumption, rule};
use crate::working::document::{Block, Derivation, Text, math, say, text};
use crate::working::steps::Step;

/// The columns that an expression and its type share in a judgement, and the most for the type.
const JUDGEMENT_COLUMNS: usize = 66;
const TYPE_COLUMNS: usize = 34;
/// Once the budget is spent, the premises after this many stand as one.
const FEW_PREMISES: usize = 3;

/// What the steps inside one step come to.
#[derive(Default)]
pub struct Premises<'a> {
    pub trees: Vec<Derivation>,
    /// The `let … in` that the constraint stands under.
    lets: Text,
    /// The names of the premises' sets.
    pub sets: Vec<Text>,
    /// The equations and other constraints that the step itself adds.
    pub own: Vec<&'a Event>,
}

impl<'a> Narrator<'a> {
    /// The tree of an expression's step, and the name of its set unless that is empty.
    pub fn derive(
        &mut self,
        step: Step<'a>,
        id: ExpressionId,
        context: &Text,
    ) -> (Derivation, Option<Text>) {
        let is_leaf = step.inner().all(|it| !matches!(it.event(), Event::Enter(..)));
        let (trees, set) = if self.affords(step) || is_leaf {
            let mut premises = self.premises(step, context);
            (std::mem::take(&mut premises.trees), self.name_set(premises))
        } else {
            let hidden = self.hide(step.expressions() - 1);
            (vec![Derivation::elsewhere(hidden)], Some(self.hidden_set()))
        };
        let (name, ty) = match step.closing() {
            Some(Event::Leave(name, ty)) => (rule(name), self.notation.ty(*ty)),
            _ => (Text::default(), math("?")),
        };
        let ty = self.abbreviate(ty);
        if self.written.is_argument(id) {
            let cited = set.clone().map(|set| text![math(", "), set]).unwrap_or_default();
            let typing = text![self.arguments(id), self.notation.colon(), ty, cited];
            return (Derivation::elsewhere(typing), set);
        }
        let subject = self.expression(id, JUDGEMENT_COLUMNS - ty.width());
        let conclusion =
            self.judgement(context, text![subject, self.notation.colon(), ty], set.as_ref());
        (Derivation { rule: Some(name), conclusion, premises: trees }, set)
    }

    fn judgement(&self, context: &Text, typing: Text, set: Option<&Text>) -> Text {
        let separator = if self.method == Method::Constraints { " ∣ " } else { ", " };
        text![context, math(" ⊢ "), typing, math(separator), set.cloned().unwrap_or(math("∅"))]
    }

    /// The type itself, or a name for it if it is long.
    pub fn abbreviate(&mut self, ty: Text) -> Text {
        if ty.width() <= TYPE_COLUMNS { ty } else { self.define("τ", ty) }
    }

    pub fn define(&mut self, letter: &'static str, value: Text) -> Text {
        let name = self.notation.fresh(letter);
        self.legend.push(text![&name, math(" = "), value]);
        name
    }

    fn define_set(&mut self, value: Text) -> Text {
        self.define(if self.method == Method::Constraints { "C" } else { "E" }, value)
    }

    fn hidden_set(&mut self) -> Text {
        self.define_set(text![
            math("{…}"),
            say(", from steps that are left out", ", aus ausgelassenen Schritten")
        ])
    }

    fn premises(&mut self, step: Step<'a>, outer: &Text) -> Premises<'a> {
        let (mut premises, mut context) = (Premises::default(), outer.clone());
        let (mut assumed, mut position, mut hidden) = (Vec::new(), 0, 0);
        self.depth += 1;
        for inner in step.inner() {
            let is_tree = matches!(inner.event(), Event::Enter(..) | Event::Group(..));
            let is_spent = self.budget == 0 && premises.trees.len() >= FEW_PREMISES;
            if is_tree && is_spent && !self.leads_to_failure(inner) {
                hidden += inner.expressions();
            } else if is_tree {
                let definition = self.extend(&mut context, &mut assumed);
                self.legend.extend(definition);
                deep(|| self.premise(inner, &context, &mut premises, &mut assumed));
            }
            match inner.event() {
                Event::Enter(..) => {
                    if self.ends_alternative(step, position) {
                        (context, assumed) = (outer.clone(), Vec::new());
                    }
                    position += 1;
                }
                event @ Event::Assume(..) if hidden == 0 => {
                    assumed.extend(assumption(event).inspect(|&it| self.introduce(it)));
                }
                event @ (Event::Equation(..) | Event::Instance(..) | Event::Inequality(..)) => {
                    premises.own.push(event);
                }
                _ => {}
            }
        }
        if hidden > 0 {
            premises.trees.push(Derivation::elsewhere(self.hide(hidden)));
            premises.sets.push(self.hidden_set());
        }
        self.depth -= 1;
        premises
    }

    /// Adds the tree of an expression or a local group. The latter's results become `assumed`.
    fn premise(
        &mut self,
        step: Step<'a>,
        context: &Text,
        premises: &mut Premises<'a>,
        assumed: &mut Vec<Assumption<'a>>,
    ) {
        if let &Event::Enter(id, _) = step.event() {
            let (tree, set) = self.derive(step, id, context);
            premises.trees.push(tree);
            return premises.sets.extend(set);
        }
        *assumed = results(step);
        if self.method == Method::Rules {
            let name = text![math("("), self.notation.fresh("L"), math(")")];
            self.local_group(step, context, &name);
            let typing = self.subject_of_group(step);
            let judgement = text![name, " ", context, super::rules::turnstile(), typing];
            return premises.trees.push(Derivation::elsewhere(judgement));
        }
        let (tree, set) = self.derive_group(step, context);
        premises.trees.push(tree);
        if self.method != Method::Constraints {
            return premises.sets.extend(set);
        }
        let bindings = self.typings(assumed, "; ");
        premises.lets.append(text!["let ", bindings, " in "]);
    }

    /// A group whose constraints are solved later, with all the others.
    fn derive_group(&mut self, step: Step<'a>, context: &Text) -> (Derivation, Option<Text>) {
        let mut premises = self.premises(step, context);
        let (trees, set) = (std::mem::take(&mut premises.trees), self.name_set(premises));
        let name = step.inner().find_map(|inner| match inner.event() {
            Event::Conclude(name, ..) => Some(*name),
            _ => None,
        });
        if self.method == Method::Constraints {
            let forall = if self.depth > 0 && self.run.problem.options().monomorphic_let {
                "["
            } else {
                "∀["
            };
            let prefix = text![math(forall), set.clone().unwrap_or(math("∅")), math("]. ")];
            self.constrained.extend(results(step).into_iter().map(|it| (it.0, prefix.clone())));
        }
        let subject = self.subject_of_group(step);
        let conclusion = self.judgement(context, subject, set.as_ref());
        (Derivation { rule: Some(rule(name.unwrap_or("Def"))), conclusion, premises: trees }, set)
    }

    /// The trees of the top-level groups of a visit, each with its legend, and their sets.
    pub fn derive_groups(&mut self, visit: Step<'a>) -> (Vec<Block>, Vec<Text>) {
        let (mut blocks, mut sets) = (Vec::new(), Vec::new());
        let (mut context, mut assumed, mut hidden) = (self.outermost(), Vec::new(), 0);
        for group in visit.inner().filter(|it| matches!(it.event(), Event::Group(..))) {
            if self.budget == 0 {
                hidden += group.expressions();
                continue;
            }
            let definition = self.extend(&mut context, &mut assumed);
            self.legend.extend(definition);
            let (tree, set) = self.derive_group(group, &context);
            blocks.push(Block::Derivation(tree, std::mem::take(&mut self.legend)));
            sets.extend(set);
            assumed = results(group);
        }
        if hidden > 0 {
            blocks.push(Block::plain(self.hide(hidden)));
            sets.push(math("…"));
        }
        (blocks, sets)
    }

    /// `f :: τ` for a group of one, and else its names.
    fn subject_of_group(&mut self, group: Step<'a>) -> Text {
        match (results(group).as_slice(), group.event()) {
            (&[(name, quantified, ty)], _) => {
                let scheme = self.notation.scheme(quantified, ty);
                text![self.name(name), self.notation.colon(), self.abbreviate(scheme)]
            }
            (_, Event::Group(_, members)) => self.names(members),
            _ => Text::default(),
        }
    }

    fn name_set(&mut self, mut premises: Premises<'a>) -> Option<Text> {
        if premises.own.is_empty() && premises.sets.len() <= 1 && premises.lets.0.is_empty() {
            return premises.sets.pop();
        }
        let union = self.union(&premises);
        Some(self.define_set(text![premises.lets, union]))
    }

    /// `E1 ∪ E2 ∪ {s ≐ t}`
    pub fn union(&mut self, premises: &Premises<'a>) -> Text {
        let mut parts = premises.sets.clone();
        if !premises.own.is_empty() || parts.is_empty() {
            let own: Vec<_> = premises.own.iter().map(|event| self.constraint(event)).collect();
            parts.push(self.notation.set(&own, |_, it| it.clone()));
        }
        Text::join(parts, " ∪ ")
    }

    /// An equation, an instance constraint or an inequality.
    pub fn constraint(&mut self, event: &Event) -> Text {
        match *event {
            Event::Instance(name, ty) => {
                text![self.expression(name, TYPE_COLUMNS), math(" ⪰ "), self.notation.ty(ty)]
            }
            Event::Inequality(_, general, instance, _) => {
                text![self.notation.ty(general), math(" ≤ "), self.notation.ty(instance)]
            }
            Event::Equation(left, right) | Event::Unify(left, right) => {
                self.notation.equation(left, right)
            }
            _ => Text::default(),
        }
    }
}

/// The last type that a group's steps gave each member. A group that failed has none.
pub fn results(group: Step<'_>) -> Vec<Assumption<'_>> {
    let (Event::Group(_, members), Some(_)) = (group.event(), group.closing()) else {
        return Vec::new();
    };
    let mut last = rustc_hash::FxHashMap::default();
    for step in group.inner() {
        let round = step.inner().filter(|_| matches!(step.event(), Event::Round(_)));
        let said = round.chain([step]).filter_map(|it| assumption(it.event()));
        last.extend(said.map(|it| (it.0, it)));
    }
    members.iter().filter_map(|member| last.get(member).copied()).collect()
}
