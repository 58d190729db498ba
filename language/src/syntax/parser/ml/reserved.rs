//! The parts of SML and OCaml that are not supported, by the words and signs that start them.

use super::{Fallible, Parser, Reader, Token};
use crate::Span;
use crate::syntax::Feature;
use crate::syntax::error::unsupported;

pub(super) const ARRAYS: &str = "arrays";
pub(super) const EXCEPTIONS: &str = "exceptions";
pub(super) const FLOATS: &str = "floating-point numbers";
pub(super) const LABELS: &str = "labelled and optional arguments";
pub(super) const LIBRARY: &str = "most names of ML's libraries";
pub(super) const MODULES: &str = "modules";
pub(super) const RECORDS: &str = "records and selectors";
pub(super) const REFERENCES: &str = "references";
pub(super) const SEQUENCES: &str = "sequences of expressions";
pub(super) const TYPES: &str = "declarations of types";

/// Each part, and the spellings that belong to it unless the text binds them.
const PARTS: [(&str, &str); 15] = [
    (TYPES, "datatype type abstype withtype eqtype"),
    (
        EXCEPTIONS,
        "exception raise raise_notrace try handle assert exnName exnMessage Fail Failure Empty \
         Not_found Invalid_argument Exit Match Bind Div Subscript Domain Division_by_zero",
    ),
    (MODULES, "open structure signature functor module struct sig include external"),
    ("`local` declarations", "local"),
    ("fixity declarations", "infix infixr nonfix"),
    (REFERENCES, "ref ! := incr decr mutable before"),
    ("loops", "while for do done to downto"),
    ("classes and objects", "class object method new inherit"),
    ("lazy values", "lazy"),
    ("operations on bits", "land lor lxor lnot lsl lsr asr"),
    (
        FLOATS,
        "+. -. *. /. ** ~-. real float float_of_int int_of_float string_of_float float_of_string \
         trunc ceil abs_float mod_float infinity nan",
    ),
    (
        "input and output",
        "print print_string print_int print_char print_float print_endline print_newline \
         prerr_string prerr_endline read_line read_int printf sprintf stdin stdout stderr use exit",
    ),
    (RECORDS, "#"),
    (LABELS, "?"),
    (
        LIBRARY,
        "int_of_string int_of_string_opt bool_of_string max_int min_int substring app vector Ok \
         Error & ~- ~+ ^^",
    ),
];

/// The part that a word or a sign belongs to.
pub(super) fn part_of(spelling: &str) -> Option<&'static str> {
    let has = |spellings: &str| spellings.split(' ').any(|known| known == spelling);
    PARTS.iter().find(|(_, spellings)| has(spellings)).map(|&(part, _)| part)
}

impl Parser<'_, '_> {
    /// The start of the text at `span`, for a message of one line.
    pub(super) fn quote(&self, span: Span) -> String {
        const LONGEST_QUOTED: usize = 40;
        let characters = self.text[span.range()].chars();
        characters.take_while(|character| !character.is_control()).take(LONGEST_QUOTED).collect()
    }

    pub(super) fn refuse<T>(&self, part: &'static str, span: Span) -> Fallible<T> {
        unsupported(Feature::Ml { part, spelling: self.quote(span) }, span)
    }
}

impl Reader<'_, '_> {
    /// Refuses a declaration such as `datatype t = A`. But `open x = x` defines a function.
    pub(super) fn refuse_declaration(&self) -> Fallible<()> {
        if self.token != Token::Variable || self.is_bound(self.spelling()) {
            return Ok(());
        }
        let Some(part) = part_of(self.spelling()) else { return Ok(()) };
        let is_declaration = match self.second() {
            Token::Equals | Token::Colon => false,
            Token::Constructor => part == MODULES || self.spelling() == "exception",
            _ if self.spell(self.ahead(1)) == "type" => self.spelling() == "module",
            _ => part == TYPES || self.spelling() == "for" && self.loop_follows(),
        };
        if is_declaration { self.refuse(part, self.lexeme.span) } else { Ok(()) }
    }

    fn loop_follows(&self) -> bool {
        self.is_used_later(|word| word == "done")
    }

    /// The error for the next token, which no rule can take: by name, if it belongs to ML.
    pub(super) fn unexpected<T>(&self, expected: &'static str) -> Fallible<T> {
        let part = match self.token {
            Token::Semicolon if matches!(expected, "`)`" | "`in`" | "`end`") => Some(SEQUENCES),
            Token::OpenBrace => Some(RECORDS),
            Token::LeftArrow => Some("assignments"),
            Token::Tilde => Some(LABELS),
            Token::Backtick => Some("polymorphic variants"),
            Token::DotDot => Some("ranges in patterns"),
            Token::ConstructorOperator if self.spelling() == ":>" => Some("coercions"),
            Token::Variable | Token::Operator | Token::ConstructorOperator => {
                part_of(self.spelling()).filter(|_| !self.is_bound(self.spelling()))
            }
            _ => None,
        };
        match part {
            Some(part) => self.refuse(part, self.lexeme.span),
            None => self.parser.unexpected(expected),
        }
    }

    pub(super) fn expect(&mut self, token: Token, expected: &'static str) -> Fallible<Span> {
        if self.token == token { Ok(self.advance()) } else { self.unexpected(expected) }
    }

    pub(super) fn expect_keyword(&mut self, word: &str, expected: &'static str) -> Fallible<()> {
        if self.eat_keyword(word) { Ok(()) } else { self.unexpected(expected) }
    }
}
