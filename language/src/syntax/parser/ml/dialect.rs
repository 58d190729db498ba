//! Which of SML, OCaml and the lectures' notation a text can be in.
//!
//! Each telling spelling rules some out. A text that mixes them rules none out.

use super::{Parser, Token};
use crate::syntax::prelude;
use crate::syntax::token::Lexeme;

/// A set of dialects.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Dialects(u8);

impl Dialects {
    /// The lectures' notation, with Haskell's operators and prelude.
    pub const LECTURES: Dialects = Dialects(1);
    pub const SML: Dialects = Dialects(2);
    pub const OCAML: Dialects = Dialects(4);
    pub const ML: Dialects = Dialects(2 | 4);
    pub const ALL: Dialects = Dialects(1 | 2 | 4);
    pub const NOT_SML: Dialects = Dialects(1 | 4);
    const NOT_OCAML: Dialects = Dialects(1 | 2);

    pub fn may_be(self, other: Dialects) -> bool {
        self.0 & other.0 != 0
    }

    /// Each dialect of the set on its own.
    pub fn each(self) -> impl Iterator<Item = Dialects> {
        [Dialects::LECTURES, Dialects::SML, Dialects::OCAML]
            .into_iter()
            .filter(move |&dialect| self.may_be(dialect))
    }

    /// Those that the whole text before `parser` can be in.
    pub fn of(parser: &Parser<'_, '_>) -> Dialects {
        let (mut possible, mut clues) = (Dialects::ALL.0, Clues::default());
        let mut lexemes = parser.lexemes().peekable();
        while let Some(lexeme) = lexemes.next() {
            let next = lexemes.peek().copied().unwrap_or(Lexeme { token: Token::End, ..lexeme });
            possible &= clues.allowed_by(parser.text, lexeme, next).0;
        }
        match Dialects(possible) {
            Dialects(0) if parser.notation.is_some() => Dialects::LECTURES,
            Dialects(0) => Dialects::ALL,
            found
                if (clues.has_haskell_name || parser.notation.is_some())
                    && found.may_be(Dialects::LECTURES) =>
            {
                Dialects::LECTURES
            }
            found if clues.has_string_type && found.may_be(Dialects::ML) => {
                Dialects(found.0 & Dialects::ML.0)
            }
            found => found,
        }
    }
}

/// What has been seen so far. Words such as `match` may be variables, so they tell only in company.
#[derive(Default)]
struct Clues {
    has_match: bool,
    has_let_val: bool,
    /// Whether only patterns have followed `with`, `function` or `fun`, and what a `->` then tells.
    before_arrow: Option<Dialects>,
    /// For each open bracket, whether it is square.
    brackets: Vec<bool>,
    // These two count only if nothing else speaks against them.
    has_haskell_name: bool,
    has_string_type: bool,
}

impl Clues {
    fn allowed_by(&mut self, text: &str, lexeme: Lexeme, next: Lexeme) -> Dialects {
        let (spelling, following) = (&text[lexeme.span.range()], &text[next.span.range()]);
        let touches = lexeme.span.end == next.span.start;
        match lexeme.token {
            Token::OpenRound | Token::OpenSquare => self.brackets.push(spelling == "["),
            Token::CloseRound | Token::CloseSquare => drop(self.brackets.pop()),
            Token::Arrow => return self.before_arrow.take().unwrap_or(Dialects::ALL),
            Token::Equals if self.before_arrow.take() == Some(Dialects::NOT_SML) => {
                return Dialects::NOT_OCAML;
            }
            Token::Fun => self.before_arrow = Some(Dialects::NOT_SML),
            Token::Semicolon if self.brackets.last() == Some(&true) => {}
            Token::Lambda | Token::Of | Token::In | Token::Semicolon | Token::DoubleArrow => {
                self.before_arrow = None;
            }
            _ => {}
        }
        match (lexeme.token, spelling) {
            (Token::Lambda, "fn") | (Token::Val | Token::Case | Token::DoubleArrow, _) => {
                Dialects::NOT_OCAML
            }
            (Token::Lambda | Token::Letrec, _) => Dialects::LECTURES,
            (Token::Let, _) if matches!(next.token, Token::Val | Token::Fun) => {
                self.has_let_val = true;
                Dialects::NOT_OCAML
            }
            (Token::Let, _) | (Token::Operator, "&&" | "||") => Dialects::NOT_SML,
            (Token::Variable, "end") if self.has_let_val => Dialects::SML,
            (Token::Variable, "andalso" | "orelse") | (Token::Constructor, "SOME" | "NONE") => {
                Dialects::SML
            }
            (Token::Tilde, _) if touches && next.token == Token::Integer => Dialects::SML,
            (Token::Operator, "#") if touches && next.token == Token::String => Dialects::SML,
            (Token::Semicolon, _) if touches && next.token == Token::Semicolon => Dialects::OCAML,
            (Token::Semicolon, _) if self.brackets.last() == Some(&true) => Dialects::OCAML,
            (Token::Constructor, "Some" | "None") => Dialects::OCAML,
            (Token::Variable, "failwith" | "string_of_int") => Dialects::OCAML,
            (Token::Constructor, "List" | "String")
                if touches && following == "." && !follows_type_sign(text, lexeme) =>
            {
                Dialects::ML
            }
            (Token::Colon, _) if following == "string" => {
                self.has_string_type = true;
                Dialects::ALL
            }
            (Token::Variable | Token::Constructor, _) => {
                self.see_word(spelling);
                Dialects::ALL
            }
            _ => Dialects::ALL,
        }
    }

    fn see_word(&mut self, word: &str) {
        match word {
            "match" => self.has_match = true,
            "with" if !self.has_match => {}
            "with" | "function" => drop(self.before_arrow.get_or_insert(Dialects::OCAML)),
            "True" | "False" | "Just" | "Nothing" | "LT" | "EQ" | "GT" | "iszero" => {
                self.has_haskell_name = true;
            }
            _ => {
                self.has_haskell_name |=
                    word.contains(char::is_uppercase) && prelude::find(word).is_some();
            }
        }
    }
}

/// Whether the lexeme may end the type of `λs : String. s`.
fn follows_type_sign(text: &str, lexeme: Lexeme) -> bool {
    &text[lexeme.span.range()] == "String"
        && text[..lexeme.span.start as usize].trim_end().ends_with([':', '→'])
}
