//! Clauses: patterns, the conditions that they leave, and a body.

use super::build::built_in;
use super::colon::Place;
use super::{Dialects, Fallible, Reader, Shape, Surroundings, Token};
use crate::ConstructorId;
use crate::syntax::table::Id;
use crate::syntax::tree::{Clause, Form, Guard, Named, Qualifier, Term, Type};

/// What must hold of the variables of a pattern.
#[derive(Clone, Copy)]
pub(super) enum Condition {
    /// A variable has a type.
    Has(Term, Type),
    /// A pattern matches a value.
    Matches(Term, Term),
    /// A guard is true.
    Holds(Term),
}

/// The left-hand side of a clause.
#[derive(Default)]
pub(super) struct Row {
    /// Only these may still have an annotation.
    pub patterns: Vec<Term>,
    pub variables: Vec<Named>,
    pub conditions: Vec<Condition>,
    /// Each `nil` in the patterns that is a variable for now, and each use of one.
    pub nil_patterns: Vec<Id<Term>>,
    nil_uses: Vec<Id<Term>>,
}

/// How much a row holds.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    variables: usize,
    conditions: usize,
    nil_patterns: usize,
}

impl Row {
    pub fn extent(&self) -> Extent {
        Extent {
            variables: self.variables.len(),
            conditions: self.conditions.len(),
            nil_patterns: self.nil_patterns.len(),
        }
    }

    /// A row of `pattern` alone, which is what was read since `extent`.
    pub fn split_off(&mut self, extent: Extent, pattern: Term) -> Row {
        Row {
            patterns: vec![pattern],
            variables: self.variables.split_off(extent.variables),
            conditions: self.conditions.split_off(extent.conditions),
            nil_patterns: self.nil_patterns.split_off(extent.nil_patterns),
            nil_uses: Vec::new(),
        }
    }
}

impl Reader<'_, '_> {
    /// Patterns side by side. There may be none.
    pub(super) fn parameters(&mut self) -> Fallible<Row> {
        let mut row = Row::default();
        while self.at_parameter() {
            let pattern = self.atomic_pattern(&mut row, Place::Parameter)?;
            row.patterns.push(pattern);
        }
        Ok(row)
    }

    /// Runs `rule` in the scope of the row's variables.
    pub(super) fn under<T>(
        &mut self,
        row: &mut Row,
        rule: impl FnOnce(&mut Self, &mut Row) -> Fallible<T>,
    ) -> Fallible<T> {
        let (mark, earlier) = (self.scope.mark(), self.scope.uses_of_nil.len());
        row.variables.iter().for_each(|&name| self.bind(name, Shape::Unknown));
        let result = rule(self, row);
        let own = self.scope.uses_of_nil.extract_if(earlier.., |(height, _)| *height >= mark);
        row.nil_uses.extend(own.map(|(_, slot)| slot));
        self.scope.leave(mark);
        result
    }

    /// The alternatives after `of`, `with` or `function`. Only a `case` may separate them by `;`.
    pub(super) fn alternatives(&mut self, is_case: bool) -> Fallible<Vec<(Row, Term)>> {
        self.eat(Token::Bar);
        let mut alternatives = Vec::new();
        loop {
            alternatives.push(self.alternative(is_case)?);
            let separates = self.token == Token::Bar || (is_case && self.token == Token::Semicolon);
            let is_certain = self.token == Token::Bar && !is_case;
            if !is_certain && (!separates || self.alternative_follows().is_none()) {
                return Ok(alternatives);
            }
            self.advance();
        }
    }

    /// `pattern when guard -> body`
    pub(super) fn alternative(&mut self, is_case: bool) -> Fallible<(Row, Term)> {
        let mut row = Row::default();
        let pattern = self.pattern(&mut row, Place::Alternative)?;
        row.patterns.push(pattern);
        let body = self.under(&mut row, |reader, row| {
            if reader.eat_word("when") {
                let guard = Surroundings { in_guard: true, ..Surroundings::default() };
                row.conditions.push(Condition::Holds(reader.within(guard, Self::tuple)?));
            }
            if !reader.eat(Token::DoubleArrow) {
                reader.expect(Token::Arrow, "`->`")?;
            }
            let inside = Surroundings { in_alternative: true, ..reader.surroundings };
            reader.within(inside, |it| if is_case { it.expression() } else { it.ocaml_body() })
        })?;
        Ok((row, body))
    }

    /// The clauses of one function. A single clause keeps the annotations of whole parameters.
    pub(super) fn clauses(&mut self, mut rows: Vec<(Row, Term)>) -> Vec<Clause> {
        self.settle_nil(&mut rows);
        let is_single = rows.len() == 1;
        rows.into_iter().map(|(row, body)| self.finish(row, body, is_single)).collect()
    }

    pub(super) fn alternative_of(&mut self, row: Row, body: Term) -> Clause {
        self.finish(row, body, false)
    }

    fn finish(&mut self, mut row: Row, mut body: Term, keeps_annotations: bool) -> Clause {
        let mut patterns = std::mem::take(&mut row.patterns);
        for pattern in &mut patterns {
            let is_kept = matches!(self.tree.unbracketed(*pattern).form, Form::Annotated(_, written)
                if keeps_annotations && !self.has_witnesses(self.tree.types[written]));
            if !is_kept {
                *pattern = self.plain(&mut row, *pattern);
            }
        }
        let mut qualifiers = Vec::new();
        for &condition in row.conditions.iter().rev() {
            match condition {
                Condition::Has(value, written) => {
                    let anything = Term { form: Form::Wildcard, span: value.span };
                    let (value, rest) =
                        (self.annotate(value, written), self.clause(&[anything], body));
                    body = self.case_of(value, &[rest], body.span);
                }
                Condition::Matches(pattern, value) => {
                    qualifiers.push(Qualifier::Bind(pattern, value))
                }
                Condition::Holds(test) => qualifiers.push(Qualifier::Test(test)),
            }
        }
        if !qualifiers.is_empty() {
            qualifiers.reverse();
            let guard = Guard { qualifiers: self.tree.qualifiers.add_run(&qualifiers), body };
            body.form = Form::Guarded(self.tree.guards.add_run(&[guard]));
        }
        self.clause(&patterns, body)
    }

    /// A parameter `nil` is a variable if every clause has it in the same place, as a fold would.
    /// Otherwise it tells the clauses apart, and is SML's empty list.
    fn settle_nil(&mut self, rows: &mut [(Row, Term)]) {
        let column = |row: &Row| {
            let [slot] = row.nil_patterns[..] else { return None };
            let span = self.tree.terms[slot].span;
            row.patterns.iter().position(|it| it.span == span || rows.len() == 1)
        };
        let first = column(&rows[0].0);
        if first.is_none() || rows.iter().any(|(row, _)| column(row) != first) {
            return rows.iter_mut().for_each(|(row, _)| self.make_nil_a_list(row));
        }
        if self.dialects.may_be(Dialects::SML)
            && rows.iter().all(|(row, _)| row.nil_uses.is_empty())
        {
            let span = self.tree.terms[rows[0].0.nil_patterns[0]].span;
            self.doubt(span, "SML's empty list (write `[]`)", "a variable that is not used (`_`)");
        }
    }

    pub(super) fn make_nil_a_list(&mut self, row: &mut Row) {
        if row.nil_patterns.is_empty() {
            return;
        }
        for slot in row.nil_patterns.drain(..).chain(row.nil_uses.drain(..)) {
            self.tree.terms[slot] = built_in(ConstructorId::NIL, self.tree.terms[slot].span);
        }
        row.variables.retain(|&name| self.tree.text(name) != "nil");
    }
}
