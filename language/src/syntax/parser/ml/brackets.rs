//! What stands in brackets: tuples, lists, ranges and comprehensions.

use super::build::built_in;
use super::clause::{Condition, Row};
use super::colon::Place;
use super::{Dialects, Fallible, Reader, Shape, Token, fail, reserved};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::token::Lexeme;
use crate::syntax::tree::{Enumeration, Form, Guard, Qualifier, Term};
use crate::{ConstructorId, Span};

impl Reader<'_, '_> {
    /// `begin e end`
    pub(super) fn block(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        let inner =
            if self.at_keyword("end") { self.unit(self.since(start)) } else { self.tuple()? };
        self.expect_keyword("end", "`end`")?;
        Ok(self.bracketed(inner, self.since(start)))
    }

    pub(super) fn round_brackets(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        if matches!(self.token, Token::CloseRound | Token::Comma) {
            return match ConstructorId::tuple(self.tuple_constructor()?) {
                Some(constructor) => Ok(built_in(constructor, self.since(start))),
                None => fail(SyntaxErrorKind::TupleTooLarge, self.since(start)),
            };
        }
        if self.token == Token::Minus && self.second() == Token::CloseRound {
            let (symbol, _, _) = (self.tree.symbols.intern("-"), self.advance(), self.advance());
            return Ok(self.term(Form::Variable(symbol), start));
        }
        self.surroundings.leaves_colon = self.dialects == Dialects::OCAML;
        let first = self.expression_or_section()?;
        let mut inner = self.rest_of_tuple(first)?;
        if self.eat(Token::Colon) {
            let written = self.written_type()?;
            let written = self.accept_type(written)?;
            inner = self.annotate(inner, written);
        }
        self.expect(Token::CloseRound, "`)`")?;
        Ok(self.in_brackets(inner, self.since(start)))
    }

    /// The term in round brackets at `span`. Those of a tuple or a section are its own.
    pub(super) fn in_brackets(&mut self, inner: Term, span: Span) -> Term {
        match inner.form {
            Form::Tuple(_) | Form::Section(_) => Term { span, ..inner },
            _ => self.bracketed(inner, span),
        }
    }

    /// Takes the `[` of a list, and gives its start.
    pub(super) fn open_square(&mut self) -> Fallible<u32> {
        let start = self.advance().start;
        if self.touches_last() && self.spelling().starts_with('|') {
            return self.refuse(reserved::ARRAYS, Span::new(start, start + 2));
        }
        Ok(start)
    }

    pub(super) fn square_brackets(&mut self) -> Fallible<Term> {
        let (start, mut elements) = (self.open_square()?, Vec::new());
        let mark = self.scope.mark();
        self.bind_generators();
        while self.token != Token::CloseSquare {
            elements.push((self.expression()?, self.lexeme));
            if self.token == Token::Semicolon
                && self.open_end == self.end
                && self.second() != Token::CloseSquare
            {
                let ends = "the end of an element (put brackets around that)";
                self.doubt(self.lexeme.span, ends, "as in OCaml, a sequence inside its last body");
            }
            if !self.eat(Token::Comma) && !self.eat(Token::Semicolon) {
                break;
            }
        }
        self.scope.leave(mark);
        let form = match (self.token, &elements[..]) {
            (Token::Bar, &[(body, _)]) => self.comprehension(body)?,
            (Token::DotDot, [_] | [_, _]) => {
                let mut bounds: Vec<_> = elements.iter().map(|&(bound, _)| bound).collect();
                self.advance();
                let (has_step, has_end) = (bounds.len() == 2, self.token != Token::CloseSquare);
                if has_end {
                    bounds.push(self.expression()?);
                }
                Form::Range(self.tree.terms.add_run(&bounds), Enumeration { has_step, has_end })
            }
            _ => return self.close_list(&elements, start),
        };
        self.expect(Token::CloseSquare, "`,` or `]`")?;
        Ok(self.term(form, start))
    }

    /// Takes the `]` after elements, each with the token that follows it. Where semicolons separate
    /// them, commas make tuples.
    pub(super) fn close_list(&mut self, elements: &[(Term, Lexeme)], start: u32) -> Fallible<Term> {
        let last = elements.last().map(|(_, after)| after.token);
        if last == Some(Token::Comma) {
            return self.unexpected("an element");
        }
        self.expect(Token::CloseSquare, "`,`, `;` or `]`")?;
        let after = |token| elements.iter().find(|(_, after)| after.token == token);
        let has_semicolons = after(Token::Semicolon).is_some();
        if let (Some((_, comma)), false) = (after(Token::Comma), has_semicolons)
            && self.dialects == Dialects::OCAML
        {
            let tuple = "as in OCaml, a list of one tuple (put brackets around that)";
            self.doubt(comma.span, "the end of an element (write `;`)", tuple);
        }
        if let (Some(&(_, first)), false) = (elements.first(), has_semicolons) {
            self.note_comma(first);
        }
        let mut terms = Vec::new();
        for element in
            elements.split_inclusive(|(_, after)| !has_semicolons || after.token != Token::Comma)
        {
            let components: Vec<_> = element.iter().map(|&(term, _)| term).collect();
            let span = components[0].span.to(components[components.len() - 1].span);
            terms.push(self.bundle(&components, span)?);
        }
        let form = match terms[..] {
            [] => Form::BuiltIn(ConstructorId::NIL),
            _ => Form::List(self.tree.terms.add_run(&terms)),
        };
        Ok(self.term(form, start))
    }

    /// The element of a comprehension stands before what binds its variables, so they are bound now.
    fn bind_generators(&mut self) {
        for name in self.outline.generated(self.parser.end) {
            self.scope.push(name, Shape::Unknown);
        }
    }

    /// The rest of `[body | qualifiers]`.
    fn comprehension(&mut self, body: Term) -> Fallible<Form> {
        let (mark, mut qualifiers) = (self.scope.mark(), Vec::new());
        while self.eat(if qualifiers.is_empty() { Token::Bar } else { Token::Comma }) {
            if !self.at_generator() {
                qualifiers.push(Qualifier::Test(self.expression()?));
                continue;
            }
            let mut row = Row::default();
            let pattern = self.cons_pattern(&mut row, Place::Bracketed, None)?;
            let pattern = self.plain(&mut row, pattern);
            if let Some(Condition::Has(part, _) | Condition::Matches(part, _)) =
                row.conditions.first()
            {
                return self.refuse("annotations and or-patterns in generators", part.span);
            }
            self.expect(Token::LeftArrow, "`<-`")?;
            qualifiers.push(Qualifier::Bind(pattern, self.expression()?));
            row.variables.into_iter().for_each(|name| self.bind(name, Shape::Unknown));
        }
        self.scope.leave(mark);
        let guard = Guard { qualifiers: self.tree.qualifiers.add_run(&qualifiers), body };
        Ok(Form::Comprehension(self.tree.guards.add(guard)))
    }
}
