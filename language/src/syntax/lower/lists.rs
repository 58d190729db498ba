//! List literals, ranges and comprehensions.

use super::Lowerer;
use super::guards::Step;
use super::operators::{Operand, Role};
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::table::Run;
use crate::syntax::tree::{Enumeration, Form, Guard, Term};
use crate::{BinderKind, ConstructorId, Expression, ExpressionId, Literal, Span};

impl Lowerer<'_> {
    pub(super) fn list(
        &mut self,
        elements: Run<Term>,
        role: Role,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let first = self.operands.len();
        for &element in &self.tree.terms[elements] {
            let id = self.in_role(element, role)?;
            self.operands.push(Operand { id, span: element.span });
        }
        let closing = Span::new(span.end.saturating_sub(1), span.end);
        let mut list = self.construct(ConstructorId::NIL, &[], closing);
        for position in (first..self.operands.len()).rev() {
            let element = self.operands[position];
            let head = self.construct(ConstructorId::CONS, &[element.id], element.span);
            let place = if position == first { span } else { element.span.to(closing) };
            list = self.program.add(Expression::Apply(head, list), place);
        }
        self.operands.truncate(first);
        Ok(list)
    }

    /// Without classes a range is one of `Int`, or of codes if a bound is written as a character.
    pub(super) fn range(
        &mut self,
        bounds: &[Term],
        enumeration: Enumeration,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let mut of_characters = false;
        for &bound in bounds.iter().filter(|_| self.modules.is_none()) {
            match self.tree.unbracketed(bound).form {
                Form::Literal(index) => {
                    of_characters |= matches!(self.tree.literals[index as usize], Literal::Char(_));
                }
                Form::Constructor(_) => return unsupported(Feature::EnumeratedRange, span),
                _ => {}
            }
        }
        let function = match (enumeration.has_step, enumeration.has_end) {
            (false, false) => "enumFrom",
            (true, false) => "enumFromThen",
            (false, true) => "enumFromTo",
            (true, true) => "enumFromThenTo",
        };
        let mut range = self.prelude(function, span);
        for &bound in bounds {
            let mut value = self.expression(bound)?;
            if of_characters {
                value = self.call("ord", &[value], bound.span);
            }
            range = self.apply(range, value, span);
        }
        if of_characters {
            let decode = self.prelude("chr", span);
            range = self.call("map", &[decode, range], span);
        }
        Ok(range)
    }

    /// The translation of section 3.11 of the Haskell 2010 report.
    pub(super) fn comprehension(&mut self, guard: Guard, span: Span) -> Fallible<ExpressionId> {
        let (steps, element) = self.qualified(guard)?;
        let nil = |this: &mut Self| this.construct(ConstructorId::NIL, &[], span);
        let singleton = [element, nil(self)];
        let singleton = self.construct(ConstructorId::CONS, &singleton, guard.body.span);
        Ok(steps.into_iter().rfold(singleton, |body, step| match step {
            Step::Test(test) => {
                let none = nil(self);
                self.choose(test, body, Some(none), span)
            }
            Step::Let(bindings) => self.program.add_let(&bindings, body, span),
            Step::Match { pattern, value } => {
                let lambda = if let Expression::Variable(binder) = self.program.expression(pattern)
                {
                    self.program.binder_mut(binder).kind = BinderKind::Lambda;
                    Expression::Lambda(binder, body)
                } else {
                    let place = self.program.span(pattern);
                    let binder = self.invent("x", BinderKind::Lambda, place);
                    let (element, none) = (self.reference(binder, place), nil(self));
                    Expression::Lambda(
                        binder,
                        self.try_match(element, (pattern, body), Some(none), span),
                    )
                };
                let lambda = self.program.add(lambda, span);
                let on_lists = if self.modules.is_some() { "concatMapList" } else { "concatMap" };
                self.call(on_lists, &[lambda, value], span)
            }
        }))
    }

    fn call(
        &mut self,
        function: &'static str,
        arguments: &[ExpressionId],
        span: Span,
    ) -> ExpressionId {
        let function = self.prelude(function, span);
        self.program.add_application(function, arguments, span)
    }
}
