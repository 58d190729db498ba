//! The declarations `val` and `fun`, and the value restriction.
//!
//! A pattern with several variables gives one definition for the match, and one for each of them:
//!
//! ```text
//! val (x, y :: _) = e        match = case e of (x, y :: _) -> (x, y)
//!                            x = case match of (x, _) -> x
//!                            y = case match of (_, y) -> y
//! ```
//!
//! More than eight are grouped into a tree of such matches, so that no pattern is wide.

use super::build::components;
use super::data::check_name;
use super::listing::Origin;
use super::pattern::{Bound, Matched};
use super::{Lowerer, Step};
use crate::syntax::Namespace;
use crate::syntax::error::Fallible;
use crate::syntax::sml::basis::type_name;
use crate::syntax::sml::scope::distinct;
use crate::syntax::sml::tree::{Term, TermForm, Values, Word};
use crate::{BinderId, BinderKind, Binding, ExpressionId, Span};

impl<'a> Lowerer<'a> {
    pub(super) fn values(&mut self, values: &Values<'a>, span: Span) -> Fallible<()> {
        if self.state.block.is_none() {
            self.state.starts.push((span.start, self.program.definitions().len()));
        }
        let (variables, mut bound) = (self.scoped_variables(values)?, Vec::new());
        for &(pattern, body) in &values.plain {
            bound.extend(self.plain(pattern, body, &variables)?);
        }
        if !values.recursive.is_empty() {
            values.recursive.iter().try_for_each(|function| check_name(function.0, false))?;
            bound.extend(self.recursive(&values.recursive, &variables, span)?);
        }
        distinct(Namespace::Variable, bound.iter().map(|it| it.0))?;
        self.program.order.names.extend(bound.iter().map(|it| (it.1, span.start)));
        self.bring_into_scope(&bound);
        Ok(())
    }

    fn recursive(
        &mut self,
        functions: &[(Word<'a>, Term)],
        variables: &[Word<'a>],
        span: Span,
    ) -> Fallible<Vec<Bound<'a>>> {
        let names: Vec<_> = functions.iter().map(|function| function.0).collect();
        let (bound, bindings) = if variables.is_empty() {
            let bound: Vec<_> = names.iter().map(|&name| (name, self.binder(name))).collect();
            let mark = self.state.scope.mark();
            self.bring_into_scope(&bound);
            let bindings = functions.iter().zip(&bound).map(|(&(_, body), &(_, binder))| {
                Ok(Binding { binder, body: self.expression(body)? })
            });
            let bindings = bindings.collect::<Fallible<Vec<_>>>()?;
            self.state.scope.leave(mark);
            (bound, bindings)
        } else {
            let whole = self.general_functions(functions, variables, span)?;
            self.parts(&names, whole, span)
        };
        self.program.tie(&bindings.iter().map(|binding| binding.binder).collect::<Vec<_>>());
        self.define(bindings, span);
        Ok(bound)
    }

    fn plain(
        &mut self,
        pattern: Term,
        body: Term,
        variables: &[Word<'a>],
    ) -> Fallible<Vec<Bound<'a>>> {
        let (span, is_value) = (pattern.span.to(body.span), self.is_value(body)?);
        let is_matched = !is_value && self.state.block.is_some();
        if is_matched && variables.is_empty() {
            let (value, matched) = (self.expression(body)?, self.matched(&[pattern])?);
            return Ok(self.add_match(value, matched, span));
        }
        let mut names = Vec::new();
        let inside = |lowerer: &mut Self| lowerer.bundled(pattern, body, &mut names);
        let whole = self.with_variables(variables, is_value, span, inside)?;
        if is_matched {
            let bind = |&name: &Word<'a>| {
                (name, self.program.add_binder(name.text, BinderKind::Pattern, name.span))
            };
            let variables: Vec<_> = names.iter().map(bind).collect();
            let parts: Vec<_> =
                variables.iter().map(|it| self.reference(it.1, it.0.span)).collect();
            let pattern = self.bundle(&parts, span);
            return Ok(self.add_match(
                whole,
                Matched { pattern, variables, checks: Vec::new() },
                span,
            ));
        }
        let restricted =
            if is_value || names.is_empty() { None } else { self.restricted(whole, body.span) };
        let (bound, bindings) = self.parts(&names, restricted.unwrap_or(whole), span);
        for binding in &bindings {
            self.program.binder_mut(binding.binder).restricted = restricted.is_some();
        }
        self.define(bindings, span);
        Ok(bound)
    }

    /// The tuple of the pattern's variables, whose names are put into `names`.
    fn bundled(
        &mut self,
        pattern: Term,
        body: Term,
        names: &mut Vec<Word<'a>>,
    ) -> Fallible<ExpressionId> {
        let (value, (inner, types)) = (self.expression(body)?, self.tree.unannotated(pattern));
        if let Some(name) = self.plain_variable(inner)? {
            names.push(name);
            return types
                .into_iter()
                .try_fold(value, |value, ty| self.annotated(value, ty, body.span));
        }
        let Matched { pattern: lowered, variables, checks } = self.matched(&[pattern])?;
        names.extend(variables.iter().map(|variable| variable.0));
        let parts: Vec<_> = variables.iter().map(|it| self.reference(it.1, it.0.span)).collect();
        let parts = self.bundle(&parts, pattern.span);
        let result = self.after(&checks, parts);
        Ok(self.program.add_case(value, &[(lowered, result)], pattern.span.to(body.span)))
    }

    /// Binds each name to its part of the bundle `whole`.
    fn parts(
        &mut self,
        names: &[Word<'a>],
        whole: ExpressionId,
        span: Span,
    ) -> (Vec<Bound<'a>>, Vec<Binding>) {
        let bound: Vec<_> = names.iter().map(|&name| (name, self.binder(name))).collect();
        let mut bindings = Vec::new();
        self.unbundle(&bound, whole, span, &mut bindings);
        (bound, bindings)
    }

    fn unbundle(
        &mut self,
        bound: &[Bound<'a>],
        whole: ExpressionId,
        span: Span,
        bindings: &mut Vec<Binding>,
    ) {
        if let [(_, binder)] = *bound {
            return bindings.push(Binding { binder, body: whole });
        }
        let tuple = self.invent("match", self.binder_kind(), span);
        bindings.push(Binding { binder: tuple, body: whole });
        for (index, component) in components(bound).enumerate() {
            let Word { text, span } = component[0].0;
            let part = self.program.add_binder(text, BinderKind::Pattern, span);
            let pattern = |other| match other == index {
                true => self.reference(part, span),
                false => self.wildcard(span),
            };
            let patterns: Vec<_> = (0..components(bound).len()).map(pattern).collect();
            let alternative = (self.bundle(&patterns, span), self.reference(part, span));
            let scrutinee = self.reference(tuple, span);
            let body = self.program.add_case(scrutinee, &[alternative], span);
            self.unbundle(component, body, span, bindings);
        }
    }

    fn binder_kind(&self) -> BinderKind {
        if self.state.block.is_some() { BinderKind::Let } else { BinderKind::Definition }
    }

    /// What `local` hides at the top level is typed, but not listed.
    fn binder(&mut self, name: Word<'a>) -> BinderId {
        let (kind, is_local) = (self.binder_kind(), self.state.block.is_some());
        let qualifier = if is_local { "" } else { &self.state.qualifier };
        let binder = self.program.add_binder(&[qualifier, name.text].concat(), kind, name.span);
        self.program.binder_mut(binder).generated = self.state.is_hidden && !is_local;
        if self.is_listing() {
            self.state.listed.add(&self.state.qualifier, name.text, Origin::Variable(binder));
        }
        binder
    }

    fn define(&mut self, bindings: Vec<Binding>, span: Span) {
        match &mut self.state.block {
            Some(block) => block.steps.push(Step::Let(bindings, span)),
            None => bindings.iter().for_each(|it| self.program.define(it.binder, it.body)),
        }
    }

    fn add_match(
        &mut self,
        value: ExpressionId,
        mut matched: Matched<'a>,
        span: Span,
    ) -> Vec<Bound<'a>> {
        let variables = std::mem::take(&mut matched.variables);
        if let Some(block) = &mut self.state.block {
            block.steps.push(Step::Match(value, matched, span));
        }
        variables
    }

    /// Whether the expression is non-expansive, as in section 4.7 of the Definition.
    fn is_value(&mut self, term: Term) -> Fallible<bool> {
        let (tree, mut pending) = (self.tree, vec![term]);
        while let Some(term) = pending.pop() {
            match *tree.term(term) {
                TermForm::Tuple(ref parts) | TermForm::List(ref parts) => pending.extend(parts),
                TermForm::Record(ref fields) => pending.extend(fields.iter().map(|field| field.1)),
                TermForm::Annotated(inner, _) => pending.push(inner),
                TermForm::Apply(function, argument) | TermForm::Infix(function, argument) => {
                    let TermForm::Name(path) = *tree.term(tree.unannotated(function).0) else {
                        return Ok(false);
                    };
                    match self.constructor(path)?.map(|id| self.program.constructor(id).data_type) {
                        Some(data_type) if data_type != type_name("ref") => pending.push(argument),
                        _ => return Ok(false),
                    }
                }
                TermForm::Sequence(..)
                | TermForm::Let(..)
                | TermForm::If(..)
                | TermForm::Keyword(..)
                | TermForm::Case(..) => return Ok(false),
                _ => {}
            }
        }
        Ok(true)
    }
}
