//! Systems of equations between types, and contexts of assumptions.

use super::{Fallible, Parser, Token};
use crate::Lecture;
use crate::syntax::tree::{Named, Type};

impl Parser<'_, '_> {
    /// A text of equations, or of sets of them joined by `∪`, perhaps named as in `C = {...}`.
    pub fn equations(mut self) -> Fallible<Vec<(Type, Type)>> {
        if self.notation == Some(Lecture::Inferieren) {
            self.has_constants = true;
            self.refuse_variables_as_symbols()?;
        }
        self.skip_name_of_set();
        let mut equations = Vec::new();
        loop {
            if self.eat(Token::OpenBrace) {
                if self.token != Token::CloseBrace {
                    self.equations_until(Token::CloseBrace, &mut equations)?;
                }
                self.expect(Token::CloseBrace, "`,` or `}`")?;
            } else if !self.eat_word("∅") {
                self.equations_until(Token::End, &mut equations)?;
            }
            if !self.eat_word("∪") {
                self.expect(Token::End, "`,` or the end of the equations")?;
                return Ok(equations);
            }
        }
    }

    /// One or more equations. A `;` may also end the last.
    fn equations_until(&mut self, end: Token, equations: &mut Vec<(Type, Type)>) -> Fallible<()> {
        loop {
            self.chain(equations)?;
            let goes_on = self.eat(Token::Comma)
                || (self.eat(Token::Semicolon) && self.token != end)
                || self.at_line_of_equation();
            if !goes_on {
                return Ok(());
            }
        }
    }

    /// `s = t`, or `r = s = t` for `r = s` and `s = t`.
    fn chain(&mut self, equations: &mut Vec<(Type, Type)>) -> Fallible<()> {
        self.is_right_side = false;
        let mut left = self.written_type()?;
        self.expect(Token::Equals, "`=`")?;
        self.is_right_side = true;
        loop {
            let right = self.written_type()?;
            equations.push((std::mem::replace(&mut left, right), right));
            if !self.eat(Token::Equals) {
                return Ok(());
            }
        }
    }

    /// Whether a line starts here that has an equation of its own, and so does not go on with
    /// the right side before it.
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
