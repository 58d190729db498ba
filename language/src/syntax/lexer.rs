//! Cuts a text into tokens, one at a time. It allocates nothing, and a copy of it looks ahead.

mod comments;
mod literals;
mod spacing;
mod unicode;

pub(super) use spacing::Spacing;
pub(super) use unicode::{Signs, is_invisible};

use super::Syntax;
use super::symbol::is_capital;
use super::token::{Lexeme, Token};
use crate::{Lecture, Span};

const TAB_STOP: u32 = 8;
const WORD: u8 = 1;
const SYMBOL: u8 = 2;

/// Which ASCII characters continue a name, and which an operator.
static CLASSES: [u8; 256] = {
    let (mut classes, mut byte) = ([0; 256], 0u8);
    while byte < 128 {
        classes[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'\'' => WORD,
            b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';' | b'`' | b'"' => 0,
            _ if byte.is_ascii_punctuation() => SYMBOL,
            _ => 0,
        };
        byte += 1;
    }
    classes
};

/// For a character that can be a whole token: that token, and the class of characters that may
/// instead continue it.
static ALONE: [Option<(Token, u8)>; 256] = {
    let (mut tokens, mut byte) = ([None; 256], 0u8);
    while byte < 128 {
        tokens[byte as usize] = match byte {
            b'a'..=b'z' => Some((Token::Variable, WORD)),
            b'(' => Some((Token::OpenRound, SYMBOL)),
            b'{' => Some((Token::OpenBrace, SYMBOL)),
            b')' => Some((Token::CloseRound, 0)),
            b'[' => Some((Token::OpenSquare, 0)),
            b']' => Some((Token::CloseSquare, 0)),
            b'}' => Some((Token::CloseBrace, 0)),
            b',' => Some((Token::Comma, 0)),
            b';' => Some((Token::Semicolon, 0)),
            b'~' | b'@' => None,
            _ if CLASSES[byte as usize] == SYMBOL => Some((Token::of_symbols(&[byte]), SYMBOL)),
            _ => None,
        };
        byte += 1;
    }
    tokens
};

/// The column after a character that stands in `column`, as the layout rule counts it.
#[inline]
pub(super) fn column_after(column: u32, character: char) -> u32 {
    match character {
        ' '..='~' => column.saturating_add(1),
        '\n' | '\r' => 1,
        '\t' => (column - 1).saturating_add(TAB_STOP) / TAB_STOP * TAB_STOP + 1,
        _ => column.saturating_add(u32::from(!is_invisible(character))),
    }
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    syntax: Syntax,
    /// Whether `case_T` is a variable, as it is in Haskell 2010.
    is_standard: bool,
    /// Whether a name may end in `#`.
    has_magic_hash: bool,
    /// Whether `case_list` and `caseBool` are keywords, as `case_List` is.
    pub has_indexed_cases: bool,
    /// Whether `A` is a variable.
    pub has_capital_variables: bool,
    /// Which characters outside ASCII are tokens of their own.
    pub signs: Signs,
    /// Whether `′` may be part of a name, as on slides. To GHC it is a symbol.
    pub has_primes: bool,
    /// Whether `a @ b` has an operator, as in GHC 9, and not the report's as-pattern.
    pub has_at_operator: bool,
    /// Whether `a ~ b` has an operator, as in GHC 9, and not the report's lazy pattern.
    pub has_tilde_operator: bool,
    /// Whether `{-# ... #-}` is a token, and not a comment.
    pub has_pragmas: bool,
    offset: usize,
    /// An offset whose column is known, so that no line is measured twice.
    measured: (usize, u32),
    /// The offset of a token that follows an `SCC` pragma, and that pragma's column.
    after_cost_centre: Option<(u32, u32)>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, syntax: Syntax) -> Lexer<'a> {
        Lexer {
            syntax,
            is_standard: false,
            has_at_operator: false,
            has_tilde_operator: false,
            ..Lexer::standard(text, 0, false)
        }
    }

    /// A lexer for the Haskell 2010 module that starts at the offset `start`.
    pub fn standard(text: &'a str, start: usize, has_magic_hash: bool) -> Lexer<'a> {
        Lexer {
            text,
            syntax: Syntax::Haskell,
            is_standard: true,
            has_magic_hash,
            has_indexed_cases: false,
            has_capital_variables: false,
            signs: Signs::All,
            has_primes: true,
            has_at_operator: true,
            has_tilde_operator: true,
            has_pragmas: false,
            offset: start,
            measured: (start, 1),
            after_cost_centre: None,
        }
    }

    /// Goes on from `offset`, which lies within the last token.
    pub fn resume_at(&mut self, offset: u32) {
        self.offset = offset as usize;
    }

    /// The column of the last token, which starts at `offset`, as the layout rule counts it.
    pub fn column(&mut self, offset: u32) -> u32 {
        let (from, column) = self.measured;
        let column = self.text[from..offset as usize].chars().fold(column, column_after);
        self.measured = (offset as usize, column);
        self.after_cost_centre.filter(|it| it.0 == offset).map_or(column, |it| it.1)
    }

    /// The next lexeme, if it is one character after at most one space. Most are.
    #[inline(always)]
    pub fn next_if_short(&mut self) -> Option<Lexeme> {
        let &[first, second, third] = self.text.as_bytes().get(self.offset..)?.first_chunk()?;
        let (character, after) = if first == b' ' { (second, third) } else { (first, second) };
        self.offset += usize::from(first == b' ');
        let (token, continuing) = ALONE[character as usize]?;
        if CLASSES[after as usize] & continuing != 0 || !after.is_ascii() || after == b'#' {
            return None;
        }
        self.offset += 1;
        let span = Span::new(self.offset as u32 - 1, self.offset as u32);
        Some(Lexeme { token, span, starts_line: false })
    }

    #[inline]
    pub fn next(&mut self) -> Lexeme {
        let mut starts_line = false;
        loop {
            let start = self.offset;
            let Some(&byte) = self.text.as_bytes().get(start) else {
                let span = Span::new(start as u32, start as u32);
                return Lexeme { token: Token::End, span, starts_line: false };
            };
            self.offset += 1;
            let token = match byte {
                b' ' | b'\t' | 0x0b | 0x0c => continue,
                b'\n' | b'\r' => {
                    (starts_line, self.measured) = (true, (self.offset, 1));
                    continue;
                }
                b'a'..=b'z' | b'_' => {
                    self.skip(WORD);
                    self.skip_hashes();
                    match Token::of_word(self.since(start), self.syntax) {
                        Token::Case if self.is_standard && self.since(start) != b"case" => {
                            Token::Variable
                        }
                        Token::Variable if self.has_indexed_cases => match self.since(start) {
                            [b'c', b'a', b's', b'e', b'_' | b'A'..=b'Z', _, ..] => Token::Case,
                            _ => Token::Variable,
                        },
                        token => token,
                    }
                }
                b'A'..=b'Z' if self.has_capital_variables => self.capital_word(start),
                b'A'..=b'Z' => self.capitalised(),
                b'0'..=b'9' => self.number(byte),
                b'(' if self.syntax == Syntax::Haskell || !self.opens_ml_comment() => {
                    Token::OpenRound
                }
                b'{' if self.peek(0) != b'-' => Token::OpenBrace,
                // For layout, a line that begins inside a comment is no new line.
                b'(' | b'{' => match self.comment(start) {
                    Some(token) => token,
                    None => continue,
                },
                b'#' if self.skip_directive(start) => continue,
                b')' => Token::CloseRound,
                b'[' => Token::OpenSquare,
                b']' => Token::CloseSquare,
                b'}' => Token::CloseBrace,
                b',' => Token::Comma,
                b';' => Token::Semicolon,
                b'`' => Token::Backtick,
                b'"' => self.string(),
                b'\'' => self.character(),
                _ if CLASSES[byte as usize] == SYMBOL => {
                    self.skip(SYMBOL);
                    let symbols = self.since(start);
                    if symbols.starts_with(b"--") && symbols.iter().all(|&byte| byte == b'-') {
                        self.skip_signs_after_dashes();
                        if self.offset == start + symbols.len() {
                            self.skip_line();
                            continue;
                        }
                    }
                    match Token::of_symbols(self.since(start)) {
                        token @ (Token::Tilde | Token::At) => self.by_spacing(token, start),
                        token => token,
                    }
                }
                _ => match self.unusual(start) {
                    Some(token) => token,
                    None => continue,
                },
            };
            let span = Span::new(start as u32, self.offset as u32);
            return Lexeme { token, span, starts_line };
        }
    }

    /// The lexemes up to the end of the text.
    pub fn lexemes(mut self) -> impl Iterator<Item = Lexeme> {
        std::iter::repeat_with(move || self.next()).take_while(|it| it.token != Token::End)
    }

    /// The byte that is `ahead` bytes on, or zero.
    #[inline]
    fn peek(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.offset + ahead).copied().unwrap_or(0)
    }

    #[inline]
    fn since(&self, start: usize) -> &'a [u8] {
        &self.text.as_bytes()[start..self.offset]
    }

    fn upcoming(&self) -> Option<char> {
        self.text[self.offset..].chars().next()
    }

    #[inline]
    fn skip(&mut self, class: u8) {
        let (bytes, mut offset) = (self.text.as_bytes(), self.offset);
        while offset < bytes.len() && CLASSES[bytes[offset] as usize] == class {
            offset += 1;
        }
        self.offset = offset;
        if offset < bytes.len() && !bytes[offset].is_ascii() {
            self.skip_beyond_ascii(class);
        }
    }

    #[inline]
    fn skip_while(&mut self, goes_on: impl Fn(u8) -> bool) {
        let rest = &self.text.as_bytes()[self.offset..];
        self.offset += rest.iter().position(|&byte| !goes_on(byte)).unwrap_or(rest.len());
    }

    #[inline]
    fn skip_hashes(&mut self) {
        if self.has_magic_hash {
            self.skip_while(|byte| byte == b'#');
        }
    }

    #[cold]
    fn capital_word(&mut self, start: usize) -> Token {
        self.skip(WORD);
        match Lecture::is_capital_letter(&self.text[start..self.offset]) {
            true => Token::Variable,
            false => self.capitalised(),
        }
    }

    /// The rest of a constructor, or of a qualified name.
    #[inline(never)]
    fn capitalised(&mut self) -> Token {
        self.skip(WORD);
        while self.syntax == Syntax::Haskell && self.peek(0) == b'.' {
            let dot = self.offset;
            self.offset += 1;
            let first = self.upcoming().unwrap_or(' ');
            let is_word = first.is_alphabetic() || first == '_';
            self.skip(if is_word { WORD } else { SYMBOL });
            let name = self.since(dot + 1);
            let token = match is_word {
                true if is_capital(first) => continue,
                true => Token::of_word(name, self.syntax),
                false if name.is_empty() => Token::Stray,
                false => Token::of_symbols(name),
            };
            match token {
                Token::Variable | Token::Operator | Token::ConstructorOperator => return token,
                Token::Minus | Token::Tilde | Token::At => return Token::Operator,
                _ => self.offset = dot,
            }
            break;
        }
        self.skip_hashes();
        Token::Constructor
    }
}
