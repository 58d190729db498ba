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
use super::layers::Layers;
use super::links::{Link, Row};
use crate::syntax::error::Fallible;
use crate::syntax::tree::{Case, Clause, Form, Guard, Qualifier, Term};
use crate::{BinderId, BinderKind, Binding, ExpressionId, Span, deep};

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
            let links = self.links(&self.tree.terms[clause.patterns], values, mark)?;
            rows.push(self.polymorphic_row(links, clause.body)?);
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

    /// Binds the variables of one pattern for each value. What is left to match is the first link.
    fn links(&mut self, terms: &[Term], values: &[BinderId], mark: Mark) -> Fallible<Vec<Link>> {
        let (mut matched, mut patterns, mut delayed) = (Vec::new(), Vec::new(), Vec::new());
        for (&term, &value) in terms.iter().zip(values) {
            let Layers { names, lazy_from, core } =
                Layers::of(self.tree, self.unannotated(term, value));
            let (plain, lazy) =
                names.split_at(lazy_from.filter(|_| core.is_some()).unwrap_or(names.len()));
            plain.iter().try_for_each(|&name| self.bind_to(name, value, mark))?;
            let Some(core) = core else { continue };
            let pattern = self.pattern(core, mark)?;
            // In `~(x@p)`, it is a use of `x` that matches `p`.
            for &name in lazy {
                let [whole, result] = [(); 2].map(|()| self.reference(value, name.span));
                let alternative = (self.shape(pattern), result);
                let body = self.try_match(whole, alternative, None, name.span);
                let binder = self.bind(name, BinderKind::Pattern, mark)?;
                self.program.binder_mut(binder).kind = BinderKind::Let;
                delayed.push(Link::Let(vec![Binding { binder, body }]));
            }
            matched.push(value);
            patterns.push(if lazy_from.is_some() { self.lazily(pattern) } else { pattern });
        }
        let place = patterns.iter().map(|&pattern| self.program.span(pattern)).reduce(Span::to);
        let matching = place.map(|place| Link::Match(matched, self.bundle(&patterns, place)));
        Ok(matching.into_iter().chain(delayed).collect())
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
                [named].into_iter().chain(self.links(&[pattern], &[name], mark)?).collect()
            }
            Qualifier::Let(group) => {
                self.group_since(mark, group, BinderKind::Let)?;
                let bindings = self.bindings.split_off(first);
                Vec::from_iter((!bindings.is_empty()).then_some(Link::Let(bindings)))
            }
        })
    }
}
