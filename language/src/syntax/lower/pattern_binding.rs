//! A pattern binding becomes one definition for the match and one for each variable:
//!
//! ```text
//! (x, y : _) = e        match1 = case e of { (x, y : _) -> (x, y) }
//!                       x = case match1 of { (x, _) -> x }
//!                       y = case match1 of { (_, y) -> y }
//! ```

use super::Lowerer;
use super::matching::Layers;
use super::names::PATTERN_BINDING;
use super::scope::Mark;
use crate::syntax::error::Fallible;
use crate::syntax::modules::{StaticError, refuse};
use crate::syntax::tree::{Named, Term};
use crate::{AnnotationId, BinderId, BinderKind, Binding, ExpressionId, Span};

/// The widest tuple of variables. More are nested, so that selecting one takes a small pattern.
const WIDEST: usize = 8;

impl Lowerer<'_> {
    pub(super) fn bind_pattern_variables(
        &mut self,
        pattern: Term,
        kind: BinderKind,
        mark: Mark,
    ) -> Fallible<()> {
        self.tree
            .pattern_variables(pattern)
            .into_iter()
            .try_for_each(|name| self.bind(name, kind, mark).map(drop))
    }

    /// Pushes the bindings for `pattern = body`, whose `variables` have their binders already.
    pub(super) fn pattern_binding(
        &mut self,
        pattern: Term,
        variables: &[(Named, BinderId)],
        body: Term,
        kind: BinderKind,
    ) -> Fallible<()> {
        let (span, value) = (pattern.span.to(body.span), self.expression(body)?);
        let is_restricted = self.is_restricted_at(span);
        for &(name, binder) in variables.iter().filter(|_| is_restricted) {
            self.program.binder_mut(binder).restricted = true;
            let signature =
                self.program.binder(binder).annotation.map(|it| self.program.annotation(it));
            if signature.is_some_and(|it| it.scheme.context().is_some()) {
                return refuse(
                    StaticError::OverloadedPattern(self.tree.text(name).to_owned()),
                    name.span,
                );
            }
        }
        // `(f) = e` and `~f = e` take nothing apart, so `e` is checked against the signature of `f`.
        if let ([(_, binder)], true) = (variables, self.has_higher_rank)
            && Layers::of(self.tree, pattern).core.is_none()
        {
            self.bindings.push(Binding { binder: *binder, body: value });
            return Ok(());
        }
        let mark = self.scope.mark();
        let lowered = self.pattern(pattern, mark)?;
        let mut parts = Vec::with_capacity(variables.len());
        for &(name, defined) in variables {
            let binder = self.variable(name)?;
            let part = self.reference(binder, name.span);
            parts.push(match self.program.binder(defined).annotation {
                Some(signature) if variables.len() > 1 => self.restrict(part, defined, signature),
                _ => part,
            });
        }
        self.scope.leave(mark);
        let result = self.nest(&parts, pattern.span);
        let body = self.program.add_case(value, &[(lowered, result)], span);
        if let [(_, binder)] = *variables {
            self.bindings.push(Binding { binder, body });
            return Ok(());
        }
        let whole = self.invent(PATTERN_BINDING, kind, pattern.span);
        self.program.binder_mut(whole).restricted = is_restricted;
        self.bindings.push(Binding { binder: whole, body });
        for (position, &(name, binder)) in variables.iter().enumerate() {
            let part = self.new_binder(name, BinderKind::Pattern)?;
            let selection = self.select(part, position, variables.len(), name.span);
            let (value, result) =
                (self.reference(whole, name.span), self.reference(part, name.span));
            let body = self.program.add_case(value, &[(selection, result)], name.span);
            self.bindings.push(Binding { binder, body });
        }
        Ok(())
    }

    /// `part` at some instance of its signature, which so bears on the pattern's other variables.
    /// That the signature holds in full is checked where the variable is selected.
    fn restrict(
        &mut self,
        part: ExpressionId,
        name: BinderId,
        signature: AnnotationId,
    ) -> ExpressionId {
        let (mut copy, span) =
            (self.program.annotation(signature).clone(), self.program.span(part));
        let (is_ground, signed) =
            (copy.scheme.variable_count() == 0, self.invent("signed", BinderKind::Let, span));
        copy.copied_from = Some(name);
        self.program.binder_mut(signed).annotation = Some(self.program.add_annotation(copy));
        let instance = self.reference(signed, span);
        if is_ground {
            return self.share(signed, part, instance, span);
        }
        let (function, anything) =
            (self.prelude("asTypeOf", span), self.prelude("undefined", span));
        let restricted = self.program.add_application(function, &[part, instance], span);
        self.share(signed, anything, restricted, span)
    }

    fn nest(&mut self, parts: &[ExpressionId], span: Span) -> ExpressionId {
        if parts.len() <= 1 {
            return self.bundle(parts, span);
        }
        let chunks = parts.chunks(parts.len().div_ceil(WIDEST));
        let components: Vec<_> = chunks.map(|chunk| self.nest(chunk, span)).collect();
        self.bundle(&components, span)
    }

    /// The pattern that binds `part` to the variable at `position` in a nest of `count`.
    fn select(
        &mut self,
        part: BinderId,
        position: usize,
        count: usize,
        span: Span,
    ) -> ExpressionId {
        if count == 1 {
            return self.reference(part, span);
        }
        let size = count.div_ceil(WIDEST);
        let component =
            |start: usize| match position.checked_sub(start).filter(|&inner| inner < size) {
                Some(inner) => self.select(part, inner, size.min(count - start), span),
                None => self.wildcard(span),
            };
        let components: Vec<_> = (0..count).step_by(size).map(component).collect();
        self.bundle(&components, span)
    }
}
