//! The faults that only a text in Standard ML can have.

use crate::Span;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::{Feature, SyntaxErrorKind};

/// Why a text is not Standard ML.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum SmlError {
    #[error("expected {expected}, found {found}")]
    Unexpected { expected: String, found: String },
    #[error("`{0}` is infix: it needs an operand on each side, or `op` before it")]
    LoneOperator(String),
    #[error("this number does not fit an `int` of 63 bits")]
    Overflow,
    #[error("a real number cannot be a pattern")]
    RealPattern,
    #[error("this clause defines `{found}`, but the one before it defines `{expected}`")]
    ClauseName { expected: String, found: String },
    #[error("a clause starts with a name and its parameters, or with `x operator y`")]
    MalformedClause,
    #[error("`val rec` binds a name to a `fn`")]
    MalformedRecursion,
    #[error("`{0}` cannot be declared anew")]
    Reserved(String),
    #[error("the constructor `{0}` needs an argument")]
    MissingArgument(String),
    #[error("the constructor `{0}` takes no argument")]
    SurplusArgument(String),
    #[error("`{0}` is not an exception")]
    NotAnException(String),
    #[error("the type `{name}` takes {expected} argument(s), but has {found}")]
    TypeArity { name: String, expected: usize, found: usize },
    /// Never given: an algorithm reports an escape, as a type error.
    #[error("the type of this `let` mentions `{0}`, which is declared inside it")]
    EscapingType(String),
    #[error("the search for this record's other fields reached the limit of {0} steps")]
    RecordLimit(usize),
}

#[cold]
pub(super) fn refuse<T>(error: SmlError, span: Span) -> Fallible<T> {
    fail(SyntaxErrorKind::Sml(error), span)
}

#[cold]
pub(super) fn unsupported<T>(what: &str, span: Span) -> Fallible<T> {
    fail(SyntaxErrorKind::Unsupported(Feature::Sml(what.to_owned())), span)
}
