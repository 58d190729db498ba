//! The lectures' rules for supercombinators: derive the bodies, solve their equations, quantify.

use typebench_algorithms::{Event, GroupKind};
use typebench_language::{BinderId, BinderKind, Expression, ExpressionId};

use super::derivation::results;
use super::failure::is_near_failure;
use super::narrator::{Narrator, assumption, rule};
use super::system::{System, conclusions};
use crate::working::document::{Block, Derivation, Section, Text, indexed, math, say, text};
use crate::working::steps::Step;

/// One typing of all the bodies of a group: a round, a Milner step, or the only one.
pub struct Pass<'a, 's> {
    pub steps: &'s [Step<'a>],
    pub members: &'a [BinderId],
    pub title: Text,
    /// The context around the group.
    pub outer: &'s Text,
    /// What the context with the group's own assumptions is called, if the lectures name it.
    pub name: Option<Text>,
    /// The rule that it would have concluded by, in case it fails before it says.
    pub rule: &'static str,
}

/// `⊢T`
pub fn turnstile() -> Text {
    text![indexed(" ⊢", "T"), math(" ")]
}

impl<'a> Narrator<'a> {
    pub fn rules(&mut self, visit: Step<'a>) {
        let (mut context, mut assumed, mut hidden) = (self.outermost(), Vec::new(), 0);
        let groups: Vec<_> =
            visit.inner().filter(|it| matches!(it.event(), Event::Group(..))).collect();
        for &group in &groups {
            if self.budget == 0 && !group.fails() {
                hidden += group.expressions();
                continue;
            }
            let definition = self.extend(&mut context, &mut assumed);
            self.legend.extend(definition);
            let title = match group.event() {
                Event::Group(_, members) if groups.len() > 1 => Some(self.names(members)),
                _ => None,
            };
            self.group(group, &context, title);
            assumed = results(group);
        }
        if hidden > 0 {
            let words = self.hide(hidden);
            self.blocks.push(Block::plain(words));
        }
    }

    /// The working of a local group, which follows that of the tree where it stands as `name`.
    pub fn local_group(&mut self, group: Step<'a>, context: &Text, name: &Text) {
        let Event::Group(_, members) = group.event() else { return };
        let (legend, first) = (std::mem::take(&mut self.legend), self.blocks.len());
        self.group(
            group,
            context,
            Some(text![name, say(" local ", " lokal: "), self.names(members)]),
        );
        self.legend = legend;
        if let Some(Block::Part(part)) = self.blocks.get_mut(first) {
            let words = say(
                "This is solved first, so the later premises above have its unifier applied.",
                "Dies wird zuerst gelöst; auf die späteren Voraussetzungen oben ist der Unifikator schon angewendet.",
            );
            part.blocks.insert(0, Block::plain(words));
        }
    }

    /// A group without a title is the only one of its section.
    fn group(&mut self, group: Step<'a>, outer: &Text, title: Option<Text>) {
        let Event::Group(kind, members) = group.event() else { return };
        let steps: Vec<_> = group.inner().collect();
        let is_iterated =
            steps.iter().any(|it| matches!(it.event(), Event::Round(_) | Event::MilnerStep));
        if is_iterated {
            return self.iteration(&steps, members, outer, title.as_ref());
        }
        let rule = match kind {
            GroupKind::Plain => "RSK1",
            GroupKind::Recursive => "MSKRek",
            GroupKind::Signed(_) => "RSig",
        };
        let title = title.unwrap_or(say("Derivation", "Herleitung"));
        self.pass(Pass { steps: &steps, members, title, outer, name: None, rule }, |_| None);
    }

    /// Adds a part for the pass, which ends with what `closing` makes.
    pub fn pass(&mut self, pass: Pass<'a, '_>, closing: impl FnOnce(&mut Self) -> Option<Block>) {
        // The parts of local groups come after this one.
        let slot = self.blocks.len();
        let (context, definition) = self.assume(&pass);
        let mut blocks = Vec::from_iter(
            definition.map(|it| Block::Formulas(vec![text![say("Assume ", "Annahme: "), it]])),
        );
        let concluded = conclusions(pass.steps);
        let (mut members, mut system, mut hidden) = (pass.members.iter(), System::default(), 0);
        for (index, &step) in pass.steps.iter().enumerate() {
            match step.event() {
                &Event::Enter(id, _) => {
                    let Some(&member) = members.next() else { continue };
                    system.collect(step);
                    if self.budget == 0 && index > 0 && !is_near_failure(pass.steps, index) {
                        system.named.sets.extend((hidden == 0).then(|| math("…")));
                        hidden += step.expressions();
                        continue;
                    }
                    let (body, set, ty) = self.body(step, id, member, &context);
                    let solved = text![math("σ("), self.abbreviate(ty), math(")")];
                    let typing = text![self.name(member), self.notation.colon(), solved];
                    let below = if pass.rule == "MSKRek" { pass.outer } else { &context };
                    let tree = Derivation {
                        rule: Some(rule(concluded.get(&member).map_or(pass.rule, |it| it.0))),
                        conclusion: text![below, turnstile(), &typing],
                        premises: vec![body],
                    };
                    blocks.push(Block::Derivation(tree, std::mem::take(&mut self.legend)));
                    system.named.sets.extend(set);
                    system.typings.push((member, typing));
                }
                event @ Event::Equation(..) => {
                    system.named.own.push(event);
                    system.equations.push(event);
                }
                event @ (Event::Solution(_) | Event::Mismatch(..)) => {
                    blocks.extend(self.unification(std::mem::take(&mut system), event, &concluded));
                }
                _ => blocks.extend(self.failure(pass.steps, index).map(Block::toned)),
            }
        }
        blocks.extend((hidden > 0).then(|| Block::plain(self.hide(hidden))));
        blocks.extend(closing(self));
        self.blocks.insert(slot, Block::Part(Section { title: pass.title, blocks }));
    }

    /// The context with the pass's own assumptions, and its definition if it is a new one.
    fn assume(&mut self, pass: &Pass<'a, '_>) -> (Text, Option<Text>) {
        let events = pass.steps.iter().map(|it| it.event());
        let mut assumed: Vec<_> =
            events.filter(|it| matches!(it, Event::Assume(..))).filter_map(assumption).collect();
        assumed.iter().for_each(|&it| self.introduce(it));
        let mut context = pass.name.clone().unwrap_or_else(|| pass.outer.clone());
        let definition = match pass.name {
            Some(_) => Some(text![&context, math(" = "), self.extension(pass.outer, &assumed)]),
            None => self.extend(&mut context, &mut assumed),
        };
        (context, definition)
    }

    /// The tree and the set of a definition's body under its parameters, and the definition's type.
    /// A bare expression is no supercombinator, so its lambdas keep their own rule.
    fn body(
        &mut self,
        whole: Step<'a>,
        mut id: ExpressionId,
        member: BinderId,
        context: &Text,
    ) -> (Derivation, Option<Text>, Text) {
        let is_bare = self.program.name(member) == "it"
            && self.program.binder(member).kind == BinderKind::Definition;
        let (mut step, mut parameters, mut context) = (whole, Vec::new(), context.clone());
        while !is_bare && matches!(self.program.expression(id), Expression::Lambda(..)) {
            let [parameter, body] = step.inner().collect::<Vec<_>>()[..] else { break };
            let (Some(parameter), &Event::Enter(inner, _)) =
                (assumption(parameter.event()), body.event())
            else {
                break;
            };
            self.introduce(parameter);
            parameters.push(parameter);
            (step, id) = (body, inner);
        }
        let definition = self.extend(&mut context, &mut parameters);
        self.legend.extend(definition);
        let (tree, set) = self.derive(step, id, &context);
        let ty = match whole.closing() {
            Some(Event::Leave(_, ty)) => self.notation.ty(*ty),
            _ => math("?"),
        };
        (tree, set, ty)
    }
}
