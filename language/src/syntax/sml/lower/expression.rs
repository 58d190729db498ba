//! Expressions.

use super::build::ground;
use super::pattern::{Matched, check_linear};
use super::{Block, Lowerer, Step};
use crate::syntax::error::Fallible;
use crate::syntax::sml::basis::type_name;
use crate::syntax::sml::records;
use crate::syntax::sml::scope::{Meaning, Space};
use crate::syntax::sml::tree::{Clause, Declaration, Term, TermForm, Word};
use crate::{BinderKind, ConstructorId, Expression, ExpressionId, Literal, Span, deep};

impl<'a> Lowerer<'a> {
    pub(super) fn expression(&mut self, term: Term) -> Fallible<ExpressionId> {
        let span = term.span;
        deep(|| match *self.tree.term(term) {
            TermForm::Name(path) => self.name(path, span, None),
            TermForm::Selector(label) => self.selector(label, span),
            TermForm::Apply(function, argument) | TermForm::Infix(function, argument) => {
                if let TermForm::Name(path) = *self.tree.term(function) {
                    return self.name(path, function.span, Some((argument, span)));
                }
                let (function, argument) = (self.expression(function)?, self.expression(argument)?);
                Ok(self.program.add_application(function, &[argument], span))
            }
            TermForm::Annotated(inner, ty) => {
                self.expression(inner).and_then(|inner| self.annotated(inner, ty, span))
            }
            TermForm::Sequence(first, second) => {
                let both = Expression::Seq(self.expression(first)?, self.expression(second)?);
                Ok(self.program.add(both, span))
            }
            TermForm::Let(ref declarations, body) => self.block(declarations, body, span),
            TermForm::If(condition, yes, no) => {
                let scrutinee = self.expression(condition)?;
                let patterns = [ConstructorId::TRUE, ConstructorId::FALSE];
                let [on_yes, on_no] = patterns.map(|it| self.construct(it, &[], condition.span));
                let branches = [(on_yes, self.expression(yes)?), (on_no, self.expression(no)?)];
                Ok(self.program.add_case(scrutinee, &branches, span))
            }
            TermForm::Keyword(keyword, ref operands) => {
                let function = self.primitive(keyword.text);
                let function = self.reference(function, keyword.span);
                let operands = operands.iter().map(|&operand| self.expression(operand));
                let operands = operands.collect::<Fallible<Vec<_>>>()?;
                Ok(self.program.add_application(function, &operands, span))
            }
            TermForm::Case(scrutinee, ref clauses) => {
                self.expression(scrutinee).and_then(|it| self.case(it, clauses, span))
            }
            TermForm::Function(ref clauses) => self.function(clauses, span),
            _ => self.data(term, &mut |lowerer, part| lowerer.expression(part)),
        })
    }

    /// What expressions and patterns have in common: literals, tuples, records and lists.
    pub(super) fn data(
        &mut self,
        term: Term,
        part: &mut dyn FnMut(&mut Self, Term) -> Fallible<ExpressionId>,
    ) -> Fallible<ExpressionId> {
        let span = term.span;
        let mut all = |lowerer: &mut Self, parts: &[Term]| -> Fallible<Vec<_>> {
            parts.iter().map(|&it| part(lowerer, it)).collect()
        };
        Ok(match *self.tree.term(term) {
            TermForm::Int(value) => self.program.add_literal(Literal::Int(value), span),
            TermForm::Char(value) => self.program.add_literal(Literal::Char(value), span),
            TermForm::Real(text) => self.literal(text, "real", span),
            TermForm::String(text) => self.literal(text, "string", span),
            TermForm::Tuple(ref parts) => {
                all(self, parts).map(|it| self.record(records::tuple(it.len()), &it, span))?
            }
            TermForm::Record(ref fields) => {
                let (name, parts) = self.state.types.record(fields)?;
                all(self, &parts).map(|parts| self.record(name, &parts, span))?
            }
            TermForm::List(ref elements) => {
                let (elements, nil) =
                    (all(self, elements)?, self.construct(ConstructorId::NIL, &[], span));
                let cons = |tail, &head| self.construct(ConstructorId::CONS, &[head, tail], span);
                elements.iter().rfold(nil, cons)
            }
            _ => unreachable!("the parser keeps expressions and patterns apart"),
        })
    }

    /// A literal of a type that the core lacks is a constructor of that type.
    fn literal(&mut self, text: &str, ty: &str, span: Span) -> ExpressionId {
        let name = type_name(ty);
        let id = self.constant(text, name, 0, 0, || ground(name));
        self.construct(id, &[], span)
    }

    /// A name, with its argument and the place of both if it is applied.
    fn name(
        &mut self,
        path: Word<'a>,
        span: Span,
        applied: Option<(Term, Span)>,
    ) -> Fallible<ExpressionId> {
        let meaning = self.state.scope.find(Space::Value, path)?;
        let applied =
            applied.map(|(it, whole)| self.expression(it).map(|it| (it, whole))).transpose()?;
        Ok(self.value(&meaning, span, applied))
    }

    /// The same for a name with this meaning.
    pub(super) fn value(
        &mut self,
        meaning: &Meaning<'a>,
        span: Span,
        applied: Option<(ExpressionId, Span)>,
    ) -> ExpressionId {
        let function = match (self.as_constructor(meaning), meaning) {
            (Some(id), _) => self.construct(id, &[], span),
            (_, &Meaning::Variable(binder, witnesses)) => self.instance(binder, witnesses, span),
            (_, Meaning::Basis(entry)) => return self.basis_value(entry, span, applied),
            _ => unreachable!("only values are declared as values"),
        };
        applied.map_or(function, |(it, whole)| self.program.add_application(function, &[it], whole))
    }

    fn block(
        &mut self,
        declarations: &[Declaration],
        body: Term,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let (mark, outside) = (self.state.scope.mark(), self.state.block.replace(Block::default()));
        self.declarations(declarations)?;
        let mut body = self.expression(body)?;
        self.state.scope.leave(mark);
        let block = std::mem::replace(&mut self.state.block, outside).unwrap_or_default();
        for (index, step) in block.steps.into_iter().enumerate().rev() {
            let place = |own: Span| if index == 0 { span } else { Span::new(own.start, span.end) };
            body = match step {
                Step::Let(bindings, own) => self.program.add_let(&bindings, body, place(own)),
                Step::Match(value, matched, own) => {
                    let alternative = (matched.pattern, self.after(&matched.checks, body));
                    self.program.add_case(value, &[alternative], place(own))
                }
            };
        }
        Ok(if block.has_data_types { self.confined(body, span) } else { body })
    }

    fn case(
        &mut self,
        scrutinee: ExpressionId,
        clauses: &[Clause],
        span: Span,
    ) -> Fallible<ExpressionId> {
        let mut alternatives = Vec::with_capacity(clauses.len());
        for clause in clauses {
            let Matched { pattern, variables, checks } = self.matched(&clause.patterns)?;
            let mark = self.state.scope.mark();
            self.bring_into_scope(&variables);
            let body = self.expression(clause.body)?;
            self.state.scope.leave(mark);
            alternatives.push((pattern, self.after(&checks, body)));
        }
        Ok(self.program.add_case(scrutinee, &alternatives, span))
    }

    /// Lambdas, around a `case` on their parameters unless there is nothing to match.
    fn function(&mut self, clauses: &[Clause], span: Span) -> Fallible<ExpressionId> {
        let Clause { patterns, body } = &clauses[0];
        let names = patterns
            .iter()
            .map(|&it| self.plain_variable(it))
            .collect::<Fallible<Option<Vec<_>>>>()?;
        if let (Some(names), 1) = (names, clauses.len()) {
            let mut bind = |name: Word<'a>| {
                (name, self.program.add_binder(name.text, BinderKind::Lambda, name.span))
            };
            let variables: Vec<_> = names.into_iter().map(&mut bind).collect();
            check_linear(&variables)?;
            let mark = self.state.scope.mark();
            self.bring_into_scope(&variables);
            let body = self.expression(*body)?;
            self.state.scope.leave(mark);
            let parameters: Vec<_> = variables.iter().map(|variable| variable.1).collect();
            return Ok(self.lambdas(&parameters, body, span));
        }
        let invent = |(it, number): (&Term, usize)| {
            self.invent(&format!("arg{number}"), BinderKind::Lambda, it.span)
        };
        let parameters: Vec<_> = patterns.iter().zip(1..).map(invent).collect();
        let place = patterns.iter().fold(patterns[0].span, |all, pattern| all.to(pattern.span));
        let arguments = self.references(&parameters, place);
        let scrutinee = self.bundle(&arguments, place);
        let body = self.case(scrutinee, clauses, span)?;
        Ok(self.lambdas(&parameters, body, span))
    }
}
