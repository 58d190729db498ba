//! What only Haskell 2010 with classes has: `class`, `instance`, `do` and the light extensions.

use std::ops::Range;

use super::{Fallible, Parser, Token};
use crate::syntax::Syntax;
use crate::syntax::lexer::Spacing;
use crate::syntax::modules::{Dialect, Extension, StaticError, refuse};
use crate::syntax::tree::{
    Form, Group, Guard, InstanceDeclaration, Qualifier, Term, Tree, TypeDeclaration, TypeDefinition,
};
use crate::{Literal, Number};

impl<'a, 't> Parser<'a, 't> {
    /// A parser for the module that stands at `range` of the text.
    pub fn standard(
        text: &'a str,
        range: Range<usize>,
        dialect: Dialect,
        tree: &'t mut Tree<'a>,
    ) -> Self {
        let text = &text[..range.end];
        let lexer = dialect.lexer(text, range.start);
        Parser {
            dialect: Some(dialect),
            has_strict_data: dialect.has(Extension::StrictData),
            end: range.start as u32,
            ..Parser::with_lexer(text, Syntax::Haskell, lexer, tree)
        }
    }

    #[inline]
    pub(super) fn has(&self, extension: Extension) -> bool {
        self.dialect.is_some_and(|dialect| dialect.has(extension))
    }

    /// Refuses the next token unless the extension is on. The class-free reading has none.
    pub(super) fn require(&self, extension: Extension) -> Fallible<()> {
        match self.dialect {
            Some(dialect) => dialect.require(extension, self.lexeme.span),
            None => self.extension(extension.name()),
        }
    }

    pub(super) fn class_declaration(&mut self) -> Fallible<TypeDeclaration> {
        self.advance();
        let context = self.declaration_context()?;
        let (name, parameters) = self.declaration_head("a class's name")?;
        if self.token == Token::Bar {
            return self.extension("FunctionalDependencies");
        }
        if parameters.len() != 1 && !self.has(Extension::Library) {
            return super::unsupported(
                super::Feature::extension("MultiParamTypeClasses"),
                self.since(name.span.start),
            );
        }
        let definition = TypeDefinition::Class(self.methods()?);
        Ok(TypeDeclaration { name, parameters, context, definition, deriving: Vec::new() })
    }

    pub(super) fn instance_declaration(&mut self) -> Fallible<InstanceDeclaration> {
        let after = self.advance().end as usize;
        let pragma = self.text[after..self.start() as usize].to_ascii_uppercase();
        if pragma.contains("{-#") && ["OVERLAP", "INCOHERENT"].iter().any(|it| pragma.contains(it))
        {
            return self.extension("OverlappingInstances");
        }
        Ok(InstanceDeclaration { written: self.written_type()?, body: self.methods()? })
    }

    fn methods(&mut self) -> Fallible<Group> {
        let group = match self.eat(Token::Where) {
            true => self.local_declarations()?,
            false => self.close_group(self.open_group(), true),
        };
        match self.token {
            _ if self.lexeme.starts_line => Ok(group),
            Token::Type | Token::Data | Token::Newtype => self.extension("TypeFamilies"),
            Token::Default => self.extension("DefaultSignatures"),
            _ => Ok(group),
        }
    }

    /// As in GHC, a `do` inside another block may start in that block's column.
    #[inline(never)]
    pub(super) fn statements(&mut self) -> Fallible<Term> {
        let (start, mark, mut last) = (self.advance().start, self.tree.qualifiers.open(), None);
        let (outer, column) = (self.indentation, self.lexer.column(self.start()));
        self.indentation -= u32::from(outer == column && outer > 1 && self.token != Token::End);
        self.block(|parser| {
            if !parser.token.starts_statement() && !parser.at_word("!") {
                return Ok(false);
            }
            let (start, statement) = (parser.start(), parser.qualifier()?);
            if let Some((earlier, _)) = last.replace((statement, parser.since(start))) {
                parser.tree.qualifiers.push(earlier);
            }
            Ok(true)
        })?;
        self.indentation = outer;
        self.apply_layout();
        let qualifiers = self.tree.qualifiers.close(mark);
        match last {
            Some((Qualifier::Test(body), _)) => {
                let form = Form::Do(self.tree.guards.add(Guard { qualifiers, body }));
                Ok(self.term(form, start))
            }
            Some((_, span)) => refuse(StaticError::LastStatement, span),
            None => self.unexpected("a statement"),
        }
    }

    /// The rest of `\case alternatives`, which starts at `start`.
    pub(super) fn lambda_case(&mut self, start: u32) -> Fallible<Term> {
        self.require(Extension::LambdaCase)?;
        self.advance();
        let mark = self.tree.clauses.open();
        self.block(Self::alternative)?;
        let alternatives = self.tree.clauses.close(mark);
        if alternatives.is_empty() {
            return self.extension("EmptyCase");
        }
        Ok(self.term(Form::Function(alternatives), start))
    }

    /// Whether the commas that come next belong to a tuple section, and not to `(,)`.
    pub(super) fn component_follows_commas(&self) -> bool {
        let mut lexer = self.lexer;
        let mut tokens = std::iter::repeat_with(|| lexer.next().token);
        tokens.find(|&token| token != Token::Comma).is_some_and(Token::starts_statement)
    }

    /// Adds the components of a tuple section to the open run, from just after a comma or the
    /// opening bracket where one is missing.
    pub(super) fn tuple_section(&mut self, mark: usize, start: u32) -> Fallible<Form> {
        self.require(Extension::TupleSections)?;
        loop {
            let component = match self.token {
                Token::Comma | Token::CloseRound => {
                    Term { form: Form::Hole, span: self.lexeme.span }
                }
                _ => self.expression()?,
            };
            self.tree.terms.push(component);
            if !self.eat(Token::Comma) {
                self.expect(Token::CloseRound, "`,` or `)`")?;
                return self.close_tuple(mark, start).map(Form::TupleSection);
            }
        }
    }

    /// Whether the next token is the `!` of a bang pattern: after a space, and before none.
    #[inline]
    pub(super) fn at_bang(&self) -> bool {
        self.token == Token::Operator
            && self.has(Extension::BangPatterns)
            && self.spelling() == "!"
            && self.spacing() == Spacing::Prefix
    }

    /// What the next lexeme touches.
    pub(super) fn spacing(&self) -> Spacing {
        Spacing::of(self.text, self.lexeme.span.range())
    }

    /// An integer or a fraction, of any numeric type.
    pub(super) fn number(&mut self) -> Form {
        let (text, is_fractional) = (self.spelling().to_owned(), self.token == Token::Float);
        self.literal(Literal::Number(Box::new(Number { text, is_fractional, is_pattern: false })))
    }
}
