//! The tokens of both notations.

use super::Syntax;
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub(super) struct Lexeme {
    pub token: Token,
    pub span: Span,
    /// Whether it is the first on its line, and the layout rule has yet to act on that.
    pub starts_line: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    // Those that start an atom come first.
    Variable,
    Constructor,
    Integer,
    Float,
    Character,
    String,
    Underscore,
    Tilde,
    True,
    False,
    OpenRound,
    OpenSquare,

    // Then those that start an operator.
    Operator,
    ConstructorOperator,
    Colon,
    Minus,
    Backtick,

    Lambda,
    Let,
    Letrec,
    If,
    Case,
    CloseRound,
    CloseSquare,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    DotDot,
    DoubleColon,
    Equals,
    Bar,
    At,
    LeftArrow,
    Arrow,
    DoubleArrow,
    Forall,
    And,
    Class,
    Data,
    Default,
    Deriving,
    Do,
    Else,
    Foreign,
    Fun,
    Import,
    In,
    Infix,
    Instance,
    Module,
    Newtype,
    Of,
    Then,
    Type,
    Val,
    Where,
    End,

    /// A line that starts in the column of its block. Only the layout rule makes this.
    NextItem,
    /// A line that starts to the left of its block. Only the layout rule makes this.
    Dedent,

    /// `{-# ... #-}`, to a lexer that is asked for pragmas.
    Pragma,

    Stray,
    UnclosedComment,
    UnclosedString,
    UnclosedCharacter,
}

impl Token {
    #[inline]
    pub fn starts_atom(self) -> bool {
        self as u8 <= Token::OpenSquare as u8
    }

    #[inline]
    pub fn starts_operator(self) -> bool {
        (Token::Operator as u8..=Token::Backtick as u8).contains(&(self as u8))
    }

    #[inline]
    pub fn starts_pattern(self) -> bool {
        self.starts_atom() || self == Token::Minus
    }

    pub fn starts_statement(self) -> bool {
        self.starts_pattern()
            || matches!(self, Token::Lambda | Token::Let | Token::If | Token::Case | Token::Do)
    }

    /// The token for a word that starts in lower case.
    #[inline(always)]
    pub fn of_word(word: &[u8], syntax: Syntax) -> Token {
        match (word, syntax) {
            (b"_", _) => Token::Underscore,
            (b"case" | [b'c', b'a', b's', b'e', b'_', b'A'..=b'Z', ..], _) => Token::Case,
            (b"else", _) => Token::Else,
            (b"if", _) => Token::If,
            (b"in", _) => Token::In,
            (b"let", _) => Token::Let,
            (b"of", _) => Token::Of,
            (b"then", _) => Token::Then,
            (b"class", Syntax::Haskell) => Token::Class,
            (b"data", Syntax::Haskell) => Token::Data,
            (b"default", Syntax::Haskell) => Token::Default,
            (b"deriving", Syntax::Haskell) => Token::Deriving,
            (b"do", Syntax::Haskell) => Token::Do,
            (b"foreign", Syntax::Haskell) => Token::Foreign,
            (b"import", Syntax::Haskell) => Token::Import,
            (b"infix" | b"infixl" | b"infixr", Syntax::Haskell) => Token::Infix,
            (b"instance", Syntax::Haskell) => Token::Instance,
            (b"module", Syntax::Haskell) => Token::Module,
            (b"newtype", Syntax::Haskell) => Token::Newtype,
            (b"type", Syntax::Haskell) => Token::Type,
            (b"where", Syntax::Haskell) => Token::Where,
            (b"and", Syntax::Ml) => Token::And,
            (b"false", Syntax::Ml) => Token::False,
            (b"fn", Syntax::Ml) => Token::Lambda,
            (b"fun", Syntax::Ml) => Token::Fun,
            (b"letrec", Syntax::Ml) => Token::Letrec,
            (b"true", Syntax::Ml) => Token::True,
            (b"val", Syntax::Ml) => Token::Val,
            _ => Token::Variable,
        }
    }

    /// The token for a run of symbols.
    #[inline]
    pub const fn of_symbols(symbols: &[u8]) -> Token {
        match symbols {
            b".." => Token::DotDot,
            b":" => Token::Colon,
            b"::" => Token::DoubleColon,
            b"=" => Token::Equals,
            b"\\" => Token::Lambda,
            b"|" => Token::Bar,
            b"<-" => Token::LeftArrow,
            b"->" => Token::Arrow,
            b"=>" => Token::DoubleArrow,
            b"@" => Token::At,
            b"~" => Token::Tilde,
            b"-" => Token::Minus,
            [b':', ..] => Token::ConstructorOperator,
            _ => Token::Operator,
        }
    }

    /// The token that a character outside ASCII is on its own.
    pub fn of_sign(sign: char) -> Option<Token> {
        Some(match sign {
            'λ' | '𝜆' => Token::Lambda,
            '→' | '⟶' => Token::Arrow,
            '←' => Token::LeftArrow,
            '⇒' => Token::DoubleArrow,
            '∷' => Token::DoubleColon,
            '∀' => Token::Forall,
            '≐' => Token::Equals,
            '−' => Token::Minus,
            _ => return None,
        })
    }
}
