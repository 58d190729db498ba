//! Patterns. What the core's patterns lack, annotations and alternatives, is left as conditions.

use super::build::{built_in, variable};
use super::clause::{Condition, Row};
use super::colon::Place;
use super::{Dialects, Fallible, Reader, Token, fail, reserved};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::tree::{Form, Named, Term};
use crate::{ConstructorId, Span};

impl Reader<'_, '_> {
    /// A whole pattern. From the loosest: OCaml's `p as x`, then `|`, the comma and the colons.
    pub(super) fn pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let (start, before) = (self.start(), row.extent());
        let mut pattern = self.cons_pattern(row, place, None)?;
        loop {
            pattern = match self.token {
                Token::Comma => self.tuple_pattern(row, place, pattern)?,
                Token::Bar => {
                    let mut sides = vec![row.split_off(before, pattern)];
                    while self.eat(Token::Bar) {
                        let side = self.cons_pattern(row, place, None)?;
                        let side = self.tuple_pattern(row, place, side)?;
                        sides.push(row.split_off(before, side));
                    }
                    self.or_pattern(row, sides, self.since(start))?
                }
                Token::Variable if self.at_word("as") => {
                    self.advance();
                    let name = self.expect_name(Token::Variable, "a variable")?;
                    let named = self.as_pattern(row, name, pattern, start);
                    self.cons_pattern(row, place, Some(named))?
                }
                _ => return Ok(pattern),
            };
        }
    }

    fn tuple_pattern(&mut self, row: &mut Row, place: Place, first: Term) -> Fallible<Term> {
        let mut components = vec![first];
        while self.eat(Token::Comma) {
            components.push(self.cons_pattern(row, place, None)?);
        }
        if components.len() == 1 {
            return Ok(first);
        }
        let whole = self.annotation_of_tuple(&mut components);
        let components: Vec<_> = components.into_iter().map(|it| self.plain(row, it)).collect();
        let tuple = self.bundle(&components, self.since(first.span.start))?;
        Ok(whole.map_or(tuple, |written| self.annotated_plainly(tuple, written)))
    }

    /// Patterns joined by conses, perhaps with an annotation. The `first` may have been read.
    pub(super) fn cons_pattern(
        &mut self,
        row: &mut Row,
        place: Place,
        first: Option<Term>,
    ) -> Fallible<Term> {
        let mut last = first.map_or_else(|| self.applied_pattern(row, place), Ok)?;
        let (mut heads, mut written) = (Vec::new(), None);
        while self.reach_colon() && written.is_none() {
            written = self.type_after_colon(place, last.span)?;
            if written.is_none() {
                heads.push((self.plain(row, last), built_in(ConstructorId::CONS, self.advance())));
                last = match self.at_word("nil") && self.dialects != Dialects::OCAML {
                    true => built_in(ConstructorId::NIL, self.advance()),
                    false => self.applied_pattern(row, place)?,
                };
            }
        }
        if !heads.is_empty() {
            last = self.plain(row, last);
        }
        let list = heads.into_iter().rfold(last, |tail, (head, cons)| self.infix(head, cons, tail));
        let Some(written) = written else { return Ok(list) };
        let list = self.plain(row, list);
        let annotated = self.annotated_plainly(list, written);
        // SML's `x : t as p`
        if let (Form::Variable(symbol), true) = (list.form, self.at_layered(0)) {
            self.advance();
            row.variables.pop();
            let inner = self.within(self.surroundings, |it| it.cons_pattern(row, place, None))?;
            let named = self.as_pattern(row, list.named(symbol), inner, list.span.start);
            return Ok(self.annotated_plainly(named, written));
        }
        Ok(annotated)
    }

    /// Whether SML's `as p` stands `skipped` tokens ahead, and not OCaml's `as x`.
    fn at_layered(&self, skipped: usize) -> bool {
        if self.spell(self.ahead(skipped)) != "as" || self.dialects == Dialects::OCAML {
            return false;
        }
        match self.ahead(skipped + 1).token {
            Token::Variable => {
                self.dialects == Dialects::SML
                    || matches!(self.ahead(skipped + 2).token, Token::DoubleColon | Token::Colon)
            }
            token => token.starts_atom(),
        }
    }

    /// A constructor with its fields, a negative number, or SML's `x as p`.
    fn applied_pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let start = self.start();
        if self.token == Token::Minus && self.second() == Token::Integer {
            return self.negative_number();
        }
        if self.token == Token::Variable && self.at_layered(1) {
            let (name, _) = (self.name(), self.advance());
            let inner = self.within(self.surroundings, |it| it.cons_pattern(row, place, None))?;
            return Ok(self.as_pattern(row, name, inner, start));
        }
        if matches!(self.spelling(), "exception" | "lazy") && self.second().starts_atom() {
            return self.unexpected("a pattern");
        }
        let mut parts = vec![self.atomic_pattern(row, place)?];
        let takes_fields = matches!(parts[0].form, Form::Constructor(_) | Form::BuiltIn(_));
        while takes_fields && self.at_field() {
            let field = self.atomic_pattern(row, place)?;
            parts.push(self.plain(row, field));
        }
        if takes_fields && parts.len() == 1 && self.token == Token::Minus {
            parts.push(self.applied_pattern(row, place)?);
        }
        if self.token == Token::Backtick && self.spell(self.ahead(1)) == "Cons" {
            let (left, cons) = (self.apply(&parts, self.since(start)), self.operator()?);
            let right = self.within(self.surroundings, |it| it.applied_pattern(row, place))?;
            return Ok(self.infix(left, cons, right));
        }
        Ok(self.apply(&parts, self.since(start)))
    }

    /// Whether a field of a constructor is next. `as` and `when` may be its name.
    fn at_field(&self) -> bool {
        let is_keyword = || {
            let next = self.second();
            next.starts_pattern() || matches!(next, Token::If | Token::Let | Token::Case)
        };
        self.token.starts_atom() && !(matches!(self.spelling(), "as" | "when") && is_keyword())
    }

    pub(super) fn at_parameter(&self) -> bool {
        self.token.starts_atom() || self.at_character()
    }

    pub(super) fn atomic_pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let start = self.start();
        match self.token {
            Token::Variable if self.spelling().starts_with('\'') => {
                self.refuse("explicit type parameters", self.lexeme.span)
            }
            Token::Variable => self.variable_pattern(row, place),
            Token::Constructor => self.capitalised(),
            Token::Tilde if self.second() == Token::Integer => self.negative_number(),
            Token::Tilde if self.may_be_lazy() => {
                self.advance();
                let inner = self.within(self.surroundings, |it| it.atomic_pattern(row, place))?;
                let inner = self.plain(row, inner);
                let form = Form::Lazy(self.tree.terms.add(inner));
                Ok(self.term(form, start))
            }
            Token::OpenRound | Token::OpenSquare => {
                let place = if place == Place::Alternative { Place::Bracketed } else { place };
                self.within(self.surroundings, |reader| match reader.token {
                    Token::OpenRound => reader.round_pattern(row, place),
                    _ => reader.list_pattern(row, place),
                })
            }
            Token::Tilde => self.refuse(reserved::LABELS, self.lexeme.span),
            _ if self.at_parameter() => self.constant(),
            _ => self.unexpected("a pattern"),
        }
    }

    /// Whether the `~` that is next starts Haskell's lazy pattern, rather than OCaml's label.
    fn may_be_lazy(&self) -> bool {
        !self.dialects.may_be(Dialects::OCAML)
            || (self.dialects != Dialects::OCAML && self.second() != Token::Variable)
    }

    fn variable_pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let name = self.name();
        if self.eat(Token::At) {
            let inner = self.within(self.surroundings, |it| it.atomic_pattern(row, place))?;
            return Ok(self.as_pattern(row, name, inner, name.span.start));
        }
        if self.tree.text(name) != "nil" || self.dialects == Dialects::OCAML {
            row.variables.push(name);
            return Ok(variable(name));
        }
        if place != Place::Parameter || self.dialects == Dialects::SML {
            return Ok(built_in(ConstructorId::NIL, name.span));
        }
        // Whether this is a variable or the empty list shows only when all clauses have been read.
        let slot = self.tree.terms.add(variable(name));
        row.variables.push(name);
        row.nil_patterns.push(slot);
        Ok(Term { form: Form::Bracketed(slot), span: name.span })
    }

    fn as_pattern(&mut self, row: &mut Row, name: Named, inner: Term, start: u32) -> Term {
        row.variables.push(name);
        let inner = self.plain(row, inner);
        let form = Form::As(self.tree.names.add(name), self.tree.terms.add(inner));
        self.term(form, start)
    }

    fn round_pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let start = self.advance().start;
        if self.at_word("type") && self.second() == Token::Variable {
            return self.refuse("locally abstract types", self.lexeme.span);
        }
        if let Some(name) = self.operator_name() {
            row.variables.push(name);
            return Ok(variable(name));
        }
        if self.eat(Token::CloseRound) {
            return Ok(self.unit(self.since(start)));
        }
        let inner = self.pattern(row, place)?;
        self.expect(Token::CloseRound, "`,` or `)`")?;
        Ok(self.in_brackets(inner, self.since(start)))
    }

    /// The rest of `(+)`, as a name to bind.
    pub(super) fn operator_name(&mut self) -> Option<Named> {
        let is_operator =
            matches!(self.token, Token::Operator | Token::Minus | Token::At | Token::Equals);
        (is_operator && self.second() == Token::CloseRound).then(|| (self.name(), self.advance()).0)
    }

    fn list_pattern(&mut self, row: &mut Row, place: Place) -> Fallible<Term> {
        let start = self.open_square()?;
        let mut elements = Vec::new();
        while self.token != Token::CloseSquare {
            let mut element = self.cons_pattern(row, place, None)?;
            if self.eat_word("as") {
                let name = self.expect_name(Token::Variable, "a variable")?;
                element = self.as_pattern(row, name, element, element.span.start);
            }
            elements.push((self.plain(row, element), self.lexeme));
            if !self.eat(Token::Comma) && !self.eat(Token::Semicolon) {
                break;
            }
        }
        self.close_list(&elements, start)
    }

    /// The pattern without its annotation, which becomes a condition of the row.
    pub(super) fn plain(&mut self, row: &mut Row, pattern: Term) -> Term {
        let Form::Annotated(inner, written) = self.tree.unbracketed(pattern).form else {
            return pattern;
        };
        let (inner, written) = (self.tree.terms[inner], self.tree.types[written]);
        let inner = crate::deep(|| self.plain(row, inner));
        if let Form::Variable(_) = inner.form {
            row.conditions.push(Condition::Has(inner, written));
            return inner;
        }
        let name = self.invent("value", inner.span);
        row.conditions.push(Condition::Has(variable(name), written));
        let form = Form::As(self.tree.names.add(name), self.tree.terms.add(inner));
        Term { form, span: pattern.span }
    }

    /// `p | q` is a new variable `v`, on the condition that
    /// `Just (x, y) <- case v of { p -> Just (x, y); q -> Just (x, y); _ -> Nothing }`.
    fn or_pattern(&mut self, row: &mut Row, mut sides: Vec<Row>, span: Span) -> Fallible<Term> {
        sides.iter_mut().for_each(|side| self.make_nil_a_list(side));
        let names = sides[0].variables.clone();
        let values: Vec<_> = names.iter().copied().map(variable).collect();
        let values = self.bundle(&values, span)?;
        for side in &sides {
            let lacks =
                |among: &[Named], name: &&Named| among.iter().all(|it| it.symbol != name.symbol);
            let missing = names.iter().find(|name| lacks(&side.variables, name));
            if let Some(&name) = missing.or(side.variables.iter().find(|name| lacks(&names, name)))
            {
                let kind = SyntaxErrorKind::UnevenAlternatives(self.tree.text(name).to_owned());
                return fail(kind, span);
            }
        }

        let parts = [self.prelude_name("Just", span), values];
        let (found, nothing) = (self.apply(&parts, span), self.prelude_name("Nothing", span));
        let mut alternatives: Vec<_> =
            sides.into_iter().map(|side| self.alternative_of(side, found)).collect();
        alternatives.push(self.clause(&[Term { form: Form::Wildcard, span }], nothing));
        let value = variable(self.invent("value", span));
        let matched = self.case_of(value, &alternatives, span);
        row.conditions.push(Condition::Matches(found, matched));
        row.variables.extend(names);
        Ok(value)
    }
}
