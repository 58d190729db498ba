//! Expressions and patterns, which share their atoms and their operators.

use super::Parser;
use super::declarations::Level;
use crate::Span;
use crate::syntax::error::Fallible;
use crate::syntax::sml::error::{SmlError, refuse};
use crate::syntax::sml::lexer::Kind;
use crate::syntax::sml::tree::{Clause, Term, TermForm, Word};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sort {
    Expression,
    Pattern,
}

impl<'a> Parser<'a> {
    fn term(&mut self, sort: Sort) -> Fallible<Term> {
        if sort == Sort::Pattern { self.pattern() } else { self.expression() }
    }

    fn finish(&mut self, form: TermForm<'a>, start: Span) -> Term {
        self.tree.add_term(form, self.since(start))
    }

    pub(super) fn expression(&mut self) -> Fallible<Term> {
        self.nested(|parser| {
            let conjunction = |parser: &mut Self| parser.connected("andalso", Self::operand);
            let body = parser.connected("orelse", conjunction)?;
            if parser.keyword() != "handle" {
                return Ok(body);
            }
            let (keyword, start) = (parser.advance(), parser.peek().word.span);
            let rules = TermForm::Function(parser.rules()?);
            let handler = parser.finish(rules, start);
            Ok(parser.finish(TermForm::Keyword(keyword, vec![body, handler]), body.span))
        })
    }

    fn connected(
        &mut self,
        keyword: &str,
        operand: impl Fn(&mut Self) -> Fallible<Term>,
    ) -> Fallible<Term> {
        let mut left = operand(self)?;
        while self.keyword() == keyword {
            let form = TermForm::Keyword(self.advance(), vec![left, operand(self)?]);
            left = self.finish(form, left.span);
        }
        Ok(left)
    }

    /// An operand of `andalso`. One that starts with a keyword reaches as far as it can.
    fn operand(&mut self) -> Fallible<Term> {
        if !matches!(self.keyword(), "fn" | "case" | "if" | "while" | "raise") {
            return self.chain(Sort::Expression).and_then(|chain| self.annotated(chain));
        }
        let keyword = self.advance();
        let form = match keyword.text {
            "fn" => TermForm::Function(self.rules()?),
            "case" => TermForm::Case(self.before("of")?, self.rules()?),
            "if" => TermForm::If(self.before("then")?, self.before("else")?, self.expression()?),
            "while" => TermForm::Keyword(keyword, vec![self.before("do")?, self.expression()?]),
            _ => TermForm::Keyword(keyword, vec![self.expression()?]),
        };
        Ok(self.finish(form, keyword.span))
    }

    fn before(&mut self, keyword: &str) -> Fallible<Term> {
        let expression = self.expression()?;
        self.expect(keyword).map(|()| expression)
    }

    fn rules(&mut self) -> Fallible<Vec<Clause>> {
        self.separated("|", |parser| {
            let patterns = vec![parser.pattern()?];
            parser.expect("=>")?;
            Ok(Clause { patterns, body: parser.expression()? })
        })
    }

    fn annotated(&mut self, mut term: Term) -> Fallible<Term> {
        while self.eat(":") {
            let form = TermForm::Annotated(term, self.ty()?);
            term = self.finish(form, term.span);
        }
        Ok(term)
    }

    pub(super) fn pattern(&mut self) -> Fallible<Term> {
        self.nested(|parser| parser.chain(Sort::Pattern).and_then(|chain| parser.layered(chain)))
    }

    /// `x : t as p` is `(x as p) : t`.
    fn layered(&mut self, first: Term) -> Fallible<Term> {
        let first = self.annotated(first)?;
        if self.keyword() != "as" {
            return Ok(first);
        }
        let (inner, types) = self.tree.unannotated(first);
        let TermForm::Name(name) = *self.tree.term(inner) else {
            return self.unexpected("the end of the pattern, since only a variable can have `as`");
        };
        self.advance();
        let form = TermForm::Layered(name, self.pattern()?);
        let layered = self.finish(form, first.span);
        Ok(types.iter().fold(layered, |it, &ty| self.finish(TermForm::Annotated(it, ty), it.span)))
    }

    pub(super) fn required_atom(&mut self, sort: Sort) -> Fallible<Term> {
        match self.atom(sort)? {
            Some(atom) => Ok(atom),
            None if self.next_fixity(sort).is_some() => self.lone_operator(),
            None if sort == Sort::Pattern => self.unexpected("a pattern"),
            None if matches!(self.keyword(), "fn" | "case" | "if" | "while" | "raise") => {
                self.unexpected("an operand, which goes in brackets if it starts with a keyword")
            }
            None => self.unexpected("an expression"),
        }
    }

    /// The atom that starts here, if one does.
    pub(super) fn atom(&mut self, sort: Sort) -> Fallible<Option<Term>> {
        let Word { text, span: start } = self.peek().word;
        let form = match (self.peek().kind, sort) {
            (Kind::Int(value), _) => TermForm::Int(value),
            (Kind::Char(value), _) => TermForm::Char(value),
            (Kind::String, _) => TermForm::String(text),
            (Kind::Real, Sort::Expression) => TermForm::Real(text),
            (Kind::Real, Sort::Pattern) => return refuse(SmlError::RealPattern, start),
            _ if self.is_at_identifier(sort) && self.next_fixity(sort).is_none() => {
                TermForm::Name(self.peek().word)
            }
            (_, Sort::Pattern) if text == "_" => TermForm::Wildcard,
            _ => return self.compound_atom(sort),
        };
        self.advance();
        Ok(Some(self.tree.add_term(form, start)))
    }

    fn compound_atom(&mut self, sort: Sort) -> Fallible<Option<Term>> {
        let (start, is_expression) = (self.peek().word.span, sort == Sort::Expression);
        let form = if self.eat("op") {
            let is_name = self.is_at_identifier(sort);
            TermForm::Name(if is_name { self.advance() } else { self.path("a name")? })
        } else if self.eat("(") {
            return self.bracketed(sort, start).map(Some);
        } else if self.eat("[") {
            TermForm::List(self.until("]", |parser| parser.term(sort))?)
        } else if self.eat("{") {
            self.record(sort)?
        } else if is_expression && self.eat("#") {
            TermForm::Selector(self.label()?)
        } else if is_expression && self.eat("let") {
            let outside = self.fixities.mark();
            let declarations = self.declarations(Level::Expression, "in")?;
            let body = self.expression().and_then(|first| self.sequence(first, "end"))?;
            self.fixities.leave(outside);
            TermForm::Let(declarations, body)
        } else {
            return Ok(None);
        };
        Ok(Some(self.finish(form, start)))
    }

    fn bracketed(&mut self, sort: Sort, start: Span) -> Fallible<Term> {
        let is_empty = self.keyword() == ")";
        let components =
            if is_empty { Vec::new() } else { self.separated(",", |parser| parser.term(sort))? };
        let mut term = match components[..] {
            [first] if sort == Sort::Expression => self.sequence(first, ")")?,
            [only] => self.expect(")").map(|()| only)?,
            _ => self.expect(")").map(|()| self.finish(TermForm::Tuple(components), start))?,
        };
        term.span = self.since(start);
        Ok(term)
    }

    fn sequence(&mut self, mut first: Term, closing: &str) -> Fallible<Term> {
        while self.eat(";") {
            let form = TermForm::Sequence(first, self.expression()?);
            first = self.finish(form, first.span);
        }
        self.expect(closing).map(|()| first)
    }

    fn record(&mut self, sort: Sort) -> Fallible<TermForm<'a>> {
        let fields = self.until("}", |parser| {
            if sort == Sort::Pattern && parser.peek_at(1).word.text == "}" && parser.eat("...") {
                return Ok(None);
            }
            let (is_name, label) = (parser.peek().kind == Kind::Identifier, parser.label()?);
            if sort == Sort::Pattern && is_name && parser.keyword() != "=" {
                let variable = parser.tree.add_term(TermForm::Name(label), label.span);
                return Ok(Some((label, parser.layered(variable)?)));
            }
            parser.expect("=")?;
            Ok(Some((label, parser.term(sort)?)))
        })?;
        let is_flexible = matches!(fields.last(), Some(None));
        let fields = fields.into_iter().flatten().collect();
        Ok(if is_flexible { TermForm::Flexible(fields) } else { TermForm::Record(fields) })
    }
}
