//! Clauses, alternatives and guards in a text with higher-rank types.
//!
//! The usual lowering infers where Haskell checks: it matches a parameter as a `case` does, at one
//! instance, and binds the later clauses by a `let`. Here a variable is another name for the
//! parameter, each clause has a `case` of its own, and the later clauses stand in the one place
//! where a clause fails. To have only one, a pattern binds lazily, and a copy of it is tested:
//!
//! ```text
//! f g l@(x : _) | g x = a     f = \arg1 arg2 -> case (case arg2 of { _ : _ -> True; _ -> False }) of
//! f _ _               = b           matches1 -> case arg2 of
//!                                     ~(x : _) -> if (if matches1 then arg1 x else False) then a else b
//! ```

use super::super::Lowerer;
use super::super::scope::Mark;
use crate::syntax::error::Fallible;
use crate::syntax::tree::{Case, Clause, Form, Guard, Named, Qualifier, Term};
use crate::{BinderId, BinderKind, Binding, ConstructorId, ExpressionId, Pattern, Span, deep};

/// One thing that happens on the way to a right-hand side.
enum Link {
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
struct Row {
    links: Vec<Link>,
    guards: Vec<(Vec<Link>, ExpressionId)>,
}

impl Lowerer<'_> {
    /// The body of a function whose parameters are `values`.
    pub(super) fn polymorphic_clauses(
        &mut self,
        clauses: &[Clause],
        values: &[BinderId],
        span: Span,
    ) -> Fallible<ExpressionId> {
        let mut rows = Vec::new();
        for clause in clauses {
            let mark = self.scope.mark();
            let matching = self.link(&self.tree.terms[clause.patterns], values, mark)?;
            rows.push(self.polymorphic_row(Vec::from_iter(matching), clause.body)?);
            self.scope.leave(mark);
        }
        let body = rows.into_iter().rfold(None, |rest, row| Some(self.join_row(row, rest, span)));
        Ok(body.unwrap_or_else(|| self.prelude("undefined", span)))
    }

    /// Whether an alternative has a guard, or names the whole value within a larger pattern.
    pub(super) fn needs_polymorphic_case(&self, case: &Case) -> bool {
        let is_special = |clause: &Clause| {
            let (pattern, mut body) = (self.tree.terms[clause.patterns][0], clause.body);
            while let Form::Let(id) = body.form {
                body = self.tree.lets[id].body;
            }
            matches!(body.form, Form::Guarded(_))
                || matches!(self.tree.unbracketed(pattern).form, Form::As(..) | Form::Lazy(_))
        };
        self.tree.clauses[case.alternatives].iter().any(is_special)
    }

    pub(super) fn polymorphic_case(&mut self, case: &Case, span: Span) -> Fallible<ExpressionId> {
        let scrutinee = self.expression(case.scrutinee)?;
        let value = self.invent("value", BinderKind::Pattern, case.scrutinee.span);
        let clauses = &self.tree.clauses[case.alternatives];
        let (mut body, start) =
            (self.polymorphic_clauses(clauses, &[value], span)?, self.alternatives.len());
        // `case_T` fixes the type of the value by a last alternative, which is never reached.
        if let Some(index) = case.index {
            let always = (self.wildcard(span), body);
            self.alternatives.push(always);
            self.enforce_index(self.tree.names[index], start)?;
            let named = self.reference(value, case.scrutinee.span);
            body = self.program.add_case(named, &self.alternatives.split_off(start), span);
        }
        Ok(self.nest_links(vec![Link::Name(value, scrutinee)], body, None, span))
    }

    /// Guards after which nothing is tried.
    pub(in super::super) fn polymorphic_guards(&mut self, guarded: Term) -> Fallible<ExpressionId> {
        let row = self.polymorphic_row(Vec::new(), guarded)?;
        Ok(self.join_row(row, None, guarded.span))
    }

    /// The names that a pattern gives to the whole value, what else it asks, and whether lazily.
    pub(super) fn peel(&self, mut term: Term) -> (Vec<Named>, Option<Term>, bool) {
        let (tree, mut names, mut is_lazy) = (self.tree, Vec::new(), false);
        loop {
            match term.form {
                Form::Bracketed(inner) => term = tree.terms[inner],
                Form::Lazy(inner) => (term, is_lazy) = (tree.terms[inner], true),
                Form::As(name, inner) => {
                    names.push(tree.names[name]);
                    term = tree.terms[inner];
                }
                Form::Variable(symbol) => {
                    names.push(term.named(symbol));
                    return (names, None, is_lazy);
                }
                Form::Wildcard => return (names, None, is_lazy),
                _ => return (names, Some(term), is_lazy),
            }
        }
    }

    /// Binds the variables of one pattern for each value, and gives what is left to match.
    fn link(&mut self, terms: &[Term], values: &[BinderId], mark: Mark) -> Fallible<Option<Link>> {
        let (mut matched, mut patterns) = (Vec::new(), Vec::new());
        for (&term, &value) in terms.iter().zip(values) {
            let (names, rest, is_lazy) = self.peel(self.unannotated(term, value));
            names.into_iter().try_for_each(|name| self.bind_to(name, value, mark))?;
            if let Some(rest) = rest {
                let pattern = self.pattern(rest, mark)?;
                matched.push(value);
                patterns.push(if is_lazy { self.lazily(pattern) } else { pattern });
            }
        }
        let place = patterns.iter().map(|&pattern| self.program.span(pattern)).reduce(Span::to);
        Ok(place.map(|place| Link::Match(matched, self.bundle(&patterns, place))))
    }

    fn polymorphic_row(&mut self, mut links: Vec<Link>, mut term: Term) -> Fallible<Row> {
        let (tree, outside) = (self.tree, self.scope.mark());
        // An ML `let` may stand for several, so it is left to the usual lowering.
        while let Form::Let(id) = term.form
            && tree.lets[id].group.is_recursive
        {
            links.extend(self.qualifier(Qualifier::Let(tree.lets[id].group))?);
            term = tree.lets[id].body;
        }
        let guards = match term.form {
            Form::Guarded(guards) => {
                let guards = tree.guards[guards].iter();
                guards
                    .map(|&guard| deep(|| self.polymorphic_guard(guard)))
                    .collect::<Fallible<_>>()?
            }
            _ => vec![(Vec::new(), self.expression(term)?)],
        };
        self.scope.leave(outside);
        Ok(Row { links, guards })
    }

    fn polymorphic_guard(&mut self, guard: Guard) -> Fallible<(Vec<Link>, ExpressionId)> {
        let (outside, mut links) = (self.scope.mark(), Vec::new());
        for &qualifier in &self.tree.qualifiers[guard.qualifiers] {
            links.extend(self.qualifier(qualifier)?);
        }
        let body = self.expression(guard.body)?;
        self.scope.leave(outside);
        Ok((links, body))
    }

    fn qualifier(&mut self, qualifier: Qualifier) -> Fallible<Vec<Link>> {
        let (mark, first) = (self.scope.mark(), self.bindings.len());
        Ok(match qualifier {
            Qualifier::Test(test) => {
                let test = self.expression(test)?;
                Vec::from_iter((!self.is_always_true(test)).then_some(Link::Test(test)))
            }
            Qualifier::Bind(pattern, value) => {
                let name = self.invent("value", BinderKind::Pattern, value.span);
                let named = Link::Name(name, self.expression(value)?);
                [named].into_iter().chain(self.link(&[pattern], &[name], mark)?).collect()
            }
            Qualifier::Let(group) => {
                self.group_since(mark, group, BinderKind::Let)?;
                let bindings = self.bindings.split_off(first);
                Vec::from_iter((!bindings.is_empty()).then_some(Link::Let(bindings)))
            }
        })
    }

    /// The clause, followed by `rest` if it fails.
    fn join_row(&mut self, row: Row, mut rest: Option<ExpressionId>, span: Span) -> ExpressionId {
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
    fn nest_links(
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
    fn shape(&mut self, pattern: ExpressionId) -> ExpressionId {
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

    fn lazily(&mut self, pattern: ExpressionId) -> ExpressionId {
        self.construct(ConstructorId::LAZY, &[pattern], self.program.span(pattern))
    }
}
