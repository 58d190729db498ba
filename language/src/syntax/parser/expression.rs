//! Haskell's expressions down to applications. Patterns are read by the same rules.

use super::{Fallible, Parser, Token, fail};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::table::{Id, Run};
use crate::syntax::tree::{Case, Clause, Form, Group, Let, Named, Qualifier, Term};
use crate::{ConstructorId, Span};

impl Parser<'_, '_> {
    pub(super) fn expression(&mut self) -> Fallible<Term> {
        let term = self.operators(false)?;
        self.annotated(term)
    }

    /// The term with the `:: type` that may follow it.
    #[inline(always)]
    pub(super) fn annotated(&mut self, term: Term) -> Fallible<Term> {
        if self.token == Token::DoubleColon { self.annotation(term) } else { Ok(term) }
    }

    #[inline(never)]
    fn annotation(&mut self, term: Term) -> Fallible<Term> {
        self.advance();
        let written = self.written_type()?;
        let form = Form::Annotated(self.tree.terms.add(term), self.tree.types.add(written));
        Ok(self.term(form, term.span.start))
    }

    /// A chain of operators, left flat. With `may_be_section` it may end in an operator before `)`.
    #[inline(always)]
    pub(super) fn operators(&mut self, may_be_section: bool) -> Fallible<Term> {
        let (start, mark) = (self.start(), self.tree.terms.open());
        if self.token == Token::Minus {
            self.signed_operand()?;
        } else {
            let operand = self.operand()?;
            if !self.token.starts_operator() {
                return Ok(operand);
            }
            self.tree.terms.push(operand);
        }
        let is_section = self.rest_of_chain(may_be_section)?;
        let chain = self.tree.terms.close(mark);
        let form = if is_section { Form::Section(chain) } else { Form::Operators(chain) };
        Ok(self.term(form, start))
    }

    /// Adds operators and their operands to the open run. Tells whether the last one is a hole.
    pub(super) fn rest_of_chain(&mut self, may_be_section: bool) -> Fallible<bool> {
        while self.token.starts_operator() {
            let operator = self.operator()?;
            self.tree.terms.push(operator);
            if may_be_section && self.token == Token::CloseRound {
                self.tree.terms.push(Term { form: Form::Hole, span: operator.span });
                return Ok(true);
            }
            self.signed_operand()?;
        }
        Ok(false)
    }

    fn signed_operand(&mut self) -> Fallible<()> {
        if self.token == Token::Minus {
            let span = self.advance();
            self.tree.terms.push(Term { form: Form::Minus, span });
        }
        let operand = self.operand()?;
        self.tree.terms.push(operand);
        Ok(())
    }

    /// An operator, or a name in backticks.
    pub(super) fn operator(&mut self) -> Fallible<Term> {
        let start = self.start();
        let is_quoted = self.eat(Token::Backtick);
        let form = match (self.token, is_quoted) {
            (Token::Variable, true) | (Token::Operator, false) => {
                Form::Variable(self.name().symbol)
            }
            (Token::Constructor, true) | (Token::ConstructorOperator, false) => {
                Form::Constructor(self.name().symbol)
            }
            (Token::Minus, false) => {
                self.advance();
                Form::Variable(self.tree.symbols.intern("-"))
            }
            (Token::Colon, false) => {
                self.advance();
                Form::BuiltIn(ConstructorId::CONS)
            }
            _ => return self.unexpected(if is_quoted { "a name" } else { "an operator" }),
        };
        if is_quoted {
            self.expect(Token::Backtick, "a closing backtick")?;
        }
        Ok(self.term(form, start))
    }

    #[inline(always)]
    fn operand(&mut self) -> Fallible<Term> {
        if self.token.starts_atom() { self.application() } else { self.construct() }
    }

    /// An expression that starts with a keyword.
    #[inline(never)]
    fn construct(&mut self) -> Fallible<Term> {
        self.nested(|parser| match parser.token {
            Token::Lambda => parser.lambda(),
            Token::Let => parser.let_chain(),
            Token::If => parser.conditional(),
            Token::Case => parser.case(),
            Token::Do if parser.dialect.is_some() => parser.statements(),
            _ => parser.atom(),
        })
    }

    #[inline(always)]
    pub(super) fn application(&mut self) -> Fallible<Term> {
        let function = self.atom()?;
        if !self.token.starts_atom() && !self.at_bang() {
            return Ok(function);
        }
        let mark = self.tree.terms.open();
        self.tree.terms.push(function);
        self.atoms()?;
        let form = Form::Apply(self.tree.terms.close(mark));
        Ok(self.term(form, function.span.start))
    }

    /// Adds one or more atoms to the open run.
    pub(super) fn atoms(&mut self) -> Fallible<()> {
        loop {
            let atom = self.atom()?;
            self.tree.terms.push(atom);
            if !self.token.starts_atom() && !self.at_bang() {
                return Ok(());
            }
        }
    }

    #[inline(never)]
    fn lambda(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        if self.token == Token::Case {
            return self.lambda_case(start);
        }
        let patterns = self.parameters()?;
        if !self.eat(Token::Arrow) && (self.dialect.is_some() || !self.eat_dot()) {
            if matches!(self.token, Token::Colon | Token::ConstructorOperator | Token::Minus) {
                let last = self.tree.terms[patterns][patterns.len() - 1].span;
                let first = if self.token == Token::Minus { self.lexeme.span } else { last };
                self.advance();
                return fail(SyntaxErrorKind::MissingBrackets, first.to(self.atom()?.span));
            }
            return self.unexpected("`->`");
        }
        let body = self.expression()?;
        let form = Form::Lambda(self.tree.clauses.add(Clause { patterns, body }));
        Ok(self.term(form, start))
    }

    /// One or more patterns, side by side.
    pub(super) fn parameters(&mut self) -> Fallible<Run<Term>> {
        if !self.token.starts_atom() && !self.at_word("!") {
            return self.unexpected("a parameter");
        }
        let mark = self.tree.terms.open();
        self.atoms()?;
        Ok(self.tree.terms.close(mark))
    }

    /// `let ... in let ... in body`, read in a loop so that its length is not a depth.
    #[inline(never)]
    fn let_chain(&mut self) -> Fallible<Term> {
        let first = (self.advance().start, self.local_declarations()?);
        let mut later = Vec::new();
        self.expect(Token::In, "`in`")?;
        while self.token == Token::Let {
            later.push((self.advance().start, self.local_declarations()?));
            self.expect(Token::In, "`in`")?;
        }
        let body = self.expression()?;
        Ok(self.under_lets(std::iter::once(first).chain(later), body))
    }

    /// The body under groups of declarations, given outermost first with where each starts.
    pub(super) fn under_lets(
        &mut self,
        groups: impl DoubleEndedIterator<Item = (u32, Group)>,
        body: Term,
    ) -> Term {
        groups.rfold(body, |body, (start, group)| {
            let form = Form::Let(self.tree.lets.add(Let { group, body }));
            self.term(form, start)
        })
    }

    #[inline(never)]
    fn conditional(&mut self) -> Fallible<Term> {
        let start = self.advance().start;
        if self.token == Token::Bar {
            return self.extension("MultiWayIf");
        }
        let condition = self.expression()?;
        let parts =
            [condition, self.branch(Token::Then, "`then`")?, self.branch(Token::Else, "`else`")?];
        let form = Form::If(self.tree.terms.add_run(&parts));
        Ok(self.term(form, start))
    }

    /// The report allows a semicolon before `then` and `else`.
    fn branch(&mut self, keyword: Token, expected: &'static str) -> Fallible<Term> {
        if self.lexeme.token == keyword || self.token == Token::Semicolon {
            self.eat_separator();
        }
        self.expect(keyword, expected)?;
        self.expression()
    }

    /// The `T` of `case_T` or `caseT`, if that is the next token.
    pub(super) fn case_index(&mut self) -> Option<Id<Named>> {
        let written = self.spelling().strip_prefix("case")?.trim_start_matches('_');
        let span = Span::new(self.lexeme.span.end - written.len() as u32, self.lexeme.span.end);
        let name = match written {
            "" => return None,
            "list" => "List",
            "bool" => "Bool",
            name => name,
        };
        Some(self.tree.names.add(Named { symbol: self.tree.symbols.intern(name), span }))
    }

    #[inline(never)]
    fn case(&mut self) -> Fallible<Term> {
        let index = self.case_index();
        let start = self.advance().start;
        let scrutinee = self.expression()?;
        if !self.at_alternatives() {
            self.expect(Token::Of, "`of`")?;
        }
        let mark = self.tree.clauses.open();
        match self.at_alternatives_by_lines() {
            true => self.braced("`}`", |parser| parser.block(Self::alternative))?,
            false => self.block(Self::alternative)?,
        }
        let alternatives = self.tree.clauses.close(mark);
        if alternatives.is_empty() {
            if self.text[..self.end as usize].ends_with('}') {
                return self.extension("EmptyCase");
            }
            return self.unexpected("an alternative");
        }
        let form = Form::Case(self.tree.cases.add(Case { scrutinee, alternatives, index }));
        Ok(self.term(form, start))
    }

    pub(super) fn alternative(&mut self) -> Fallible<bool> {
        if !self.token.starts_pattern() && !self.at_bang() {
            return Ok(false);
        }
        let pattern = self.operators(false)?;
        let patterns = self.tree.terms.add_run(&[pattern]);
        let body = self.right_hand_side(Token::Arrow, "`->`")?;
        self.tree.clauses.push(Clause { patterns, body });
        Ok(true)
    }

    /// The qualifiers of a guard or of a comprehension.
    pub(super) fn qualifiers(&mut self) -> Fallible<Run<Qualifier>> {
        let mark = self.tree.qualifiers.open();
        loop {
            let qualifier = self.qualifier()?;
            self.tree.qualifiers.push(qualifier);
            if !self.eat(Token::Comma) {
                return Ok(self.tree.qualifiers.close(mark));
            }
        }
    }

    pub(super) fn qualifier(&mut self) -> Fallible<Qualifier> {
        if self.token == Token::Let {
            let (start, group) = (self.advance().start, self.nested(Self::local_declarations)?);
            if !self.eat(Token::In) {
                return Ok(Qualifier::Let(group));
            }
            let body = self.expression()?;
            return Ok(Qualifier::Test(self.under_lets(std::iter::once((start, group)), body)));
        }
        let term = self.expression()?;
        if self.eat(Token::LeftArrow) {
            return Ok(Qualifier::Bind(term, self.expression()?));
        }
        Ok(Qualifier::Test(term))
    }
}
