//! Small pieces of tree, for the forms of ML that stand for others.

use super::{Fallible, Reader, fail};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::tree::{Case, Clause, Form, Named, Term};
use crate::{ConstructorId, Span};

pub(super) fn variable(name: Named) -> Term {
    Term { form: Form::Variable(name.symbol), span: name.span }
}

pub(super) fn built_in(constructor: ConstructorId, span: Span) -> Term {
    Term { form: Form::BuiltIn(constructor), span }
}

impl<'a> Reader<'a, '_> {
    /// A variable that the text can neither name nor hide.
    pub(super) fn invent(&mut self, stem: &'a str, span: Span) -> Named {
        Named { symbol: self.tree.symbols.fresh(stem), span }
    }

    /// The prelude's `name`, whatever the text hides.
    pub(super) fn prelude_name(&mut self, name: &'a str, span: Span) -> Term {
        if let Some(constructor) = ConstructorId::built_in(name) {
            return built_in(constructor, span);
        }
        let symbols = &mut self.parser.tree.symbols;
        let symbol = *self.prelude.entry(name).or_insert_with(|| symbols.fresh(name));
        variable(Named { symbol, span })
    }

    /// The first term applied to the others, if there are any.
    pub(super) fn apply(&mut self, parts: &[Term], span: Span) -> Term {
        match *parts {
            [only] => only,
            _ => Term { form: Form::Apply(self.tree.terms.add_run(parts)), span },
        }
    }

    pub(super) fn infix(&mut self, left: Term, operator: Term, right: Term) -> Term {
        let span = left.span.to(right.span);
        if !is_name(operator) {
            return self.apply(&[operator, left, right], span);
        }
        Term { form: Form::Operators(self.tree.terms.add_run(&[left, operator, right])), span }
    }

    /// Any number of components as one value. A single one stands for itself.
    pub(super) fn bundle(&mut self, components: &[Term], span: Span) -> Fallible<Term> {
        match (components, ConstructorId::tuple(components.len())) {
            (&[only], _) => Ok(only),
            ([], _) => Ok(self.unit(span)),
            (_, Some(_)) => {
                Ok(Term { form: Form::Tuple(self.tree.terms.add_run(components)), span })
            }
            (_, None) => fail(SyntaxErrorKind::TupleTooLarge, span),
        }
    }

    pub(super) fn unit(&mut self, span: Span) -> Term {
        let unit = ConstructorId::tuple(0).expect("the empty tuple is not too large");
        built_in(unit, span)
    }

    pub(super) fn bracketed(&mut self, inner: Term, span: Span) -> Term {
        Term { form: Form::Bracketed(self.tree.terms.add(inner)), span }
    }

    pub(super) fn clause(&mut self, patterns: &[Term], body: Term) -> Clause {
        Clause { patterns: self.tree.terms.add_run(patterns), body }
    }

    pub(super) fn function(&mut self, clauses: &[Clause], span: Span) -> Term {
        Term { form: Form::Function(self.tree.clauses.add_run(clauses)), span }
    }

    pub(super) fn case_of(&mut self, scrutinee: Term, alternatives: &[Clause], span: Span) -> Term {
        let alternatives = self.tree.clauses.add_run(alternatives);
        let case = self.tree.cases.add(Case { scrutinee, alternatives, index: None });
        Term { form: Form::Case(case), span }
    }
}

/// Whether lowering can take the term as an operator.
pub(super) fn is_name(term: Term) -> bool {
    matches!(term.form, Form::Variable(_) | Form::Constructor(_) | Form::BuiltIn(_))
}
