//! Tuples without brackets, and the expressions that start with a keyword.

use super::clause::Row;
use super::colon::Place;
use super::{Dialects, Fallible, Reader, Surroundings, Token};
use crate::syntax::NoteKind;
use crate::syntax::token::Lexeme;
use crate::syntax::tree::{Form, Term, Type, TypeForm};

const TO_THE_END: &str = "OCaml's, where the body goes on after it (put brackets around the body)";

impl Reader<'_, '_> {
    /// One expression, or several that commas separate.
    pub(super) fn tuple(&mut self) -> Fallible<Term> {
        let first = self.expression()?;
        self.rest_of_tuple(first)
    }

    pub(super) fn rest_of_tuple(&mut self, first: Term) -> Fallible<Term> {
        if self.token != Token::Comma {
            return Ok(first);
        }
        let mut components = vec![first];
        while self.eat(Token::Comma) {
            components.push(self.expression()?);
        }
        let whole = self.annotation_of_tuple(&mut components);
        let tuple = self.bundle(&components, self.since(first.span.start))?;
        Ok(whole.map_or(tuple, |written| self.annotated_plainly(tuple, written)))
    }

    /// In `(a, b : t)` the type is that of `b` to SML, and of the tuple to OCaml. Takes it from `b`
    /// if it is the tuple's.
    pub(super) fn annotation_of_tuple(&mut self, components: &mut [Term]) -> Option<Type> {
        let (count, last) = (components.len(), components.last_mut()?);
        let Form::Annotated(inner, written) = last.form else { return None };
        let (inner, written) = (self.tree.terms[inner], self.tree.types[written]);
        if self.dialects == Dialects::OCAML {
            *last = inner;
            return Some(written);
        }
        let fits = matches!(self.tree.spine(written).0.form,
            TypeForm::BuiltIn(name) if name.tuple_arity() == Some(count));
        let sign = self.text[inner.span.end as usize..].trim_start();
        if fits && self.dialects.may_be(Dialects::OCAML) && !sign.starts_with("::") {
            let of_last = "the type of the last component (put brackets around the two)";
            self.doubt(
                written.span,
                of_last,
                "as in OCaml, of the tuple (put brackets around that)",
            );
        }
        None
    }

    /// The expression that a keyword starts, if one is next.
    pub(super) fn construct(&mut self) -> Fallible<Option<Term>> {
        let rule = match self.token {
            Token::Lambda | Token::Fun => Self::lambda,
            Token::Let | Token::Letrec => Self::let_expression,
            Token::If => Self::conditional,
            Token::Case => Self::case,
            Token::Variable if self.at_keyword("match") => Self::matching,
            Token::Variable if self.at_keyword("function") => Self::function_by_cases,
            _ => return Ok(None),
        };
        self.within(self.surroundings, rule).map(Some)
    }

    /// An expression between two keywords.
    fn enclosed(&mut self) -> Fallible<Term> {
        let outer = std::mem::take(&mut self.surroundings);
        let term = self.tuple();
        self.surroundings = outer;
        term
    }

    /// A body as OCaml reads it: it takes in commas, and leaves an annotation to the brackets.
    pub(super) fn ocaml_body(&mut self) -> Fallible<Term> {
        self.surroundings.leaves_colon = self.surroundings.in_brackets;
        let body = self.tuple()?;
        self.open_end = self.end;
        Ok(body)
    }

    /// Whether a comma after the body of `let` or `if` is part of it. In brackets only OCaml says so.
    fn takes_commas(&self) -> bool {
        self.dialects == Dialects::OCAML || !self.surroundings.in_brackets
    }

    /// Remarks on a comma, if the text may well be OCaml, which reads it otherwise.
    pub(super) fn note_comma(&mut self, comma: Lexeme) {
        if comma.token == Token::Comma && self.dialects == Dialects::NOT_SML {
            self.note(NoteKind::SeparatingComma, comma.span);
        }
    }

    /// `λx. e`, `λx : T. e`, `fn p => a | q => b` or `fun x y -> e`
    fn lambda(&mut self) -> Fallible<Term> {
        let (is_fn, is_fun) = (self.spelling() == "fn", self.token == Token::Fun);
        let start = self.advance().start;
        let mut row = self.lambda_parameters(is_fn)?;
        let result = self.lambda_annotation(&mut row, is_fn, is_fun)?;
        let is_ocaml = is_fun && self.token == Token::Arrow;
        if !self.eat_dot() && !self.eat(Token::DoubleArrow) && !self.eat(Token::Arrow) {
            return self.unexpected(if is_fun { "`->`" } else { "`.` or `=>`" });
        }
        let body = self.under(&mut row, |reader, _| {
            if !is_ocaml {
                return reader.expression();
            }
            reader.surroundings.leaves_colon = reader.surroundings.in_brackets;
            let first = reader.expression()?;
            if reader.token == Token::Comma && !reader.takes_commas() {
                let ends = "the end of the `fun` (put brackets around that)";
                reader.doubt(reader.lexeme.span, ends, TO_THE_END);
            }
            let body = reader.rest_of_tuple(first)?;
            reader.open_end = reader.end;
            Ok(body)
        })?;
        let mut rows = vec![(row, result.map_or(body, |written| self.annotate(body, written)))];
        while is_fn && rows[0].0.patterns.len() == 1 && self.eat_bar_of_fn() {
            rows.push(self.alternative(true)?);
        }
        let clauses = self.clauses(rows);
        Ok(self.function(&clauses, self.since(start)))
    }

    /// Patterns side by side, or after `fn` a constructor with its fields.
    fn lambda_parameters(&mut self, is_fn: bool) -> Fallible<Row> {
        let is_layered = || match (self.spell(self.ahead(1)), self.ahead(2).token) {
            ("as", Token::Variable) => self.ahead(3).token == Token::DoubleColon,
            (word, next) => word == "as" && next.starts_atom(),
        };
        let has_fields = matches!(self.spelling(), "SOME" | "Some" | "Just" | "Cons");
        if has_fields || (is_fn && self.token == Token::Variable && is_layered()) {
            let mut row = Row::default();
            let pattern = self.cons_pattern(&mut row, Place::Alternative, None)?;
            row.patterns.push(pattern);
            return Ok(row);
        }
        if !self.at_parameter() {
            return self.unexpected("a parameter");
        }
        self.parameters()
    }

    /// Takes what follows a colon after the parameters: the type of the only one, the rest of SML's
    /// `fn h :: t`, or OCaml's type of the result, which it gives.
    fn lambda_annotation(
        &mut self,
        row: &mut Row,
        is_fn: bool,
        is_fun: bool,
    ) -> Fallible<Option<Type>> {
        if !self.at_colon() {
            return Ok(None);
        }
        let only = row.patterns.first().copied().filter(|_| row.patterns.len() == 1);
        if is_fn && self.token == Token::DoubleColon && only.is_some() {
            row.patterns[0] = self.cons_pattern(row, Place::Parameter, only)?;
            return Ok(None);
        }
        self.advance();
        let (bookmark, written) = (self.bookmark(), self.type_within(false));
        let ends_type = self.token == Token::DoubleArrow || self.spelling().starts_with('.');
        let is_of_parameter = !is_fun || (written.is_ok() && ends_type);
        match only {
            Some(parameter) if is_of_parameter => {
                let written = self.accept_type(written?)?;
                let annotated = self.annotated_plainly(parameter, written);
                row.patterns[0] = self.term(annotated.form, parameter.span.start);
                Ok(None)
            }
            _ => {
                self.go_back(bookmark);
                let written = self.product()?;
                if !is_fun || self.token != Token::Arrow {
                    return self.refuse("types after several parameters of a lambda", written.span);
                }
                self.accept_type(written).map(Some)
            }
        }
    }

    /// Takes a `|` that goes on with an `fn`. To SML it always does, even inside a `case`.
    fn eat_bar_of_fn(&mut self) -> bool {
        if self.token != Token::Bar {
            return false;
        }
        match (self.alternative_follows(), self.surroundings.in_alternative) {
            (None, _) | (Some(Token::Arrow), true) => return false,
            (_, true) if self.dialects == Dialects::LECTURES => return false,
            (_, true) if self.dialects != Dialects::SML => self.doubt(
                self.lexeme.span,
                "the next alternative of what is around the `fn` (put brackets around the `fn`)",
                "as in SML, of the `fn` (put brackets around all of its alternatives)",
            ),
            _ => {}
        }
        self.eat(Token::Bar)
    }

    fn function_by_cases(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        let rows = self.alternatives(false)?;
        let clauses = self.clauses(rows);
        Ok(self.function(&clauses, self.since(start)))
    }

    /// `let ... in body`, perhaps with an `end`. Further `let`s are read in a loop.
    fn let_expression(&mut self) -> Fallible<Term> {
        let (start, mark, mut groups) = (self.start(), self.scope.mark(), Vec::new());
        let is_sml = self.at_sml_let();
        let may_end = is_sml || !self.surroundings.awaits_end;
        self.surroundings.awaits_end |= is_sml;
        loop {
            self.declarations(&mut groups, false)?;
            self.eat_before(|token| matches!(token, Token::In | Token::Val | Token::Fun));
            if matches!(self.token, Token::Val | Token::Fun) {
                continue;
            }
            self.expect(Token::In, "`in`")?;
            if !matches!(self.token, Token::Let | Token::Letrec) || self.at_sml_let() {
                break;
            }
        }
        let mut body = self.expression()?;
        if self.takes_commas() {
            body = self.rest_of_tuple(body)?;
        } else if self.token == Token::Comma
            && self.dialects.may_be(Dialects::OCAML)
            && self.is_used_in_brackets(mark)
        {
            self.doubt(
                self.lexeme.span,
                "the end of the `let` (put brackets around that)",
                TO_THE_END,
            );
        }
        self.scope.leave(mark);
        let term = self.under_lets(groups.into_iter(), body);
        if may_end && self.eat_keyword("end") {
            return Ok(self.bracketed(term, self.since(start)));
        }
        if is_sml && self.dialects == Dialects::SML {
            return self.unexpected("`end`");
        }
        self.note_comma(self.lexeme);
        self.open_end = self.end;
        Ok(term)
    }

    pub(super) fn at_sml_let(&self) -> bool {
        self.token == Token::Let && matches!(self.second(), Token::Val | Token::Fun)
    }

    /// Takes a `;` if a token that `follows` is after it.
    fn eat_before(&mut self, follows: impl Fn(Token) -> bool) {
        if self.token == Token::Semicolon && follows(self.second()) {
            self.advance();
        }
    }

    fn conditional(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        let condition = self.enclosed()?;
        self.eat_before(|token| token == Token::Then);
        self.expect(Token::Then, "`then`")?;
        let yes = self.enclosed()?;
        self.eat_before(|token| token == Token::Else);
        let is_whole = self.token != Token::End || self.dialects == Dialects::OCAML;
        if self.token != Token::Else && is_whole && self.dialects.may_be(Dialects::OCAML) {
            return self.refuse("conditionals without `else`", self.since(start));
        }
        self.expect(Token::Else, "`else`")?;
        let no = if self.takes_commas() { self.tuple()? } else { self.expression()? };
        self.note_comma(self.lexeme);
        let form = Form::If(self.tree.terms.add_run(&[condition, yes, no]));
        Ok(self.term(form, start))
    }

    fn case(&mut self) -> Fallible<Term> {
        let index = self.case_index();
        let start = self.advance().start;
        let scrutinee = self.enclosed()?;
        self.expect(Token::Of, "`of`")?;
        let has_braces = self.eat(Token::OpenBrace);
        if has_braces {
            self.surroundings = Surroundings::default();
        }
        let rows = self.alternatives(true)?;
        if has_braces {
            self.eat(Token::Semicolon);
            self.expect(Token::CloseBrace, "`;` or `}`")?;
        }
        let term = self.case_with(scrutinee, rows, start);
        if let Form::Case(case) = term.form {
            self.tree.cases[case].index = index;
        }
        Ok(term)
    }

    fn matching(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        let scrutinee = self.enclosed()?;
        self.expect_keyword("with", "`with`")?;
        let rows = self.alternatives(false)?;
        Ok(self.case_with(scrutinee, rows, start))
    }

    fn case_with(&mut self, scrutinee: Term, rows: Vec<(Row, Term)>, start: u32) -> Term {
        let alternatives: Vec<_> =
            rows.into_iter().map(|(row, body)| self.alternative_of(row, body)).collect();
        self.case_of(scrutinee, &alternatives, self.since(start))
    }
}
