//! Chains of operators. A chain is grouped as each possible dialect would, and they must agree.

use super::build::{built_in, is_name, variable};
use super::colon::Place;
use super::fixity::{Link, NEGATION, Operator};
use super::{Dialects, Fallible, Reader, Token, fail, reserved};
use crate::syntax::tree::Associativity::{self, Left, Right};
use crate::syntax::tree::{Form, Named, Term, TypeForm};
use crate::syntax::{NoteKind, SyntaxErrorKind, prelude};
use crate::{ConstructorId, Lecture, Literal, Name, Span};

impl<'a> Reader<'a, '_> {
    /// An expression without commas around it.
    pub(super) fn expression(&mut self) -> Fallible<Term> {
        let mut chain = Vec::new();
        self.links(&mut chain, false)?;
        self.group(&chain)
    }

    /// What stands first in round brackets. It may be a section, and then the `)` is next.
    pub(super) fn expression_or_section(&mut self) -> Fallible<Term> {
        let mut chain = Vec::new();
        let is_sign = matches!(self.token, Token::Minus | Token::Variable) || self.at_character();
        if is_sign || !self.at_operator() {
            self.links(&mut chain, true)?;
            let Some(&Link::Operator(operator)) = chain.last() else { return self.group(&chain) };
            chain.pop();
            return self.section(operator, &chain, Left);
        }
        let operator = self.take_operator()?;
        if self.token == Token::CloseRound {
            if operator.spelling == "::" && self.dialects == Dialects::OCAML {
                return self.of_pair(operator, operator.span);
            }
            return self.meaning_of(operator, self.joins_strings(&[]));
        }
        self.links(&mut chain, false)?;
        self.section(operator, &chain, Right)
    }

    fn links(&mut self, chain: &mut Vec<Link<'a>>, may_be_section: bool) -> Fallible<()> {
        loop {
            while self.token == Token::Minus {
                chain.push(Link::Negation(self.advance()));
            }
            let mut operand = self.application()?;
            while self.reach_colon() {
                let (bookmark, is_single) = (self.bookmark(), self.token == Token::Colon);
                let Some(written) = self.type_after_colon(Place::Expression, operand.span)? else {
                    break;
                };
                if is_single && self.surroundings.leaves_colon {
                    self.go_back(bookmark);
                    chain.push(Link::Operand(operand));
                    return Ok(());
                }
                // An annotation binds less than any operator, but more than SML's two words.
                let from = chain.iter().rposition(is_connective).map_or(0, |position| position + 1);
                chain.push(Link::Operand(operand));
                let term = self.group(&chain.split_off(from))?;
                let annotated = self.annotate(term, written);
                operand = self.term(annotated.form, term.span.start);
            }
            chain.push(Link::Operand(operand));
            if !self.at_operator() {
                return Ok(());
            }
            chain.push(Link::Operator(self.take_operator()?));
            if may_be_section && self.token == Token::CloseRound {
                return Ok(());
            }
        }
    }

    /// Whether an operator is next, given that no argument is.
    pub(super) fn at_operator(&self) -> bool {
        match self.token {
            Token::Variable => {
                self.at_infix_word() && !self.in_first_column(self.lexeme)
                    || self.at_keyword("andalso")
                    || self.at_keyword("orelse")
            }
            Token::Equals | Token::At | Token::DoubleColon => true,
            token => token.starts_operator(),
        }
    }

    pub(super) fn at_infix_word(&self) -> bool {
        matches!(self.spelling(), "mod" | "div" | "o") && !self.is_bound(self.spelling())
    }

    fn take_operator(&mut self) -> Fallible<Operator<'a>> {
        let (start, is_quoted) = (self.start(), self.token == Token::Backtick);
        if is_quoted && self.ahead(2).token != Token::Backtick {
            return self.unexpected("a name in backticks");
        }
        self.eat(Token::Backtick);
        let spelling = match (self.spelling(), self.notation) {
            _ if self.token == Token::Minus => "-",
            ("·" | "⋅", Some(Lecture::Inferieren)) => "*",
            ("∥", Some(Lecture::Polymorphie)) => "||",
            (spelling, _) => spelling,
        };
        if is_quoted && !matches!(self.token, Token::Variable | Token::Constructor) {
            return self.unexpected("a name");
        }
        if self.at_selection() {
            return self.refuse(reserved::RECORDS, self.lexeme.span);
        }
        if spelling == ":>" {
            return self.unexpected("an operator");
        }
        self.advance();
        if is_quoted {
            self.advance();
        }
        Ok(Operator { spelling, span: self.since(start), is_quoted })
    }

    /// Whether the dot of OCaml's `r.field` or `a.(i)` is next, rather than Haskell's composition.
    fn at_selection(&self) -> bool {
        if self.spelling() != "." || !self.touches_last() {
            return false;
        }
        let (next, word) = (self.ahead(1), self.spell(self.ahead(1)));
        let is_selector = match next.token {
            Token::Variable => !self.is_bound(word) && prelude::find(word).is_none(),
            Token::OpenRound | Token::OpenSquare => self.dialects == Dialects::NOT_SML,
            _ => false,
        };
        !self.dialects.may_be(Dialects::LECTURES)
            || (is_selector && self.dialects.may_be(Dialects::OCAML))
    }

    /// SML's `op +`, which takes a pair.
    pub(super) fn prefixed_operator(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        if !self.at_operator() {
            return self.unexpected("an operator");
        }
        let (operator, span) = (self.take_operator()?, self.since(start));
        self.of_pair(operator, span)
    }

    /// The operator as a function of a pair.
    fn of_pair(&mut self, operator: Operator<'a>, span: Span) -> Fallible<Term> {
        let parts = [self.prelude_name("uncurry", span), self.meaning_of(operator, Some(true))?];
        Ok(self.apply(&parts, span))
    }

    /// Whether the `^` of a chain joins strings, as in ML, or is the prelude's power.
    fn joins_strings(&self, chain: &[Link<'_>]) -> Option<bool> {
        let is_string = |link: &Link<'_>| {
            let Link::Operand(term) = *link else { return None };
            match self.tree.unbracketed(term).form {
                Form::Literal(index) => {
                    Some(matches!(self.tree.literals[index as usize], Literal::String(_)))
                }
                Form::Annotated(_, written) => {
                    Some(!matches!(self.tree.types[written].form, TypeForm::BuiltIn(Name::INT)))
                }
                Form::Operators(parts) => {
                    matches!(&self.text[self.tree.terms[parts][1].span.range()], "+" | "-" | "*")
                        .then_some(false)
                }
                _ => None,
            }
        };
        let powers = chain.array_windows().filter(|[_, middle, _]| is_caret(middle));
        let shown = powers.flat_map(|[left, _, right]| [left, right]).filter_map(is_string).max();
        match self.dialects {
            dialects if !dialects.may_be(Dialects::LECTURES) => Some(true),
            Dialects::LECTURES => shown.or(Some(false)),
            _ => shown,
        }
    }

    fn meaning_of(&mut self, operator: Operator<'a>, joins: Option<bool>) -> Fallible<Term> {
        let Operator { spelling, span, is_quoted } = operator;
        let is_ocaml = self.dialects.may_be(Dialects::OCAML);
        let name = match spelling {
            ":" | "::" | "∷" => return Ok(built_in(ConstructorId::CONS, span)),
            _ if self.is_bound(spelling) => None,
            "≐" => Some("=="),
            "/" if is_ocaml => Some("quot"),
            "mod" if !is_quoted && is_ocaml && !self.dialects.may_be(Dialects::SML) => Some("rem"),
            "^" if joins != Some(true) => {
                if joins.is_none() && self.dialects == Dialects::ALL {
                    self.note(NoteKind::NameOfThePrelude, span);
                } else if joins.is_none() {
                    let power = "the prelude's power (write `x ^ (n : int)`)";
                    self.doubt(span, power, "ML's joining of strings (write `s ++ t`)");
                }
                Some("^")
            }
            _ if spelling != "^" && prelude::find(spelling).is_some() => None,
            _ => match (self.library_name(spelling, span), reserved::part_of(spelling)) {
                (Some(meaning), _) => return Ok(meaning),
                (None, Some(part)) => return self.refuse(part, span),
                (None, None) => None,
            },
        };
        if let Some(name) = name {
            return Ok(self.prelude_name(name, span));
        }
        let symbol = self.tree.symbols.intern(spelling);
        let is_constructor =
            spelling.starts_with(|first: char| first == ':' || first.is_uppercase());
        let term = variable(Named { symbol, span });
        Ok(if is_constructor { Term { form: Form::Constructor(symbol), span } } else { term })
    }

    fn group(&mut self, chain: &[Link<'a>]) -> Fallible<Term> {
        if let [Link::Operand(only)] = *chain {
            return Ok(only);
        }
        let joins = self.joins_strings(chain);
        let orders = self.dialects.each().map(|dialect| self.order(chain, dialect, joins));
        let orders = orders.collect::<Fallible<Vec<_>>>()?;
        let mut operands: Vec<Term> = Vec::new();
        for &position in &orders[0] {
            let term = match chain[position] {
                Link::Operand(term) => term,
                Link::Negation(span) => {
                    let operand = operands.pop().expect("an operand follows each sign");
                    let parts =
                        self.tree.terms.add_run(&[Term { form: Form::Minus, span }, operand]);
                    Term { form: Form::Operators(parts), span: span.to(operand.span) }
                }
                Link::Operator(operator) => {
                    let sides = operands.split_off(operands.len() - 2);
                    let function = self.meaning_of(operator, joins)?;
                    self.infix(sides[0], function, sides[1])
                }
            };
            operands.push(term);
        }
        if orders.iter().any(|order| *order != orders[0]) {
            let others = "the grouping of SML or the lectures (put in brackets)";
            self.doubt(operands[0].span, "OCaml's grouping of the operators", others);
        }
        Ok(operands[0])
    }

    /// `(e op)` or `(op e)`, where `e` is the chain on the given side.
    fn section(
        &mut self,
        operator: Operator<'a>,
        chain: &[Link<'a>],
        side: Associativity,
    ) -> Fallible<Term> {
        let hole = Term { form: Form::Hole, span: operator.span };
        let (link, missing) = ([Link::Operator(operator)], [Link::Operand(hole)]);
        let whole = if side == Left { [chain, &link, &missing] } else { [&missing, &link, chain] };
        let joins = self.joins_strings(&whole.concat());
        let function = self.meaning_of(operator, joins)?;
        let dialect = self.dialects.each().next().unwrap_or(Dialects::LECTURES);
        let precedence = self.fixity(operator, dialect, joins).1;
        let is_loose = |link: &Link<'_>| match *link {
            Link::Operator(inner) => {
                let fixity = self.fixity(inner, dialect, joins);
                fixity.1 < precedence || (fixity.1 == precedence && fixity.0 != side)
            }
            Link::Negation(_) => NEGATION.1 < precedence,
            Link::Operand(_) => false,
        };
        if chain.iter().any(is_loose) {
            return fail(
                SyntaxErrorKind::LooseOperand(operator.spelling.to_owned()),
                operator.span,
            );
        }
        let operand = self.group(chain)?;
        let span = operand.span.to(operator.span);
        if self.token != Token::CloseRound {
            return self.unexpected("`)`");
        }
        let flip = self.prelude_name("flip", operator.span);
        let parts = match (is_name(function), side) {
            (false, Left) => return Ok(self.apply(&[function, operand], span)),
            (false, _) => return Ok(self.apply(&[flip, function, operand], span)),
            (true, Left) => [operand, function, hole],
            (true, _) => [hole, function, operand],
        };
        Ok(Term { form: Form::Section(self.tree.terms.add_run(&parts)), span })
    }
}

fn is_caret(link: &Link<'_>) -> bool {
    matches!(link, Link::Operator(operator) if operator.spelling == "^")
}

fn is_connective(link: &Link<'_>) -> bool {
    matches!(link, Link::Operator(operator) if matches!(operator.spelling, "andalso" | "orelse"))
}
