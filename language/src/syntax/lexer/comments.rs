//! Where a comment, a pragma or a line for another tool ends.

use super::Lexer;
use crate::syntax::source::line_marker;
use crate::syntax::token::Token;

/// The pragmas in which GHC reads strings, so that a `-}` in one closes nothing.
const WITH_STRINGS: [&str; 5] = ["ANN", "DEPRECATED", "RULES", "SCC", "WARNING"];

impl Lexer<'_> {
    pub(super) fn skip_line(&mut self) {
        self.skip_while(|byte| byte != b'\n' && byte != b'\r');
    }

    /// Skips the line at `start` if GHC does: a `#!`, a `#pragma` or a line marker.
    #[inline(never)]
    pub(super) fn skip_directive(&mut self, start: usize) -> bool {
        let (before, rest) = self.text.split_at(start);
        if !(before.is_empty() || before.ends_with('\n')) {
            return false;
        }
        let line = rest.lines().next().unwrap_or_default();
        let is_directive =
            line.starts_with("#!") || line.starts_with("#pragma") || line_marker(line).is_some();
        if is_directive {
            self.skip_line();
        }
        is_directive
    }

    /// `(*` opens a comment, but `(*)` is multiplication.
    pub(super) fn opens_ml_comment(&self) -> bool {
        self.peek(0) == b'*' && self.peek(1) != b')'
    }

    /// The keyword of a pragma and what follows it, given the text after `{-#`.
    pub fn split_pragma(pragma: &str) -> (&str, &str) {
        let pragma = pragma.trim_start();
        let end = pragma.find(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        pragma.split_at(end.unwrap_or(pragma.len()))
    }

    /// Skips the string that the last `"` opens, unless that is a character or is never closed.
    fn skip_string_in_pragma(&mut self) {
        let (before, after) = (&self.text[..self.offset - 1], self.offset);
        let is_character =
            (before.ends_with('\'') || before.ends_with("'\\")) && self.peek(0) == b'\'';
        if !is_character && self.string() != Token::String {
            self.offset = after;
        }
    }

    /// Takes the nested comment that opens at `start`. `None` if it is to be skipped.
    #[inline(never)]
    pub(super) fn comment(&mut self, start: usize) -> Option<Token> {
        let bytes = self.text.as_bytes();
        let (open, close) = if bytes[start] == b'{' { (b"{-", b"-}") } else { (b"(*", b"*)") };
        let keyword = self.text[start..].strip_prefix("{-#").map(|it| Lexer::split_pragma(it).0);
        let has_strings =
            keyword.is_some_and(|own| WITH_STRINGS.iter().any(|it| it.eq_ignore_ascii_case(own)));
        let mut depth = 1;
        self.offset = start + 2;
        while depth > 0 {
            let Some(pair) = bytes.get(self.offset..self.offset + 2) else {
                self.offset = start + 2;
                return Some(Token::UnclosedComment);
            };
            let change = i32::from(pair == open) - i32::from(pair == close);
            depth += change;
            self.offset += if change == 0 { 1 } else { 2 };
            if has_strings && depth == 1 && pair[0] == b'"' {
                self.skip_string_in_pragma();
            }
        }
        // This pragma is the start of an expression, so the layout rule goes by its column.
        if keyword.is_some_and(|it| it.eq_ignore_ascii_case("SCC")) && !self.has_pragmas {
            let column = self.column(start as u32);
            self.skip_while(|byte| byte == b' ' || byte == b'\t');
            self.after_cost_centre = Some((self.offset as u32, column));
        }
        (self.has_pragmas && keyword.is_some()).then_some(Token::Pragma)
    }
}
