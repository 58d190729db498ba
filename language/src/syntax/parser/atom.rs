//! Atoms: names, literals, and everything in brackets.

use super::{Fallible, Parser, Token, fail};
use crate::syntax::lexer::Spacing;
use crate::syntax::modules::Extension;
use crate::syntax::table::Run;
use crate::syntax::tree::{Enumeration, Form, Guard, Named, Record, Term};
use crate::syntax::{SyntaxErrorKind, literal};
use crate::{ConstructorId, Literal};

impl Parser<'_, '_> {
    /// Most atoms are plain variables, and those need no call.
    #[inline(always)]
    pub(super) fn atom(&mut self) -> Fallible<Term> {
        if self.token != Token::Variable {
            return self.compound_atom();
        }
        let name = self.name();
        if matches!(self.token, Token::At | Token::OpenBrace) {
            return self.after_variable(name);
        }
        Ok(Term { form: Form::Variable(name.symbol), span: name.span })
    }

    #[inline(never)]
    fn after_variable(&mut self, name: Named) -> Fallible<Term> {
        if self.token != Token::At {
            return self.records(Term { form: Form::Variable(name.symbol), span: name.span });
        }
        self.pattern_sign(Spacing::Tight);
        let pattern = self.nested(Self::atom)?;
        let form = Form::As(self.tree.names.add(name), self.tree.terms.add(pattern));
        Ok(self.term(form, name.span.start))
    }

    #[inline(never)]
    fn compound_atom(&mut self) -> Fallible<Term> {
        let start = self.start();
        let form = match self.token {
            Token::Constructor => Form::Constructor(self.name().symbol),
            Token::OpenRound => self.nested(Self::round_brackets)?,
            Token::OpenSquare => self.nested(Self::square_brackets)?,
            _ => self.rare_atom()?,
        };
        let atom = self.term(form, start);
        if self.token == Token::OpenBrace { self.records(atom) } else { Ok(atom) }
    }

    /// The atom with each pair of braces that follows it.
    #[inline(never)]
    fn records(&mut self, mut atom: Term) -> Fallible<Term> {
        while self.token == Token::OpenBrace && !self.at_alternatives() {
            atom = self.nested(|parser| parser.record(atom))?;
        }
        Ok(atom)
    }

    #[inline(never)]
    pub(super) fn rare_atom(&mut self) -> Fallible<Form> {
        let (text, span) = (self.spelling(), self.lexeme.span);
        let form = match self.token {
            Token::Integer | Token::Float if self.dialect.is_some() => self.number(),
            Token::Integer => self.literal(Literal::Int(literal::integer(text))),
            Token::Character => self.literal(Literal::Char(literal::character(text, span)?)),
            Token::String => self.literal(Literal::String(literal::string(text, span)?.into())),
            Token::Underscore => Form::Wildcard,
            Token::True => Form::BuiltIn(ConstructorId::TRUE),
            Token::False => Form::BuiltIn(ConstructorId::FALSE),
            Token::Tilde => {
                self.pattern_sign(Spacing::Prefix);
                let pattern = self.nested(Self::atom)?;
                return Ok(Form::Lazy(self.tree.terms.add(pattern)));
            }
            Token::Operator if text == "!" => {
                self.require(Extension::BangPatterns)?;
                self.advance();
                let pattern = self.nested(Self::atom)?;
                return Ok(Form::Strict(self.tree.terms.add(pattern)));
            }
            _ => return self.unexpected("an expression"),
        };
        self.advance();
        Ok(form)
    }

    pub(super) fn literal(&mut self, literal: Literal) -> Form {
        self.tree.literals.push(literal);
        Form::Literal(self.tree.literals.len() as u32 - 1)
    }

    #[inline(never)]
    fn round_brackets(&mut self) -> Fallible<Form> {
        let start = self.advance().start;
        match self.token {
            Token::Comma if self.component_follows_commas() => {
                return self.tuple_section(self.tree.terms.open(), start);
            }
            Token::CloseRound | Token::Comma => {
                let arity = self.tuple_constructor()?;
                return match ConstructorId::tuple(arity) {
                    Some(constructor) => Ok(Form::BuiltIn(constructor)),
                    None => fail(SyntaxErrorKind::TupleTooLarge, self.since(start)),
                };
            }
            Token::Minus if self.second() != Token::CloseRound => {}
            token if token.starts_operator() && !self.at_bang() => {
                return self.operator_in_brackets();
            }
            _ => {}
        }
        let first = self.operators(true)?;
        if matches!(first.form, Form::Section(_)) && self.eat(Token::CloseRound) {
            return Ok(first.form);
        }
        let first = self.annotated(first)?;
        if self.token != Token::Comma {
            self.expect(Token::CloseRound, "`)`")?;
            return Ok(Form::Bracketed(self.tree.terms.add(first)));
        }
        let mark = self.tree.terms.open();
        self.tree.terms.push(first);
        while self.eat(Token::Comma) {
            if matches!(self.token, Token::Comma | Token::CloseRound) {
                return self.tuple_section(mark, start);
            }
            let component = self.expression()?;
            self.tree.terms.push(component);
        }
        self.expect(Token::CloseRound, "`,` or `)`")?;
        self.close_tuple(mark, start).map(Form::Tuple)
    }

    pub(super) fn close_tuple(&mut self, mark: usize, start: u32) -> Fallible<Run<Term>> {
        let components = self.tree.terms.close(mark);
        if ConstructorId::tuple(components.len()).is_none() {
            return fail(SyntaxErrorKind::TupleTooLarge, self.since(start));
        }
        Ok(components)
    }

    /// The rest of `()`, `(,)`, `(,,)` and so on. Gives the number of components.
    pub(super) fn tuple_constructor(&mut self) -> Fallible<usize> {
        let mut commas = 0;
        while self.eat(Token::Comma) {
            commas += 1;
        }
        if self.token.starts_atom() {
            return self.extension("TupleSections");
        }
        self.expect(Token::CloseRound, "`)`")?;
        Ok(if commas == 0 { 0 } else { commas + 1 })
    }

    /// The rest of `(+)` or of `(+ 1)`.
    #[inline(never)]
    fn operator_in_brackets(&mut self) -> Fallible<Form> {
        let form = if self.token != Token::Backtick && self.second() == Token::CloseRound {
            self.operator()?.form
        } else {
            let mark = self.tree.terms.open();
            self.tree.terms.push(Term { form: Form::Hole, span: self.lexeme.span });
            self.rest_of_chain(false)?;
            Form::Section(self.tree.terms.close(mark))
        };
        self.expect(Token::CloseRound, "`)`")?;
        Ok(form)
    }

    #[inline(never)]
    fn square_brackets(&mut self) -> Fallible<Form> {
        self.advance();
        if self.eat(Token::CloseSquare) {
            return Ok(Form::BuiltIn(ConstructorId::NIL));
        }
        let first = self.expression()?;
        let form = if self.eat(Token::Bar) {
            let guard = Guard { qualifiers: self.qualifiers()?, body: first };
            if self.token == Token::Bar {
                return self.extension("ParallelListComp");
            }
            Form::Comprehension(self.tree.guards.add(guard))
        } else {
            self.list_or_range(first)?
        };
        self.expect(Token::CloseSquare, "`,` or `]`")?;
        Ok(form)
    }

    fn list_or_range(&mut self, first: Term) -> Fallible<Form> {
        let mark = self.tree.terms.open();
        self.tree.terms.push(first);
        while self.eat(Token::Comma) {
            let element = self.expression()?;
            self.tree.terms.push(element);
        }
        let count = self.tree.terms.open() - mark;
        if count > 2 || !self.eat(Token::DotDot) {
            return Ok(Form::List(self.tree.terms.close(mark)));
        }
        let has_end = self.token != Token::CloseSquare;
        if has_end {
            let end = self.expression()?;
            self.tree.terms.push(end);
        }
        Ok(Form::Range(self.tree.terms.close(mark), Enumeration { has_step: count == 2, has_end }))
    }

    fn record(&mut self, head: Term) -> Fallible<Term> {
        let mark = self.tree.fields.open();
        self.record_fields(|parser| {
            if parser.token == Token::DotDot {
                return parser.extension("RecordWildCards");
            }
            let label = parser.prefix_name(Token::Variable, "a field's name")?;
            if matches!(parser.token, Token::Comma | Token::CloseBrace) {
                return parser.extension("NamedFieldPuns");
            }
            parser.expect(Token::Equals, "`=`")?;
            let value = parser.expression()?;
            parser.tree.fields.push((label, value));
            Ok(())
        })?;
        let record = Record { head, fields: self.tree.fields.close(mark) };
        let form = Form::Record(self.tree.records.add(record));
        Ok(self.term(form, head.span.start))
    }
}
