//! An algorithm that unifies as it goes: its calls, and the substitution of each unification.

use typebench_algorithms::{Event, GroupKind};
use typebench_language::{ExpressionId, TypeId, deep};

use super::derivation::results;
use super::failure::is_near_failure;
use super::narrator::{Narrator, assumption, rule};
use crate::working::document::{Block, Entry, Text, Tone, indexed, math, say, text};
use crate::working::notation::Bindings;
use crate::working::steps::Step;

const EXPRESSION_COLUMNS: usize = 56;

/// Each variable that the visits bound, in order.
pub fn bound(visits: &[Step<'_>]) -> Vec<(TypeId, TypeId)> {
    let events = visits.iter().flat_map(|visit| visit.descendants()).map(Step::event);
    let pairs = events.flat_map(|event| match event {
        Event::Solution(pairs) | Event::Mismatch(.., pairs) => pairs.as_slice(),
        _ => &[],
    });
    pairs.copied().collect()
}

impl<'a> Narrator<'a> {
    pub fn calls(&mut self, visits: &[Step<'a>]) {
        let hidden = self.hidden_steps;
        let context = self.outermost();
        let entries = visits.iter().flat_map(|&it| self.entries(it, &context)).collect();
        let words = say(
            "Each type is shown with the substitutions before it applied.",
            "Auf jeden Typ sind die bisherigen Substitutionen angewendet.",
        );
        self.part(say("Calls", "Aufrufe"), vec![Block::plain(words), Block::Outline(entries)]);

        let pairs = bound(visits);
        if !pairs.is_empty() {
            let composition = match self.notation.count("θ") - 1 {
                _ if self.hidden_steps > hidden => Text::default(),
                0 => Text::default(),
                count => {
                    let mut factors: Vec<_> =
                        (1..=count).rev().map(|it| indexed("θ", it)).collect();
                    if count > 3 {
                        factors.splice(1..count - 1, [math("…")]);
                    }
                    text![Text::join(factors, " ∘ "), math(" = ")]
                }
            };
            let whole = self.notation.substitution(&pairs, &pairs.iter().copied().collect());
            let formula = text![math("θ = "), composition, whole];
            self.part(
                say("The whole substitution", "Die gesamte Substitution"),
                vec![Block::Formulas(vec![formula])],
            );
        }
    }

    /// What happened inside a step.
    fn entries(&mut self, step: Step<'a>, outer: &Text) -> Vec<Entry> {
        let steps: Vec<_> = step.inner().collect();
        let (mut entries, mut context, mut assumed) = (Vec::new(), outer.clone(), Vec::new());
        let (mut position, mut hidden) = (0, 0);
        self.depth += 1;
        for (index, &inner) in steps.iter().enumerate() {
            let is_spent = self.budget == 0 && entries.len() > 8;
            let fails = is_near_failure(&steps, index);
            if is_spent && !(fails && self.notation.count("late failures") <= 30 * self.detail) {
                hidden += inner.expressions();
                position += usize::from(matches!(inner.event(), Event::Enter(..)));
                continue;
            }
            if hidden > 0 {
                entries.push(Entry::toned(Tone::Caution, self.hide(std::mem::take(&mut hidden))));
            }
            if !matches!(inner.event(), Event::Assume(..)) {
                let definition = self.extend(&mut context, &mut assumed);
                entries.extend(definition.map(|it| Entry::new(it, Vec::new())));
            }
            match inner.event() {
                &Event::Enter(id, expected) => {
                    entries.push(deep(|| self.call(inner, id, expected, &context)));
                    if self.ends_alternative(step, position) {
                        context = outer.clone();
                    }
                    position += 1;
                }
                Event::Group(_, members) => {
                    let mut line = text![say("define ", "definiere "), self.names(members)];
                    if inner.fails() && inner.closing().is_some() {
                        line.append(say(
                            ", going on after an error with types that are only plausible",
                            ", nach einem Fehler mit plausiblen Werten fortgesetzt",
                        ));
                    }
                    entries.push(Entry::new(line, deep(|| self.entries(inner, &context))));
                    assumed = results(inner);
                }
                Event::Solution(pairs)
                    if !pairs.is_empty()
                        && !steps[..index]
                            .last()
                            .is_some_and(|it| matches!(it.event(), Event::Unify(..))) =>
                {
                    entries.push(Entry::new(
                        text![say("solving gives ", "Lösen ergibt "), self.theta(pairs)],
                        Vec::new(),
                    ));
                }
                Event::Round(number) => {
                    let line = say(format!("round {number}"), format!("Iteration {number}"));
                    entries.push(Entry::new(line, deep(|| self.entries(inner, &context))));
                }
                // No body of such a group can see the assumption.
                Event::Assume(..) if matches!(step.event(), Event::Group(GroupKind::Plain, _)) => {}
                event @ Event::Assume(..) => {
                    assumed.extend(assumption(event).inspect(|&it| self.introduce(it)));
                }
                _ => entries.extend(self.action(&steps, index)),
            }
        }
        if hidden > 0 {
            entries.push(Entry::toned(Tone::Caution, self.hide(hidden)));
        }
        self.depth -= 1;
        entries
    }

    /// `W(Γ, e)`. An algorithm whose name is no single letter infers, or checks against a type.
    fn call(
        &mut self,
        step: Step<'a>,
        id: ExpressionId,
        expected: Option<TypeId>,
        context: &Text,
    ) -> Entry {
        if self.written.is_argument(id) {
            return self.passing(step, id);
        }
        let function = match (self.run.algorithm.name().as_bytes(), expected) {
            (&[letter], _) if letter.is_ascii_alphabetic() => {
                math(&char::from(letter.to_ascii_uppercase()).to_string())
            }
            (_, None) => "infer".into(),
            (_, Some(_)) => "check".into(),
        };
        let mut arguments = vec![context.clone(), self.expression(id, EXPRESSION_COLUMNS)];
        arguments.extend(expected.map(|it| self.notation.ty(it)));
        let mut line = text![function, math("("), Text::join(arguments, ", "), math(")")];
        let mut inner = match self.affords(step) || step.expressions() == 1 {
            true => self.entries(step, context),
            false => vec![Entry::toned(Tone::Caution, self.hide(step.expressions() - 1))],
        };
        if let Some(Event::Leave(name, ty)) = step.closing() {
            let ty = self.notation.ty(*ty);
            match (expected, inner.is_empty()) {
                (Some(_), _) => line.append(text!["  ", rule(name)]),
                (None, true) => line.append(text![math(" = "), ty, "  ", rule(name)]),
                (None, false) => inner.push(Entry::new(
                    text![say("return ", "liefert "), ty, "  ", rule(name)],
                    Vec::new(),
                )),
            }
        }
        Entry::new(line, inner)
    }

    /// The type of a function's arguments, with the unifications that made a tuple of several.
    fn passing(&mut self, step: Step<'a>, id: ExpressionId) -> Entry {
        let steps: Vec<_> = step.descendants().collect();
        let inner = (0..steps.len()).filter_map(|index| self.action(&steps, index)).collect();
        let ty = match step.closing() {
            Some(Event::Leave(_, ty)) => self.notation.ty(*ty),
            _ => math("?"),
        };
        Entry::new(text![self.arguments(id), self.notation.colon(), ty], inner)
    }

    /// A step that is no call: a unification with its result, a conclusion or a failure.
    pub fn action(&mut self, steps: &[Step<'a>], index: usize) -> Option<Entry> {
        let line = match steps[index].event() {
            &Event::Unify(left, right) => {
                let (left, right) = (self.notation.ty(left), self.notation.ty(right));
                let call = text!["unify", math("("), left, math(", "), right, math(")")];
                match steps.get(index + 1).map(|it| it.event()) {
                    Some(Event::Solution(pairs)) if pairs.is_empty() => text![call, math(" = ∅")],
                    Some(Event::Solution(pairs)) => text![call, math(" = "), self.theta(pairs)],
                    Some(Event::Mismatch(.., pairs)) if !pairs.is_empty() => {
                        text![call, say(" gets as far as ", " kommt bis "), self.theta(pairs)]
                    }
                    _ => call,
                }
            }
            event @ (Event::Equation(..) | Event::Instance(..) | Event::Inequality(..)) => {
                text![say("collect ", "sammle "), self.constraint(event)]
            }
            Event::Conclude(name, member, quantified, ty) => {
                let ty = self.notation.generalised(quantified, *ty);
                text![self.name(*member), self.notation.colon(), ty, "  ", rule(name)]
            }
            _ => return self.failure(steps, index).map(|(tone, line)| Entry::toned(tone, line)),
        };
        Some(Entry::new(line, Vec::new()))
    }

    /// `{α ↦ τ} = θ1`
    fn theta(&mut self, pairs: &[(TypeId, TypeId)]) -> Text {
        let substitution = self.notation.substitution(pairs, &Bindings::default());
        text![substitution, math(" = "), self.notation.fresh("θ")]
    }
}
