//! Cuts Haskell into tokens, just finely enough to find a header, a synonym or a quantifier.

use std::ops::Range;

/// A word, a run of symbols, a literal or any other character.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn range(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }
}

/// The tokens, without comments and pragmas.
pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    let is_symbol = |it: char| "!#$%&*+./<=>?@\\^|-~:".contains(it);
    let is_letter =
        |character: char| character.is_alphanumeric() || character == '_' || character == '\'';
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let run =
            |belongs: &dyn Fn(char) -> bool| rest.find(|it| !belongs(it)).unwrap_or(rest.len());
        let symbols = &rest[..run(&is_symbol)];
        let (length, is_code) = match first {
            _ if rest.starts_with("{-") => (block_comment(rest), false),
            _ if symbols.len() > 1 && symbols.bytes().all(|it| it == b'-') => {
                (run(&|it| it != '\n'), false)
            }
            '"' | '\'' => (quoted(rest, first), true),
            _ if is_letter(first) => (run(&is_letter), true),
            _ => (symbols.len().max(first.len_utf8()), true),
        };
        tokens.extend(
            is_code.then(|| Token { text: &rest[..length], start: text.len() - rest.len() }),
        );
        rest = rest[length..].trim_start();
    }
    tokens
}

/// The length of the comment that `text` starts with.
fn block_comment(text: &str) -> usize {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 && at < text.len() {
        (depth, at) = match text.as_bytes()[at..] {
            [b'{', b'-', ..] => (depth + 1, at + 2),
            [b'-', b'}', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

/// The length of the literal that `text` starts with.
fn quoted(text: &str, quote: char) -> usize {
    let mut is_escaped = false;
    let closing = text.char_indices().skip(1).find(|&(_, character)| {
        let closes = character == quote && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        closes
    });
    closing.map_or(text.len(), |(at, _)| at + 1)
}

/// The column of an offset, from 0, as the layout rule counts it.
pub(super) fn column(text: &str, offset: usize) -> usize {
    let line = text[..offset].rsplit('\n').next().unwrap_or_default();
    line.chars().fold(0, |column, it| if it == '\t' { column / 8 * 8 + 8 } else { column + 1 })
}

/// How many tokens there are before the bracket that closes around them, or before their end.
pub(super) fn until_closing(tokens: &[Token<'_>]) -> usize {
    let mut depth = 0;
    let closes = |token: &Token<'_>| {
        depth += i32::from(token.text == "(") - i32::from(token.text == ")");
        depth < 0
    };
    tokens.iter().position(closes).unwrap_or(tokens.len())
}
