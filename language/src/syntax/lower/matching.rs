//! Clauses and alternatives become `case`.
//!
//! Where a guard can fail, the clauses after it are bound by a `let`, so nothing is copied:
//!
//! ```text
//! f (x : _) | p x = a       f = \arg1 -> let rest1 = case arg1 of { _ -> b }
//! f _             = b           in case arg1 of { x : _ -> if p x then a else rest1; _ -> rest1 }
//! ```
//!
//! That would lose higher-rank types, so a text that has any is lowered by `polymorphic`.

mod layers;
mod links;
mod polymorphic;

use std::ops::Range;

use super::Lowerer;
use super::scope::Mark;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::table::Run;
use crate::syntax::tree::{
    Case, Clause, Declaration, Form, Named, Term, Tree, Type, TypeDeclaration, TypeDefinition,
    TypeForm,
};
use crate::{BinderId, BinderKind, Expression, ExpressionId, Span};
pub(super) use layers::Layers;

/// One parameter of a function, across its clauses.
#[derive(Clone, Copy)]
pub(super) struct Column {
    binder: BinderId,
    /// Whether some clause has more than a variable here. If none has, they all share the binder.
    is_matched: bool,
}

/// Where the alternatives that belong to one `case` end, and the name of those that follow.
struct Break {
    end: usize,
    rest: BinderId,
}

/// Whether the text has a `forall` anywhere but at the start of a signature.
pub(super) fn has_inner_quantifier(tree: &Tree<'_>, declarations: &[TypeDeclaration]) -> bool {
    let is_quantified = |written: &Type| matches!(written.form, TypeForm::Forall(..));
    let starts_with_one = |declaration: &&Declaration| matches!(declaration, Declaration::Signature(_, written) if is_quantified(&tree.types[*written]));
    let is_polymorphic = |declaration: &TypeDeclaration| matches!(&declaration.definition, TypeDefinition::Synonym(body) if is_quantified(body));
    let count = tree.types.iter().filter(|written| is_quantified(written)).count();
    (count > 0 && count > tree.declarations.iter().filter(starts_with_one).count())
        || declarations.iter().any(is_polymorphic)
}

impl Lowerer<'_> {
    /// The right-hand side of a function or variable, with its parameters as lambdas.
    pub(super) fn definition(
        &mut self,
        name: Named,
        clauses: Run<Clause>,
    ) -> Fallible<ExpressionId> {
        let clauses = &self.tree.clauses[clauses];
        let mut span = name.span;
        for clause in clauses {
            let patterns = &self.tree.terms[clause.patterns];
            let start = patterns.first().map_or(name.span, |pattern| pattern.span);
            if patterns.len() != clauses[0].patterns.len() {
                let kind = SyntaxErrorKind::ClauseArity(self.tree.text(name).to_owned());
                return fail(kind, start.to(clause.body.span));
            }
            self.check_infix_clause(name, patterns)?;
            span = span.to(start).to(clause.body.span);
        }
        match clauses {
            [only] if only.patterns.is_empty() => self.expression(only.body),
            _ => self.function(clauses, span),
        }
    }

    pub(super) fn function(&mut self, clauses: &[Clause], span: Span) -> Fallible<ExpressionId> {
        let (first, patterns) = (self.columns.len(), &self.tree.terms[clauses[0].patterns]);
        for position in 0..patterns.len() {
            let column = self.column(clauses, position)?;
            self.columns.push(column);
        }
        let columns = first..self.columns.len();
        let mut body = match clauses {
            [only] if self.columns[first..].iter().all(|column| !column.is_matched) => {
                let mark = self.scope.mark();
                self.row(only, columns, mark)?;
                let body = self.expression(only.body)?;
                self.scope.leave(mark);
                body
            }
            _ if self.has_higher_rank => {
                let values: Vec<_> = self.columns[columns].iter().map(|it| it.binder).collect();
                self.polymorphic_clauses(clauses, &values, span)?
            }
            _ => {
                let start = self.alternatives.len();
                let row = |this: &mut Self, clause: &Clause, mark| {
                    let matched = this.row(clause, columns.clone(), mark)?;
                    let patterns = &this.tree.terms[clause.patterns];
                    let place = patterns.iter().map(|pattern| pattern.span).reduce(Span::to);
                    Ok(this.bundle(&matched, place.unwrap_or(span)))
                };
                let breaks = self.rows(clauses, row)?;
                self.cases(start, &breaks, columns, span)
            }
        };
        for (position, pattern) in patterns.iter().enumerate().rev() {
            let start = if position == 0 { span.start } else { pattern.span.start };
            let lambda = Expression::Lambda(self.columns[first + position].binder, body);
            body = self.program.add(lambda, Span::new(start, span.end));
        }
        self.columns.truncate(first);
        Ok(body)
    }

    /// The binder for a parameter. It has the name that the clauses give it, if they agree on one.
    fn column(&mut self, clauses: &[Clause], position: usize) -> Fallible<Column> {
        let tree = self.tree;
        let pattern = |clause: &Clause| tree.unbracketed(tree.terms[clause.patterns][position]);
        let (mut name, mut names_agree, mut is_matched) = (None::<Named>, true, false);
        let (mut written, names_whole) = (None, clauses.len() == 1 && self.has_higher_rank);
        // `\x@y -> op x e` keeps a name, for with an invented one it would be typed as a section.
        let mut alias = None;
        for mut term in clauses.iter().map(pattern) {
            if let (Form::Annotated(inner, annotation), [_]) = (term.form, clauses) {
                (term, written) =
                    (tree.unbracketed(tree.terms[inner]), Some(tree.types[annotation]));
            }
            match term.form {
                Form::Variable(symbol) => {
                    names_agree &= name.get_or_insert(term.named(symbol)).symbol == symbol;
                }
                Form::Wildcard => {}
                _ => {
                    is_matched = true;
                    let layers =
                        names_whole.then(|| Layers::of(tree, term)).filter(|it| it.core.is_none());
                    alias = layers.and_then(|it| it.names.first().copied());
                }
            }
        }
        let span = pattern(&clauses[0]).span;
        let binder = match alias.or(name) {
            _ if alias.is_none() && (is_matched || !names_agree) => {
                self.invent("arg", BinderKind::Lambda, span)
            }
            Some(name) => self.new_binder(name, BinderKind::Lambda)?,
            None => self.program.add_binder("_", BinderKind::Lambda, span),
        };
        if let Some(written) = written {
            self.program.binder_mut(binder).annotation = Some(self.parameter_annotation(written)?);
        }
        Ok(Column { binder, is_matched })
    }

    /// Binds the variables of a clause, and gives its patterns in the columns that are matched.
    #[inline]
    fn row(
        &mut self,
        clause: &Clause,
        columns: Range<usize>,
        mark: Mark,
    ) -> Fallible<Vec<ExpressionId>> {
        let (tree, mut matched) = (self.tree, Vec::new());
        for (&term, column) in tree.terms[clause.patterns].iter().zip(columns) {
            let column = self.columns[column];
            let term = self.unannotated(term, column.binder);
            if column.is_matched {
                matched.push(self.pattern(term, mark)?);
            } else if let Form::Variable(symbol) = term.form {
                self.bind_to(term.named(symbol), column.binder, mark)?;
            }
        }
        Ok(matched)
    }

    /// The pattern for a parameter, without the annotation that the parameter has taken over.
    #[inline]
    fn unannotated(&self, term: Term, parameter: BinderId) -> Term {
        let term = self.tree.unbracketed(term);
        match (term.form, self.program.binder(parameter).annotation) {
            (Form::Annotated(inner, _), Some(_)) => self.tree.unbracketed(self.tree.terms[inner]),
            _ => term,
        }
    }

    pub(super) fn case(&mut self, case: &Case, span: Span) -> Fallible<ExpressionId> {
        if self.has_higher_rank && self.needs_polymorphic_case(case) {
            return self.polymorphic_case(case, span);
        }
        let scrutinee = self.expression(case.scrutinee)?;
        let start = self.alternatives.len();
        let pattern = |this: &mut Self, clause: &Clause, mark| {
            let term: Term = this.tree.terms[clause.patterns][0];
            this.pattern(term, mark)
        };
        let breaks = self.rows(&self.tree.clauses[case.alternatives], pattern)?;
        if let Some(index) = case.index {
            self.enforce_index(self.tree.names[index], start)?;
        }
        if breaks.is_empty() {
            let case = self.program.add_case(scrutinee, &self.alternatives[start..], span);
            self.alternatives.truncate(start);
            return Ok(case);
        }
        // A pattern names the value, since a `let` would make it polymorphic.
        let binder = self.invent("value", BinderKind::Pattern, case.scrutinee.span);
        self.columns.push(Column { binder, is_matched: true });
        let body = self.cases(start, &breaks, self.columns.len() - 1..self.columns.len(), span);
        self.columns.pop();
        let name = self.reference(binder, case.scrutinee.span);
        Ok(self.program.add_case(scrutinee, &[(name, body)], span))
    }

    /// Pushes an alternative for each clause, and tells after which of them matching may go on.
    #[inline]
    fn rows(
        &mut self,
        clauses: &[Clause],
        pattern: impl Fn(&mut Self, &Clause, Mark) -> Fallible<ExpressionId>,
    ) -> Fallible<Vec<Break>> {
        let mut breaks = Vec::new();
        for (position, clause) in clauses.iter().enumerate() {
            let (mark, mut rest) = (self.scope.mark(), None);
            let pattern = pattern(self, clause, mark)?;
            let is_last = position + 1 == clauses.len();
            let body = self.right_hand_side(clause.body, (!is_last).then_some(&mut rest))?;
            self.scope.leave(mark);
            self.alternatives.push((pattern, body));
            breaks.extend(rest.map(|rest| Break { end: self.alternatives.len(), rest }));
        }
        Ok(breaks)
    }

    /// Pops the alternatives from `start` on, as one `case` on the columns between any two breaks.
    #[inline(never)]
    fn cases(
        &mut self,
        start: usize,
        breaks: &[Break],
        columns: Range<usize>,
        span: Span,
    ) -> ExpressionId {
        let matched = self.columns[columns].iter().filter(|column| column.is_matched);
        let binders: Vec<_> = matched.map(|column| column.binder).collect();
        let mut later = Vec::new();
        for (position, before) in breaks.iter().enumerate().rev() {
            let rest = breaks.get(position + 1).map(|after| after.rest);
            later.push((before.rest, self.segment(before.end, &binders, rest, span)));
        }
        let first = self.segment(start, &binders, breaks.first().map(|after| after.rest), span);
        later.into_iter().rfold(first, |body, (rest, value)| self.share(rest, value, body, span))
    }

    #[inline(never)]
    fn segment(
        &mut self,
        start: usize,
        binders: &[BinderId],
        rest: Option<BinderId>,
        span: Span,
    ) -> ExpressionId {
        let (pattern, body) = self.alternatives[self.alternatives.len() - 1];
        if binders.is_empty() && self.alternatives.len() == start + 1 {
            self.alternatives.pop();
            return body;
        }
        let can_fail = !matches!(self.program.expression(pattern), Expression::Variable(_));
        if let Some(rest) = rest.filter(|_| can_fail && !binders.is_empty()) {
            let otherwise = (self.wildcard(self.program.span(pattern)), self.reference(rest, span));
            self.alternatives.push(otherwise);
        }
        let scrutinee = self.tuple_of(binders, span);
        let case = self.program.add_case(scrutinee, &self.alternatives[start..], span);
        self.alternatives.truncate(start);
        case
    }

    /// The variables as one value, which stands where they are bound.
    fn tuple_of(&mut self, binders: &[BinderId], span: Span) -> ExpressionId {
        let mut mention =
            |&binder: &BinderId| self.reference(binder, self.program.binder(binder).span);
        let values: Vec<_> = binders.iter().map(&mut mention).collect();
        let place = values.iter().map(|&value| self.program.span(value)).reduce(Span::to);
        self.bundle(&values, place.unwrap_or(span))
    }
}
