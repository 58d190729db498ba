//! Sequences of declarations, at the top level, in structures and in `let`.

use super::{Parser, Unit};
use crate::syntax::error::Fallible;
use crate::syntax::sml::error::unsupported;
use crate::syntax::sml::lexer::Kind;
use crate::syntax::sml::tree::{Declaration, DeclarationForm, Structure, TermForm, Values, Word};

/// Where declarations stand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Level {
    /// At the top level or in a structure, where structures may be declared.
    Structure,
    Expression,
}

impl<'a> Parser<'a> {
    pub(super) fn units(&mut self) -> Fallible<Vec<Unit>> {
        let mut units = Vec::new();
        while self.peek().kind != Kind::End {
            let (start, mut unit) = (self.position, Vec::new());
            while self.declaration(Level::Structure, &mut unit)? {}
            if self.position == start && self.keyword() != ";" {
                unit.push(self.bare_expression()?);
            }
            if !self.eat(";") && self.peek().kind != Kind::End {
                return self.unexpected("a declaration or `;`");
            }
            units.push(unit);
        }
        Ok(units)
    }

    /// `e;` is `val it = e;`.
    fn bare_expression(&mut self) -> Fallible<Declaration> {
        let body = self.expression()?;
        let it =
            self.tree.add_term(TermForm::Name(Word { text: "it", span: body.span }), body.span);
        let unguarded = std::mem::take(&mut self.unguarded);
        let values = Values { unguarded, plain: vec![(it, body)], ..Values::default() };
        Ok(self.tree.add_declaration(DeclarationForm::Values(values), body.span))
    }

    /// The declarations up to and with `closing`.
    pub(super) fn declarations(
        &mut self,
        level: Level,
        closing: &str,
    ) -> Fallible<Vec<Declaration>> {
        self.nested(|parser| {
            let mut declarations = Vec::new();
            while parser.eat(";") || parser.declaration(level, &mut declarations)? {}
            match parser.eat(closing) {
                true => Ok(declarations),
                false => parser.unexpected(&format!("a declaration or `{closing}`")),
            }
        })
    }

    /// Takes the declaration that starts here, and says whether one does.
    fn declaration(&mut self, level: Level, into: &mut Vec<Declaration>) -> Fallible<bool> {
        let (keyword, start) = (self.keyword(), self.peek().word.span);
        let form = match keyword {
            "infix" | "infixr" | "nonfix" => return self.fixity_declaration().map(|()| true),
            "signature" => return unsupported("signatures", start),
            "functor" => return unsupported("functors", start),
            "abstype" => return unsupported("`abstype`", start),
            _ if self.eat("val") || self.eat("fun") => {
                DeclarationForm::Values(self.values(keyword == "fun")?)
            }
            _ if self.eat("type") => DeclarationForm::Synonyms(self.synonyms()?),
            _ if self.eat("datatype") => self.data_types()?,
            _ if self.eat("exception") => {
                DeclarationForm::Exceptions(self.separated("and", Self::exception)?)
            }
            _ if self.eat("local") => self.local(level)?,
            _ if self.eat("open") => {
                let mut paths = vec![self.path("a structure")?];
                while self.peek().kind == Kind::Identifier {
                    paths.push(self.advance());
                }
                DeclarationForm::Open(paths)
            }
            _ if level == Level::Structure && self.eat("structure") => {
                DeclarationForm::Structures(self.separated("and", Self::structure)?)
            }
            _ => return Ok(false),
        };
        into.push(self.tree.add_declaration(form, self.since(start)));
        Ok(true)
    }

    fn local(&mut self, level: Level) -> Fallible<DeclarationForm<'a>> {
        let outside = self.fixities.mark();
        let hidden = self.declarations(level, "in")?;
        let between = self.fixities.mark();
        let shown = self.declarations(level, "end")?;
        self.fixities.undo(outside..between);
        Ok(DeclarationForm::Local(hidden, shown))
    }

    fn structure(&mut self) -> Fallible<(Word<'a>, Structure<'a>)> {
        let (name, outside) = (self.name("the name of a structure")?, self.fixities.mark());
        self.refuse_modules()?;
        self.expect("=")?;
        let structure = match self.keyword() {
            "let" => return unsupported("`let` around a structure", self.peek().word.span),
            _ if self.eat("struct") => Structure::Body(self.declarations(Level::Structure, "end")?),
            _ => Structure::Alias(self.path("`struct`")?),
        };
        self.fixities.leave(outside);
        self.refuse_modules().map(|()| (name, structure))
    }

    fn refuse_modules(&self) -> Fallible<()> {
        match self.keyword() {
            ":" | ":>" => unsupported("signatures", self.peek().word.span),
            "(" => unsupported("functors", self.last()),
            _ => Ok(()),
        }
    }
}
