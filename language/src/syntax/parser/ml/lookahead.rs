//! What the reader learns by looking ahead.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Parser, Reader, Token};
use crate::syntax::lexer::Lexer;
use crate::syntax::token::Lexeme;

/// How far the reader looks for the use of a name, in tokens.
const FURTHEST_USE: usize = 1024;

/// What one pass over the tokens shows.
#[derive(Default)]
pub(super) struct Outline<'a> {
    /// Where each `let` starts that has an `in`.
    lets_with_body: FxHashSet<u32>,
    /// The names that follow an `and`, or a `;` outside lists, and where each last does.
    later_members: FxHashMap<&'a str, u32>,
    /// For the end of the `[` of each comprehension, the names that its generators bind.
    generated: FxHashMap<u32, Vec<&'a str>>,
    /// Where the last `with` stands.
    last_with: u32,
}

impl<'a> Outline<'a> {
    pub fn of(parser: &Parser<'a, '_>) -> Outline<'a> {
        let (mut outline, mut open_lets) = (Outline::default(), Vec::new());
        let (mut previous, mut member) = (Token::End, None);
        // The end of each open bracket, and how many `words` there were at its last `|` or comma.
        let (mut brackets, mut words) = (Vec::<(u32, usize)>::new(), Vec::new());
        for Lexeme { token, span, .. } in parser.lexemes() {
            let spelling = &parser.text[span.range()];
            match (token, brackets.last_mut()) {
                (Token::OpenRound | Token::OpenSquare, _) => brackets.push((span.end, words.len())),
                (Token::CloseRound | Token::CloseSquare, _) => drop(brackets.pop()),
                (Token::Variable, Some(_)) => words.push(spelling),
                (Token::Bar | Token::Comma, Some((_, first))) => *first = words.len(),
                (Token::LeftArrow, Some((bracket, first))) => {
                    outline.generated.entry(*bracket).or_default().extend(words.drain(*first..));
                }
                _ => {}
            }
            let in_list =
                brackets.last().is_some_and(|&(end, _)| parser.text[..end as usize].ends_with('['));
            let may_define = previous == Token::And || (previous == Token::Semicolon && !in_list);
            match token {
                Token::Let | Token::Letrec => open_lets.push(span.start),
                Token::In => outline.lets_with_body.extend(open_lets.pop()),
                Token::Variable if may_define => {
                    member = Some((spelling, span.start));
                }
                Token::Variable if spelling == "with" => outline.last_with = span.start,
                Token::Equals => outline.later_members.extend(member.take()),
                _ => {}
            }
            if matches!(token, Token::Let | Token::In | Token::Semicolon | Token::Fun | Token::Val)
            {
                member = None;
            }
            previous = token;
        }
        outline
    }

    /// Whether the `let` at `start` is an expression.
    pub fn has_body(&self, start: u32) -> bool {
        self.lets_with_body.contains(&start)
    }

    /// The names that the generators bind in the brackets whose inside starts at `offset`.
    pub fn generated(&mut self, offset: u32) -> Vec<&'a str> {
        self.generated.remove(&offset).unwrap_or_default()
    }

    /// Whether `name` may be defined further on in a group that is open at `offset`.
    pub fn is_defined_after(&self, name: &str, offset: u32) -> bool {
        self.later_members.get(name).is_some_and(|&start| start > offset)
    }
}

/// A place in the text to come back to.
#[derive(Clone, Copy)]
pub(super) struct Bookmark<'a> {
    lexer: Lexer<'a>,
    lexeme: Lexeme,
    end: u32,
    open_types: usize,
}

impl<'a> Parser<'a, '_> {
    /// A line that starts in the first column starts a new item of the top level.
    pub(super) fn in_first_column(&self, lexeme: Lexeme) -> bool {
        self.text[..lexeme.span.start as usize].ends_with('\n')
    }

    pub(super) fn bookmark(&self) -> Bookmark<'a> {
        let Parser { lexer, lexeme, end, .. } = *self;
        Bookmark { lexer, lexeme, end, open_types: self.tree.types.open() }
    }

    pub(super) fn go_back(&mut self, bookmark: Bookmark<'a>) {
        (self.lexer, self.lexeme, self.end) = (bookmark.lexer, bookmark.lexeme, bookmark.end);
        self.token = self.lexeme.token;
        self.tree.types.abandon(bookmark.open_types);
    }
}

impl Reader<'_, '_> {
    /// Whether the next word starts a definition that has no keyword.
    pub(super) fn at_definition(&self) -> bool {
        let is_match = self.at_keyword("match") && self.outline.last_with > self.start();
        !is_match && self.after_patterns(0, false) == Token::Equals
    }

    pub(super) fn at_generator(&self) -> bool {
        self.after_patterns(0, false) == Token::LeftArrow
    }

    /// Whether the left-hand side of a binding follows the next token.
    pub(super) fn binding_follows(&self) -> bool {
        self.after_patterns(1, false) == Token::Equals
    }

    /// Whether the next token, a `fun`, starts a declaration rather than a lambda.
    pub(super) fn clause_follows(&self) -> bool {
        let is_arrow = |token| matches!(token, Token::Arrow | Token::DoubleArrow);
        if !is_arrow(self.after_patterns(1, false)) {
            return true;
        }
        // In `fun f x : int -> int = e`, the arrow is part of a type.
        let ends = |lexeme: &Lexeme| {
            matches!(lexeme.token, Token::Equals | Token::DoubleArrow | Token::Fun | Token::Let)
        };
        let mut before_arrow = self.lexemes().take_while(|lexeme| !is_arrow(lexeme.token));
        !self.dialects.may_be(super::Dialects::OCAML)
            && before_arrow.any(|lexeme| lexeme.token == Token::Colon)
            && self.lexemes().skip(1).find(ends).is_some_and(|end| end.token == Token::Equals)
    }

    /// The arrow of the alternative that follows the next token, if one does.
    pub(super) fn alternative_follows(&self) -> Option<Token> {
        let arrow = self.after_patterns(1, self.token == Token::Bar);
        matches!(arrow, Token::Arrow | Token::DoubleArrow).then_some(arrow)
    }

    /// The first token, after `skipped` ones, that can be part neither of patterns nor of their
    /// type. Those of an alternative may have commas, bars and a guard, which counts as an arrow.
    fn after_patterns(&self, skipped: usize, is_alternative: bool) -> Token {
        let mut depth = 0;
        for (position, lexeme) in self.lexemes().skip(skipped).enumerate() {
            match lexeme.token {
                _ if position > 0 && !is_alternative && self.in_first_column(lexeme) => {
                    return Token::NextItem;
                }
                Token::OpenRound | Token::OpenSquare => depth += 1,
                Token::CloseRound | Token::CloseSquare if depth > 0 => depth -= 1,
                Token::Arrow | Token::Semicolon if depth > 0 => {}
                Token::Comma | Token::Bar | Token::DotDot if depth > 0 || is_alternative => {}
                Token::DoubleColon if depth > 0 || skipped > 0 => {}
                Token::Colon | Token::Minus | Token::At => {}
                Token::Operator if depth > 0 || self.spell(lexeme) == "#" => {}
                Token::Operator if skipped > 0 && self.spell(lexeme) == "*" => {}
                Token::Variable if is_alternative && self.spell(lexeme) == "when" => {
                    return Token::Arrow;
                }
                token if token.starts_atom() => {}
                token => return token,
            }
        }
        Token::End
    }

    /// Whether a name that `is_meant` is used as a value between here and the next item.
    pub(super) fn is_used_later(&self, is_meant: impl Fn(&str) -> bool) -> bool {
        let mut recent = [Token::End; 3];
        let lexemes = self.lexemes().take(FURTHEST_USE);
        let starts_item = |lexeme: &Lexeme| {
            matches!(lexeme.token, Token::Let | Token::Fun | Token::Val)
                && self.in_first_column(*lexeme)
        };
        lexemes.take_while(|lexeme| !starts_item(lexeme)).any(|lexeme| {
            // After `(x :` or `) :` it may be a type again.
            let may_be_type = matches!(
                recent,
                [Token::OpenRound, Token::Variable, Token::Colon | Token::DoubleColon]
                    | [_, Token::CloseRound, Token::Colon]
            );
            recent = [recent[1], recent[2], lexeme.token];
            !may_be_type && lexeme.token == Token::Variable && is_meant(self.spell(lexeme))
        })
    }

    /// Whether a name that was bound since `mark` occurs before the open bracket closes.
    pub(super) fn is_used_in_brackets(&self, mark: usize) -> bool {
        let mut depth = 1;
        let inside = self.lexemes().take(FURTHEST_USE).take_while(|lexeme| {
            depth += i32::from(matches!(lexeme.token, Token::OpenRound | Token::OpenSquare));
            depth -= i32::from(matches!(lexeme.token, Token::CloseRound | Token::CloseSquare));
            depth > 0
        });
        inside.filter_map(|lexeme| self.scope.height(self.spell(lexeme))).any(|at| at >= mark)
    }
}
