//! Applications, and the atoms that have no brackets: names and constants.

use super::build::variable;
use super::colon::is_constructor;
use super::{Dialects, Fallible, Reader, Shape, Surroundings, Token, library, reserved, types};
use crate::syntax::tree::{Form, Term};
use crate::syntax::{NoteKind, literal, prelude};
use crate::{Lecture, Literal, Span};

/// The words that end an application, unless the text binds them.
const AFTER_APPLICATIONS: [&str; 6] = ["with", "end", "when", "as", "andalso", "orelse"];

impl Reader<'_, '_> {
    pub(super) fn application(&mut self) -> Fallible<Term> {
        let start = self.start();
        let head = match self.construct()? {
            // Only `let ... end` is closed, and can be applied.
            Some(open) if !matches!(open.form, Form::Bracketed(_)) => return Ok(open),
            Some(closed) => closed,
            None if self.token == Token::Tilde && self.second() != Token::Integer => {
                let span = self.advance();
                self.prelude_name("negate", span)
            }
            None => self.atom()?,
        };
        let mut parts = vec![head];
        while self.at_argument() && !self.is_infix_after(&parts) {
            let is_construct = matches!(self.token, Token::Lambda | Token::Let);
            let construct = if is_construct { self.construct()? } else { None };
            parts.push(construct.map_or_else(|| self.atom(), Ok)?);
        }
        for position in 0..parts.len() {
            if let Form::Variable(symbol) = parts[position].form
                && let name = parts[position].named(symbol)
                && self.text[name.span.range()] == *self.tree.text(name)
                && library::is_contested(self.tree.text(name))
                && !self.is_bound(self.tree.text(name))
                && let Some(meaning) = self.contested(name, parts.get(position + 1).copied())
            {
                parts[position] = meaning;
            }
        }
        Ok(self.apply(&parts, self.since(start)))
    }

    pub(super) fn at_argument(&self) -> bool {
        let starts_atom = match self.token {
            Token::Variable => {
                !AFTER_APPLICATIONS.contains(&self.spelling()) || self.is_bound(self.spelling())
            }
            Token::Let => {
                self.at_sml_let() && self.outline.has_body(self.start()) && !self.lexeme.starts_line
            }
            token => token.starts_atom() || token == Token::Lambda || self.at_character(),
        };
        starts_atom && (self.surroundings.in_brackets || !self.in_first_column(self.lexeme))
    }

    /// Whether `mod`, `div` or `o` is next as ML's operator, and not as in `zipWith div xs ys`.
    fn is_infix_after(&mut self, left: &[Term]) -> bool {
        if self.token != Token::Variable || !self.at_infix_word() {
            return false;
        }
        if self.spelling() == "o" || !self.dialects.may_be(Dialects::LECTURES) {
            return true;
        }
        let (first, second) = (self.ahead(1), self.ahead(2));
        let has_operand = first.token.starts_pattern()
            || matches!(first.token, Token::If | Token::Let | Token::Case);
        let applies_number = first.token == Token::Integer
            && matches!(second.token, Token::Integer | Token::OpenRound | Token::OpenSquare)
            && !self.in_first_column(second);
        let follows_function = matches!(*left, [only] if self.shape_of(only) != Shape::Unknown);
        let is_infix = has_operand && !applies_number && !follows_function;
        let may_be_function =
            matches!(*left, [only] if matches!(&self.text[only.span.range()], "f" | "g"));
        if is_infix && may_be_function && first.token != Token::Integer {
            let argument = "an argument (put brackets around it)";
            self.doubt(self.lexeme.span, "ML's operator (put it in backticks)", argument);
        }
        is_infix
    }

    fn atom(&mut self) -> Fallible<Term> {
        let brackets = Surroundings { in_brackets: true, ..Surroundings::default() };
        match self.token {
            Token::Variable if self.at_keyword("begin") => self
                .within(Surroundings { awaits_end: true, ..Surroundings::default() }, Self::block),
            Token::Variable if self.at_keyword("op") => self.prefixed_operator(),
            Token::Variable => self.word(),
            Token::Constructor => self.capitalised(),
            Token::OpenRound => self.within(brackets, Self::round_brackets),
            Token::OpenSquare => self.within(brackets, Self::square_brackets),
            Token::Tilde if self.second() == Token::Integer => self.negative_number(),
            Token::Tilde
                if !self.dialects.may_be(Dialects::OCAML) || self.second() != Token::Variable =>
            {
                let span = self.advance();
                Ok(self.prelude_name("negate", span))
            }
            token if token != Token::Tilde && self.at_parameter() => self.constant(),
            _ => self.unexpected("an expression"),
        }
    }

    fn word(&mut self) -> Fallible<Term> {
        let (word, span) = (self.spelling(), self.lexeme.span);
        if let (Some(height), "nil") = (self.scope.height(word), word) {
            let name = self.name();
            let slot = self.tree.terms.add(variable(name));
            self.scope.uses_of_nil.push((height, slot));
            return Ok(Term { form: Form::Bracketed(slot), span });
        }
        if word == "or" && self.dialects == Dialects::OCAML && !self.is_bound(word) {
            return self.refuse("the old spellings of `&&` and `||`", span);
        }
        if !self.is_bound(word) && prelude::find(word).is_none() {
            if AFTER_APPLICATIONS.contains(&word) || matches!(word, "match" | "function") {
                return self.unexpected("an expression");
            }
            if let Some(meaning) = self.library_name(word, span) {
                self.advance();
                return Ok(meaning);
            }
            if let Some(part) = reserved::part_of(word) {
                return self.refuse(part, span);
            }
            if word.starts_with('\'') || types::is_type_name(word) && !types::takes_argument(word) {
                return self.unexpected("an expression, not a type");
            }
            if self.is_application_of_letters(word) {
                self.cut_lexeme(1);
            }
        }
        Ok(variable(self.name()))
    }

    /// Whether this is rekonstruktion's `fa` for `f a`: each letter is a variable in scope.
    fn is_application_of_letters(&self, word: &str) -> bool {
        self.notation == Some(Lecture::Rekonstruktion)
            && word.is_ascii()
            && !self.outline.is_defined_after(word, self.start())
            && (0..word.len()).all(|index| self.is_bound(&word[index..=index]))
    }

    /// A constructor, or a name from a module.
    pub(super) fn capitalised(&mut self) -> Fallible<Term> {
        let (word, start) = (self.spelling(), self.start());
        let name = self.name();
        if !is_constructor(word) && self.touches_last() && self.eat_word(".") {
            if !matches!(self.token, Token::Variable | Token::Constructor) {
                return self.refuse(reserved::MODULES, self.since(start));
            }
            let (member, span) = (self.spelling(), name.span.to(self.advance()));
            let library = self.library_name(&self.text[span.range()], span);
            return match (library, word) {
                (Some(meaning), _) => Ok(meaning),
                (None, "Prelude") if prelude::find(member).is_some() => {
                    Ok(self.prelude_name(member, span))
                }
                (None, "Array" | "Vector") => self.refuse(reserved::ARRAYS, span),
                (None, _) => self.refuse(reserved::LIBRARY, span),
            };
        }
        match (self.library_name(word, name.span), reserved::part_of(word)) {
            (Some(meaning), _) => Ok(meaning),
            (None, Some(part)) => self.refuse(part, name.span),
            (None, None) => Ok(Term { form: Form::Constructor(name.symbol), span: name.span }),
        }
    }

    /// Whether SML's `#"c"` is next.
    pub(super) fn at_character(&self) -> bool {
        self.token == Token::Operator && self.text[self.start() as usize..].starts_with("#\"")
    }

    /// A literal, a truth value or a wildcard.
    pub(super) fn constant(&mut self) -> Fallible<Term> {
        let start = self.start();
        let form = match self.token {
            Token::Integer => {
                let value = self.number()?;
                self.literal(Literal::Int(value))
            }
            Token::Operator => {
                self.advance();
                let (text, span) = (self.spelling(), self.expect(Token::String, "a character")?);
                self.literal(Literal::Char(literal::character(text, span)?))
            }
            token => {
                let is_message = self.text[..start as usize].trim_end().ends_with("failwith");
                if token == Token::String
                    && !is_message
                    && !self.dialects.may_be(Dialects::LECTURES)
                {
                    self.note(NoteKind::StringsAreLists, self.lexeme.span);
                }
                self.rare_atom()?
            }
        };
        Ok(self.term(form, start))
    }

    /// `-1` or `~1`
    pub(super) fn negative_number(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        let value = self.number()?;
        let form = self.literal(Literal::Int(value.wrapping_neg()));
        Ok(self.term(form, start))
    }

    /// An integer, which may have underscores in it.
    fn number(&mut self) -> Fallible<i64> {
        let start = self.advance().start;
        if self.touches_last()
            && self.spelling().starts_with('.')
            && self.token == Token::Operator
            && self.dialects != Dialects::LECTURES
        {
            return self.refuse(reserved::FLOATS, Span::new(start, self.end + 1));
        }
        if self.touches_last() && matches!(self.token, Token::Variable | Token::Constructor) {
            let rest = self.spelling();
            if rest.starts_with('_') && rest.bytes().all(|it| it == b'_' || it.is_ascii_digit()) {
                self.advance();
            } else if matches!(rest, "l" | "L" | "n")
                || &self.text[self.since(start).range()] == "0" && rest.starts_with(['b', 'w'])
            {
                return self.refuse(
                    "binary, word and sized integers",
                    Span::new(start, self.lexeme.span.end),
                );
            }
        }
        Ok(literal::integer(&self.text[self.since(start).range()]))
    }
}
