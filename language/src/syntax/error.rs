//! Why a text is not a program, and remarks on one that is.

use std::fmt;

use super::pasted::{lookalike_in, without_ligatures};
use super::{DEEPEST_NESTING, Feature, SmlError, StaticError};
use crate::{Name, Span};

/// A fault in the input, or something in it that is not supported. It displays as one line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}")]
#[non_exhaustive]
pub struct SyntaxError {
    /// The cause.
    pub kind: SyntaxErrorKind,
    /// The place: in the source, unless [`SyntaxError::assumption`] says otherwise.
    pub span: Span,
    assumption: Option<usize>,
    /// A character of its line that looks pasted, and may be the cause.
    pub(super) suspect: Option<char>,
}

/// The cause of a [`SyntaxError`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum SyntaxErrorKind {
    #[error("the program is empty")]
    Empty,
    #[error("unexpected character {0:?}")]
    StrayCharacter(char),
    #[error("this comment is never closed")]
    UnclosedComment,
    #[error("this string is not closed on its line")]
    UnclosedString,
    #[error("a character literal holds exactly one character")]
    MalformedCharacter,
    #[error("this is not a valid escape")]
    MalformedEscape,
    #[error("expected {expected}, found `{found}`")]
    Unexpected { expected: &'static str, found: String },
    #[error("expected {expected}, found the end of the input")]
    UnexpectedEnd { expected: &'static str },
    #[error("expected {expected} before the end of this line")]
    UnexpectedLineEnd { expected: &'static str },
    #[error("the nesting is deeper than {DEEPEST_NESTING} levels")]
    TooDeep,
    #[error("this expands to more than typebench can hold")]
    TooLarge,
    #[error("a tuple has at most {} components", Name::LARGEST_TUPLE)]
    TupleTooLarge,
    #[error("{0}")]
    Unsupported(Feature),
    #[error("the language extension {name} is not supported, and without it: {cause}")]
    UnderExtension { name: String, cause: Box<SyntaxErrorKind> },
    #[error("the {namespace} `{name}` is not in scope")]
    Unbound { namespace: Namespace, name: String, near: Option<String> },
    #[error("the prelude does not export `{0}`")]
    NotExported(String),
    #[error("the {namespace} `{name}` is defined more than once")]
    Duplicate { namespace: Namespace, name: String },
    #[error("`{0}` is bound more than once in these patterns")]
    NonLinearPattern(String),
    #[error("`{0}` has more than one signature")]
    DuplicateSignature(String),
    #[error("`{0}` has more than one fixity declaration")]
    DuplicateFixity(String),
    #[error("`{0}` has a signature, but no definition beside it")]
    SignatureWithoutBinding(String),
    #[error("`{0}` has a fixity declaration, but no definition beside it")]
    FixityWithoutBinding(String),
    #[error("the qualified name `{0}` cannot be bound")]
    QualifiedBinder(String),
    #[error("a program has at most one bare expression, which is called `it`")]
    SecondExpression,
    #[error("the clauses of `{0}` have different numbers of parameters")]
    ClauseArity(String),
    #[error("the constructor `{name}` has {expected} field(s), but this pattern gives it {found}")]
    ConstructorArity { name: String, expected: usize, found: usize },
    #[error("this is not a pattern")]
    NotAPattern,
    #[error("this is a pattern, where an expression is expected")]
    NotAnExpression,
    #[error("`{0}` and `{1}` cannot be mixed without brackets")]
    AmbiguousOperators(String, String),
    #[error("the operand of `{0}` needs brackets here")]
    LooseOperand(String),
    #[error("a `newtype` has exactly one constructor, with one field that is not strict")]
    MalformedNewtype,
    #[error("the constructor `{constructor}` has no field `{field}`")]
    NoSuchField { constructor: String, field: String },
    #[error("no constructor has all of these fields")]
    NoConstructorForFields,
    #[error("a strict field of `{0}` is left out")]
    MissingStrictField(String),
    #[error("the field `{0}` has different types in different constructors")]
    FieldTypes(String),
    #[error("the type synonym `{0}` is defined in terms of itself")]
    SynonymCycle(String),
    #[error("the type synonym `{name}` needs {expected} argument(s), but has {found}")]
    SynonymArity { name: String, expected: usize, found: usize },
    #[error("expected a type of kind `{expected}`, but this has kind `{found}`")]
    KindMismatch { expected: String, found: String },
    #[error("this type is applied to too many arguments")]
    TooManyTypeArguments,
    #[error("the context constrains `{0}`, which does not occur in the type")]
    AmbiguousContext(String),
    #[error("a constraint is a class applied to a type variable")]
    MalformedConstraint,
    #[error("brackets are missing around this pattern")]
    MissingBrackets,
    #[error("`{spelling}` has two readings here: {first}, or {second}")]
    TwoReadings { spelling: String, first: &'static str, second: &'static str },
    #[error("`{0}` is not bound on every side of this or-pattern")]
    UnevenAlternatives(String),
    #[error("{0}")]
    Static(StaticError),
    #[error("{0}")]
    Sml(SmlError),
    #[error("in a pattern, no space may stand beside this `{0}`")]
    SpacedPattern(char),
    #[error("this is {what}, and no part of a program")]
    Pasted { what: &'static str, remedy: &'static str },
}

/// What sort of thing a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Namespace {
    /// A variable, a function or an operator.
    Variable,
    /// A data constructor.
    Constructor,
    /// A record's field.
    Field,
    /// A data type or a synonym.
    Type,
    /// A type that has constructors.
    DataType,
    /// A type variable.
    TypeVariable,
    /// A class.
    Class,
    /// A module.
    Module,
}

impl fmt::Display for Namespace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Namespace::Variable => "variable",
            Namespace::Constructor => "constructor",
            Namespace::Field => "field",
            Namespace::Type => "type",
            Namespace::DataType => "data type",
            Namespace::TypeVariable => "type variable",
            Namespace::Class => "class",
            Namespace::Module => "module",
        })
    }
}

impl SyntaxError {
    /// Whether the input uses something outside the language, rather than being wrong.
    pub fn is_unsupported(&self) -> bool {
        matches!(
            self.kind,
            SyntaxErrorKind::Unsupported(_) | SyntaxErrorKind::UnderExtension { .. }
        )
    }

    /// Whether reading reached a limit of typebench, so that the input may well be right.
    pub fn is_limit(&self) -> bool {
        use SyntaxErrorKind::{Sml, TooDeep, TooLarge};
        matches!(self.kind, TooDeep | TooLarge | Sml(SmlError::RecordLimit(_)))
    }

    /// The index of the assumption whose text the span lies in, if it is not in the source.
    pub fn assumption(&self) -> Option<usize> {
        self.assumption
    }

    /// What might mend it.
    pub fn help(&self) -> Option<String> {
        use SyntaxErrorKind as Kind;
        let cause =
            if let Kind::UnderExtension { cause, .. } = &self.kind { cause } else { &self.kind };
        let quoted = match cause {
            Kind::StrayCharacter(character) => lookalike_in(&character.to_string()),
            Kind::Unexpected { found, .. } => lookalike_in(found),
            Kind::Unbound { name, near, .. } => {
                lookalike_in(name).or_else(|| lookalike_in(near.as_deref()?))
            }
            _ => None,
        };
        if let Some(help) = quoted.or_else(|| lookalike_in(&self.suspect?.to_string())) {
            return Some(help);
        }
        let help = match cause {
            Kind::Pasted { remedy, .. } => remedy,
            Kind::SpacedPattern('@') => {
                "write `xs@(x : _)`, or `p@(~q)`; since GHC 9.0, `a @ b` is an operator"
            }
            Kind::SpacedPattern(_) => "write `f ~(a, b)`; since GHC 9.0, `a ~ b` is an operator",
            Kind::Unbound { near: Some(near), .. } => {
                return Some(format!("did you mean `{near}`?"));
            }
            Kind::Static(error) => return error.help(),
            Kind::Unsupported(Feature::MissingModule(_)) => {
                "a module of your own is looked for beside the file, and in each folder given by -i"
            }
            Kind::Unsupported(Feature::Extension(name)) if name == "CPP" => {
                "run `ghc -E -cpp` on the file, and give typebench the `.hspp` file that it writes"
            }
            Kind::UnexpectedLineEnd { .. } => "if the next line continues this one, indent it more",
            Kind::Unexpected { found, .. } if found == "=" => {
                "check the indentation: definitions of one block start in the same column"
            }
            Kind::Unexpected { found, .. } if found == "=>" => {
                "`fn x => e` belongs to the ml syntax: use --syntax ml, or a file ending in .mml"
            }
            Kind::Duplicate { namespace: Namespace::Variable, .. } => {
                "the clauses of a function must stand together"
            }
            Kind::MissingBrackets => {
                "an argument of several parts goes in brackets: `f (x : xs)`, `f (Just x)`, `f (-1)`"
            }
            Kind::SynonymCycle(_) => "a recursive type needs `data` or `newtype`",
            Kind::Unsupported(Feature::Module(_)) => {
                "the prelude has the usual names of Data.List, Data.Char, Data.Maybe, Data.Either \
                 and Data.Function without an import"
            }
            Kind::Unsupported(Feature::Class | Feature::Instance | Feature::Do) => {
                "this reading is Haskell 2010 without classes; --syntax haskell2010 has them"
            }
            _ => return None,
        };
        Some(help.to_owned())
    }

    pub(super) fn in_assumption(mut self: Box<Self>, index: usize) -> Box<Self> {
        self.assumption = Some(index);
        self
    }
}

/// Errors are boxed on their way up, so that the results of the busy functions stay small.
pub(super) type Fallible<T> = Result<T, Box<SyntaxError>>;

#[cold]
pub(super) fn fail<T>(kind: SyntaxErrorKind, span: Span) -> Fallible<T> {
    Err(Box::new(SyntaxError { kind, span, assumption: None, suspect: None }))
}

#[cold]
pub(super) fn unsupported<T>(feature: Feature, span: Span) -> Fallible<T> {
    fail(SyntaxErrorKind::Unsupported(feature), span)
}

#[cold]
pub(super) fn duplicate<T>(namespace: Namespace, name: &str, span: Span) -> Fallible<T> {
    fail(SyntaxErrorKind::Duplicate { namespace, name: name.to_owned() }, span)
}

/// Reports a name that is not in scope, with the first of the nearest `candidates`.
#[cold]
pub(super) fn unbound<'a, T>(
    namespace: Namespace,
    name: &str,
    span: Span,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Fallible<T> {
    const LONGEST_COMPARED: usize = 64;
    let length = name.chars().count();
    let tolerance = (length / 3).clamp(1, 3).min(length.saturating_sub(1));
    let is_word =
        |text: &str| text.starts_with(|first: char| first.is_alphabetic() || first == '_');
    let near = candidates
        .into_iter()
        .filter(|&other| other != name && is_word(other) == is_word(name))
        .filter(|other| length <= LONGEST_COMPARED && other.len().abs_diff(name.len()) <= 6)
        .map(|other| match other.eq_ignore_ascii_case(name) {
            true => (0, other),
            false
                if !(name.is_ascii() && other.is_ascii())
                    && without_ligatures(name) == without_ligatures(other) =>
            {
                (0, other)
            }
            false => (strsim::osa_distance(name, other), other),
        })
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, other)| other.to_owned());
    fail(SyntaxErrorKind::Unbound { namespace, name: name.to_owned(), near }, span)
}
