//! Right-hand sides: `let`, `where` and guards.

use super::Lowerer;
use crate::syntax::error::Fallible;
use crate::syntax::tree::{Form, Guard, Qualifier, Term};
use crate::{BinderId, BinderKind, Binding, ConstructorId, Expression, ExpressionId, Span, deep};

/// What follows if every guard fails: `None` if nothing does, else the name for the later
/// clauses, which is made up when a guard first needs it.
pub(super) type Fallback<'f> = Option<&'f mut Option<BinderId>>;

/// A lowered qualifier.
pub(super) enum Step {
    Test(ExpressionId),
    Match { pattern: ExpressionId, value: ExpressionId },
    Let(Vec<Binding>),
}

impl Lowerer<'_> {
    pub(super) fn right_hand_side(
        &mut self,
        term: Term,
        fallback: Fallback<'_>,
    ) -> Fallible<ExpressionId> {
        match term.form {
            Form::Let(id) => deep(|| {
                let (local, mark, first) =
                    (&self.tree.lets[id], self.scope.mark(), self.bindings.len());
                self.group_since(mark, local.group, BinderKind::Let)?;
                let mut body = self.right_hand_side(local.body, fallback)?;
                self.scope.leave(mark);
                let bindings = &self.bindings[first..];
                let together = if local.group.is_recursive { bindings.len().max(1) } else { 1 };
                for bindings in bindings.rchunks(together) {
                    body = self.program.add_let(bindings, body, term.span);
                }
                self.bindings.truncate(first);
                Ok(body)
            }),
            Form::Guarded(_) if self.has_higher_rank => self.polymorphic_guards(term),
            Form::Guarded(guards) => self.guards(&self.tree.guards[guards], fallback, term.span),
            _ => self.expression(term),
        }
    }

    /// Lowers the qualifiers, and the body in their scope.
    pub(super) fn qualified(&mut self, guard: Guard) -> Fallible<(Vec<Step>, ExpressionId)> {
        let (outside, mut steps) = (self.scope.mark(), Vec::new());
        for &qualifier in &self.tree.qualifiers[guard.qualifiers] {
            let (mark, first) = (self.scope.mark(), self.bindings.len());
            steps.push(match qualifier {
                Qualifier::Test(test) => Step::Test(self.expression(test)?),
                Qualifier::Bind(pattern, value) => {
                    let value = self.expression(value)?;
                    Step::Match { pattern: self.pattern(pattern, mark)?, value }
                }
                Qualifier::Let(group) => {
                    self.group_since(mark, group, BinderKind::Let)?;
                    if self.bindings.len() == first {
                        continue;
                    }
                    Step::Let(self.bindings.split_off(first))
                }
            });
        }
        let body = self.expression(guard.body)?;
        self.scope.leave(outside);
        Ok((steps, body))
    }

    #[inline(never)]
    fn guards(
        &mut self,
        guards: &[Guard],
        fallback: Fallback<'_>,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let mut lowered: Vec<_> =
            guards.iter().map(|&guard| self.qualified(guard)).collect::<Fallible<_>>()?;
        let Some((mut steps, body)) = lowered.pop() else {
            return Ok(self.prelude("undefined", span));
        };
        steps.retain(|step| !matches!(*step, Step::Test(test) if self.is_always_true(test)));
        let rest = fallback.filter(|_| steps.iter().any(Step::can_fail)).map(|rest| {
            let binder = *rest.get_or_insert_with(|| self.invent("rest", BinderKind::Let, span));
            self.reference(binder, span)
        });
        let mut result = self.guard(steps, body, rest, span);
        for (mut steps, body) in lowered.into_iter().rev() {
            // Guards that are never reached must still have the type of the others.
            if !steps.iter().any(Step::can_fail) {
                steps.push(Step::Test(self.construct(ConstructorId::TRUE, &[], span)));
            }
            result = self.guard(steps, body, Some(result), span);
        }
        Ok(result)
    }

    /// One guard. What follows on failure is named first if several steps lead to it.
    fn guard(
        &mut self,
        steps: Vec<Step>,
        body: ExpressionId,
        rest: Option<ExpressionId>,
        span: Span,
    ) -> ExpressionId {
        let is_shared = steps.iter().filter(|step| step.can_fail()).count() > 1;
        let name = rest.filter(|_| is_shared).map(|_| self.invent("rest", BinderKind::Let, span));
        let failure = |this: &mut Self| name.map(|name| this.reference(name, span)).or(rest);
        let guarded = steps.into_iter().rfold(body, |body, step| match step {
            Step::Test(test) => {
                let (no, span) =
                    (failure(self), Span::new(self.program.span(test).start, span.end));
                self.choose(test, body, no, span)
            }
            Step::Match { pattern, value } => {
                let no = failure(self);
                self.try_match(value, (pattern, body), no, span)
            }
            Step::Let(bindings) => self.program.add_let(&bindings, body, span),
        });
        name.zip(rest).map_or(guarded, |(name, rest)| self.share(name, rest, guarded, span))
    }

    pub(super) fn is_always_true(&self, test: ExpressionId) -> bool {
        match self.program.expression(test) {
            Expression::Constructor(constructor) => constructor == ConstructorId::TRUE,
            Expression::Variable(binder) => {
                self.library.is(binder, "otherwise") || self.is_standard(binder, "otherwise")
            }
            _ => false,
        }
    }
}

impl Step {
    fn can_fail(&self) -> bool {
        !matches!(self, Step::Let(_))
    }
}
