//! Types, and the declarations of types and exceptions.

use super::Parser;
use crate::syntax::error::Fallible;
use crate::syntax::sml::error::unsupported;
use crate::syntax::sml::lexer::Kind;
use crate::syntax::sml::tree::{
    DeclarationForm, Exception, Type, TypeBinding, TypeForm, Variant, Word,
};

impl<'a> Parser<'a> {
    pub(super) fn ty(&mut self) -> Fallible<Type> {
        self.nested(|parser| {
            let start = parser.peek().word.span;
            let parameter = match parser.separated("*", Self::applied_type)? {
                only if only.len() == 1 => only[0],
                factors => parser.tree.add_type(TypeForm::Tuple(factors), parser.since(start)),
            };
            if !parser.eat("->") {
                return Ok(parameter);
            }
            let form = TypeForm::Arrow(parameter, parser.ty()?);
            Ok(parser.tree.add_type(form, parser.since(start)))
        })
    }

    /// `(s, t) name name ...`
    fn applied_type(&mut self) -> Fallible<Type> {
        let start = self.peek().word.span;
        let mut arguments = Vec::new();
        if self.peek().kind == Kind::TypeVariable {
            let variable = self.advance();
            self.unguarded.push(variable);
            arguments.push(self.tree.add_type(TypeForm::Variable(variable), start));
        } else if self.eat("{") {
            let fields = self.until("}", |parser| {
                let label = parser.label()?;
                parser.expect(":")?;
                Ok((label, parser.ty()?))
            })?;
            arguments.push(self.tree.add_type(TypeForm::Record(fields), self.since(start)));
        } else if self.eat("(") {
            arguments = self.separated(",", Self::ty)?;
            self.expect(")")?;
        }
        while self.peek().kind == Kind::Identifier && self.peek().word.text != "*" {
            let form = TypeForm::Apply(self.advance(), arguments);
            arguments = vec![self.tree.add_type(form, self.since(start))];
        }
        match arguments[..] {
            [only] => Ok(only),
            [] => self.unexpected("a type"),
            _ => self.unexpected("the name of a type"),
        }
    }

    /// Nothing, `'a` or `('a, 'b)`.
    pub(super) fn type_variables(&mut self) -> Fallible<Vec<Word<'a>>> {
        let variable = |parser: &mut Self| match parser.peek().kind {
            Kind::TypeVariable => Ok(parser.advance()),
            _ => parser.unexpected("a type variable"),
        };
        if self.peek_at(1).kind == Kind::TypeVariable && self.eat("(") {
            return self.until(")", variable);
        }
        Ok(Vec::from_iter((self.peek().kind == Kind::TypeVariable).then(|| self.advance())))
    }

    pub(super) fn synonyms(&mut self) -> Fallible<Vec<TypeBinding<'a, Type>>> {
        self.type_bindings(Self::ty)
    }

    pub(super) fn data_types(&mut self) -> Fallible<DeclarationForm<'a>> {
        let data_types = self.type_bindings(|parser| match parser.keyword() {
            "datatype" => unsupported("`datatype t = datatype u`", parser.peek().word.span),
            _ => parser.separated("|", Self::variant),
        })?;
        let synonyms = if self.eat("withtype") { self.synonyms()? } else { Vec::new() };
        Ok(DeclarationForm::DataTypes(data_types, synonyms))
    }

    fn type_bindings<Body>(
        &mut self,
        body: impl Fn(&mut Self) -> Fallible<Body>,
    ) -> Fallible<Vec<TypeBinding<'a, Body>>> {
        let outside = self.unguarded.len();
        let bindings = self.separated("and", |parser| {
            let (parameters, name) = (parser.type_variables()?, parser.name("the name of a type")?);
            parser.expect("=")?;
            Ok(TypeBinding { parameters, name, body: body(parser)? })
        });
        self.unguarded.truncate(outside);
        bindings
    }

    fn variant(&mut self) -> Fallible<Variant<'a>> {
        self.eat("op");
        let name = self.name("a constructor")?;
        Ok(Variant { name, argument: self.eat("of").then(|| self.ty()).transpose()? })
    }

    pub(super) fn exception(&mut self) -> Fallible<Exception<'a>> {
        let variant = self.variant()?;
        if variant.argument.is_some() || !self.eat("=") {
            return Ok(Exception::New(variant));
        }
        self.eat("op");
        Ok(Exception::Alias(variant.name, self.path("an exception")?))
    }
}
