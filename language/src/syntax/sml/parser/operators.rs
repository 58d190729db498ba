//! Fixity declarations, and chains of applications and infix operators.

use super::Parser;
use super::terms::Sort;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::sml::error::{SmlError, refuse};
use crate::syntax::sml::lexer::Kind;
use crate::syntax::sml::table::Table;
use crate::syntax::sml::tree::{Term, TermForm, Word};

#[derive(Clone, Copy)]
pub(super) struct Fixity {
    precedence: i64,
    is_right: bool,
}

/// The fixity declarations in scope. `None` is `nonfix`.
pub(super) type Fixities<'a> = Table<&'a str, Option<Fixity>>;

pub(super) fn of_basis<'a>() -> Fixities<'a> {
    let rows = [
        (7, false, "* / div mod"),
        (6, false, "+ - ^"),
        (5, true, ":: @"),
        (4, false, "= <> > >= < <="),
        (3, false, ":= o"),
        (0, false, "before"),
    ];
    let mut fixities = Fixities::default();
    for (precedence, is_right, names) in rows {
        names.split(' ').for_each(|it| fixities.declare(it, Some(Fixity { precedence, is_right })));
    }
    fixities
}

impl<'a> Parser<'a> {
    /// `infix`, `infixr` or `nonfix`.
    pub(super) fn fixity_declaration(&mut self) -> Fallible<()> {
        let (keyword, mut precedence) = (self.advance().text, 0);
        if let (Kind::Int(digit @ 0..=9), false) = (self.peek().kind, keyword == "nonfix") {
            precedence = digit;
            self.advance();
        }
        let fixity = Fixity { precedence, is_right: keyword == "infixr" };
        loop {
            let name = if self.keyword() == "=" { self.advance() } else { self.name("a name")? };
            self.fixities.declare(name.text, (keyword != "nonfix").then_some(fixity));
            if !self.is_at_identifier(Sort::Expression) {
                return Ok(());
            }
        }
    }

    pub(super) fn is_at_identifier(&self, sort: Sort) -> bool {
        self.peek().kind == Kind::Identifier || (sort == Sort::Expression && self.keyword() == "=")
    }

    /// The fixity of the next token, if it is an infix operator.
    pub(super) fn next_fixity(&self, sort: Sort) -> Option<Fixity> {
        let name = self.is_at_identifier(sort).then(|| self.peek().word.text)?;
        *self.fixities.get(name)?
    }

    pub(super) fn lone_operator<T>(&self) -> Fallible<T> {
        let Word { text, span } = self.peek().word;
        refuse(SmlError::LoneOperator(text.to_owned()), span)
    }

    /// Applications with infix operators between them.
    pub(super) fn chain(&mut self, sort: Sort) -> Fallible<Term> {
        let mut waiting: Vec<(Term, Word<'a>, Fixity)> = Vec::new();
        loop {
            let (mut operand, next) = (self.application(sort)?, self.next_fixity(sort));
            while let Some(&(left, operator, fixity)) = waiting.last() {
                match next {
                    Some(next) if next.precedence > fixity.precedence => break,
                    Some(next) if next.precedence < fixity.precedence => {}
                    Some(next) if next.is_right != fixity.is_right => {
                        let Word { text, span } = self.peek().word;
                        let (first, second) = (operator.text.to_owned(), text.to_owned());
                        return fail(SyntaxErrorKind::AmbiguousOperators(first, second), span);
                    }
                    Some(next) if next.is_right => break,
                    _ => {}
                }
                operand = self.infix(left, operator, operand);
                waiting.pop();
            }
            let Some(fixity) = next else { return Ok(operand) };
            waiting.push((operand, self.advance(), fixity));
        }
    }

    pub(super) fn infix(&mut self, left: Term, operator: Word<'a>, right: Term) -> Term {
        let span = left.span.to(right.span);
        let operator = self.tree.add_term(TermForm::Name(operator), operator.span);
        let operands = self.tree.add_term(TermForm::Tuple(vec![left, right]), span);
        self.tree.add_term(TermForm::Infix(operator, operands), span)
    }

    fn application(&mut self, sort: Sort) -> Fallible<Term> {
        let mut function = self.required_atom(sort)?;
        while let Some(argument) = self.atom(sort)? {
            let span = function.span.to(argument.span);
            function = self.tree.add_term(TermForm::Apply(function, argument), span);
        }
        Ok(function)
    }
}
