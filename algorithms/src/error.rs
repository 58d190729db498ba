//! Type errors.

use typebench_language::{Node, Printer, Span, TypeId, Types};

use crate::Unsolved;

/// Why a program has no type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// Two different type constructors would have to be equal.
    Clash,
    /// A type would have to contain itself.
    Occurs,
    /// A type would have to contain an instance of itself.
    Cycle,
    /// A definition does not have the type of its signature or annotation.
    Signature,
    /// No instance and no context gives a predicate that a use needs.
    Instance,
    /// Nothing determines the type in a predicate, and it cannot be defaulted.
    Ambiguous,
    /// A type would have to contain a context nested in itself to any depth.
    Induction,
    /// A name's type mentions a data type that does not exist yet where the name is declared.
    Escape,
}

impl Reason {
    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            Reason::Clash => "clash",
            Reason::Occurs => "occurs",
            Reason::Cycle => "cycle",
            Reason::Induction => "induction",
            Reason::Signature => "signature",
            Reason::Instance => "instance",
            Reason::Ambiguous => "ambiguous",
            Reason::Escape => "escape",
        }
    }
}

/// What an expression is to its surroundings, which is why two types have to be equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It is applied, so it must be a function.
    Function,
    /// It is an argument, so it must have the parameter's type.
    Argument,
    /// It is a pattern, so it must have the scrutinee's type.
    Pattern,
    /// It is a branch, so it must have the type of the other branches.
    Branch,
    /// It defines a recursive name, so it must have the type at which its group uses that name.
    Recursion,
    /// It has a signature or an annotation.
    Signature,
    /// It uses a `let`-bound name, so its type must be an instance of that name's.
    Use,
    /// A type was pushed down to it.
    Expected,
    /// It uses a name to which the monomorphism restriction, or defaulting, has left only one type.
    Restricted,
}

/// A reason and a place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TypeError {
    /// The reason.
    pub reason: Reason,
    /// The expression at which it was found.
    pub span: Span,
    /// What that expression is to its surroundings.
    pub role: Role,
    /// The two types.
    pub conflict: Option<Box<Conflict>>,
    /// The predicate, for [`Reason::Instance`] and [`Reason::Ambiguous`].
    pub unsolved: Option<Box<Unsolved>>,
}

impl TypeError {
    /// An error that shows no types.
    pub fn new(reason: Reason, span: Span) -> TypeError {
        TypeError { reason, span, role: Role::Expected, conflict: None, unsolved: None }
    }
}

/// Two types that cannot be made equal.
///
/// For a [`Reason::Cycle`], `expected` is a proper part of `found` that must be as large as it.
/// For a [`Reason::Induction`], `found` is the context and `expected` its hole.
/// For a [`Reason::Escape`], `found` is the name's type and `expected` the data type in it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conflict {
    /// The arena of both sides, which share their variables.
    pub types: Types,
    /// What the surroundings ask for.
    pub expected: Side,
    /// What the expression has.
    pub found: Side,
    /// Whether a signature's variable would get into a type from outside that signature.
    pub escapes: bool,
    /// Whether a type variable would have to stand for a type with a quantifier. It is never set
    /// together with `escapes`.
    pub impredicative: bool,
}

/// One of the two types of a [`Conflict`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Side {
    /// The whole type.
    pub whole: TypeId,
    /// The part of it that is at odds with the other side.
    pub part: TypeId,
    /// The expression or annotation that introduced that part.
    pub origin: Option<Span>,
}

impl Conflict {
    /// A printer that tells apart the variables of two signatures with the same name, by primes.
    pub fn printer(&self) -> Printer<'_> {
        let (mut printer, mut seen) = (Printer::new(&self.types), Vec::new());
        for (index, &node) in self.types.nodes().iter().enumerate() {
            if let Node::Rigid(name) = node {
                let primes = "'".repeat(seen.iter().filter(|&&other| other == name).count());
                printer.name(TypeId::new(index), &format!("{name}{primes}"));
                seen.push(name);
            }
        }
        printer
    }
}
