//! Patterns. They stay nested, as expressions of variables, literals and constructors.

use super::Lowerer;
use super::operators::Role;
use super::scope::Mark;
use crate::syntax::error::{Fallible, fail, unsupported};
use crate::syntax::tree::{Form, Term};
use crate::syntax::{Feature, SyntaxErrorKind};
use crate::{BinderKind, ConstructorId, Expression, ExpressionId, Literal, Span, deep};

impl Lowerer<'_> {
    /// Lowers a pattern and binds its variables, which must differ from all bound since `mark`.
    #[inline]
    pub(super) fn pattern(&mut self, term: Term, mark: Mark) -> Fallible<ExpressionId> {
        if let Form::Variable(symbol) = term.form {
            let binder = self.bind(term.named(symbol), BinderKind::Pattern, mark)?;
            return Ok(self.reference(binder, term.span));
        }
        self.compound_pattern(term, mark)
    }

    fn compound_pattern(&mut self, term: Term, mark: Mark) -> Fallible<ExpressionId> {
        let (tree, span, role) = (self.tree, term.span, Role::Pattern(mark));
        deep(|| match term.form {
            Form::Wildcard => Ok(self.wildcard(span)),
            Form::Literal(index) => match &tree.literals[index as usize] {
                Literal::Number(number) => Ok(self.number_pattern(number, None, span)),
                _ => self.expression(term),
            },
            Form::Strict(inner) => self.pattern(tree.terms[inner], mark),
            Form::Constructor(_) | Form::BuiltIn(_) => {
                self.constructor_pattern(term, &[], mark, span)
            }
            Form::Bracketed(_) => self.pattern(tree.unbracketed(term), mark),
            Form::Apply(parts) => {
                self.constructor_pattern(tree.terms[parts][0], &tree.terms[parts][1..], mark, span)
            }
            Form::Operators(chain) if self.is_n_plus_k(&tree.terms[chain]) => {
                unsupported(Feature::extension("NPlusKPatterns"), span)
            }
            Form::Operators(chain) => self
                .chain(chain, role)
                .and_then(|pattern| self.check_polymorphic_fields(pattern))
                .or_else(|error| self.check_signs(&tree.terms[chain]).and(Err(error))),
            Form::Tuple(components) => self.tuple(components, role, span),
            Form::List(elements) => self.list(elements, role, span),
            Form::Record(record) => self
                .record_pattern(&tree.records[record], mark, span)
                .and_then(|pattern| self.check_polymorphic_fields(pattern)),
            Form::As(name, inner) => {
                let binder = self.bind(tree.names[name], BinderKind::Pattern, mark)?;
                let name = self.reference(binder, tree.names[name].span);
                let inner = self.pattern(tree.terms[inner], mark)?;
                Ok(self.construct(ConstructorId::AS, &[name, inner], span))
            }
            Form::Lazy(inner) => {
                let inner = self.pattern(tree.terms[inner], mark)?;
                Ok(self.construct(ConstructorId::LAZY, &[inner], span))
            }
            Form::Annotated(inner, written) if self.modules.is_some() => {
                let annotation = self.parameter_annotation(tree.types[written])?;
                if self.program.annotation(annotation).scheme.variable_count() > 0 {
                    return unsupported(Feature::PatternSignature, span);
                }
                let inner = self.pattern(tree.terms[inner], mark)?;
                Ok(self.program.add(Expression::Annotated(inner, annotation), span))
            }
            Form::Annotated(..) => unsupported(Feature::PatternSignature, span),
            _ => fail(SyntaxErrorKind::NotAPattern, span),
        })
    }

    /// Whether this is `n + 1`, which Haskell 98 had as a pattern.
    fn is_n_plus_k(&self, chain: &[Term]) -> bool {
        let [n, plus, k] = chain else { return false };
        matches!((n.form, plus.form, k.form), (Form::Variable(_), Form::Variable(sign), Form::Literal(_))
            if self.tree.symbols.text(sign) == "+")
    }

    fn constructor_pattern(
        &mut self,
        head: Term,
        arguments: &[Term],
        mark: Mark,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let constructor = self.pattern_constructor(head)?;
        self.check_arity(constructor, arguments.len(), span)
            .or_else(|error| self.check_brackets(arguments).and(Err(error)))?;
        let mut pattern = self.construct(constructor, &[], head.span);
        for &argument in arguments {
            let span = head.span.to(argument.span);
            let argument = self.pattern(argument, mark)?;
            pattern = self.program.add(Expression::Apply(pattern, argument), span);
        }
        self.check_polymorphic_fields(pattern)
    }

    /// The constructor that a term must be.
    #[inline]
    pub(super) fn pattern_constructor(&mut self, term: Term) -> Fallible<ConstructorId> {
        match term.form {
            Form::Constructor(symbol) => self.constructor(term.named(symbol)),
            Form::BuiltIn(constructor) => Ok(constructor),
            _ => fail(SyntaxErrorKind::NotAPattern, term.span),
        }
    }

    #[inline]
    pub(super) fn check_arity(
        &self,
        constructor: ConstructorId,
        found: usize,
        span: Span,
    ) -> Fallible<()> {
        let expected = self.program.constructor(constructor).arity;
        if expected != found {
            let name = self.constructor_name(constructor);
            return fail(SyntaxErrorKind::ConstructorArity { name, expected, found }, span);
        }
        Ok(())
    }
}
