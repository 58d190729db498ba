//! The static errors of modules, classes and instances.

use crate::Span;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::{Namespace, SyntaxErrorKind};

/// A rule of Haskell 2010 about modules or classes that the program breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum StaticError {
    #[error("this needs the language extension {0}")]
    NeedsExtension(&'static str),
    #[error("this file was imported as `{expected}`, but is the module `{found}`")]
    ModuleName { expected: String, found: String },
    #[error("the module `{module}` does not export `{name}`")]
    NotExported { module: String, name: String },
    #[error("`{member}` is not a constructor, field or method of `{parent}`")]
    NotAMember { parent: String, member: String },
    #[error("the {namespace} `{name}` is ambiguous: it could be {one} or {other}")]
    Ambiguous { namespace: Namespace, name: String, one: String, other: String },
    #[error("two different things would be exported as `{0}`")]
    ConflictingExports(String),
    #[error("`{0}` is a class, where a type is expected")]
    NotAType(String),
    #[error("`{0}` is a type, where a class is expected")]
    NotAClass(String),
    #[error("`{0}` is not a field")]
    NotAField(String),
    #[error("the class `{name}` takes {expected} type(s), but has {found} here")]
    ClassArity { name: String, expected: usize, found: usize },
    #[error("the class `{0}` is its own superclass")]
    SuperclassCycle(String),
    #[error("the type of the method `{0}` does not mention the variable of its class")]
    AmbiguousMethod(String),
    #[error("`{name}` is not a visible method of the class `{class}`")]
    NotAMethod { class: String, name: String },
    #[error("a class or an instance defines methods, and cannot hold this")]
    NotAMethodDefinition,
    #[error("an instance is a class applied to a type")]
    MalformedInstance,
    #[error("the instance `{0}` is declared more than once")]
    DuplicateInstance(String),
    #[error("`{class}` cannot be derived: {cause}")]
    Underivable { class: String, cause: &'static str },
    #[error("a module has at most one `default` declaration")]
    SecondDefault,
    #[error("a default type must be an instance of `Num`")]
    DefaultNotNumeric,
    #[error("the last statement of a `do` block must be an expression")]
    LastStatement,
    #[error("`{0}` is bound by a pattern, so the monomorphism restriction allows it no context")]
    OverloadedPattern(String),
}

impl StaticError {
    /// What might mend it.
    pub(in crate::syntax) fn help(&self) -> Option<String> {
        Some(match self {
            StaticError::NeedsExtension(name) => {
                format!("put {{-# LANGUAGE {name} #-}} on the first line of the file")
            }
            StaticError::Ambiguous { name, .. } => {
                format!("qualify it, or leave it out of an import with `hiding ({name})`")
            }
            _ => return None,
        })
    }
}

#[cold]
pub(in crate::syntax) fn refuse<T>(error: StaticError, span: Span) -> Fallible<T> {
    fail(SyntaxErrorKind::Static(error), span)
}
