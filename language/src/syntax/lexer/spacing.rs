//! Since GHC 9.0, what `~`, `@` and `!` mean depends on what they touch.

use std::ops::Range;

use super::Lexer;
use crate::syntax::token::Token;

/// How an operator stands between its neighbours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Spacing {
    /// `a ~b`
    Prefix,
    /// `a~ b`
    Suffix,
    /// `a~b`
    Tight,
    /// `a ~ b`
    Loose,
}

impl Spacing {
    /// That of the operator at `range`. A comment counts as a space.
    pub fn of(text: &str, range: Range<usize>) -> Spacing {
        let (before, after) = (&text[..range.start], &text[range.end..]);
        let is_in_word = |it: char| super::unicode::continues_word(it) || it == '"';
        let follows = before.ends_with(|last| is_in_word(last) || ")]}".contains(last))
            && !before.ends_with("-}");
        let precedes = after.starts_with(|next| is_in_word(next) || "([{".contains(next))
            && !after.starts_with("{-");
        match (follows, precedes) {
            (false, true) => Spacing::Prefix,
            (true, false) => Spacing::Suffix,
            (true, true) => Spacing::Tight,
            (false, false) => Spacing::Loose,
        }
    }
}

impl Lexer<'_> {
    /// The `~` or `@` at `start`, or an ordinary operator if it is spaced like one.
    #[inline(never)]
    pub(super) fn by_spacing(&self, token: Token, start: usize) -> Token {
        match (token, Spacing::of(self.text, start..self.offset)) {
            (Token::At, Spacing::Loose) if self.has_at_operator => Token::Operator,
            (Token::Tilde, Spacing::Suffix | Spacing::Tight | Spacing::Loose)
                if self.has_tilde_operator =>
            {
                Token::Operator
            }
            _ => token,
        }
    }
}
