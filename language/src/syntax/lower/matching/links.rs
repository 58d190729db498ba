//! Joins the patterns and guards of a clause so that it fails in one place only.

use super::super::Lowerer;
use crate::{BinderId, BinderKind, Binding, ConstructorId, ExpressionId, Pattern, Span, deep};

/// One thing that happens on the way to a right-hand side.
pub(super) enum Link {
    Let(Vec<Binding>),
    /// `case value of name -> ...`, which neither evaluates nor generalises.
    Name(BinderId, ExpressionId),
    /// The variables, as one tuple, must match the pattern.
    Match(Vec<BinderId>, ExpressionId),
    Test(ExpressionId),
}

impl Link {
    fn can_fail(&self) -> bool {
        matches!(self, Link::Match(..) | Link::Test(_))
    }
}

/// A lowered clause: its patterns and its `where`, and then each guard with its right-hand side.
pub(super) struct Row {
    pub links: Vec<Link>,
    pub guards: Vec<(Vec<Link>, ExpressionId)>,
}

impl Lowerer<'_> {
    /// The clause, followed by `rest` if it fails.
    pub(super) fn join_row(
        &mut self,
        row: Row,
        mut rest: Option<ExpressionId>,
        span: Span,
    ) -> ExpressionId {
        let Row { mut links, mut guards } = row;
        let falls_through = guards.last().is_some_and(|(last, _)| last.iter().any(Link::can_fail));
        let mut inner = rest.take_if(|_| falls_through);
        if inner.is_some()
            && let Some(Link::Match(values, pattern)) = links.first_mut()
        {
            let (test, name) = (
                self.matches(values, *pattern, None),
                self.invent("matches", BinderKind::Pattern, span),
            );
            *pattern = self.lazily(*pattern);
            links.insert(0, Link::Name(name, test));
            for (links, _) in &mut guards {
                links.insert(0, Link::Test(self.reference(name, span)));
            }
        }
        for (links, body) in guards.into_iter().rev() {
            inner = Some(self.join_links(links, body, inner, span));
        }
        let body = inner.unwrap_or_else(|| self.prelude("undefined", span));
        self.join_links(links, body, rest, span)
    }

    /// `body` if all links hold, and else `rest`, which stands once.
    fn join_links(
        &mut self,
        mut links: Vec<Link>,
        body: ExpressionId,
        rest: Option<ExpressionId>,
        span: Span,
    ) -> ExpressionId {
        let failures = links.iter().filter(|link| link.can_fail()).count();
        // What is never reached must still have the type of the rest.
        if rest.is_some() && failures == 0 {
            links.push(Link::Test(self.construct(ConstructorId::TRUE, &[], span)));
        }
        if rest.is_none() || failures <= 1 {
            return self.nest_links(links, body, rest, span);
        }
        let (mut condition, mut binding) = (None, Vec::new());
        for link in links.into_iter().rev() {
            match link {
                Link::Test(test) => {
                    let conjunction = condition.map(|later| {
                        let no = self.construct(ConstructorId::FALSE, &[], span);
                        self.choose(test, later, Some(no), span)
                    });
                    condition = Some(conjunction.unwrap_or_else(|| self.truth_of(test)));
                }
                Link::Match(values, pattern) => {
                    condition = Some(self.matches(&values, pattern, condition));
                    binding.push(Link::Match(values, self.lazily(pattern)));
                }
                other => binding.push(other),
            }
        }
        binding.reverse();
        let chosen = condition.map_or(body, |condition| self.choose(condition, body, rest, span));
        self.nest_links(binding, chosen, None, span)
    }

    /// Each link around the next. If there is a `rest`, only one of them may fail.
    pub(super) fn nest_links(
        &mut self,
        links: Vec<Link>,
        body: ExpressionId,
        rest: Option<ExpressionId>,
        span: Span,
    ) -> ExpressionId {
        links.into_iter().rfold(body, |body, link| match link {
            Link::Let(bindings) => self.program.add_let(&bindings, body, span),
            Link::Name(name, value) => {
                let name = self.reference(name, self.program.span(value));
                self.try_match(value, (name, body), None, span)
            }
            Link::Match(values, pattern) => {
                let value = self.tuple_of(&values, span);
                self.try_match(value, (pattern, body), rest, span)
            }
            Link::Test(test) => self.choose(test, body, rest, span),
        })
    }

    /// `if test then True else False`, so that a test of another type is blamed as a condition.
    fn truth_of(&mut self, test: ExpressionId) -> ExpressionId {
        let span = self.program.span(test);
        let [yes, no] =
            [ConstructorId::TRUE, ConstructorId::FALSE].map(|it| self.construct(it, &[], span));
        self.choose(test, yes, Some(no), span)
    }

    /// Whether the values match the pattern, and `then` holds. It binds nothing.
    fn matches(
        &mut self,
        values: &[BinderId],
        pattern: ExpressionId,
        then: Option<ExpressionId>,
    ) -> ExpressionId {
        let span = self.program.span(pattern);
        let yes = then.unwrap_or_else(|| self.construct(ConstructorId::TRUE, &[], span));
        let no = self.construct(ConstructorId::FALSE, &[], span);
        let (value, shape) = (self.tuple_of(values, span), self.shape(pattern));
        self.try_match(value, (shape, yes), Some(no), span)
    }

    /// A copy of the pattern without its variables.
    pub(super) fn shape(&mut self, pattern: ExpressionId) -> ExpressionId {
        let span = self.program.span(pattern);
        deep(|| match self.program.pattern(pattern) {
            Some(Pattern::Literal(_)) => self.program.add(self.program.expression(pattern), span),
            Some(Pattern::As(_, inner)) => self.shape(inner),
            Some(Pattern::Constructor(constructor, parts)) => {
                let parts: Vec<_> = parts.into_iter().map(|part| self.shape(part)).collect();
                self.construct(constructor, &parts, span)
            }
            _ => self.wildcard(span),
        })
    }

    pub(super) fn lazily(&mut self, pattern: ExpressionId) -> ExpressionId {
        self.construct(ConstructorId::LAZY, &[pattern], self.program.span(pattern))
    }
}
