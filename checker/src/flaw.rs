//! Why a certificate is refused.

use std::error::Error;
use std::fmt::{self, Display};

use typebench_language::{ExpressionId, Span};

/// Why a certificate is not a typing derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaw {
    /// The rule that does not hold.
    pub kind: FlawKind,
    /// The expression at which it does not hold.
    pub expression: ExpressionId,
    /// Where that expression stands.
    pub span: Span,
}

/// The ways in which a rule can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FlawKind {
    /// An expression or a binder has no type.
    Missing,
    /// A use or a constant is not an instance of its scheme.
    Instance,
    /// The types of an expression's parts do not give its own.
    Parts,
    /// A name's type is not that of its right-hand side.
    Binding,
    /// A signature's variables stand for something other than distinct variables.
    NotRigid,
    /// A signature's variable is free in the context.
    Escape,
    /// The outcome gives a definition another type than the certificate does.
    Reported,
    /// A type has a quantifier that no annotation gives it.
    Guessed,
    /// An expression is not shown to be as polymorphic as its surroundings ask.
    Subsumption,
    /// The groups leave out or repeat a binding, or one with a signature does not stand alone.
    Groups,
    /// A predicate follows neither from the instances nor from the contexts around it.
    Predicate,
}

impl Display for Flaw {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(formatter)
    }
}

impl Display for FlawKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            FlawKind::Missing => "it has no type",
            FlawKind::Instance => "its type is not an instance of the scheme that the rules allow",
            FlawKind::Parts => "its type does not follow from the types of its parts",
            FlawKind::Binding => "its type is not that of the name that it defines",
            FlawKind::NotRigid => "it is less general than its signature",
            FlawKind::Escape => "a variable of its signature escapes",
            FlawKind::Reported => "the reported type is not the certified one",
            FlawKind::Guessed => "its type has a quantifier that no annotation gives it",
            FlawKind::Subsumption => "it is not shown to be as polymorphic as is asked of it",
            FlawKind::Groups => "the groups are not a division of its bindings",
            FlawKind::Predicate => "it needs a predicate that no instance and no context gives",
        })
    }
}

impl Error for Flaw {}

impl Error for FlawKind {}
