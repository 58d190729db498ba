//! Reads the core language as the terms of a lecture.

use typebench_algorithms::GroupKind;
use typebench_language::{
    Alternative, BinderId, BinderKind, BindingsId, ConstructorId, Expression, ExpressionId,
    Lecture, Pattern, TypeId, TypeView, Types,
};

use super::Lesson;
use crate::working::document::{Text, quote, say, text};
use crate::working::narrate::narrator::{DEEPEST, rule};

/// The most terms of a group that is worked by a lecture's rules, however much detail is asked for.
const LARGEST: usize = 1000;

/// The outermost layer of a term.
pub enum Form {
    /// A literal, a constructor or a name of the library.
    Constant,
    Variable(BinderId),
    Apply(ExpressionId, ExpressionId),
    /// `λx. t`, or `fn (x, y) => e` with several.
    Function(Vec<BinderId>, ExpressionId),
    If([ExpressionId; 3]),
    Let(BindingsId, ExpressionId),
    /// `succ t`, `pred t` or `iszero t`, with its rule.
    Arithmetic(&'static str, ExpressionId),
    /// The operator, and its operands.
    Operator(ExpressionId, [ExpressionId; 2]),
    Tuple(Vec<ExpressionId>),
    Nil,
    Cons([ExpressionId; 2]),
    /// `case e0 of [] -> e1; x : y -> e2`
    Case([ExpressionId; 3], [BinderId; 2]),
    /// The lecture has no rule for it.
    Other,
}

/// The parts of `t1 → t2 → t`.
pub fn binary(types: &Types, ty: TypeId) -> Option<[TypeId; 3]> {
    let (left, rest) = types.as_arrow(ty)?;
    let (right, result) = types.as_arrow(rest)?;
    Some([left, right, result])
}

impl Lesson<'_, '_> {
    pub fn form(&self, id: ExpressionId) -> Form {
        let (program, lecture) = (self.narrator.program, self.lecture);
        let special = match lecture {
            Lecture::Rekonstruktion => self.arithmetic(id),
            Lecture::Inferieren => self.data(id),
            _ => None,
        };
        special.unwrap_or_else(|| match program.expression(id) {
            Expression::Variable(name) if self.is_constant(name) => Form::Constant,
            Expression::Variable(name) => Form::Variable(name),
            Expression::Literal(_) | Expression::Constructor(_) => Form::Constant,
            Expression::Apply(function, argument) => Form::Apply(function, argument),
            Expression::Lambda(name, body) => Form::Function(vec![name], body),
            Expression::Case(test, alternatives) if !self.narrator.written.is_argument(test) => {
                match *program.alternatives(alternatives) {
                    [yes, no]
                        if self.matches(&yes, ConstructorId::TRUE)
                            && self.matches(&no, ConstructorId::FALSE) =>
                    {
                        Form::If([test, yes.body, no.body])
                    }
                    _ => Form::Other,
                }
            }
            Expression::Let(bindings, body) => {
                let mut groups = self.narrator.run.problem.local_groups(bindings).iter();
                let has_rule = groups.all(|group| match (lecture, group.kind) {
                    (Lecture::Polymorphie, GroupKind::Plain) => group.generalised,
                    (Lecture::Inferieren, GroupKind::Plain | GroupKind::Recursive) => {
                        !group.generalised
                    }
                    _ => false,
                });
                if has_rule { Form::Let(bindings, body) } else { Form::Other }
            }
            _ => Form::Other,
        })
    }

    fn is_constant(&self, name: BinderId) -> bool {
        self.narrator.program.binder(name).kind == BinderKind::Prelude
    }

    fn matches(&self, alternative: &Alternative, constructor: ConstructorId) -> bool {
        self.narrator.program.expression(alternative.pattern)
            == Expression::Constructor(constructor)
    }

    fn arithmetic(&self, id: ExpressionId) -> Option<Form> {
        let program = self.narrator.program;
        let Expression::Apply(function, argument) = program.expression(id) else { return None };
        let Expression::Variable(name) = program.expression(function) else { return None };
        let rules = [("succ", "CT-Succ"), ("pred", "CT-Pred"), ("iszero", "CT-IsZero")];
        let (_, rule) = rules.into_iter().find(|rule| rule.0 == program.name(name))?;
        self.is_constant(name).then_some(Form::Arithmetic(rule, argument))
    }

    /// The forms that only "Inferieren von Typen" has.
    fn data(&self, id: ExpressionId) -> Option<Form> {
        let (program, written) = (self.narrator.program, &self.narrator.written);
        let names = |parts: &[ExpressionId]| {
            let name = |&part: &ExpressionId| match program.expression(part) {
                Expression::Variable(name) => Some(name),
                _ => None,
            };
            parts.iter().map(name).collect::<Option<Vec<_>>>()
        };
        let (head, arguments) = program.spine(id);
        Some(match (program.expression(head), &arguments[..]) {
            (Expression::Constructor(ConstructorId::NIL), []) => Form::Nil,
            (Expression::Constructor(ConstructorId::CONS), &[first, rest]) => {
                Form::Cons([first, rest])
            }
            (Expression::Variable(name), &[left, right])
                if self.is_constant(name)
                    && program.span(left) < program.span(head)
                    && self
                        .scheme(head)
                        .is_some_and(|it| binary(it.types(), it.root()).is_some()) =>
            {
                Form::Operator(head, [left, right])
            }
            (Expression::Lambda(name, body), []) if written.is_matched(name) => {
                let Expression::Case(value, alternatives) = program.expression(body) else {
                    return None;
                };
                let [only] = program.alternatives(alternatives) else { return None };
                let is_plain = program.expression(value) == Expression::Variable(name)
                    && program.binder(name).annotation.is_none();
                Form::Function(
                    names(&written.components(only.pattern).filter(|_| is_plain)?)?,
                    only.body,
                )
            }
            (Expression::Case(list, alternatives), []) if !written.is_argument(list) => {
                let [first, second] = program.alternatives(alternatives) else { return None };
                let (empty, cons) = if self.matches(first, ConstructorId::NIL) {
                    (first, second)
                } else {
                    (second, first)
                };
                let Pattern::Constructor(ConstructorId::CONS, parts) =
                    program.pattern(cons.pattern)?
                else {
                    return None;
                };
                let names = names(&parts)?
                    .try_into()
                    .ok()
                    .filter(|_| self.matches(empty, ConstructorId::NIL))?;
                Form::Case([list, empty.body, cons.body], names)
            }
            _ => Form::Tuple(written.components(id)?),
        })
    }

    /// The terms directly inside it, in the order of its rule.
    pub fn parts(&self, form: &Form) -> Vec<ExpressionId> {
        match form {
            Form::Constant | Form::Variable(_) | Form::Nil | Form::Other => Vec::new(),
            Form::Apply(function, argument) => vec![*function, *argument],
            Form::Function(_, body) | Form::Arithmetic(_, body) => vec![*body],
            Form::If(parts) | Form::Case(parts, _) => parts.to_vec(),
            Form::Operator(_, parts) | Form::Cons(parts) => parts.to_vec(),
            Form::Tuple(parts) => parts.clone(),
            Form::Let(bindings, body) => {
                let bound = self.narrator.program.bindings(*bindings).iter().map(|it| it.body);
                bound.chain([*body]).collect()
            }
        }
    }

    /// The name of its rule in "Polymorphie" or in "Inferieren von Typen".
    pub fn rule(&self, form: &Form) -> Text {
        let name = match form {
            Form::Constant | Form::Arithmetic(..) | Form::Other => "Const",
            Form::Variable(_) => "Var",
            Form::Apply(..) => "App",
            Form::Function(..) if self.lecture == Lecture::Polymorphie => "Abs",
            Form::Function(..) => "Fun",
            Form::If(_) => "If",
            Form::Let(bindings, _) => {
                let mut groups = self.narrator.run.problem.local_groups(*bindings).iter();
                if groups.any(|group| group.kind == GroupKind::Recursive) {
                    "Letrec"
                } else {
                    "Let"
                }
            }
            Form::Operator(..) => "Op",
            Form::Tuple(_) => "Tupel",
            Form::Nil => "Nil",
            Form::Cons(_) => "Cons",
            Form::Case(..) => "Case",
        };
        let name =
            if self.lecture == Lecture::Polymorphie { name.to_uppercase() } else { name.into() };
        rule(&name)
    }

    /// Takes the group's terms from the budget, unless the lecture lacks a rule or they are too many.
    pub fn survey(&mut self) -> Result<(), Text> {
        let (mut pending, mut size) =
            (Vec::from_iter(self.members.iter().map(|it| (it.body, 0))), 0);
        while let Some((id, depth)) = pending.pop() {
            size += 1;
            if size > self.narrator.budget.min(LARGEST) || depth > DEEPEST {
                return Err(say(
                    "The term is too large to be shown whole",
                    "Der Term ist zu groß, um ihn ganz zu zeigen",
                ));
            }
            let form = self.form(id);
            let lacks_type = matches!(form, Form::Variable(name) if self.is_outer(name) && self.scheme(id).is_none());
            if matches!(form, Form::Other) || lacks_type {
                let term = quote(&self.narrator.expression(id, 40).plain());
                return Err(match lacks_type {
                    true => text![term, say(" has no type", " hat keinen Typ")],
                    false => text![
                        say("The lecture has no rule for ", "Die Vorlesung hat keine Regel für "),
                        term
                    ],
                });
            }
            pending.extend(self.parts(&form).into_iter().rev().map(|part| (part, depth + 1)));
        }
        self.narrator.budget -= size;
        Ok(())
    }
}
