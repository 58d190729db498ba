//! Where a number, a string or a character ends.

use super::{Lexer, WORD};
use crate::syntax::token::Token;
use crate::syntax::{Syntax, literal};

impl Lexer<'_> {
    #[inline(never)]
    pub(super) fn number(&mut self, first: u8) -> Token {
        let radix = if first == b'0' { literal::radix(self.peek(0)) } else { None };
        if let Some(radix) = radix.filter(|&radix| char::from(self.peek(1)).is_digit(radix)) {
            self.offset += 1;
            self.skip_while(|byte| char::from(byte).is_digit(radix));
            return Token::Integer;
        }
        self.skip_digits(0);
        let whole = self.offset;
        if let [b'.', b'0'..=b'9'] = [self.peek(0), self.peek(1)] {
            self.skip_digits(1);
        }
        match [self.peek(0), self.peek(1), self.peek(2)] {
            [b'e' | b'E', b'0'..=b'9', _] => self.skip_digits(1),
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9'] => self.skip_digits(2),
            _ => {}
        }
        if self.offset == whole { Token::Integer } else { Token::Float }
    }

    /// Skips `before` bytes, and the digits after them.
    fn skip_digits(&mut self, before: usize) {
        self.offset += before;
        self.skip_while(|byte| byte.is_ascii_digit());
    }

    #[inline(never)]
    pub(super) fn string(&mut self) -> Token {
        loop {
            self.skip_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n'));
            match [self.peek(0), self.peek(1), self.peek(2)] {
                [b'"', ..] => {
                    self.offset += 1;
                    return Token::String;
                }
                [b'\\', b'^', b'\\'] => self.offset += 3,
                [b'\\', b'"' | b'\\', _] => self.offset += 2,
                [b'\\', next, _] => {
                    self.offset += 1;
                    self.skip_while(literal::is_gap);
                    self.offset += usize::from(literal::is_gap(next) && self.peek(0) == b'\\');
                }
                _ => return Token::UnclosedString,
            }
        }
    }

    #[inline(never)]
    pub(super) fn character(&mut self) -> Token {
        if self.syntax == Syntax::Ml
            && let [b'a'..=b'z', ..=b'&' | b'('..] | [b'\'', b'a'..=b'z'] =
                [self.peek(0), self.peek(1)]
        {
            // A type variable, as ML writes it: `'a` or `''a`.
            self.skip(WORD);
            return Token::Variable;
        }
        if self.peek(0) == b'\\' && self.peek(1) == b'\'' {
            self.offset += 2;
        }
        self.skip_while(|byte| byte != b'\'' && byte != b'\n');
        if self.peek(0) != b'\'' {
            return Token::UnclosedCharacter;
        }
        self.offset += 1;
        Token::Character
    }
}
