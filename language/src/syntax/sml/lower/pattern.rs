//! Patterns.

use rustc_hash::FxHashSet;

use super::Lowerer;
use super::types::Variables;
use crate::syntax::error::{Fallible, fail, unbound};
use crate::syntax::sml::error::{SmlError, refuse};
use crate::syntax::sml::scope::{Meaning, Space};
use crate::syntax::sml::tree::{Term, TermForm, Word};
use crate::syntax::{Namespace, SyntaxErrorKind};
use crate::{BinderId, BinderKind, ConstructorId, Expression, ExpressionId, Span, deep};

/// A name, and what it is bound to.
pub(super) type Bound<'a> = (Word<'a>, BinderId);

/// A pattern of the core, whose variables are not yet in scope.
pub(super) struct Matched<'a> {
    pub pattern: ExpressionId,
    pub variables: Vec<Bound<'a>>,
    /// Its annotations that have type variables, as expressions to be typed in its scope.
    pub checks: Vec<ExpressionId>,
}

#[derive(Default)]
struct Found<'a> {
    variables: Vec<Bound<'a>>,
    checks: Vec<ExpressionId>,
}

pub(super) fn check_linear(variables: &[Bound<'_>]) -> Fallible<()> {
    let mut seen = FxHashSet::default();
    match variables.iter().find(|(name, _)| !seen.insert(name.text)) {
        Some((name, _)) => fail(SyntaxErrorKind::NonLinearPattern(name.text.to_owned()), name.span),
        None => Ok(()),
    }
}

impl<'a> Lowerer<'a> {
    /// The tuple of one or more patterns.
    pub(super) fn matched(&mut self, patterns: &[Term]) -> Fallible<Matched<'a>> {
        let mut found = Found::default();
        let parts = patterns.iter().map(|&pattern| self.pattern(pattern, &mut found));
        let parts = parts.collect::<Fallible<Vec<_>>>()?;
        let span = patterns.iter().fold(patterns[0].span, |all, pattern| all.to(pattern.span));
        let Found { variables, checks } = found;
        check_linear(&variables)?;
        Ok(Matched { pattern: self.bundle(&parts, span), variables, checks })
    }

    pub(super) fn bring_into_scope(&mut self, variables: &[Bound<'a>]) {
        for &(name, binder) in variables {
            self.state.scope.declare((Space::Value, name.text), Meaning::Variable(binder, 0));
        }
    }

    /// The name, if the pattern is just a variable.
    pub(super) fn plain_variable(&mut self, pattern: Term) -> Fallible<Option<Word<'a>>> {
        match *self.tree.term(pattern) {
            TermForm::Name(name) if !name.text.contains('.') => {
                Ok(self.constructor(name)?.is_none().then_some(name))
            }
            _ => Ok(None),
        }
    }

    fn pattern(&mut self, term: Term, found: &mut Found<'a>) -> Fallible<ExpressionId> {
        let span = term.span;
        if let Some(name) = self.plain_variable(term)? {
            return Ok(self.variable(name, found));
        }
        deep(|| match *self.tree.term(term) {
            TermForm::Wildcard => Ok(self.wildcard(span)),
            TermForm::Name(path) => self.constructed(path, None, span, found),
            TermForm::Apply(head, argument) | TermForm::Infix(head, argument) => {
                match *self.tree.term(head) {
                    TermForm::Name(path) => self.constructed(path, Some(argument), span, found),
                    _ => fail(SyntaxErrorKind::NotAPattern, span),
                }
            }
            TermForm::Layered(name, inner) => {
                if name.text.contains('.') || self.constructor(name)?.is_some() {
                    return fail(SyntaxErrorKind::NotAPattern, span);
                }
                let parts = [self.variable(name, found), self.pattern(inner, found)?];
                Ok(self.construct(ConstructorId::AS, &parts, span))
            }
            TermForm::Annotated(inner, written) => {
                let (inner, mut variables) = (self.pattern(inner, found)?, Variables::default());
                self.ty(written, &mut variables)?;
                if variables.known.is_empty() {
                    return self.annotated(inner, written, span);
                }
                let (whole, pattern) = self.named(inner, span);
                let whole = self.reference(whole, self.program.span(inner));
                found.checks.push(self.annotated(whole, written, span)?);
                Ok(pattern)
            }
            TermForm::Flexible(ref fields) => {
                let fields =
                    fields.iter().map(|&(label, it)| Ok((label, self.pattern(it, found)?)));
                fields.collect::<Fallible<Vec<_>>>().and_then(|it| self.flexible(&it, span))
            }
            _ => self.data(term, &mut |lowerer, part| lowerer.pattern(part, found)),
        })
    }

    fn variable(&mut self, name: Word<'a>, found: &mut Found<'a>) -> ExpressionId {
        let binder = self.program.add_binder(name.text, BinderKind::Pattern, name.span);
        found.variables.push((name, binder));
        self.reference(binder, name.span)
    }

    /// A variable for all that the pattern matches, and the pattern with it.
    fn named(&mut self, pattern: ExpressionId, span: Span) -> (BinderId, ExpressionId) {
        match self.program.expression(pattern) {
            Expression::Variable(binder) if self.program.name(binder) != "_" => (binder, pattern),
            _ => {
                let whole = self.invent("whole", BinderKind::Pattern, span);
                let variable = self.reference(whole, span);
                (whole, self.construct(ConstructorId::AS, &[variable, pattern], span))
            }
        }
    }

    fn constructed(
        &mut self,
        path: Word<'a>,
        argument: Option<Term>,
        span: Span,
        found: &mut Found<'a>,
    ) -> Fallible<ExpressionId> {
        let Some(id) = self.constructor(path)? else {
            return unbound(Namespace::Constructor, path.text, path.span, []);
        };
        match (self.program.constructor(id).arity, argument) {
            (0, None) => Ok(self.construct(id, &[], span)),
            (0, Some(_)) => refuse(SmlError::SurplusArgument(path.text.to_owned()), span),
            (_, None) => refuse(SmlError::MissingArgument(path.text.to_owned()), span),
            (_, Some(argument)) => {
                let (head, argument) =
                    (self.construct(id, &[], path.span), self.pattern(argument, found)?);
                Ok(self.program.add_application(head, &[argument], span))
            }
        }
    }
}
