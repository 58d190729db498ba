//! Fixity resolution, as in section 10.6 of the Haskell 2010 report, but with explicit stacks.

use super::Lowerer;
use super::scope::Mark;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::modules::Extension;
use crate::syntax::table::Run;
use crate::syntax::tree::{Associativity, Fixity, Form, Named, Term};
use crate::{BinderKind, ConstructorId, Expression, ExpressionId, Literal, Span};

/// How a term is read.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Expression,
    /// As part of patterns that bind their variables from this mark on.
    Pattern(Mark),
}

/// A lowered operand, and its place with any brackets.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub id: ExpressionId,
    pub span: Span,
}

/// An operator that waits for its right operand.
#[derive(Clone, Copy)]
pub(super) struct Operator {
    /// `None` for a unary minus.
    function: Option<Expression>,
    fixity: Fixity,
    span: Span,
}

impl Operator {
    fn negation(span: Span) -> Operator {
        Operator { function: None, fixity: Fixity::NEGATION, span }
    }

    /// Whether `inner` may be the root of this operator's operand on the given side.
    fn admits(self, inner: Operator, side: Associativity) -> bool {
        let (outer, inner) = (self.fixity, inner.fixity);
        inner.precedence > outer.precedence || (inner == outer && inner.associativity == side)
    }
}

impl Lowerer<'_> {
    pub(super) fn chain(&mut self, chain: Run<Term>, role: Role) -> Fallible<ExpressionId> {
        let mut terms = &self.tree.terms[chain];
        let floor = self.operators.len();
        loop {
            let mut operand = match (terms, role) {
                (&[Term { form: Form::Minus, span }, ..], Role::Expression) => {
                    self.push_negation(span, floor)?;
                    terms = &terms[1..];
                    continue;
                }
                (&[Term { form: Form::Minus, span }, number, ..], Role::Pattern(_)) => {
                    terms = &terms[1..];
                    self.negative_pattern(span, number)?
                }
                _ => Operand { id: self.in_role(terms[0], role)?, span: terms[0].span },
            };
            let next = terms.get(1).map(|&term| self.operator(term, role)).transpose()?;
            while let Some(&waiting) = self.operators[floor..].last() {
                match next {
                    Some(next) if waiting.admits(next, Associativity::Right) => break,
                    Some(next) if !next.admits(waiting, Associativity::Left) => {
                        return self.ambiguous(waiting, next);
                    }
                    _ => operand = self.reduce(waiting, operand),
                }
            }
            let Some(next) = next else { return Ok(operand.id) };
            self.operands.push(operand);
            self.operators.push(next);
            terms = &terms[2..];
        }
    }

    fn push_negation(&mut self, span: Span, floor: usize) -> Fallible<()> {
        let negation = Operator::negation(span);
        if let Some(&waiting) = self.operators[floor..].last()
            && !waiting.admits(negation, Associativity::Right)
        {
            return self.ambiguous(waiting, negation);
        }
        self.operators.push(negation);
        Ok(())
    }

    /// In a pattern a minus is part of a number, so no precedence applies.
    fn negative_pattern(&mut self, minus: Span, number: Term) -> Fallible<Operand> {
        match number.form {
            Form::Literal(index)
                if matches!(self.tree.literals[index as usize], Literal::Int(_)) =>
            {
                let id = self.expression(number)?;
                Ok(self.negate(minus, Operand { id, span: number.span }))
            }
            Form::Literal(index)
                if let Literal::Number(literal) = &self.tree.literals[index as usize] =>
            {
                Ok(Operand {
                    id: self.number_pattern(literal, Some(minus), number.span),
                    span: minus.to(number.span),
                })
            }
            _ => fail(SyntaxErrorKind::NotAPattern, minus.to(number.span)),
        }
    }

    /// Applies the innermost waiting operator.
    #[inline]
    fn reduce(&mut self, operator: Operator, right: Operand) -> Operand {
        self.operators.pop();
        match operator.function.and_then(|function| Some((function, self.operands.pop()?))) {
            Some((function, left)) => self.binary(function, operator.span, left, right),
            None => self.negate(operator.span, right),
        }
    }

    #[inline]
    fn binary(
        &mut self,
        function: Expression,
        place: Span,
        left: Operand,
        right: Operand,
    ) -> Operand {
        let span = left.span.to(right.span);
        // As in GHC, `runST $ e` is typed as `runST e`.
        if matches!(function, Expression::Variable(binder) if self.is_standard(binder, "$")) {
            return Operand { id: self.apply(left.id, right.id, span), span };
        }
        let function = self.program.add(function, place);
        let partial = self.apply(function, left.id, left.span.to(place));
        Operand { id: self.apply(partial, right.id, span), span }
    }

    fn negate(&mut self, minus: Span, operand: Operand) -> Operand {
        let span = minus.to(operand.span);
        let id = if let Expression::Literal(literal) = self.program.expression(operand.id)
            && let Literal::Int(value) = *self.program.literal(literal)
        {
            self.program.add_literal(Literal::Int(value.wrapping_neg()), span)
        } else {
            let negate = self.prelude("negate", minus);
            self.apply(negate, operand.id, span)
        };
        Operand { id, span }
    }

    #[inline]
    fn operator(&mut self, term: Term, role: Role) -> Fallible<Operator> {
        let (function, fixity) = match (term.form, role) {
            (Form::Variable(symbol), Role::Expression) => {
                let binder = self.variable(term.named(symbol))?;
                let fixity =
                    self.library.fixity(binder).or_else(|| self.fixities.get(&binder).copied());
                (Expression::Variable(binder), fixity)
            }
            (Form::BuiltIn(ConstructorId::CONS), _) => {
                (Expression::Constructor(ConstructorId::CONS), Some(Fixity::CONS))
            }
            _ => {
                let constructor = self.pattern_constructor(term)?;
                if let Role::Pattern(_) = role {
                    self.check_arity(constructor, 2, term.span)?;
                }
                let built_in = (constructor == ConstructorId::CONS).then_some(Fixity::CONS);
                (
                    Expression::Constructor(constructor),
                    self.data.fixities.get(&constructor).copied().or(built_in),
                )
            }
        };
        Ok(Operator {
            function: Some(function),
            fixity: fixity.unwrap_or(Fixity::DEFAULT),
            span: term.span,
        })
    }

    /// `(e op)` is `\x -> e op x`, and `(op e)` is `\x -> x op e`. Under `PostfixOperators`, the
    /// first is `(op) e`.
    pub(super) fn section(&mut self, chain: Run<Term>, span: Span) -> Fallible<ExpressionId> {
        let (terms, length) = (&self.tree.terms[chain], chain.len());
        let (side, operator, written) = match terms[0].form {
            Form::Hole => (Associativity::Right, terms[1], chain.part(2..length)),
            _ => (Associativity::Left, terms[length - 2], chain.part(0..length - 2)),
        };
        let operator = self.operator(operator, Role::Expression)?;
        let written = {
            let (id, terms) = (self.chain(written, Role::Expression)?, &self.tree.terms[written]);
            // Like GHC, and unlike the report, this ignores the section's own associativity.
            let fixity = Fixity { associativity: side, ..operator.fixity };
            self.check_operand(Operator { fixity, ..operator }, terms, side)?;
            Operand { id, span: terms[0].span.to(terms[terms.len() - 1].span) }
        };
        let is_postfix = self.module.has_postfix_operators || self.has(Extension::PostfixOperators);
        if let Some(function) =
            operator.function.filter(|_| is_postfix && side == Associativity::Left)
        {
            let function = self.program.add(function, operator.span);
            return Ok(self.apply(function, written.id, span));
        }
        let binder = self.invent("x", BinderKind::Lambda, span);
        let hole = Operand { id: self.reference(binder, operator.span), span: operator.span };
        let (left, right) =
            if side == Associativity::Left { (written, hole) } else { (hole, written) };
        let body = operator
            .function
            .map_or(hole, |function| self.binary(function, operator.span, left, right));
        Ok(self.program.add(Expression::Lambda(binder, body.id), span))
    }

    /// In `p : q +++ r = ...`, the operator being defined must be the one that binds least.
    pub(super) fn check_infix_clause(&mut self, name: Named, patterns: &[Term]) -> Fallible<()> {
        for (pattern, side) in patterns.iter().zip([Associativity::Left, Associativity::Right]) {
            if let Form::Operators(chain) = pattern.form {
                let defined = Term { form: Form::Variable(name.symbol), span: name.span };
                let Ok(defined) = self.operator(defined, Role::Expression) else { continue };
                let unsigned =
                    self.tree.terms[chain].iter().filter(|term| !matches!(term.form, Form::Minus));
                let unsigned: Vec<_> = unsigned.copied().collect();
                self.check_operand(Operator { span: pattern.span, ..defined }, &unsigned, side)?;
            }
        }
        Ok(())
    }

    /// Checks that a chain stays together when it stands on one side of `outer`.
    fn check_operand(
        &mut self,
        outer: Operator,
        mut terms: &[Term],
        side: Associativity,
    ) -> Fallible<()> {
        loop {
            let (inner, taken) = match *terms {
                [Term { form: Form::Minus, span }, ..] => (Operator::negation(span), 1),
                [_, operator, ..] => (self.operator(operator, Role::Expression)?, 2),
                _ => return Ok(()),
            };
            if !outer.admits(inner, side) {
                return fail(
                    SyntaxErrorKind::LooseOperand(self.spell(outer)),
                    outer.span.to(inner.span),
                );
            }
            terms = &terms[taken..];
        }
    }

    fn ambiguous<T>(&self, first: Operator, second: Operator) -> Fallible<T> {
        let kind = SyntaxErrorKind::AmbiguousOperators(self.spell(first), self.spell(second));
        fail(kind, first.span.to(second.span))
    }

    fn spell(&self, operator: Operator) -> String {
        match operator.function {
            Some(Expression::Variable(binder)) => self.program.name(binder).to_owned(),
            Some(Expression::Constructor(constructor)) => self.constructor_name(constructor),
            _ => "-".to_owned(),
        }
    }
}
