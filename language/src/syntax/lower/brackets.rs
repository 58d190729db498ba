//! Finds the missing brackets behind a faulty pattern. Nothing here runs on a correct program.

use super::Lowerer;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::tree::{Clause, Form, Term};
use crate::syntax::{SyntaxError, SyntaxErrorKind};

impl Lowerer<'_> {
    /// The error for clauses that could not be lowered: `error`, unless one is like `f Just x`.
    #[cold]
    pub(super) fn blame_brackets(
        &mut self,
        clauses: &[Clause],
        error: Box<SyntaxError>,
    ) -> Box<SyntaxError> {
        use SyntaxErrorKind::{ClauseArity, ConstructorArity};
        if !matches!(error.kind, ClauseArity(_) | ConstructorArity { .. }) {
            return error;
        }
        let tree = self.tree;
        let check = |clause: &Clause| self.check_brackets(&tree.terms[clause.patterns]);
        clauses.iter().try_for_each(check).err().unwrap_or(error)
    }

    /// Refuses patterns, side by side, among which a constructor is followed by its fields.
    #[cold]
    pub(super) fn check_brackets(&mut self, patterns: &[Term]) -> Fallible<()> {
        for (position, &pattern) in patterns.iter().enumerate() {
            let Ok(constructor) = self.pattern_constructor(pattern) else { continue };
            let arity = self.program.constructor(constructor).arity;
            if let Some(last) = patterns[position + 1..].iter().take(arity).next_back() {
                return fail(SyntaxErrorKind::MissingBrackets, pattern.span.to(last.span));
            }
        }
        Ok(())
    }

    /// Refuses a chain in which a negative number is a constructor's field, as in `Just -1`.
    #[cold]
    pub(super) fn check_signs(&self, chain: &[Term]) -> Fallible<()> {
        for &[left, sign, number] in chain.array_windows() {
            if let (Form::Constructor(_) | Form::Apply(_), Form::Variable(name), Form::Literal(_)) =
                (left.form, sign.form, number.form)
                && self.tree.symbols.text(name) == "-"
            {
                return fail(SyntaxErrorKind::MissingBrackets, sign.span.to(number.span));
            }
        }
        Ok(())
    }
}
