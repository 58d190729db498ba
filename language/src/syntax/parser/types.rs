//! Types, in programs and on their own.

use super::{Fallible, Parser, Token, fail};
use crate::syntax::table::Run;
use crate::syntax::tree::{Named, Type, TypeForm};
use crate::syntax::{Syntax, SyntaxErrorKind};
use crate::{Lecture, Name};

impl Parser<'_, '_> {
    /// A text that is one type.
    pub fn lone_type(mut self) -> Fallible<Type> {
        let written = self.written_type()?;
        self.expect(Token::End, "the end of the type")?;
        Ok(written)
    }

    /// A text that is one assumption.
    pub fn assumption(mut self) -> Fallible<(Named, Type)> {
        let assumption = self.typed_name()?;
        self.expect(Token::End, "the end of the type")?;
        Ok(assumption)
    }

    /// `g :: b -> b`, or with a single colon.
    pub(super) fn typed_name(&mut self) -> Fallible<(Named, Type)> {
        let name = self.prefix_name(Token::Variable, "a variable")?;
        if !self.eat(Token::Colon) {
            self.expect(Token::DoubleColon, "`::`")?;
        }
        Ok((name, self.written_type()?))
    }

    pub(super) fn written_type(&mut self) -> Fallible<Type> {
        self.type_within(true)
    }

    /// A type. Without `may_have_context` it ends before a `=>`, as it must in `fn x : T => e`.
    pub(super) fn type_within(&mut self, may_have_context: bool) -> Fallible<Type> {
        self.nested(|parser| {
            let start = parser.start();
            let rest = |parser: &mut Self| {
                parser.type_within(may_have_context).map(|rest| parser.tree.types.add(rest))
            };
            let form = if parser.at_forall() {
                parser.advance();
                match parser.is_after_bare_quantifier() {
                    true => parser.wholly_quantified()?,
                    false => TypeForm::Forall(parser.quantified()?, rest(parser)?),
                }
            } else {
                let left = parser.product()?;
                if parser.eat(Token::Arrow) {
                    TypeForm::Arrow(parser.tree.types.add(left), rest(parser)?)
                } else if may_have_context && parser.eat(Token::DoubleArrow) {
                    TypeForm::Context(parser.constraints(left), rest(parser)?)
                } else {
                    return Ok(left);
                }
            };
            Ok(Type { form, span: parser.since(start) })
        })
    }

    pub(super) fn at_forall(&self) -> bool {
        self.token == Token::Forall || self.at_word("forall")
    }

    /// The variables after a `forall`, and the dot.
    fn quantified(&mut self) -> Fallible<Run<Named>> {
        let mut variables = self.type_variables()?;
        while self.eat(Token::Comma) {
            variables.extend(self.type_variables()?);
        }
        if !self.eat_dot() {
            return self.unexpected("a type variable or `.`");
        }
        Ok(self.tree.names.add_run(&variables))
    }

    pub(super) fn type_variables(&mut self) -> Fallible<Vec<Named>> {
        let mut variables = Vec::new();
        while self.token == Token::Variable || self.at_capital_variable() {
            variables.push(self.name());
        }
        if self.token == Token::OpenRound && self.second() == Token::Variable {
            return self.extension("KindSignatures");
        }
        Ok(variables)
    }

    /// The constraints of a context that was read as a type.
    pub(super) fn constraints(&mut self, context: Type) -> Run<Type> {
        let is_tuple = matches!(self.tree.spine(context).0.form,
            TypeForm::BuiltIn(name) if name.tuple_arity().is_some());
        match context.form {
            TypeForm::Apply(_, components) if is_tuple => components,
            _ if is_tuple => self.tree.types.add_run(&[]),
            _ => self.tree.types.add_run(&[context]),
        }
    }

    /// An application, or in ml a tuple written as `a * b`.
    pub(super) fn product(&mut self) -> Fallible<Type> {
        if self.syntax == Syntax::Haskell {
            let first = self.type_application()?;
            return match self.token {
                Token::Tilde | Token::Operator if self.spelling() == "~" => {
                    self.extension("TypeFamilies")
                }
                Token::ConstructorOperator | Token::Backtick => self.extension("TypeOperators"),
                _ => Ok(first),
            };
        }
        let first = self.ml_type_application()?;
        let mark = self.tree.types.open();
        self.tree.types.push(first);
        while self.eat_word("*") || self.eat_word("×") {
            let component = self.ml_type_application()?;
            self.tree.types.push(component);
        }
        self.tuple_type(mark, first.span.start)
    }

    pub(super) fn type_application(&mut self) -> Fallible<Type> {
        let first = self.type_atom()?;
        if !self.starts_type_atom() {
            return Ok(first);
        }
        let mark = self.tree.types.open();
        while self.starts_type_atom() {
            let argument = self.type_atom()?;
            self.tree.types.push(argument);
        }
        let form = TypeForm::Apply(self.tree.types.add(first), self.tree.types.close(mark));
        Ok(Type { form, span: self.since(first.span.start) })
    }

    pub(super) fn starts_type_atom(&self) -> bool {
        matches!(
            self.token,
            Token::Variable | Token::Constructor | Token::OpenRound | Token::OpenSquare
        )
    }

    pub(super) fn type_atom(&mut self) -> Fallible<Type> {
        let start = self.start();
        let form = match self.token {
            _ if self.at_term() => self.first_order_term()?,
            _ if self.at_capital_variable() => TypeForm::Variable(self.name().symbol),
            Token::Variable if self.syntax == Syntax::Ml => self.ml_type_name(),
            Token::Variable if self.notation == Some(Lecture::Polymorphie) => self.ml_type_name(),
            Token::Variable => TypeForm::Variable(self.name().symbol),
            Token::Constructor => TypeForm::Constructor(self.name().symbol),
            Token::OpenSquare => {
                let list = Type { form: TypeForm::BuiltIn(Name::LIST), span: self.advance() };
                let mut form = list.form;
                if self.token != Token::CloseSquare {
                    let element = [self.written_type()?];
                    let types = &mut self.tree.types;
                    form = TypeForm::Apply(types.add(list), types.add_run(&element));
                }
                self.expect(Token::CloseSquare, "`]`")?;
                form
            }
            Token::OpenRound => self.type_in_brackets()?,
            Token::Underscore => return self.extension("PartialTypeSignatures"),
            _ => return self.unexpected("a type"),
        };
        Ok(Type { form, span: self.since(start) })
    }

    fn type_in_brackets(&mut self) -> Fallible<TypeForm> {
        let start = self.advance().start;
        if self.eat(Token::Arrow) {
            self.expect(Token::CloseRound, "`)`")?;
            return Ok(TypeForm::BuiltIn(Name::ARROW));
        }
        if matches!(self.token, Token::Comma | Token::CloseRound) {
            let arity = self.tuple_constructor()?;
            return self.tuple_name(arity, start);
        }
        let mark = self.tree.types.open();
        self.listed(Token::CloseRound, |parser| {
            let component = parser.written_type()?;
            parser.tree.types.push(component);
            if parser.token == Token::DoubleColon {
                return parser.extension("KindSignatures");
            }
            Ok(())
        })?;
        Ok(self.tuple_type(mark, start)?.form)
    }

    /// Closes the run of components at `mark`. A single one stands for itself.
    fn tuple_type(&mut self, mark: usize, start: u32) -> Fallible<Type> {
        let (components, span) = (self.tree.types.close(mark), self.since(start));
        if let [only] = self.tree.types[components] {
            return Ok(only);
        }
        let head = Type { form: self.tuple_name(components.len(), start)?, span };
        Ok(Type { form: TypeForm::Apply(self.tree.types.add(head), components), span })
    }

    fn tuple_name(&self, arity: usize, start: u32) -> Fallible<TypeForm> {
        match Name::tuple(arity) {
            Some(name) => Ok(TypeForm::BuiltIn(name)),
            None => fail(SyntaxErrorKind::TupleTooLarge, self.since(start)),
        }
    }
}
