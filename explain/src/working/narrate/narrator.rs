//! What all kinds of working share: names, contexts, places and the budget of steps.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Event, Method, Status};
use typebench_language::{
    BinderId, BinderKind, Expression, ExpressionId, Program, Scheme, Span, TypeId,
};

use super::{Run, Unit};
use crate::working::Focus;
use crate::working::document::{
    Block, Section, Style, Text, amount, code, indexed, math, say, shorten, text,
};
use crate::working::notation::Notation;
use crate::working::steps::Step;
use crate::working::written::Written;

/// No tree is shown deeper than this, since browsers flatten deeper pages.
pub const DEEPEST: usize = 200;
/// An expression with more nodes is quoted from the source, which costs only what is shown.
const LARGEST_PRINTED: usize = 300;
const LONGEST_NAME: usize = 28;

/// A name, the variables that are quantified, and a type.
pub type Assumption<'a> = (BinderId, &'a [TypeId], TypeId);

pub struct Narrator<'a> {
    pub run: Run<'a>,
    pub program: &'a Program,
    pub method: Method,
    pub detail: usize,
    /// Whether each system is also solved rule by rule.
    pub shows_unification: bool,
    pub notation: Notation<'a>,
    pub written: Written<'a>,
    /// The working of the present top-level group.
    pub blocks: Vec<Block>,
    /// The definitions of the names that the present tree has introduced.
    pub legend: Vec<Text>,
    /// For a name whose scheme awaits the solution of a constraint, the `∀[C]. ` before its type.
    pub constrained: FxHashMap<BinderId, Text>,
    /// The index of the context that a top-level round or Milner step starts from. Those inside it
    /// are named after that one, since the next number belongs to the next round.
    pub round: Option<String>,
    /// How many more steps may be shown.
    pub budget: usize,
    pub depth: usize,
    pub hidden_steps: usize,
}

/// What an event says of a name's type.
pub fn assumption(event: &Event) -> Option<Assumption<'_>> {
    match event {
        Event::Assume(name, quantified, ty) | Event::Conclude(_, name, quantified, ty) => {
            Some((*name, quantified, *ty))
        }
        _ => None,
    }
}

/// `(RApp)`
pub fn rule(name: &str) -> Text {
    Text::new(Style::Rule, &format!("({})", shorten(name, 10)))
}

impl<'a> Narrator<'a> {
    pub fn new(run: Run<'a>, focus: Focus) -> Narrator<'a> {
        let (program, detail) = (run.problem.program(), focus.detail.max(1).into());
        let method = run.trace.method.unwrap_or(run.algorithm.method());
        Narrator {
            run,
            program,
            method,
            detail,
            shows_unification: focus.unification,
            notation: Notation::new(&run.trace.types, program, detail),
            written: Written::new(program, run.source.text(), method == Method::Rules),
            blocks: Vec::new(),
            legend: Vec::new(),
            constrained: FxHashMap::default(),
            round: None,
            budget: 0,
            depth: 0,
            hidden_steps: 0,
        }
    }

    /// Numbers variables, contexts and sets from 1 again.
    pub fn restart(&mut self) {
        self.notation.restart();
        self.round = None;
    }

    pub fn part(&mut self, title: impl Into<Text>, blocks: Vec<Block>) {
        self.blocks.push(Block::Part(Section { title: title.into(), blocks }));
    }

    /// Whether to show what happened inside a step. The way to a failure is shown in any case.
    pub fn affords(&mut self, step: Step<'_>) -> bool {
        let is_affordable =
            self.depth < DEEPEST && (self.budget > 0 || self.leads_to_failure(step));
        self.budget = self.budget.saturating_sub(1);
        is_affordable
    }

    /// Only for the first few failures, since `w` may report one at every step.
    pub fn leads_to_failure(&mut self, step: Step<'_>) -> bool {
        step.fails() && self.notation.count("steps to a failure") <= DEEPEST * self.detail
    }

    /// The words that stand for some steps.
    pub fn hide(&mut self, steps: usize) -> Text {
        self.hidden_steps += steps;
        text![
            math("…"),
            " ",
            amount(steps, "step", ["Schritt", "Schritte"]),
            say(" left out", " ausgelassen")
        ]
    }

    /// A name as it stands in a signature.
    pub fn name(&self, binder: BinderId) -> Text {
        code(&shorten(&self.written.name(binder), LONGEST_NAME))
    }

    /// The first few names, for a title.
    pub fn names(&self, binders: &[BinderId]) -> Text {
        let (mut names, mut shown) = (Text::default(), 0);
        while shown < binders.len() && names.width() < 24 {
            names.append(text![if shown == 0 { "" } else { ", " }, self.name(binders[shown])]);
            shown += 1;
        }
        match binders.len() - shown {
            0 => names,
            more => text![names, say(format!(" and {more} more"), format!(" und noch {more}"))],
        }
    }

    /// An expression on one line of at most `columns` columns.
    pub fn expression(&self, id: ExpressionId, columns: usize) -> Text {
        let (mut pending, mut size) = (vec![id], 0);
        while let Some(next) = pending.pop().filter(|_| size <= LARGEST_PRINTED) {
            size += 1;
            self.program.for_each_child(next, |child| pending.push(child));
        }
        match size <= LARGEST_PRINTED {
            true => code(&shorten(&self.written.expression(id), columns)),
            false => code(&self.excerpt(self.program.span(id), columns)),
        }
    }

    /// The start of the source text at `span`, on one line.
    pub fn excerpt(&self, span: Span, columns: usize) -> String {
        let written = self.run.source.text().get(span.range()).filter(|it| !it.is_empty());
        let words: Vec<_> = written.unwrap_or("…").split_whitespace().take(columns).collect();
        shorten(&words.join(" "), columns)
    }

    /// `line:column`
    pub fn place(&self, span: Span) -> String {
        crate::messages::short_place(self.run.source, span)
    }

    /// `x :: ∀a. τ`
    pub fn typing(&mut self, (name, quantified, ty): Assumption<'_>) -> Text {
        text![self.name(name), self.notation.colon(), self.notation.scheme(quantified, ty)]
    }

    /// As many typings as the bound on lists allows.
    pub fn typings(&mut self, assumptions: &[Assumption<'_>], separator: &str) -> Text {
        let start = |name| {
            text![
                self.name(name),
                self.notation.colon(),
                self.constrained.get(&name).cloned().unwrap_or_default()
            ]
        };
        let started: Vec<_> = assumptions
            .iter()
            .map(|assumption| (start(assumption.0), assumption.1, assumption.2))
            .collect();
        self.notation.list(&started, separator, |notation, (start, quantified, ty)| {
            text![start, notation.scheme(quantified, *ty)]
        })
    }

    /// Whether the trace ends within this visit, though the run went on.
    pub fn is_cut_off(&self, visit: Step<'_>) -> bool {
        self.run.trace.truncated && visit.is_last()
    }

    /// Names the variable that an assumption introduces: β for a definition, as the lectures do.
    pub fn introduce(&mut self, (name, quantified, ty): Assumption<'_>) {
        let is_defined =
            matches!(self.program.binder(name).kind, BinderKind::Let | BinderKind::Definition);
        if quantified.is_empty() {
            self.notation.prefer(if is_defined { "β" } else { "α" }, ty);
        }
    }

    /// `Γ`
    pub fn outermost(&self) -> Text {
        math(self.notation.context())
    }

    /// `Γ ∪ {x :: α}`
    pub fn extension(&mut self, context: &Text, assumptions: &[Assumption<'_>]) -> Text {
        let added = self.typings(assumptions, ", ");
        text![context, math(" ∪ {"), added, math("}")]
    }

    /// Takes the assumptions into a new context, and gives its definition, unless there are none.
    pub fn extend(&mut self, context: &mut Text, added: &mut Vec<Assumption<'_>>) -> Option<Text> {
        added.retain(|assumption| !self.written.is_matched(assumption.0));
        if added.is_empty() {
            return None;
        }
        let letter = self.notation.context();
        let name = match (&self.round, self.notation.count(letter)) {
            (None, number) => indexed(letter, number),
            (Some(round), primes @ ..=3) => {
                text![indexed(letter, round), math(&"′".repeat(primes))]
            }
            (Some(round), number) => indexed(letter, format!("{round}.{number}")),
        };
        let definition = text![&name, math(" = "), self.extension(context, added)];
        added.clear();
        *context = name;
        Some(definition)
    }

    /// Whether the step types the body of an alternative, after which its variables are gone.
    pub fn ends_alternative(&self, parent: Step<'_>, position: usize) -> bool {
        matches!(parent.event(), Event::Enter(id, _)
            if matches!(self.program.expression(*id), Expression::Case(..)))
            && position > 0
            && position.is_multiple_of(2)
    }

    /// The scheme of a constant, of a name with a signature, or of a definition that has a type.
    pub fn closed_scheme(&self, leaf: Expression) -> Option<&'a Scheme> {
        let (program, outcome) = (self.program, self.run.outcome);
        match leaf {
            Expression::Variable(binder) => (self.run.problem.signature(binder))
                .map(|signature| &program.annotation(signature).scheme)
                .or_else(|| outcome.types().find(|it| it.0 == binder).map(|it| it.1)),
            constant => program.constant_type(constant),
        }
    }

    /// What was concluded for a pattern binding's match, which the outcome does not list.
    fn matched(&self, leaf: Expression) -> Option<Assumption<'a>> {
        let Expression::Variable(binder) = leaf else { return None };
        let is_match = self.program.binder(binder).generated && self.closed_scheme(leaf).is_none();
        let events = if is_match { &self.run.trace.events[..] } else { &[] };
        let concluded = events.iter().filter(|event| matches!(event, Event::Conclude(..)));
        concluded.filter_map(assumption).rfind(|it| it.0 == binder)
    }

    /// What stands for the arguments that a function's patterns are matched with.
    pub fn arguments(&self, id: ExpressionId) -> Text {
        match self.written.components(id) {
            Some(_) => say("the arguments", "die Argumente"),
            None => say("the argument", "das Argument"),
        }
    }

    /// `Γ`: the constants, and the names with a signature or from outside, that the unit uses.
    pub fn initial_context(&mut self, unit: &Unit<'_>) -> Block {
        let (problem, program) = (self.run.problem, self.program);
        let members = unit.groups.iter().flat_map(|group| problem.members(group));
        let own: FxHashSet<_> = members.map(|it| it.binder).collect();
        let (mut seen, mut leaves) = (FxHashSet::default(), Vec::new());
        for step in unit.visits[0].descendants() {
            let &Event::Enter(id, _) = step.event() else { continue };
            let is_known = match program.expression(id) {
                Expression::Literal(_) | Expression::Constructor(_) => true,
                Expression::Variable(name) => match program.binder(name).kind {
                    BinderKind::Definition => {
                        !own.contains(&name) || problem.signature(name).is_some()
                    }
                    BinderKind::Let => problem.signature(name).is_some(),
                    kind => !matches!(kind, BinderKind::Lambda | BinderKind::Pattern),
                },
                _ => false,
            };
            if is_known && seen.insert(self.written.expression(id)) {
                leaves.push((self.expression(id, LONGEST_NAME), program.expression(id)));
            }
        }
        let mut definitions = self.run.outcome.definitions.iter();
        let is_blocked =
            definitions.any(|it| own.contains(&it.binder) && it.status == Status::Blocked);
        let typed = |(name, leaf)| {
            let matched = self.matched(leaf).filter(|_| !is_blocked);
            (name, self.closed_scheme(leaf), matched)
        };
        let leaves: Vec<_> = leaves.into_iter().map(typed).collect();
        let context = self.notation.set(&leaves, |notation, &(ref name, scheme, matched)| {
            let scheme = match (scheme, matched) {
                (Some(scheme), _) => notation.closed(scheme),
                (_, Some((_, quantified, ty))) => notation.scheme(quantified, ty),
                _ => text![math("∀a. a"), say(" (for want of a type)", " (mangels eines Typs)")],
            };
            text![name, notation.colon(), scheme]
        });
        Block::Formulas(vec![text![self.outermost(), math(" = "), context]])
    }
}
