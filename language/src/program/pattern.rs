//! Reads an expression as a pattern.

use super::{BinderId, ConstructorId, Expression, ExpressionId, LiteralId, Program};
use crate::deep;

/// The outermost layer of a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// `x` or `_`
    Variable(BinderId),
    /// `1`, `'c'` or `"text"`
    Literal(LiteralId),
    /// `C p1 ... pn`
    Constructor(ConstructorId, Vec<ExpressionId>),
    /// `x@p`
    As(BinderId, ExpressionId),
    /// `~p`
    Lazy(ExpressionId),
}

impl Program {
    /// The expression as a pattern, if its outermost layer is one.
    pub fn pattern(&self, id: ExpressionId) -> Option<Pattern> {
        let (head, arguments) = self.spine(id);
        match (self.expression(head), arguments.as_slice()) {
            (Expression::Variable(binder), []) => Some(Pattern::Variable(binder)),
            (Expression::Annotated(inner, _), []) => deep(|| self.pattern(inner)),
            (Expression::Literal(literal), []) => Some(Pattern::Literal(literal)),
            (Expression::Constructor(ConstructorId::LAZY), &[inner]) => Some(Pattern::Lazy(inner)),
            (Expression::Constructor(ConstructorId::AS), &[name, inner]) => {
                let Expression::Variable(binder) = self.expression(name) else { return None };
                Some(Pattern::As(binder, inner))
            }
            (Expression::Constructor(constructor), _) => {
                let saturated = self.constructor(constructor).arity == arguments.len();
                saturated.then_some(Pattern::Constructor(constructor, arguments))
            }
            _ => None,
        }
    }
}
