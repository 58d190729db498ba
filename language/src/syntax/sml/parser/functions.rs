//! The declarations `val` and `fun`.

use super::Parser;
use super::terms::Sort;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::sml::error::{SmlError, refuse};
use crate::syntax::sml::tree::{Clause, Term, TermForm, Values, Word};

impl<'a> Parser<'a> {
    /// What follows the keyword.
    pub(super) fn values(&mut self, is_fun: bool) -> Fallible<Values<'a>> {
        let outside = std::mem::take(&mut self.unguarded);
        let mut values = Values { declared: self.type_variables()?, ..Values::default() };
        let mut is_recursive = false;
        self.separated("and", |parser| {
            while !is_fun && parser.eat("rec") {
                is_recursive = true;
            }
            match (is_fun, is_recursive) {
                (true, _) => values.recursive.push(parser.function()?),
                (_, true) => values.recursive.push(parser.recursive_value()?),
                _ => values.plain.push(parser.value()?),
            }
            Ok(())
        })?;
        values.unguarded = std::mem::replace(&mut self.unguarded, outside);
        Ok(values)
    }

    fn value(&mut self) -> Fallible<(Term, Term)> {
        let pattern = self.pattern()?;
        self.expect("=")?;
        Ok((pattern, self.expression()?))
    }

    /// `f : t = fn ...`, with the annotations moved to the right.
    fn recursive_value(&mut self) -> Fallible<(Word<'a>, Term)> {
        let (pattern, body) = self.value()?;
        let ((name, types), function) =
            (self.tree.unannotated(pattern), self.tree.unannotated(body).0);
        let (&TermForm::Name(name), TermForm::Function(_)) =
            (self.tree.term(name), self.tree.term(function))
        else {
            return refuse(SmlError::MalformedRecursion, pattern.span.to(body.span));
        };
        let annotate = |it, ty| self.tree.add_term(TermForm::Annotated(it, ty), body.span);
        Ok((name, types.into_iter().fold(body, annotate)))
    }

    fn function(&mut self) -> Fallible<(Word<'a>, Term)> {
        let start = self.peek().word.span;
        let clauses = self.separated("|", Self::clause)?;
        let (first, arity) = (clauses[0].0, clauses[0].1.patterns.len());
        for (name, clause) in &clauses {
            let (expected, found) = (first.text.to_owned(), name.text.to_owned());
            if expected != found {
                return refuse(SmlError::ClauseName { expected, found }, name.span);
            } else if clause.patterns.len() != arity {
                return fail(SyntaxErrorKind::ClauseArity(found), name.span);
            }
        }
        let form = TermForm::Function(clauses.into_iter().map(|(_, clause)| clause).collect());
        Ok((first, self.tree.add_term(form, self.since(start))))
    }

    fn clause(&mut self) -> Fallible<(Word<'a>, Clause)> {
        let (name, patterns) = self.clause_head()?;
        let result = self.eat(":").then(|| self.ty()).transpose()?;
        self.expect("=")?;
        let mut body = self.expression()?;
        if let Some(ty) = result {
            body = self.tree.add_term(TermForm::Annotated(body, ty), body.span);
        }
        Ok((name, Clause { patterns, body }))
    }

    /// `f p q`, `p + q` or `(p + q) r`.
    fn clause_head(&mut self) -> Fallible<(Word<'a>, Vec<Term>)> {
        let (mut head, mut patterns) = (self.required_atom(Sort::Pattern)?, Vec::new());
        if self.next_fixity(Sort::Pattern).is_some() {
            let (operator, right) = (self.advance(), self.required_atom(Sort::Pattern)?);
            head = self.infix(head, operator, right);
        } else {
            while let Some(pattern) = self.atom(Sort::Pattern)? {
                patterns.push(pattern);
            }
        }
        if let TermForm::Infix(operator, operands) = *self.tree.term(head) {
            patterns.insert(0, operands);
            head = operator;
        }
        match *self.tree.term(head) {
            _ if self.next_fixity(Sort::Pattern).is_some() => {
                self.unexpected("`=`, since a parameter of several parts goes in brackets")
            }
            TermForm::Name(name) if !patterns.is_empty() => Ok((name, patterns)),
            _ => refuse(SmlError::MalformedClause, self.since(head.span)),
        }
    }
}
