//! Expressions, and the things that they refer to.

use std::sync::LazyLock;

use super::{ConstructorId, Run};
use crate::{Name, Scheme, Span, Types, classes};

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(u32);

        impl $id {
            #[inline]
            pub(crate) fn new(index: usize) -> $id {
                $id(index as u32)
            }

            /// A small number, unique in its program, to index tables by.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// The address of an [`Expression`].
    ExpressionId,
    /// The address of a [`Binder`].
    BinderId,
    /// The address of a [`Literal`].
    LiteralId,
    /// The address of an [`Annotation`].
    AnnotationId,
    /// The address of the [`Alternative`]s of one `case`.
    AlternativesId,
    /// The address of the [`Binding`]s of one `let`.
    BindingsId,
}

/// One node of the core language. The list is closed: new syntax is lowered to these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expression {
    /// `x`
    Variable(BinderId),
    /// `1`, `'c'` or `"text"`
    Literal(LiteralId),
    /// `Cons`
    Constructor(ConstructorId),
    /// `s t`
    Apply(ExpressionId, ExpressionId),
    /// `\x -> s`
    Lambda(BinderId, ExpressionId),
    /// `seq s t`
    Seq(ExpressionId, ExpressionId),
    /// `case s of alternatives`. The first alternative that matches is taken.
    Case(ExpressionId, AlternativesId),
    /// `let bindings in s`, where the bindings may refer to each other.
    Let(BindingsId, ExpressionId),
    /// `s :: type`
    Annotated(ExpressionId, AnnotationId),
}

/// A constant that is written out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Literal {
    /// Of type `Int`.
    Int(i64),
    /// Of type `Char`.
    Char(char),
    /// Of type `[Char]`.
    String(Box<str>),
    /// Of any type of a numeric class, as in Haskell 2010.
    Number(Box<Number>),
}

/// An overloaded literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Number {
    /// How it is written, with its sign.
    pub text: String,
    /// Whether it has a point or an exponent, and so needs `Fractional` and not just `Num`.
    pub is_fractional: bool,
    /// Whether it is a pattern, and so needs `Eq` too.
    pub is_pattern: bool,
}

impl Number {
    fn scheme(&self) -> &'static Scheme {
        static SCHEMES: LazyLock<[Scheme; 4]> = LazyLock::new(|| {
            let contexts: [&[&str]; 4] =
                [&["Num"], &["Eq", "Num"], &["Fractional"], &["Eq", "Fractional"]];
            contexts.map(|classes| {
                let mut types = Types::new();
                let variable = types.variable();
                let predicate =
                    |class: &&str| types.construct(classes::standard(class), &[variable]);
                let predicates: Vec<_> = classes.iter().map(predicate).collect();
                Scheme::qualified(&types, &predicates, variable)
            })
        });
        &SCHEMES[2 * usize::from(self.is_fractional) + usize::from(self.is_pattern)]
    }
}

impl Literal {
    /// Its type.
    #[inline]
    pub fn scheme(&self) -> &'static Scheme {
        static SCHEMES: LazyLock<[Scheme; 3]> = LazyLock::new(|| {
            let mut types = Types::new();
            let (int, char) = (types.construct(Name::INT, &[]), types.construct(Name::CHAR, &[]));
            [int, char, types.construct(Name::LIST, &[char])].map(|id| Scheme::new(&types, id))
        });
        match self {
            Literal::Int(_) => &SCHEMES[0],
            Literal::Char(_) => &SCHEMES[1],
            Literal::String(_) => &SCHEMES[2],
            Literal::Number(number) => number.scheme(),
        }
    }
}

/// What introduces a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BinderKind {
    /// A lambda, or a function's left-hand side.
    Lambda,
    /// A pattern. A wildcard is an unused variable called `_`.
    Pattern,
    /// A local `let`.
    Let,
    /// The top level.
    Definition,
    /// The prelude. It always has an annotation.
    Prelude,
    /// The context of an open term. It always has an annotation.
    Assumed,
    /// A class, a record or the library of Haskell 2010. It has an annotation, and no definition.
    Declared,
}

/// The one place where a variable is introduced.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Binder {
    pub(super) name: Span,
    /// What introduces it.
    pub kind: BinderKind,
    /// Where its name stands.
    pub span: Span,
    /// Its signature, or a parameter's annotation. Pattern variables have none.
    pub annotation: Option<AnnotationId>,
    /// Whether lowering made it up. Such a definition is typed, but not listed in results.
    pub generated: bool,
    /// Whether the monomorphism restriction applies to it, unless it has a signature.
    pub restricted: bool,
}

/// A type that the program's text states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Annotation {
    /// The type. Apart from the program's unknowns it is closed.
    pub scheme: Scheme,
    /// What the text calls the scheme's variables, by first occurrence. It may be shorter.
    pub variables: Vec<Name>,
    /// Where the type stands.
    pub span: Span,
    /// Whether an annotation inside its definition names one of its variables, as a
    /// [`Node::Rigid`](crate::Node::Rigid). Such a signature cannot be ignored.
    pub is_scoping: bool,
    /// The name whose signature lowering has copied here. The copy counts only while that does.
    pub copied_from: Option<BinderId>,
}

impl Annotation {
    /// An annotation that stands at `span`.
    pub fn new(scheme: Scheme, variables: Vec<Name>, span: Span) -> Annotation {
        Annotation { scheme, variables, span, is_scoping: false, copied_from: None }
    }
}

/// `binder = body`, at the top level or in a `let`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    /// The name that it defines.
    pub binder: BinderId,
    /// The right-hand side, with the parameters as lambdas.
    pub body: ExpressionId,
}

/// `pattern -> body`
///
/// A pattern is an expression of variables, literals and saturated constructors, and is typed as
/// one, as in the lectures. [`Program::pattern`](super::Program::pattern) takes it apart.
#[derive(Clone, Copy, Debug)]
pub struct Alternative {
    /// What it matches.
    pub pattern: ExpressionId,
    /// What it gives.
    pub body: ExpressionId,
    pub(super) binders: Run,
}
