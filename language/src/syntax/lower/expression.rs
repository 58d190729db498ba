//! Expressions: one arm for each form.

use super::Lowerer;
use super::operators::Role;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::modules::Extension;
use crate::syntax::table::Run;
use crate::syntax::tree::{Form, Term};
use crate::{ConstructorId, Expression, ExpressionId, Span, deep};

impl Lowerer<'_> {
    /// Most terms are variables, and those need no call.
    #[inline(always)]
    pub(super) fn expression(&mut self, term: Term) -> Fallible<ExpressionId> {
        if let Form::Variable(symbol) = term.form {
            let binder = self.variable(term.named(symbol))?;
            return Ok(self.reference(binder, term.span));
        }
        self.compound(term)
    }

    #[inline(never)]
    fn compound(&mut self, term: Term) -> Fallible<ExpressionId> {
        let (tree, span) = (self.tree, term.span);
        deep(|| match term.form {
            Form::Variable(_) => self.expression(term),
            Form::Constructor(symbol) => {
                let constructor = self.constructor(term.named(symbol))?;
                Ok(self.construct(constructor, &[], span))
            }
            Form::BuiltIn(constructor) => Ok(self.construct(constructor, &[], span)),
            Form::Literal(index) => {
                Ok(self.program.add_literal(tree.literals[index as usize].clone(), span))
            }
            Form::Bracketed(_) => self.expression(tree.unbracketed(term)),
            Form::Apply(parts) => {
                let mut function = self.expression(tree.terms[parts][0])?;
                for &argument in &tree.terms[parts][1..] {
                    let span = Span::new(span.start, argument.span.end);
                    let argument = self.expression(argument)?;
                    function = self.apply(function, argument, span);
                }
                Ok(function)
            }
            Form::Operators(chain) => self.chain(chain, Role::Expression),
            Form::Section(chain) => self.section(chain, span),
            Form::Tuple(components) => self.tuple(components, Role::Expression, span),
            Form::List(elements) => self.list(elements, Role::Expression, span),
            Form::Range(bounds, enumeration) => self.range(&tree.terms[bounds], enumeration, span),
            Form::Comprehension(guard) => self.comprehension(tree.guards[guard], span),
            Form::Lambda(clause) => {
                let clauses = std::slice::from_ref(&tree.clauses[clause]);
                self.function(clauses, span).map_err(|error| self.blame_brackets(clauses, error))
            }
            Form::Function(clauses) => self.function(&tree.clauses[clauses], span),
            Form::If(parts) => {
                let mut part = |position: usize| self.expression(tree.terms[parts][position]);
                let (condition, yes, no) = (part(0)?, part(1)?, part(2)?);
                Ok(self.choose(condition, yes, Some(no), span))
            }
            Form::Case(case) => self.case(&tree.cases[case], span),
            Form::Let(_) | Form::Guarded(_) => self.right_hand_side(term, None),
            Form::Annotated(inner, written) => {
                let (inner, annotation) = match self.has(Extension::ScopedTypeVariables) {
                    true => {
                        let outside = self.scoped_type_variables.len();
                        let annotation =
                            self.scoping_signature(tree.types[written], tree.types[written].span)?;
                        let inner = self.expression(tree.terms[inner])?;
                        self.scoped_type_variables.truncate(outside);
                        (inner, annotation)
                    }
                    false => {
                        (self.expression(tree.terms[inner])?, self.signature(tree.types[written])?)
                    }
                };
                Ok(self.program.add(Expression::Annotated(inner, annotation), span))
            }
            Form::Record(record) => self.record_expression(&tree.records[record], span),
            Form::Do(block) => self.statements(tree.guards[block], span),
            Form::TupleSection(components) => self.tuple_section(&tree.terms[components], span),
            Form::Wildcard
            | Form::As(..)
            | Form::Lazy(_)
            | Form::Strict(_)
            | Form::Minus
            | Form::Hole => fail(SyntaxErrorKind::NotAnExpression, span),
        })
    }

    /// A term as an expression or as a pattern.
    #[inline]
    pub(super) fn in_role(&mut self, term: Term, role: Role) -> Fallible<ExpressionId> {
        match role {
            Role::Expression => self.expression(term),
            Role::Pattern(mark) => self.pattern(term, mark),
        }
    }

    pub(super) fn tuple(
        &mut self,
        components: Run<Term>,
        role: Role,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let Some(constructor) = ConstructorId::tuple(components.len()) else {
            return fail(SyntaxErrorKind::TupleTooLarge, span);
        };
        let mut tuple = self.construct(constructor, &[], span);
        for &component in &self.tree.terms[components] {
            let component = self.in_role(component, role)?;
            tuple = self.program.add(Expression::Apply(tuple, component), span);
        }
        Ok(tuple)
    }
}
