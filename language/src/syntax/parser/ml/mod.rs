//! The ml syntax: the lectures' notation, and the expressions of SML and OCaml.
//!
//! The three disagree on many spellings. The reader tells them apart by the names in `scope` and by
//! the `dialect` that the rest of the text is in. Where neither tells, it refuses the text and gives
//! both readings. This file holds the reader's state and the top level.

mod annotation;
mod atom;
mod brackets;
mod build;
mod clause;
mod colon;
mod declaration;
mod dialect;
mod expression;
mod fixity;
mod library;
mod lookahead;
mod operators;
mod pattern;
mod reserved;
mod scope;
mod types;

use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;

use super::{Fallible, Parser, Token, fail};
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Module, Named, Type};
use crate::syntax::{DEEPEST_NESTING, Note, NoteKind, SyntaxError, SyntaxErrorKind};
use crate::{Span, deep};
use annotation::TypeVariables;
use dialect::Dialects;
use lookahead::Outline;
use scope::{Scope, Shape};
pub(super) use types::is_type_name;

/// A parser, and what it must know to read ml.
struct Reader<'a, 't> {
    parser: Parser<'a, 't>,
    dialects: Dialects,
    outline: Outline<'a>,
    scope: Scope<'a>,
    type_variables: TypeVariables,
    surroundings: Surroundings,
    /// The symbols by which invented code names the prelude, whatever the text hides.
    prelude: FxHashMap<&'a str, Symbol>,
    /// Where the last body ended that in OCaml would go on after a `;`.
    open_end: u32,
    /// The first spelling with two readings. It is reported once the whole text has been read.
    doubt: Option<Box<SyntaxError>>,
    notes: Vec<Note>,
}

/// What encloses the expression that is being read, as far as that bears on where it ends.
#[derive(Clone, Copy, Default)]
struct Surroundings {
    /// Brackets, to which a comma may belong.
    in_brackets: bool,
    /// An alternative, to whose `case` a `|` may belong.
    in_alternative: bool,
    /// A guard, which `->` ends.
    in_guard: bool,
    /// A `begin` or a `let val`, to which the next `end` belongs.
    awaits_end: bool,
    /// Brackets as in OCaml, to the whole of which a `: type` belongs.
    leaves_colon: bool,
}

impl<'a, 't> Deref for Reader<'a, 't> {
    type Target = Parser<'a, 't>;

    fn deref(&self) -> &Parser<'a, 't> {
        &self.parser
    }
}

impl DerefMut for Reader<'_, '_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.parser
    }
}

pub(super) fn program<'a>(
    mut parser: Parser<'a, '_>,
    assumptions: &[(Named, Type)],
    is_rigid: bool,
) -> Fallible<Module<'a>> {
    parser.is_ml_program = true;
    let mut reader = Reader {
        dialects: Dialects::of(&parser),
        outline: Outline::of(&parser),
        parser,
        scope: Scope::default(),
        type_variables: TypeVariables::new(is_rigid),
        surroundings: Surroundings::default(),
        prelude: FxHashMap::default(),
        open_end: 0,
        doubt: None,
        notes: Vec::new(),
    };
    for &(name, written) in assumptions {
        reader.bind(name, Shape::Unknown);
        reader.assume_type_variables(written);
    }
    use SyntaxErrorKind::{SecondExpression, UnexpectedEnd, Unsupported};
    match (reader.top_level(), reader.doubt) {
        (Err(error), _)
            if matches!(error.kind, SecondExpression | UnexpectedEnd { .. } | Unsupported(_)) =>
        {
            Err(error)
        }
        (_, Some(doubt)) => Err(doubt),
        (module, None) => Ok(Module { notes: reader.notes, ..module? }),
    }
}

impl<'a> Reader<'a, '_> {
    fn top_level(&mut self) -> Fallible<Module<'a>> {
        let (mut module, mut has_expression) = (Module::default(), false);
        while self.token != Token::End {
            let (start, mark, mut groups) = (self.start(), self.scope.mark(), Vec::new());
            self.refuse_declaration()?;
            let declares = match self.token {
                Token::Let | Token::Letrec => !self.outline.has_body(start),
                Token::Val => true,
                Token::Fun => self.clause_follows(),
                Token::Variable => self.at_definition(),
                _ => false,
            };
            let word = self.spelling();
            let is_known =
                self.token == Token::Variable && (self.is_bound(word) || library::has(word));
            if declares && is_known && !self.dialects.may_be(Dialects::LECTURES) {
                let definition = "a new definition (put `let` or `fun` before it)";
                self.doubt(self.lexeme.span, definition, "a comparison (put brackets around it)");
            }
            if declares {
                self.declarations(&mut groups, true)?;
            }
            if !declares || self.eat(Token::In) {
                let body = self.tuple()?;
                let body = self.under_lets(groups.into_iter(), body);
                if std::mem::replace(&mut has_expression, true) {
                    return fail(SyntaxErrorKind::SecondExpression, self.since(start));
                }
                let mut group = self.open_group();
                self.define_it(&mut group, body);
                module.groups.push(self.close_group(group, false));
                self.scope.leave(mark);
                self.scope.push("it", Shape::Unknown);
            } else {
                module.groups.extend(groups.into_iter().map(|(_, group)| group));
            }
            self.end_of_item()?;
        }
        Ok(module)
    }

    /// Takes what separates two items of the top level.
    fn end_of_item(&mut self) -> Fallible<()> {
        let is_single = self.token == Token::Semicolon && self.second() != Token::Semicolon;
        if is_single && self.dialects == Dialects::OCAML && self.second() != Token::End {
            return self.refuse(reserved::SEQUENCES, self.lexeme.span);
        }
        let is_separated = self.token == Token::Semicolon;
        while self.eat(Token::Semicolon) {}
        let starts_item =
            matches!(self.token, Token::Let | Token::Letrec | Token::Fun | Token::Val | Token::End);
        if is_separated || starts_item || self.in_first_column(self.lexeme) {
            return Ok(());
        }
        self.unexpected("the end of the declaration")
    }

    /// Runs a rule that may lead back to itself, in other surroundings.
    fn within<T>(
        &mut self,
        surroundings: Surroundings,
        rule: impl FnOnce(&mut Self) -> Fallible<T>,
    ) -> Fallible<T> {
        if self.depth >= DEEPEST_NESTING {
            return fail(SyntaxErrorKind::TooDeep, self.lexeme.span);
        }
        self.depth += 1;
        let outer = std::mem::replace(&mut self.surroundings, surroundings);
        let result = deep(|| rule(self));
        self.surroundings = outer;
        self.depth -= 1;
        result
    }

    /// Has the text refused, because what stands at `span` can be read in two ways.
    fn doubt(&mut self, span: Span, first: &'static str, second: &'static str) {
        if self.doubt.is_none() {
            let kind = SyntaxErrorKind::TwoReadings { spelling: self.quote(span), first, second };
            self.doubt = fail::<()>(kind, span).err();
        }
    }

    /// Makes a remark, unless it has been made.
    fn note(&mut self, kind: NoteKind, span: Span) {
        if self.notes.iter().all(|note| note.kind != kind) {
            self.notes.push(Note { kind, span });
        }
    }
}
