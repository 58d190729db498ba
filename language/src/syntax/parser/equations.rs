//! Systems of equations and inequalities between types, and contexts of assumptions.

use super::{Fallible, Lexeme, Parser, Token};
use crate::Lecture;
use crate::syntax::tree::{Named, Type};

/// The two sides, and whether the sign between them is `<=`.
pub(in crate::syntax) type Relation = ((Type, Type), bool);

/// The relations that have been read, and which signs they may have.
struct System {
    relations: Vec<Relation>,
    allows_inequalities: bool,
}

impl Parser<'_, '_> {
    /// A text of equations.
    pub fn equations(mut self) -> Fallible<Vec<(Type, Type)>> {
        if self.notation == Some(Lecture::Inferieren) {
            self.has_constants = true;
            self.refuse_variables_as_symbols()?;
        }
        Ok(self.system(false)?.into_iter().map(|(sides, _)| sides).collect())
    }

    /// A text of equations and inequalities.
    pub fn relations(self) -> Fallible<Vec<Relation>> {
        self.system(true)
    }

    /// Relations, or sets of them joined by `∪`, perhaps named as in `C = {...}`.
    fn system(mut self, allows_inequalities: bool) -> Fallible<Vec<Relation>> {
        self.skip_name_of_set();
        let mut system = System { relations: Vec::new(), allows_inequalities };
        loop {
            if self.eat(Token::OpenBrace) {
                if self.token != Token::CloseBrace {
                    self.relations_until(Token::CloseBrace, &mut system)?;
                }
                self.expect(Token::CloseBrace, "`,` or `}`")?;
            } else if !self.eat_word("∅") {
                self.relations_until(Token::End, &mut system)?;
            }
            if !self.eat_word("∪") {
                let expected = match allows_inequalities {
                    true => "`,` or the end of the system",
                    false => "`,` or the end of the equations",
                };
                self.expect(Token::End, expected)?;
                return Ok(system.relations);
            }
        }
    }

    /// One or more relations. A `;` may also end the last.
    fn relations_until(&mut self, end: Token, system: &mut System) -> Fallible<()> {
        loop {
            self.chain(system)?;
            let goes_on = self.eat(Token::Comma)
                || (self.eat(Token::Semicolon) && self.token != end)
                || self.at_line_of_equation();
            if !goes_on {
                return Ok(());
            }
        }
    }

    /// `s = t`, or `r = s <= t` for `r = s` and `s <= t`.
    fn chain(&mut self, system: &mut System) -> Fallible<()> {
        self.is_right_side = false;
        let mut left = self.written_type()?;
        loop {
            let is_inequality = system.allows_inequalities && self.is_inequality(self.lexeme);
            if !is_inequality && self.token != Token::Equals {
                let expected = if system.allows_inequalities { "`=` or `<=`" } else { "`=`" };
                return if self.is_right_side { Ok(()) } else { self.unexpected(expected) };
            }
            self.advance();
            self.is_right_side = true;
            let right = self.written_type()?;
            system.relations.push(((std::mem::replace(&mut left, right), right), is_inequality));
        }
    }

    fn is_inequality(&self, sign: Lexeme) -> bool {
        sign.token == Token::Operator && ["<=", "≤"].contains(&self.spell(sign))
    }

    /// Whether a line starts here that has an equation or inequality of its own, and so does not
    /// go on with the right side before it.
    pub(super) fn at_line_of_equation(&self) -> bool {
        if !self.is_right_side || !self.lexeme.starts_line {
            return false;
        }
        let mut depth = 0;
        for (position, lexeme) in self.lexemes().enumerate() {
            match lexeme.token {
                _ if position > 0 && lexeme.starts_line => break,
                Token::OpenRound | Token::OpenSquare => depth += 1,
                Token::CloseRound | Token::CloseSquare if depth > 0 => depth -= 1,
                Token::CloseRound | Token::CloseSquare => break,
                Token::Comma | Token::Semicolon if depth == 0 => break,
                Token::Equals => return true,
                _ if depth == 0 && self.is_inequality(lexeme) => return true,
                _ => {}
            }
        }
        false
    }

    /// A text like `y : β, g : β → β`, perhaps in braces and named as in `Γ = {...}`.
    pub fn context(mut self) -> Fallible<Vec<(Named, Type)>> {
        if self.token == Token::Constructor && self.second() == Token::Equals {
            self.advance();
            self.advance();
        }
        let is_braced = self.eat(Token::OpenBrace);
        let mut assumptions = vec![self.typed_name()?];
        while self.eat(Token::Comma) || self.eat(Token::Semicolon) || self.eat_word(".") {
            assumptions.push(self.typed_name()?);
        }
        if is_braced {
            self.expect(Token::CloseBrace, "`,` or `}`")?;
        }
        self.expect(Token::End, "the end of the type")?;
        Ok(assumptions)
    }

    fn skip_name_of_set(&mut self) {
        let next = [self.token, self.ahead(1).token, self.ahead(2).token];
        if next == [Token::Constructor, Token::Equals, Token::OpenBrace] {
            self.advance();
            self.advance();
        }
    }
}
