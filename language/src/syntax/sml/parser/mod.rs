//! A recursive-descent parser for the core of Standard ML, and for structures without signatures.

mod declarations;
mod functions;
mod operators;
mod terms;
mod types;

use super::error::{SmlError, refuse};
use super::lexer::{Kind, Token, tokens};
use super::tree::{Declaration, Tree, Type, Word};
use crate::syntax::error::{Fallible, fail};
use crate::syntax::{DEEPEST_NESTING, SyntaxErrorKind};
use crate::{Span, deep};
use operators::Fixities;

/// The declarations up to a top-level `;`, which a compiler takes in at once.
pub(super) type Unit = Vec<Declaration>;

pub(super) fn program(text: &str) -> Fallible<(Tree<'_>, Vec<Unit>)> {
    let mut parser = Parser::new(text)?;
    if parser.peek().kind == Kind::End {
        return fail(SyntaxErrorKind::Empty, Span::default());
    }
    let units = parser.units()?;
    Ok((parser.tree, units))
}

/// A type on its own.
pub(super) fn lone_type(text: &str) -> Fallible<(Tree<'_>, Type)> {
    let mut parser = Parser::new(text)?;
    let ty = parser.ty()?;
    if parser.peek().kind == Kind::End {
        Ok((parser.tree, ty))
    } else {
        parser.unexpected("the end")
    }
}

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    position: usize,
    depth: u32,
    tree: Tree<'a>,
    fixities: Fixities<'a>,
    /// The type variables of the innermost `val` or `fun` so far.
    unguarded: Vec<Word<'a>>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Fallible<Parser<'a>> {
        let (tree, unguarded, fixities) = (Tree::default(), Vec::new(), operators::of_basis());
        Ok(Parser { tokens: tokens(text)?, position: 0, depth: 0, tree, fixities, unguarded })
    }

    fn peek(&self) -> Token<'a> {
        self.peek_at(0)
    }

    fn peek_at(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    /// The next token if it is reserved, and else nothing.
    fn keyword(&self) -> &'a str {
        if self.peek().kind == Kind::Reserved { self.peek().word.text } else { "" }
    }

    fn advance(&mut self) -> Word<'a> {
        let word = self.peek().word;
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        word
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek().word.text == text;
        self.position += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, text: &str) -> Fallible<()> {
        if self.eat(text) { Ok(()) } else { self.unexpected(&format!("`{text}`")) }
    }

    #[cold]
    fn unexpected<T>(&self, expected: &str) -> Fallible<T> {
        let (found, span) = match self.peek() {
            Token { kind: Kind::End, .. } => ("the end of the input".to_owned(), self.last()),
            Token { kind: Kind::String, word } => ("a string".to_owned(), word.span),
            Token { word, .. } => (format!("`{}`", word.text), word.span),
        };
        refuse(SmlError::Unexpected { expected: expected.to_owned(), found }, span)
    }

    /// The place of the token that was taken last.
    fn last(&self) -> Span {
        self.tokens[self.position.saturating_sub(1)].word.span
    }

    fn since(&self, start: Span) -> Span {
        start.to(self.last())
    }

    /// An identifier that may have structures before it.
    fn path(&mut self, expected: &str) -> Fallible<Word<'a>> {
        if self.peek().kind == Kind::Identifier {
            Ok(self.advance())
        } else {
            self.unexpected(expected)
        }
    }

    /// An identifier that is being declared.
    fn name(&mut self, expected: &str) -> Fallible<Word<'a>> {
        if self.peek().word.text.contains('.') {
            self.unexpected(expected)
        } else {
            self.path(expected)
        }
    }

    fn label(&mut self) -> Fallible<Word<'a>> {
        match self.peek() {
            Token { kind: Kind::Int(1..), word } if !word.text.starts_with('0') => {
                Ok(self.advance())
            }
            _ => self.name("a label"),
        }
    }

    /// One item or more, with `separator` between them.
    fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Fallible<T>,
    ) -> Fallible<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Any number of items with commas between them, and then `closing`.
    fn until<T>(
        &mut self,
        closing: &str,
        item: impl FnMut(&mut Self) -> Fallible<T>,
    ) -> Fallible<Vec<T>> {
        let items = if self.keyword() == closing { Vec::new() } else { self.separated(",", item)? };
        self.expect(closing).map(|()| items)
    }

    fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Fallible<T>) -> Fallible<T> {
        if self.depth >= DEEPEST_NESTING {
            return fail(SyntaxErrorKind::TooDeep, self.peek().word.span);
        }
        self.depth += 1;
        let result = deep(|| inside(self));
        self.depth -= 1;
        result
    }
}
