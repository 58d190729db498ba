//! What a step does, and how an evaluation ends.

use std::fmt;

use crate::Name;

/// A reduction rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// `(\x -> s) t` becomes `s[t/x]`.
    Beta,
    /// A top-level definition with all its arguments becomes its body.
    SupercombinatorBeta,
    /// A `case` becomes the first alternative that matches.
    Case,
    /// `seq v t` becomes `t`.
    Seq,
    /// `let bindings in s` becomes `s`, with each name replaced by what it stands for.
    Let,
    /// `s :: type` becomes `s`.
    Annotation,
    /// A primitive with evaluated operands becomes its result.
    Primitive,
}

impl Rule {
    /// Its name in traces, such as `SK-beta`.
    pub fn as_str(self) -> &'static str {
        match self {
            Rule::Beta => "beta",
            Rule::SupercombinatorBeta => "SK-beta",
            Rule::Case => "case",
            Rule::Seq => "seq",
            Rule::Let => "let",
            Rule::Annotation => "annotation",
            Rule::Primitive => "primitive",
        }
    }
}

/// How an evaluation ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The value as Haskell shows it, with `<function>` for a function and `_` for a part that was
    /// not evaluated.
    Value(String),
    /// A dynamic type error, which no typed program reaches.
    TypeError(TypeError),
    /// An error that types do not rule out.
    RuntimeError(RuntimeError),
    /// A limit was reached first.
    OutOfFuel(Limit),
}

impl Outcome {
    /// Its name in output: `value`, `type-error`, `runtime-error` or `out-of-fuel`.
    pub fn as_str(&self) -> &'static str {
        match self {
            Outcome::Value(_) => "value",
            Outcome::TypeError(_) => "type-error",
            Outcome::RuntimeError(_) => "runtime-error",
            Outcome::OutOfFuel(_) => "out-of-fuel",
        }
    }
}

/// A value in a place that cannot take it. Types are given by their outermost constructor, which
/// for a function is [`Name::ARROW`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TypeError {
    /// A pattern met a value of another type.
    #[error("a case expects {}, but gets {}", AValueOf(*expected), AValueOf(*found))]
    Case {
        /// The pattern's type.
        expected: Name,
        /// The value's type.
        found: Name,
    },
    /// A literal, or a constructor with all its fields, was given an argument.
    #[error("{} is applied to an argument", AValueOf(*found))]
    Application {
        /// The type of what was applied.
        found: Name,
    },
    /// A primitive met a value of another type.
    #[error("`{primitive}` expects {}, but gets {}", AValueOf(*expected), AValueOf(*found))]
    Operand {
        /// The primitive's name.
        primitive: &'static str,
        /// The type that it needs there.
        expected: Name,
        /// The value's type.
        found: Name,
    },
}

struct AValueOf(Name);

impl fmt::Display for AValueOf {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Name::ARROW => formatter.write_str("a function"),
            Name::LIST => formatter.write_str("a list"),
            name => write!(formatter, "a value of type {name}"),
        }
    }
}

/// A failure that a typed program can have.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RuntimeError {
    /// The program was read with classes, whose methods the evaluator cannot choose.
    #[error("a program with type classes cannot be evaluated")]
    Classes,
    /// No alternative of a `case` matches.
    #[error("no alternative matches")]
    FailedMatch,
    /// `error` was called with this message.
    #[error("error {0:?}")]
    Error(String),
    /// `bot` or `undefined` was evaluated.
    #[error("`{0}` is evaluated")]
    Bottom(&'static str),
    /// An integer was divided by zero.
    #[error("division by zero")]
    DivisionByZero,
    /// The primitive has no result for this integer.
    #[error("`{0}` is out of range at {1}")]
    OutOfRange(&'static str, i64),
    /// A comparison met two functions.
    #[error("functions cannot be compared")]
    ComparedFunctions,
    /// `show` met a function.
    #[error("a function cannot be shown")]
    ShownFunction,
    /// This name is assumed, or is in a prelude that was not linked.
    #[error("`{0}` has a type but no definition")]
    Undefined(String),
}

/// Which of the [`Limits`](super::Limits) ended an evaluation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The steps, or the work that they may do, ran out.
    Fuel,
    /// The term grew too large.
    Size,
}
