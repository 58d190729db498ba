//! What the checker is given: the question, the evidence and the reported answer.

use typebench_language::{
    AnnotationId, BinderId, Binding, BindingsId, ExpressionId, Name, Scheme, TypeId, Types,
};

/// The type system.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// Whether a recursive name is polymorphic inside its group: Mycroft's rule, and not Milner's.
    pub is_recursion_polymorphic: bool,
    /// Whether a local `let` generalises. The top level always does.
    pub is_let_polymorphic: bool,
}

/// A typing derivation, without its outermost quantifiers.
///
/// Only [`signature`](Certificate::signature) is taken on trust, for it is part of the question.
pub trait Certificate {
    /// The type that the program states for a name, unless it is to be typed without that.
    fn signature(&self, binder: BinderId) -> Option<AnnotationId>;

    /// The groups of a `let`, or with `None` of the top level, each after those that it uses.
    fn groups(&self, bindings: Option<BindingsId>) -> Vec<Group<'_>>;

    /// The arena of all the types below.
    fn types(&self) -> &Types;

    /// The type of an expression or a pattern.
    fn expression(&self, id: ExpressionId) -> Option<TypeId>;

    /// The type of a name that the program binds.
    fn binder(&self, id: BinderId) -> Option<TypeId>;

    /// The solution for each of the program's unknowns.
    fn unknowns(&self) -> &[TypeId];

    /// The instances that the expression's rule passes through, in a program of higher rank.
    fn witnesses(&self, id: ExpressionId) -> &[TypeId];

    /// The class context of a name without a signature.
    fn predicates(&self, id: BinderId) -> &[TypeId];
}

/// Bindings that are typed together.
#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    /// The bindings.
    pub members: &'a [Binding],
    /// Whether their names are in scope in their right-hand sides, other than by a signature.
    pub is_recursive: bool,
}

/// The answer that the user was given.
#[derive(Clone, Debug)]
pub struct Reported<'a> {
    /// The type of each definition that the text names, in source order.
    pub schemes: Vec<(BinderId, &'a Scheme)>,
    /// For a program with unknowns, what became of them.
    pub solution: Option<Solution<'a>>,
}

/// What an open program's unknowns stand for, and its types in their terms.
#[derive(Clone, Copy, Debug)]
pub struct Solution<'a> {
    /// The arena of the types below, which share their variables.
    pub types: &'a Types,
    /// Each unknown and its solution.
    pub unknowns: &'a [(Name, TypeId)],
    /// Each definition and its type.
    pub definitions: &'a [(BinderId, TypeId)],
}
