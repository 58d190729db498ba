//! Declarations of types: `data`, `newtype` and `type`.

use super::{Fallible, Parser, Token, fail};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::lexer::Spacing;
use crate::syntax::modules::Extension;
use crate::syntax::table::Run;
use crate::syntax::tree::{Field, Named, Type, TypeDeclaration, TypeDefinition, Variant};

impl Parser<'_, '_> {
    pub(super) fn type_declaration(&mut self) -> Fallible<TypeDeclaration> {
        let keyword = self.token;
        let start = self.advance().start;
        if self.token == Token::Instance || self.at_word("family") {
            return self.extension("TypeFamilies");
        }
        let context = if keyword == Token::Type { None } else { self.declaration_context()? };
        if matches!(self.token, Token::Variable | Token::OpenRound)
            && matches!(
                self.second(),
                Token::ConstructorOperator | Token::Operator | Token::Backtick
            )
        {
            return self.extension("TypeOperators");
        }
        let ((name, parameters), mut deriving) =
            (self.declaration_head("a type's name")?, Vec::new());
        let definition = match (keyword, self.token) {
            (_, Token::Where) => return self.extension("GADTs"),
            (_, Token::DoubleColon) => return self.extension("KindSignatures"),
            (Token::Type, _) => {
                self.expect(Token::Equals, "`=`")?;
                TypeDefinition::Synonym(self.written_type()?)
            }
            _ => {
                let (mut variants, is_newtype) = (self.variants()?, keyword == Token::Newtype);
                let wraps_one = matches!(variants.as_slice(),
                    [Variant { fields, .. }] if fields.len() == 1 && !fields[0].is_strict && !fields[0].is_lazy);
                if is_newtype && !wraps_one {
                    return fail(SyntaxErrorKind::MalformedNewtype, self.since(start));
                }
                if self.has_strict_data && !is_newtype {
                    let fields = variants.iter_mut().flat_map(|variant| &mut variant.fields);
                    fields.for_each(|field| field.is_strict = !field.is_lazy);
                }
                self.deriving(&mut deriving)?;
                TypeDefinition::Data { variants, is_newtype }
            }
        };
        Ok(TypeDeclaration { name, parameters, context, definition, deriving })
    }

    /// `T a b`, or with brackets as GHC allows them: `(T a b)`, `(T a) b`.
    pub(super) fn declaration_head(
        &mut self,
        expected: &'static str,
    ) -> Fallible<(Named, Vec<Named>)> {
        let mut brackets = 0;
        while self.eat(Token::OpenRound) {
            brackets += 1;
        }
        let name = self.expect_name(Token::Constructor, expected)?;
        let mut parameters = self.type_variables()?;
        for _ in 0..brackets {
            self.expect(Token::CloseRound, "`)`")?;
            parameters.extend(self.type_variables()?);
        }
        Ok((name, parameters))
    }

    /// The `context =>` that may stand before the name of a data type or a class.
    pub(super) fn declaration_context(&mut self) -> Fallible<Option<Run<Type>>> {
        if !self.context_follows() {
            return Ok(None);
        }
        let constraints = self.type_application()?;
        self.expect(Token::DoubleArrow, "`=>`")?;
        Ok(Some(self.constraints(constraints)))
    }

    /// Whether only types stand between here and a `=>`.
    fn context_follows(&self) -> bool {
        let (mut lexer, mut lexeme) = (self.lexer, self.lexeme);
        while lexeme.token.starts_atom()
            || matches!(lexeme.token, Token::CloseRound | Token::CloseSquare | Token::Comma)
        {
            lexeme = lexer.next();
        }
        lexeme.token == Token::DoubleArrow
    }

    fn variants(&mut self) -> Fallible<Vec<Variant>> {
        let mut variants = Vec::new();
        while self.eat(if variants.is_empty() { Token::Equals } else { Token::Bar }) {
            variants.push(self.variant()?);
        }
        Ok(variants)
    }

    fn variant(&mut self) -> Fallible<Variant> {
        if self.at_forall() || self.context_follows() {
            return self.extension("ExistentialQuantification");
        }
        if self.infix_constructor_follows() {
            let left = self.field(Self::type_application)?;
            let name = self.constructor_operator()?;
            return Ok(Variant { name, fields: vec![left, self.field(Self::type_application)?] });
        }
        let name = self.prefix_name(Token::Constructor, "a constructor")?;
        let mut fields = Vec::new();
        if self.token == Token::OpenBrace {
            self.record_fields(|parser| parser.labelled_fields(&mut fields))?;
        } else {
            while self.token.starts_atom() || self.at_word("!") {
                fields.push(self.field(Self::type_atom)?);
            }
        }
        Ok(Variant { name, fields })
    }

    /// Whether a constructor operator follows the next field, outside all brackets.
    fn infix_constructor_follows(&self) -> bool {
        let (mut lexer, mut lexeme, mut depth) = (self.lexer, self.lexeme, 0);
        loop {
            match lexeme.token {
                Token::OpenRound | Token::OpenSquare => depth += 1,
                Token::CloseRound | Token::CloseSquare if depth > 0 => depth -= 1,
                Token::ConstructorOperator | Token::Backtick if depth == 0 => return true,
                Token::Variable | Token::Constructor | Token::Operator | Token::Tilde => {}
                token if depth == 0 || token == Token::End => return false,
                _ => {}
            }
            lexeme = lexer.next();
            if lexeme.starts_line && lexer.column(lexeme.span.start) <= self.indentation {
                return false;
            }
        }
    }

    fn constructor_operator(&mut self) -> Fallible<Named> {
        if !self.eat(Token::Backtick) {
            return self.expect_name(Token::ConstructorOperator, "a constructor operator");
        }
        let name = self.expect_name(Token::Constructor, "a constructor")?;
        self.expect(Token::Backtick, "a closing backtick")?;
        Ok(name)
    }

    /// `!atom`, `~atom`, or a type that `lazy` reads.
    fn field(&mut self, lazy: fn(&mut Self) -> Fallible<Type>) -> Fallible<Field> {
        let is_lazy = self.token == Token::Tilde;
        if is_lazy {
            self.require(Extension::StrictData)?;
            if self.spacing() != Spacing::Prefix {
                return self.unexpected("a field");
            }
            self.advance();
        }
        let is_strict = !is_lazy && self.eat_word("!");
        let written = if is_strict || is_lazy { self.type_atom()? } else { lazy(self)? };
        Ok(Field { label: None, written, is_strict, is_lazy })
    }

    /// `x, y :: type`
    fn labelled_fields(&mut self, fields: &mut Vec<Field>) -> Fallible<()> {
        let mut labels = vec![self.prefix_name(Token::Variable, "a field's name")?];
        while self.eat(Token::Comma) {
            labels.push(self.prefix_name(Token::Variable, "a field's name")?);
        }
        self.expect(Token::DoubleColon, "`::`")?;
        let field = self.field(Self::written_type)?;
        fields.extend(labels.into_iter().map(|label| Field { label: Some(label), ..field }));
        Ok(())
    }

    /// The classes of the `deriving` clause, if there is one.
    fn deriving(&mut self, classes: &mut Vec<Named>) -> Fallible<()> {
        let mut class = |parser: &mut Self| {
            classes.push(parser.expect_name(Token::Constructor, "a class")?);
            match parser.token {
                Token::Constructor | Token::Variable | Token::OpenRound
                    if parser.dialect.is_some() =>
                {
                    parser.extension("GeneralizedNewtypeDeriving")
                }
                _ => Ok(()),
            }
        };
        match self.eat(Token::Deriving) {
            true if self.eat(Token::OpenRound) => self.listed(Token::CloseRound, class),
            true => class(self),
            false => Ok(()),
        }
    }
}
