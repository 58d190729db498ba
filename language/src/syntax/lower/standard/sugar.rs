//! `do`, overloaded numbers, tuple sections and polymorphic fields.

use super::super::Lowerer;
use super::super::guards::Step;
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::modules::Extension;
use crate::syntax::tree::{Form, Guard, Term};
use crate::{
    BinderKind, ConstructorId, Expression, ExpressionId, Literal, Node, Number, Pattern, Scheme,
    Span, TypeView,
};

impl Lowerer<'_> {
    /// The translation of section 3.14 of the Haskell 2010 report. As in GHC, only a pattern that
    /// can fail needs `fail`.
    pub(in crate::syntax::lower) fn statements(
        &mut self,
        block: Guard,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let (steps, last) = self.qualified(block)?;
        Ok(steps.into_iter().rfold(last, |rest, step| {
            let (operator, action, rest) = match step {
                Step::Let(bindings) => {
                    let start =
                        bindings.first().map_or(span, |it| self.program.binder(it.binder).span);
                    return self.program.add_let(
                        &bindings,
                        rest,
                        start.to(self.program.span(rest)),
                    );
                }
                Step::Test(action) => (">>", action, rest),
                Step::Match { pattern, value } => (">>=", value, self.continuation(pattern, rest)),
            };
            let place = self.program.span(action);
            let operator = self.standard(operator, place);
            self.program.add_application(
                operator,
                &[action, rest],
                place.to(self.program.span(rest)),
            )
        }))
    }

    /// `\pattern -> rest`
    fn continuation(&mut self, pattern: ExpressionId, rest: ExpressionId) -> ExpressionId {
        let place = self.program.span(pattern);
        let span = place.to(self.program.span(rest));
        if let Expression::Variable(binder) = self.program.expression(pattern) {
            self.program.binder_mut(binder).kind = BinderKind::Lambda;
            return self.program.add(Expression::Lambda(binder, rest), span);
        }
        let failure = self.can_fail(pattern).then(|| {
            let (fail, message) =
                (self.standard("fail", place), Literal::String("pattern match failure".into()));
            let message = self.program.add_literal(message, place);
            self.program.add(Expression::Apply(fail, message), place)
        });
        let binder = self.invent("x", BinderKind::Lambda, place);
        let result = self.reference(binder, place);
        let body = self.try_match(result, (pattern, rest), failure, span);
        self.program.add(Expression::Lambda(binder, body), span)
    }

    fn can_fail(&self, pattern: ExpressionId) -> bool {
        let (program, mut pending) = (&*self.program, vec![pattern]);
        while let Some(pattern) = pending.pop() {
            match program.pattern(pattern) {
                Some(Pattern::Variable(_) | Pattern::Lazy(_)) => {}
                Some(Pattern::As(_, inner)) => pending.push(inner),
                Some(Pattern::Constructor(id, fields)) if self.is_only_constructor(id) => {
                    pending.extend(fields)
                }
                _ => return true,
            }
        }
        false
    }

    fn is_only_constructor(&self, id: ConstructorId) -> bool {
        self.program.constructor(id).data_type.tuple_arity().is_some()
            || self.modules.as_ref().is_some_and(|modules| modules.only_constructors.contains(&id))
    }

    /// A number in a pattern, with the minus that may stand before it.
    pub(in crate::syntax::lower) fn number_pattern(
        &mut self,
        number: &Number,
        minus: Option<Span>,
        span: Span,
    ) -> ExpressionId {
        let text = format!("{}{}", if minus.is_some() { "-" } else { "" }, number.text);
        let number = Number { text, is_pattern: true, ..*number };
        self.program
            .add_literal(Literal::Number(Box::new(number)), minus.map_or(span, |it| it.to(span)))
    }

    /// `(, b)` is `\x -> (x, b)`.
    pub(in crate::syntax::lower) fn tuple_section(
        &mut self,
        components: &[Term],
        span: Span,
    ) -> Fallible<ExpressionId> {
        let (mut parameters, mut values) = (Vec::new(), Vec::new());
        for &component in components {
            values.push(match component.form {
                Form::Hole => {
                    parameters.push(self.invent("x", BinderKind::Lambda, component.span));
                    self.reference(parameters[parameters.len() - 1], component.span)
                }
                _ => self.expression(component)?,
            });
        }
        let tuple = self.bundle(&values, span);
        Ok(parameters
            .into_iter()
            .rfold(tuple, |body, x| self.program.add(Expression::Lambda(x, body), span)))
    }

    pub(in crate::syntax::lower) fn require_extension(
        &self,
        extension: Extension,
        span: Span,
    ) -> Fallible<()> {
        self.types.dialect(span).map_or(Ok(()), |dialect| dialect.require(extension, span))
    }

    /// The pattern, unless it takes a polymorphic field apart, which would need an instance of it.
    pub(in crate::syntax::lower) fn check_polymorphic_fields(
        &self,
        pattern: ExpressionId,
    ) -> Fallible<ExpressionId> {
        if self.has_higher_rank
            && let Some(Pattern::Constructor(constructor, fields)) = self.program.pattern(pattern)
            && let scheme = &self.program.constructor(constructor).scheme
            && scheme.is_higher_rank()
        {
            let (types, mut rest) = (scheme.types(), scheme.root());
            for field in fields {
                let Some((parameter, result)) = types.as_arrow(rest) else { break };
                let is_variable = matches!(self.program.expression(field), Expression::Variable(_));
                let part = Scheme::new(types, parameter);
                if !is_variable
                    && (matches!(types.node(parameter), Node::Forall(..)) || part.is_higher_rank())
                {
                    return unsupported(Feature::PolymorphicField, self.program.span(field));
                }
                rest = result;
            }
        }
        Ok(pattern)
    }
}
