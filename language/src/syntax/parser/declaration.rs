//! Declarations of values: clauses, pattern bindings, signatures and fixities.

use super::{Fallible, Parser, Token, fail, unsupported};
use crate::syntax::modules::{StaticError, refuse};
use crate::syntax::table::Run;
use crate::syntax::tree::{
    Associativity, Clause, Declaration, Fixity, Form, Group, Guard, Named, Term,
};
use crate::syntax::{Feature, SyntaxErrorKind, literal};
use crate::{Span, deep};

/// A group whose declarations are still being read.
pub(super) struct OpenGroup {
    mark: usize,
    /// The function that the next clause may continue, and the mark of its clauses.
    function: Option<(Named, usize)>,
}

impl Parser<'_, '_> {
    pub(super) fn open_group(&self) -> OpenGroup {
        OpenGroup { mark: self.tree.declarations.open(), function: None }
    }

    pub(super) fn close_group(&mut self, mut group: OpenGroup, is_recursive: bool) -> Group {
        self.end_function(&mut group);
        let declarations = self.tree.declarations.close(group.mark);
        Group { declarations, is_recursive, is_tied: false }
    }

    pub(super) fn end_function(&mut self, group: &mut OpenGroup) {
        if let Some((name, mark)) = group.function.take() {
            let clauses = self.tree.clauses.close(mark);
            self.tree.declarations.push(Declaration::Function(name, clauses));
        }
    }

    pub(super) fn declare(&mut self, group: &mut OpenGroup, declaration: Declaration) {
        self.end_function(group);
        self.tree.declarations.push(declaration);
    }

    /// Adds a clause to the function before it if that has its name, else starts a function.
    pub(super) fn add_clause(&mut self, group: &mut OpenGroup, name: Named, clause: Clause) {
        let continues = group.function.is_some_and(|(open, _)| open.symbol == name.symbol);
        if !continues {
            self.end_function(group);
            group.function = Some((name, self.tree.clauses.open()));
        }
        self.tree.clauses.push(clause);
        if clause.patterns.is_empty() {
            self.end_function(group);
        }
    }

    /// The block after `let` or `where`.
    pub(super) fn local_declarations(&mut self) -> Fallible<Group> {
        let mut group = self.open_group();
        self.block(|parser| {
            match parser.token {
                Token::Infix => parser.fixity(&mut group)?,
                token if token.starts_pattern() || parser.at_word("!") => {
                    let left = parser.operators(false)?;
                    parser.declaration(left, &mut group)?;
                }
                _ => return Ok(false),
            }
            Ok(true)
        })?;
        Ok(self.close_group(group, true))
    }

    /// The rest of the signature or binding that starts with `left`.
    pub(super) fn declaration(&mut self, left: Term, group: &mut OpenGroup) -> Fallible<()> {
        if let (Form::Variable(symbol), Token::Comma | Token::DoubleColon) = (left.form, self.token)
        {
            return self.signature(left.named(symbol), group);
        }
        let head = self.function_head(left)?;
        self.note_two_readings(left);
        let body = self.right_hand_side(Token::Equals, "`=`")?;
        self.define(group, left, head, body);
        Ok(())
    }

    /// Adds `left = body`, as a clause if `left` has the `head` of a function.
    pub(super) fn define(
        &mut self,
        group: &mut OpenGroup,
        left: Term,
        head: Option<(Named, Run<Term>)>,
        body: Term,
    ) {
        match head {
            Some((name, patterns)) => self.add_clause(group, name, Clause { patterns, body }),
            None => {
                let (pattern, body) = (self.tree.terms.add(left), self.tree.terms.add(body));
                self.declare(group, Declaration::Pattern(pattern, body));
            }
        }
    }

    fn signature(&mut self, first: Named, group: &mut OpenGroup) -> Fallible<()> {
        let mark = self.tree.names.open();
        self.tree.names.push(first);
        while self.eat(Token::Comma) {
            let name = self.prefix_name(Token::Variable, "a variable")?;
            self.tree.names.push(name);
        }
        let names = self.tree.names.close(mark);
        self.expect(Token::DoubleColon, "`::`")?;
        let written = self.written_type()?;
        if self.token == Token::Equals && self.dialect.is_some() && names.len() == 1 {
            let variable =
                self.tree.terms.add(Term { form: Form::Variable(first.symbol), span: first.span });
            let form = Form::Annotated(variable, self.tree.types.add(written));
            let (left, body) =
                (self.term(form, first.span.start), self.right_hand_side(Token::Equals, "`=`")?);
            self.define(group, left, None, body);
            return Ok(());
        }
        if self.token == Token::Equals {
            return unsupported(Feature::PatternSignature, self.since(first.span.start));
        }
        let signature = Declaration::Signature(names, self.tree.types.add(written));
        self.declare(group, signature);
        Ok(())
    }

    /// The name and the parameters, if `left` is `f p q`, `p + q` or `(p + q) r`.
    pub(super) fn function_head(&mut self, left: Term) -> Fallible<Option<(Named, Run<Term>)>> {
        let mark = self.tree.terms.open();
        match left.form {
            Form::Variable(symbol) => {
                return Ok(Some((left.named(symbol), self.tree.terms.close(mark))));
            }
            Form::Apply(parts) => {
                let head = self.tree.terms[parts][0];
                if let Form::Variable(symbol) = head.form {
                    return Ok(Some((head.named(symbol), parts.part(1..parts.len()))));
                }
            }
            _ => {}
        }
        let name = self.gather_parameters(left)?;
        let patterns = self.tree.terms.close(mark);
        Ok(name.map(|name| (name, patterns)))
    }

    /// Adds the parameters of a left-hand side to the open run, and gives the function's name.
    fn gather_parameters(&mut self, left: Term) -> Fallible<Option<Named>> {
        match left.form {
            Form::Variable(symbol) => Ok(Some(left.named(symbol))),
            Form::Apply(parts) => {
                let head = self.tree.unbracketed(self.tree.terms[parts][0]);
                let name = deep(|| self.gather_parameters(head))?;
                for position in 1..parts.len() {
                    self.tree.terms.push(self.tree.terms[parts][position]);
                }
                Ok(name)
            }
            Form::Operators(chain) => self.gather_operands(chain),
            _ => Ok(None),
        }
    }

    /// Splits a chain at its first operator that is not a constructor.
    fn gather_operands(&mut self, chain: Run<Term>) -> Fallible<Option<Named>> {
        let terms = &self.tree.terms[chain];
        if let Some(span) = self.unbracketed_parameter(terms) {
            return fail(SyntaxErrorKind::MissingBrackets, span);
        }
        let unsigned =
            terms.iter().enumerate().filter(|(_, term)| !matches!(term.form, Form::Minus));
        let found = unsigned.skip(1).step_by(2).find_map(|(position, term)| match term.form {
            Form::Variable(symbol) => Some((position, term.named(symbol))),
            _ => None,
        });
        let Some((position, name)) = found else { return Ok(None) };
        let is_prefix = terms[position - 1].span.end < name.span.start
            && name.span.end == terms[position + 1].span.start;
        if is_prefix && self.tree.text(name) == "!" {
            return match self.dialect {
                Some(_) => refuse(StaticError::NeedsExtension("BangPatterns"), name.span),
                None => unsupported(Feature::extension("BangPatterns"), name.span),
            };
        }
        for side in [chain.part(0..position), chain.part(position + 1..chain.len())] {
            let terms = &self.tree.terms[side];
            let span = terms[0].span.to(terms[terms.len() - 1].span);
            let form = if let [only] = terms { only.form } else { Form::Operators(side) };
            self.tree.terms.push(Term { form, span });
        }
        Ok(Some(name))
    }

    /// The parameter that lacks its brackets, if a left-hand side is `f x:xs` or `f -1`.
    ///
    /// To GHC the second defines `-`, but nobody who means that spaces it so.
    fn unbracketed_parameter(&self, chain: &[Term]) -> Option<Span> {
        let head = |term: Term| match term.form {
            Form::Apply(parts) => self.tree.terms[parts][0],
            _ => term,
        };
        let &[first, operator, second, ..] = chain else { return None };
        if !matches!(head(first).form, Form::Variable(_)) {
            return None;
        }
        let spelling = &self.text[operator.span.range()];
        let is_sign = spelling == "-"
            && matches!(head(second).form, Form::Literal(_))
            && first.span.end < operator.span.start
            && operator.span.end == second.span.start;
        match first.form {
            _ if is_sign => Some(operator.span.to(head(second).span)),
            Form::Apply(parts) if spelling != "!" => {
                let is_last = |&term: &Term| matches!(term.form, Form::Apply(_));
                let last = chain[2..].iter().copied().find(is_last).or(chain.last().copied())?;
                Some(self.tree.terms[parts].last()?.span.to(head(last).span))
            }
            _ => None,
        }
    }

    /// What follows the patterns of a clause or an alternative: `sign` and a body, or guards.
    pub(super) fn right_hand_side(
        &mut self,
        sign: Token,
        expected: &'static str,
    ) -> Fallible<Term> {
        let body = if self.token == Token::Bar {
            self.guards(sign, expected)?
        } else {
            self.expect(sign, expected)?;
            self.expression()?
        };
        self.with_where(body)
    }

    /// The body under the `where` that may follow it.
    #[inline(always)]
    pub(super) fn with_where(&mut self, body: Term) -> Fallible<Term> {
        if self.eat(Token::Where) { self.under_where(body) } else { Ok(body) }
    }

    #[inline(never)]
    fn under_where(&mut self, body: Term) -> Fallible<Term> {
        let group = self.nested(Self::local_declarations)?;
        Ok(self.under_lets(std::iter::once((body.span.start, group)), body))
    }

    #[inline(never)]
    fn guards(&mut self, sign: Token, expected: &'static str) -> Fallible<Term> {
        let (start, mark) = (self.start(), self.tree.guards.open());
        while self.eat(Token::Bar) {
            let qualifiers = self.qualifiers()?;
            self.expect(sign, expected)?;
            let body = self.expression()?;
            self.tree.guards.push(Guard { qualifiers, body });
        }
        let form = Form::Guarded(self.tree.guards.close(mark));
        Ok(self.term(form, start))
    }

    pub(super) fn fixity(&mut self, group: &mut OpenGroup) -> Fallible<()> {
        let associativity = Associativity::of_keyword(self.spelling());
        self.advance();
        let mut precedence = Fixity::DEFAULT.precedence;
        if self.token == Token::Integer {
            match literal::integer(self.spelling()) {
                given @ 0..=9 => precedence = given as u8,
                _ => return self.unexpected("a precedence from 0 to 9"),
            }
            self.advance();
        }
        let mark = self.tree.names.open();
        loop {
            if self.token == Token::Colon {
                return self.unexpected("an operator of this program");
            }
            let operator = self.operator()?;
            if let Form::Variable(symbol) | Form::Constructor(symbol) = operator.form {
                self.tree.names.push(operator.named(symbol));
            }
            if !self.eat(Token::Comma) {
                break;
            }
        }
        let names = self.tree.names.close(mark);
        self.declare(group, Declaration::Fixity(names, Fixity { associativity, precedence }));
        Ok(())
    }
}
